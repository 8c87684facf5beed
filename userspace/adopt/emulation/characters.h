/* SPDX-License-Identifier: GPL-2.0 */
/* Translates a row of textlcd adopt's emulated LCD from character codes into Unicode. */
#ifndef ADOPT_CHARACTERS_H
#define ADOPT_CHARACTERS_H

#include "picture.h"

/* Stands in place of an enum textlcd_rom when the adopted program sends Latin-1 or UTF-8 text. */
#define ROM_LATIN_1	TEXTLCD_ROM_COUNT

/* A cell is a Unicode character, or else an LCD's own code ORed with TEXTLCD_CELL_CODE. */
struct row_of_cells {
	u32 cells[TEXTLCD_DDRAM_CELLS];
	int cursor;	/* its column, or NO_CURSOR */
};

/*
 * Reads @row as codes of @program_rom. If the display has that same ROM, the codes are kept as
 * they are. The cells after the row's end are blank, and no cell is a control character.
 */
void characters_decode(struct row_of_cells *result, const struct picture_row *row, int program_rom,
		       enum textlcd_rom display_rom);

#endif
