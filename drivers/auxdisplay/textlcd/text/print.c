// SPDX-License-Identifier: GPL-2.0
/* Prints characters at a screen's cursor, and wraps or scrolls when a row is full. */
#include "edit.h"
#include "print.h"

static void scroll_if_below(struct textlcd_screen *screen)
{
	if (!screen->cursor.below)
		return;
	textlcd_edit_move_rows(screen, 0, -1);
	textlcd_screen_move(screen, screen->cursor.x, screen->geometry.rows - 1);
}

static void go_to_next_row(struct textlcd_screen *screen)
{
	int rows = screen->geometry.rows;
	int y = screen->cursor.y + 1;
	bool below = y == rows && screen->overflow == TEXTLCD_SCROLL;

	textlcd_screen_move(screen, textlcd_screen_first_column(screen), below ? y : y % rows);
	screen->cursor.below = below;
}

/* Wrapping and scrolling wait until there is more text, so that a last newline wastes no row. */
static void make_room(struct textlcd_screen *screen)
{
	if (screen->cursor.at_edge &&
	    (screen->overflow == TEXTLCD_WRAP || screen->overflow == TEXTLCD_SCROLL))
		go_to_next_row(screen);
	scroll_if_below(screen);
}

/* The remainder that is never negative. */
static int modulo(int x, int length)
{
	return (x % length + length) % length;
}

/* Moves the cursor past @count characters that have been printed. */
static void advance(struct textlcd_screen *screen, int count)
{
	struct textlcd_cursor *cursor = &screen->cursor;
	int step = count * textlcd_screen_direction(screen);
	int width = textlcd_screen_width(screen);

	cursor->x += step;
	if (screen->shift_on_write) {
		cursor->x = modulo(cursor->x, width);
		textlcd_screen_shift(screen, step);
	}
	cursor->at_edge = cursor->x < 0 || cursor->x == width;
}

/* Returns where @cell went, or NULL if it was dropped. */
static u32 *put_at_cursor(struct textlcd_screen *screen, u32 cell)
{
	struct textlcd_cursor *cursor = &screen->cursor;
	u32 *target;

	if (cursor->at_edge || cursor->below)
		make_room(screen);
	target = textlcd_screen_cell(screen, cursor->x, cursor->y);
	if (!target)
		return NULL;

	*target = cell;
	if (screen->fields.any_slides)
		textlcd_fields_end(&screen->fields, target, 1);
	advance(screen, 1);
	return target;
}

void textlcd_print_cell(struct textlcd_screen *screen, u32 cell)
{
	if (cell == TEXTLCD_BLANK)
		cell = TEXTLCD_EMPTY;

	if (screen->fields.open_cells)
		screen->last_printed = textlcd_fields_append(&screen->fields, cell, 1);
	else
		screen->last_printed = put_at_cursor(screen, cell);
	if (!screen->last_printed || cell == TEXTLCD_EMPTY)
		return;

	screen->has_text = true;
	/*
	 * A program that prints a glyph's code claims that slot, so the driver must not draw
	 * in it.
	 */
	if (cell & TEXTLCD_CELL_CODE && (u8)cell < TEXTLCD_CGRAM_CODES)
		screen->program_slots |= BIT(cell % TEXTLCD_SLOTS);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_print_cell);

/* Prints @count copies of @cell. They must fit in the row, unless shift on write wraps them. */
static void fill_from_cursor(struct textlcd_screen *screen, u32 cell, int count)
{
	int first = screen->right_to_left ? screen->cursor.x - count + 1 : screen->cursor.x;
	int y = screen->cursor.y;

	if (screen->shift_on_write) {
		int length = y % 2 ? TEXTLCD_LINE_CELLS : textlcd_screen_width(screen);

		first = modulo(first, length);
		/* What runs off the line's end comes in again at its start. */
		textlcd_edit_fill(screen, y, 0, first + count - 1 - length, cell);
	}
	textlcd_edit_fill(screen, y, first, first + count - 1, cell);
	advance(screen, count);
}

void textlcd_print_again(struct textlcd_screen *screen, int count)
{
	struct textlcd_cursor *cursor = &screen->cursor;
	int width = textlcd_screen_width(screen);
	u32 cell;

	if (!screen->last_printed)
		return;
	cell = *screen->last_printed;
	count = min(count, TEXTLCD_MARQUEE_CELLS);

	if (screen->fields.open_cells) {
		screen->last_printed = textlcd_fields_append(&screen->fields, cell, count);
		return;
	}
	if (cursor->x < 0 || cursor->x >= width)
		return;

	if (!screen->shift_on_write)
		count = min(count, screen->right_to_left ? cursor->x + 1 : width - cursor->x);
	/* The last copy goes the usual way, so that an accent or another repeat can follow it. */
	fill_from_cursor(screen, cell, count - 1);
	screen->last_printed = put_at_cursor(screen, cell);
}

void textlcd_print_accent(struct textlcd_screen *screen, u32 mark)
{
	u32 *cell = screen->last_printed;

	if (cell && *cell != TEXTLCD_EMPTY && !(*cell & TEXTLCD_CELL_CODE))
		*cell = textlcd_compose(*cell, mark);
}

void textlcd_print_open_field(struct textlcd_screen *screen, int width)
{
	int columns = min_t(int, screen->geometry.columns, textlcd_screen_width(screen));
	int x, y;

	textlcd_fields_close(&screen->fields);
	make_room(screen);
	x = screen->cursor.x;
	y = screen->cursor.y;
	if (x < 0 || x >= columns || y >= screen->geometry.rows)
		return;

	textlcd_edit_erase(screen, y, x, width ? min(x + width, columns) - 1 : INT_MAX);
	if (!width || width > columns - x)
		width = columns - x;
	textlcd_screen_move(screen, x + width, y);
	screen->cursor.at_edge = x + width == textlcd_screen_width(screen);
	textlcd_fields_open(&screen->fields, textlcd_screen_line_cell(screen, y, x), width);
}

void textlcd_print_return(struct textlcd_screen *screen)
{
	if (!screen->after_return)
		screen->column_before_return = screen->cursor.x;
	screen->after_return = true;
	textlcd_screen_move(screen, textlcd_screen_first_column(screen), screen->cursor.y);
}

/* As in charlcd, a newline erases the rest of the row that it leaves. */
void textlcd_print_newline(struct textlcd_screen *screen)
{
	bool is_empty;

	/*
	 * In CRLF, erase from where the text ended. From the first column, the whole row
	 * would go.
	 */
	if (screen->after_return)
		screen->cursor.x = screen->column_before_return;
	screen->after_return = false;

	/*
	 * A row that scrolls in is empty, except for cells that shift on write keeps out of
	 * sight.
	 */
	is_empty = screen->cursor.below &&
		   (!screen->shift_on_write || screen->geometry.columns >= TEXTLCD_LINE_CELLS);
	scroll_if_below(screen);
	if (!is_empty)
		textlcd_edit_erase_ahead(screen);
	go_to_next_row(screen);
}

/* As in charlcd, a backspace erases the character that it goes back to. */
void textlcd_print_backspace(struct textlcd_screen *screen)
{
	int x = screen->cursor.x, y = screen->cursor.y;

	if (x != textlcd_screen_first_column(screen))
		x = max(x - textlcd_screen_direction(screen), 0);
	textlcd_screen_move(screen, x, y);
	textlcd_edit_erase(screen, y, x, x);
}

void textlcd_print_line_feed(struct textlcd_screen *screen, int down)
{
	int last = screen->geometry.rows - 1, y;

	if (down > 0)
		scroll_if_below(screen);
	y = min(screen->cursor.y, last + screen->cursor.below) + down;
	if (y < 0 || y > last)
		textlcd_edit_move_rows(screen, 0, -down);
	textlcd_screen_move(screen, clamp(screen->cursor.x, 0, textlcd_screen_width(screen) - 1),
			    clamp(y, 0, last));
}
