// SPDX-License-Identifier: GPL-2.0
/*
 * Fuzzes the tool's reading of text. Whatever comes in, only valid UTF-8 without controls may
 * go to the display, and a stream must give the same lines however its reads are cut.
 */
#include <unistd.h>

#include "charset/utf8.h"
#include "common.h"
#include "fuzz.h"
#include "text/layout.h"
#include "text/stream.h"

/*
 * An input's first byte chooses one of these, and the width of a row or the
 * size of a read. The rest is the text. With NULL, the tool guesses the encoding.
 */
static const char *const encodings[] = {
	NULL, NULL, NULL, "UTF-8", "UTF-16", "UTF-32LE", "WINDOWS-1255", "SHIFT_JIS",
};

static void check_character(wchar_t ch)
{
	u8 bytes[UTF8_MAX_BYTES];
	size_t length = text_encode(ch, (char *)bytes);

	if (ch < ' ' || (ch >= 0x7f && ch < 0xa0))
		finding("a control character got through");
	if (length > 1 && textlcd_utf8_length(bytes[0]) != length)
		finding("a character is not UTF-8");
	for (size_t i = 1; i < length; i++)
		if (!textlcd_utf8_continues(bytes, i, bytes[i]))
			finding("a character is not UTF-8");
}

static void check_line(const wchar_t *line)
{
	for (line = layout_reorder(line, NULL); *line; line++)
		check_character(*line);
}

static void read_text(const u8 *data, size_t size)
{
	char *bytes = memcpy(allocate(size, 1), data + 1, size - 1);
	struct input input = { .name = "the input", .bytes = bytes, .size = size - 1 };
	struct text text = text_decode(&input, encodings[data[0] % ARRAY_SIZE(encodings)]);
	int width = 1 + data[0] / ARRAY_SIZE(encodings);
	wchar_t *rows[MAX_ROWS];
	bool cut;

	for (int count = layout_wrap(text, width, rows, MAX_ROWS, &cut); count--;) {
		if (text_width(rows[count]) > width)
			finding("a wrapped row is too long");
		check_line(rows[count]);
	}
	for (wchar_t *line; (line = text_next_line(&text));)
		check_line(line);
}

/* Reads @bytes as print --follow does, when they arrive @piece at a time. */
static void follow(struct stream *stream, const u8 *bytes, size_t size, size_t piece)
{
	int ends[2];

	if (pipe(ends))
		finding("cannot make a pipe");
	if (dup2(ends[0], STDIN_FILENO) < 0)
		finding("cannot read from the pipe");
	close(ends[0]);
	stream_open(stream);
	for (size_t sent = 0; sent < size; sent += piece) {
		if (write(ends[1], bytes + sent, min(piece, size - sent)) < 0)
			finding("cannot write to the pipe");
		stream_read(stream);
	}
	close(ends[1]);
	while (!stream->ended)
		stream_read(stream);
	if (stream->converter)
		iconv_close(stream->converter);
}

static void follow_text(const u8 *data, size_t size)
{
	static struct stream whole, cut;

	input_encoding = encodings[data[0] % ARRAY_SIZE(encodings)];
	follow(&whole, data + 1, size - 1, size);
	/* A guess rests on the first read, so only a named encoding must give the same lines. */
	if (!input_encoding)
		return;

	follow(&cut, data + 1, size - 1, 1 + data[0] / ARRAY_SIZE(encodings));
	if (cut.count != whole.count)
		finding("how a stream is cut changes the number of lines");
	for (int age = 0; age < whole.count; age++) {
		struct input one = stream_line(&whole, age), other = stream_line(&cut, age);

		if (one.size != other.size || memcmp(one.bytes, other.bytes, one.size))
			finding("how a stream is cut changes a line");
	}
}

int fuzz(const u8 *data, size_t size)
{
	if (!size)
		return 0;
	if (try_command(read_text, data, size) == EXIT_FAILURE)
		finding("bad input was taken for a fault");
	if (try_command(follow_text, data, size))
		finding("bad input ended a stream");
	return 0;
}
