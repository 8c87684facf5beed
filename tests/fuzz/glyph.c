// SPDX-License-Identifier: GPL-2.0
/*
 * Fuzzes the tool's reader of glyph drawings, such as "..#.." for a row of dots. It must either
 * refuse the input, or give two hex digits from 00 to 1f for each row of the glyph.
 */
#include "common.h"
#include "fuzz.h"
#include "text/dots.h"

static void read_glyph(const u8 *data, size_t size)
{
	char *bytes = memcpy(allocate(size + 1, 1), data, size);
	struct input input = { .name = "the input", .bytes = bytes, .size = size };
	struct text text = text_decode(&input, NULL);
	/* The heights of the small font and of the tall one. */
	size_t rows = size % 2 ? 8 : 11;
	const char *hex = dots_parse(&text, rows);

	if (strlen(hex) != 2 * rows)
		finding("the glyph has the wrong height");
	for (; *hex; hex += 2)
		if (!strchr("01", hex[0]) || !isxdigit(hex[1]))
			finding("a row is not five dots");
}

int fuzz(const u8 *data, size_t size)
{
	if (try_command(read_glyph, data, size) == EXIT_FAILURE)
		finding("bad input was taken for a fault");
	return 0;
}
