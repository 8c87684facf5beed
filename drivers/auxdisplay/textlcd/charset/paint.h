/* SPDX-License-Identifier: GPL-2.0 */
/* From drawings as the tables have them, side by side in # and ., to a glyph's dots. */
#ifndef TEXTLCD_PAINT_H
#define TEXTLCD_PAINT_H

#include "charset.h"

#define GLYPH_WIDTH	5
#define GLYPH_PITCH	(GLYPH_WIDTH + 1)

/* Adds the dots of the drawing that starts at column @x. @lines may end early, with NULL. */
static inline void textlcd_paint(const char *const *lines, unsigned int x, u8 *rows)
{
	unsigned int y, dot;

	for (y = 0; y < TEXTLCD_GLYPH_ROWS && lines[y]; y++)
		for (dot = 0; dot < GLYPH_WIDTH; dot++)
			if (lines[y][x + dot] == '#')
				rows[y] |= 0x10 >> dot;
}

#endif
