/* SPDX-License-Identifier: GPL-2.0 */
/* The part of the display that a command draws on, and the options that choose it. */
#ifndef TOOL_FIELD_H
#define TOOL_FIELD_H

#include "display.h"

/* With ALIGN_START, text starts at the left, unless it runs from right to left. */
enum alignment { ALIGN_START, ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* A rectangle of cells. Its row and column count from 0. */
struct field {
	int row, column, rows, width;
	enum alignment alignment;
	bool to_edge;	/* no --width was given, so it reaches the right edge */
};

/* The values of the options below, each NULL unless it was given. */
struct placement {
	const char *row, *column, *width, *align;
};

extern struct placement placement;

#define ROW_OPTION	{ "row", 'r', "N", "the row, from 1 (default 1)", &placement.row }
#define COLUMN_OPTION	{ "column", 'c', "N", "the column, from 1 (default 1)", &placement.column }
#define WIDTH_OPTION	{ "width", 'w', "N", "the cells to fill (default: to the right edge)", \
			  &placement.width }
#define ALIGN_OPTION(fallback) \
	{ "align", 'a', "WHERE", "left, center or right (default " fallback ")", &placement.align }
#define ALIGN_START_OPTION ALIGN_OPTION("left; Hebrew right")

/* The field that covers the whole display. */
struct field field_of_whole(const struct display *display);
/* Ends the program if the options name cells that the display does not have. */
struct field field_from_options(const struct display *display, enum alignment fallback);

/* How many blank cells go to the left of something @width wide. */
int field_indent(const struct field *field, int width);

#endif
