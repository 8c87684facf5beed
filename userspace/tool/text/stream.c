// SPDX-License-Identifier: GPL-2.0
/* Reads input that may never end, for print --follow, and keeps only its last few lines. */
#include <unistd.h>

#include "encoding.h"
#include "stream.h"

/* The fewest bytes that a character takes: 2 in UTF-16, 4 in UTF-32, and otherwise 1. */
static size_t count_unit_bytes(const char *encoding)
{
	iconv_t converter = encoding_open("UTF-8", encoding);
	char zeros[4] = {}, decoded[4], *in = zeros, *out = decoded;
	size_t left = sizeof(zeros), room = sizeof(decoded);

	/* Zeros are NULs in any of them, so the number of NULs tells how wide one is. */
	iconv(converter, &in, &left, &out, &room);
	iconv_close(converter);
	return out == decoded ? 1 : sizeof(zeros) / (out - decoded);
}

static void use_encoding(struct stream *stream, const char *encoding)
{
	stream->converter = encoding_open("UTF-8", encoding);
	stream->unit_bytes = count_unit_bytes(encoding);
}

void stream_open(struct stream *stream)
{
	*stream = (struct stream){};
	stream->fd = input_open(&stream->name);
	if (input_encoding) {
		use_encoding(stream, input_encoding);
		stream->encoding_chosen = true;
	}
}

static void finish_line(struct stream *stream)
{
	memmove(stream->lines, stream->lines + 1, sizeof(stream->lines) - sizeof(*stream->lines));
	stream->lines[MAX_ROWS - 1] = stream->unfinished;
	stream->unfinished.size = 0;
	stream->count = min(stream->count + 1, MAX_ROWS);
}

/* Returns whether a line was finished. */
static bool take_bytes(struct stream *stream, const char *bytes, size_t count)
{
	struct stream_line *line = &stream->unfinished;
	bool finished = false;

	for (const char *byte = bytes; byte < bytes + count; byte++) {
		if (*byte == '\r' || (*byte == '\n' && !stream->after_return)) {
			finish_line(stream);
			finished = true;
		} else if (*byte != '\n' && line->size < sizeof(line->bytes)) {
			line->bytes[line->size++] = *byte;
		}
		stream->after_return = *byte == '\r';
	}
	return finished;
}

/* Line ends can be found only after converting, since UTF-16 has their bytes in letters too. */
static bool convert(struct stream *stream)
{
	char *in = stream->unconverted;
	bool finished = false;

	while (stream->unconverted_size) {
		char utf8[4096], *out = utf8;
		size_t room = sizeof(utf8);
		size_t result = iconv(stream->converter, &in, &stream->unconverted_size, &out,
				      &room);
		int error = result == (size_t)-1 ? errno : 0;

		finished |= take_bytes(stream, utf8, out - utf8);
		/* The rest of a character comes with the next read. */
		if (error == EINVAL)
			break;
		if (error == EILSEQ) {
			/* Skipping less than a unit would put all that follows out of step. */
			size_t skipped = min(stream->unit_bytes, stream->unconverted_size);

			take_bytes(stream, "?", 1);
			in += skipped;
			stream->unconverted_size -= skipped;
		}
	}
	memmove(stream->unconverted, in, stream->unconverted_size);
	return finished;
}

/* Returns whether there was a last line, which needs no line end. */
static bool finish_stream(struct stream *stream)
{
	char held[16], *out = held;
	size_t room = sizeof(held);

	stream->ended = true;
	/* Some converters hold the last letter back in case an accent follows; this gets it. */
	if (stream->converter)
		iconv(stream->converter, NULL, NULL, &out, &room);
	take_bytes(stream, held, out - held);
	/* The stream ended in the middle of a character. */
	if (stream->unconverted_size)
		take_bytes(stream, "?", 1);

	if (!stream->unfinished.size)
		return false;
	finish_line(stream);
	return true;
}

static void choose_encoding(struct stream *stream)
{
	struct input start = {
		.name = stream->name,
		.bytes = stream->unconverted,
		.size = stream->unconverted_size,
	};
	const char *evident = encoding_if_evident(&start);

	if (evident)
		use_encoding(stream, evident);
	stream->encoding_chosen = true;
}

bool stream_read(struct stream *stream)
{
	ssize_t count = read(stream->fd, stream->unconverted + stream->unconverted_size,
			     sizeof(stream->unconverted) - stream->unconverted_size);

	if (count < 0)
		refuse("%s: %m", stream->name);
	if (!count)
		return finish_stream(stream);

	stream->unconverted_size += count;
	if (!stream->encoding_chosen)
		choose_encoding(stream);
	if (stream->converter)
		return convert(stream);
	stream->unconverted_size = 0;
	return take_bytes(stream, stream->unconverted, count);
}

struct input stream_line(struct stream *stream, int age)
{
	struct stream_line *line = &stream->lines[MAX_ROWS - 1 - age];

	return (struct input){
		.name = stream->name, .bytes = line->bytes, .size = line->size, .forgiving = true,
	};
}
