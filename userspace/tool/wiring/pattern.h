/* SPDX-License-Identifier: GPL-2.0 */
/* The test pattern that wiring draws, on any bus. */
#ifndef TOOL_PATTERN_H
#define TOOL_PATTERN_H

#include "panel.h"

#define DEFAULT_COLUMNS	16
#define DEFAULT_ROWS	2

/* One controller has 80 cells, so four longer rows need a second. */
#define MAX_COLUMNS_IN_FOUR_ROWS	20

struct shape {
	int columns, rows;
	bool split;		/* its one row is wired as two halves */
	bool two_controllers;
	int third_row_address;	/* 0 where the third row follows right on the first */
	bool is_known;		/* the user gave or confirmed the size */
};

/* The mode that the controller must be in for this shape. */
enum line_mode shape_line_mode(const struct shape *shape);

/* Resets the controller and draws. */
void pattern_draw(struct panel *panel, const struct shape *shape);
/* Prints what should show. */
void pattern_describe(const struct shape *shape);
/* Prints that too, and what to try if it does not show. */
void pattern_introduce(const struct shape *shape);

#endif
