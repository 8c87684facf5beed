// SPDX-License-Identifier: GPL-2.0
#include "edit.h"
#include "field.h"

/* What a combining accent would join may be among the cells. */
static void disturb(struct textlcd_screen *screen, int y, int first, int last)
{
	textlcd_field_close(screen);
	textlcd_fields_end(screen, y, first, last);
	screen->last = NULL;
}

void textlcd_edit_erase(struct textlcd_screen *screen, int y, int first, int last)
{
	int x;

	disturb(screen, y, first, last);
	if (y >= screen->geometry.rows)
		return;

	last = min(last, textlcd_screen_width(screen) - 1);
	for (x = max(first, 0); x <= last; x++)
		*textlcd_screen_cell(screen, x, y) = TEXTLCD_BLANK;
}

void textlcd_edit_erase_ahead(struct textlcd_screen *screen)
{
	int x = screen->cursor.x, y = screen->cursor.y;

	if (screen->right_to_left)
		textlcd_edit_erase(screen, y, 0, x);
	else
		textlcd_edit_erase(screen, y, x, INT_MAX);
}

void textlcd_edit_erase_all(struct textlcd_screen *screen)
{
	int y;

	if (screen->before_clear)
		screen->before_clear(screen);

	memset32((u32 *)screen->cells, TEXTLCD_BLANK, sizeof(screen->cells) / sizeof(u32));
	for (y = 0; y < screen->geometry.rows; y++) {
		disturb(screen, y, 0, INT_MAX);
		textlcd_screen_blank_overhang(screen, y);
	}
	screen->hint = TEXTLCD_HINT_NONE;
}

void textlcd_edit_move_cells(struct textlcd_screen *screen, int x, int y, int right)
{
	int end = textlcd_screen_width(screen), i;

	if (y >= screen->geometry.rows)
		return;
	disturb(screen, y, x, INT_MAX);

	/* A marquee's row that fits drops what is pushed out of sight, as a terminal's would. */
	if (screen->long_rows && !screen->shift_on_write && !textlcd_screen_excess(screen, y))
		end = screen->geometry.columns;

	for (i = 0; i < end - x; i++) {
		int to = right > 0 ? end - 1 - i : x + i, from = to - right;

		*textlcd_screen_cell(screen, to, y) =
			from >= x && from < end ? *textlcd_screen_cell(screen, from, y) :
						  TEXTLCD_BLANK;
	}
}

static void copy_row(struct textlcd_screen *screen, int to, int from)
{
	memmove(textlcd_screen_line_cell(screen, to, 0), textlcd_screen_line_cell(screen, from, 0),
		screen->geometry.columns * sizeof(u32));
	if (screen->long_rows)
		screen->long_rows[to] = screen->long_rows[from];
}

void textlcd_edit_move_rows(struct textlcd_screen *screen, int y, int down)
{
	int end = screen->geometry.rows, i;

	for (i = 0; i < end - y; i++) {
		int to = down > 0 ? end - 1 - i : y + i, from = to - down;

		disturb(screen, to, 0, INT_MAX);
		if (from >= y && from < end) {
			copy_row(screen, to, from);
		} else {
			memset32(textlcd_screen_line_cell(screen, to, 0), TEXTLCD_BLANK,
				 screen->geometry.columns);
			textlcd_screen_blank_overhang(screen, to);
		}
	}
}
