/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Which controller and which address a cell of the panel belongs to. A cell is the place of
 * one character. Rows are what the user sees, and lines are how a controller's text memory,
 * DDRAM, is divided: one line of 80 cells, or with @two_lines two of 40. A panel with four
 * rows and one controller cuts each line in two. CGRAM holds the glyphs that can be
 * redefined.
 */
#ifndef TEXTLCD_GEOMETRY_H
#define TEXTLCD_GEOMETRY_H

#include "portable.h"

#define TEXTLCD_MAX_ROWS	4
#define TEXTLCD_MAX_CONTROLLERS	2
#define TEXTLCD_DDRAM_CELLS	80
#define TEXTLCD_MAX_CELLS	(TEXTLCD_MAX_CONTROLLERS * TEXTLCD_DDRAM_CELLS)
#define TEXTLCD_LINE_CELLS	40
/* The DDRAM address at which the second line starts. */
#define TEXTLCD_SECOND_LINE	0x40
/* DDRAM addresses lie below this, with a gap that depends on the line mode. */
#define TEXTLCD_ADDRESSES	(TEXTLCD_SECOND_LINE + TEXTLCD_LINE_CELLS)
#define TEXTLCD_CGRAM_BYTES	64

/**
 * struct textlcd_geometry - the shape of a panel
 * @columns: visible cells in a row
 * @rows: visible rows
 * @controllers: two on a 40x4, whose rows 2 and 3, counting from 0, belong to the second
 * @buffer_width: with one controller, how far along their lines rows 2 and 3 start
 * @split: the right half of the only row is wired as the second line
 */
struct textlcd_geometry {
	u8 columns;
	u8 rows;
	u8 controllers;
	u8 buffer_width;
	bool split;
};

static inline unsigned int textlcd_line_length(bool two_lines)
{
	return two_lines ? TEXTLCD_LINE_CELLS : TEXTLCD_DDRAM_CELLS;
}

/* Whether any of the panel is wired to the controller's second line. */
static inline bool textlcd_uses_second_line(const struct textlcd_geometry *geometry)
{
	return geometry->rows > 1 || geometry->split;
}

static inline unsigned int textlcd_row_controller(const struct textlcd_geometry *geometry,
						  unsigned int row)
{
	return geometry->controllers > 1 ? row / 2 : 0;
}

/* The address @along cells from the start of @row. After the end of a line comes its start. */
static inline unsigned int textlcd_row_address(const struct textlcd_geometry *geometry,
					       bool two_lines, unsigned int row,
					       unsigned int along)
{
	if (row >= 2 && geometry->controllers == 1)
		along += geometry->buffer_width;
	if (row % 2)
		return TEXTLCD_SECOND_LINE + along % TEXTLCD_LINE_CELLS;
	return along % textlcd_line_length(two_lines);
}

/* In one-line mode the cells wired to the second line stay dark. */
static inline bool textlcd_cell_is_driven(const struct textlcd_geometry *geometry,
					  bool two_lines, unsigned int row, unsigned int column)
{
	return two_lines || !(row % 2 || (geometry->split && column >= geometry->columns / 2));
}

/* The address that a cell of the panel shows while the display is shifted @shift cells left. */
static inline unsigned int textlcd_cell_address(const struct textlcd_geometry *geometry,
						bool two_lines, unsigned int row,
						unsigned int column, unsigned int shift)
{
	if (geometry->split && column >= geometry->columns / 2) {
		row = 1;
		column -= geometry->columns / 2;
	}
	return textlcd_row_address(geometry, two_lines, row, column + shift);
}

#endif
