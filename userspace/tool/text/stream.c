// SPDX-License-Identifier: GPL-2.0
/* Reads input that may never end, for print --follow, and keeps only its last few lines. */
#include <unistd.h>

#include "encoding.h"
#include "stream.h"

void stream_open(struct stream *stream)
{
	*stream = (struct stream){};
	stream->fd = input_open(&stream->name);
	if (input_encoding) {
		stream->converter = encoding_open("UTF-8", input_encoding);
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
			take_bytes(stream, "?", 1);
			in++;
			stream->unconverted_size--;
		}
	}
	memmove(stream->unconverted, in, stream->unconverted_size);
	return finished;
}

static void choose_encoding(struct stream *stream)
{
	struct input start = { stream->name, stream->unconverted, stream->unconverted_size };
	const char *evident = encoding_if_evident(&start);

	if (evident)
		stream->converter = encoding_open("UTF-8", evident);
	stream->encoding_chosen = true;
}

bool stream_read(struct stream *stream)
{
	ssize_t count = read(stream->fd, stream->unconverted + stream->unconverted_size,
			     sizeof(stream->unconverted) - stream->unconverted_size);

	if (count < 0)
		refuse("%s: %m", stream->name);
	if (!count) {
		stream->ended = true;
		if (!stream->unfinished.size)
			return false;
		/* The last line needs no line end. */
		finish_line(stream);
		return true;
	}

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

	return (struct input){ stream->name, line->bytes, line->size, .forgiving = true };
}
