/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Filling, erasing and moving parts of a screen. None of these moves the cursor. A few
 * bytes of input can ask for a whole row, so all of them work on runs of cells at once.
 */
#ifndef TEXTLCD_EDIT_H
#define TEXTLCD_EDIT_H

#include "screen.h"

/* Sets columns @first to @last of row @y to @cell. Columns outside the row are skipped. */
void textlcd_edit_fill(struct textlcd_screen *screen, int y, int first, int last, u32 cell);

static inline void textlcd_edit_erase(struct textlcd_screen *screen, int y, int first, int last)
{
	textlcd_edit_fill(screen, y, first, last, TEXTLCD_EMPTY);
}

/* Erases the rest of the cursor's row, in the direction of writing. */
void textlcd_edit_erase_ahead(struct textlcd_screen *screen);

/* Moves row @y from column @x on by @right cells, to the left if negative. Spaces fill in. */
void textlcd_edit_move_cells(struct textlcd_screen *screen, int x, int y, int right);
/* Moves the rows from @y on by @down rows, up if negative. Empty rows fill in. */
void textlcd_edit_move_rows(struct textlcd_screen *screen, int y, int down);

#endif
