/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Turns a drawing into the rows of a glyph. The tables hold drawings side by side as lines of
 * text, with # for a dot that is on, . for one that is off, and a space between two drawings.
 */
#ifndef TEXTLCD_PAINT_H
#define TEXTLCD_PAINT_H

#include "charset.h"

#define GLYPH_WIDTH	5
/* The distance from one drawing to the next in such a line. */
#define GLYPH_PITCH	(GLYPH_WIDTH + 1)

/* Adds the dots of the drawing that starts at column @x. Every line has the same length. */
static inline void textlcd_paint(const char *lines, unsigned int x, u8 *rows)
{
	size_t length = strchr(lines, '\n') + 1 - lines;
	unsigned int dot;

	for (; *lines; lines += length, rows++)
		for (dot = 0; dot < GLYPH_WIDTH; dot++)
			if (lines[x + dot] == '#')
				*rows |= 0x10 >> dot;
}

#endif
