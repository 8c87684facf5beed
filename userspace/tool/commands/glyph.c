// SPDX-License-Identifier: GPL-2.0
/* textlcd glyph: defines one of the eight characters that a program may draw itself. */
#include <stdlib.h>

#include "../display/drawing.h"
#include "../options.h"
#include "../text/dots.h"

/* The driver's sequence that defines a glyph: the slot, then two hex digits for each row. */
#define DEFINE_GLYPH "\033[LG%d%s;"

static int run_glyph(int count, char **operands)
{
	struct display display;
	struct drawing drawing;
	struct field field;
	struct input input;
	struct text text;
	const char *hex;
	char slot;

	if (!count)
		refuse("glyph needs a slot from 0 to %d, then the rows", GLYPH_SLOTS - 1);
	display = display_find();
	field = field_from_options(&display, ALIGN_LEFT);
	slot = number_option("the slot", operands[0], 0, GLYPH_SLOTS - 1, 0);
	input = input_read(count - 1, operands + 1, JOIN_AS_LINES);
	text = text_decode(&input, NULL);
	/* Only a display of one row can be in the tall font. */
	hex = dots_parse(&text, display.rows == 1 ? TALL_GLYPH_ROWS : GLYPH_ROWS);

	drawing_begin(&drawing);
	drawing_string(&drawing, format(DEFINE_GLYPH, slot, hex));
	if (placement.row || placement.column) {
		drawing_move(&drawing, field.row, field.column);
		drawing_bytes(&drawing, &slot, 1);
	}
	drawing_send(&drawing);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	{ "row", 'r', "N", "also show it in this row, from 1", &placement.row },
	{ "column", 'c', "N", "also show it in this column, from 1", &placement.column },
	FILE_OPTION("rows"),
	{}
};

const struct command glyph_command = {
	.name = "glyph",
	.operands = " SLOT [ROW...]",
	.summary = "Define a character of your own",
	.details = "SLOT is 0 to 7. Each of up to eight rows is five of # (dark) and . (clear),\n"
		   "or a number such as 0x0e, 0b01110 or B01110; a glyph editor's array will do.\n"
		   "With no ROW and no file it reads standard input. To use slot 1 in text:\n"
		   "textlcd print --glyphs 'Ring {1}'\n"
		   "\n"
		   "Example: textlcd glyph 1 --column 16 '..#.. .###. .###. ##### ..#..'\n",
	.options = options,
	.run = run_glyph,
};
