/* SPDX-License-Identifier: GPL-2.0 */
/* Translates a row of textlcd adopt's emulated LCD from character codes into Unicode. */
#ifndef ADOPT_CHARACTERS_H
#define ADOPT_CHARACTERS_H

#include "picture.h"

/* As @program_rom, in place of an enum textlcd_rom: the program sends Latin-1 or UTF-8. */
#define ROM_LATIN_1	TEXTLCD_ROM_COUNT

/* Each cell is as in the driver's screen: a Unicode character, or TEXTLCD_CELL_CODE and a code. */
struct row_of_cells {
	u32 cells[TEXTLCD_DDRAM_CELLS];
	int cursor;	/* its column, or NO_CURSOR */
};

/*
 * Reads @row as codes of @program_rom, for a display that has @display_rom. The
 * result has at least @row->length cells, and no character in it is a control.
 */
void characters_decode(struct row_of_cells *result, const struct picture_row *row, int program_rom,
		       enum textlcd_rom display_rom);

#endif
