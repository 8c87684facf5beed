/* SPDX-License-Identifier: GPL-2.0 */
/* Erasing and moving text that is on a screen. None of these moves the cursor. */
#ifndef TEXTLCD_EDIT_H
#define TEXTLCD_EDIT_H

#include "screen.h"

/* Blanks those of the columns @first to @last that row @y has. */
void textlcd_edit_erase(struct textlcd_screen *screen, int y, int first, int last);
/* Blanks the rest of the cursor's row, in the direction of writing. */
void textlcd_edit_erase_ahead(struct textlcd_screen *screen);
void textlcd_edit_erase_all(struct textlcd_screen *screen);

/* Moves row @y from column @x on by @right cells, to the left if negative. Blanks fill in. */
void textlcd_edit_move_cells(struct textlcd_screen *screen, int x, int y, int right);
/* The same for the rows from @y down. */
void textlcd_edit_move_rows(struct textlcd_screen *screen, int y, int down);

#endif
