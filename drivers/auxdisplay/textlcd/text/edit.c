// SPDX-License-Identifier: GPL-2.0
/* Fills, erases and moves runs of cells, for the sequences that edit a screen. */
#include "edit.h"

/**
 * struct row - the cells of one row, which lie in memory in up to two runs
 * @head: the first run
 * @head_length: how many cells that has
 * @tail: the second run. In a marquee it is the overhang, the text beyond the last column.
 *	  With shift on write it is the start of the controller's line, where the row wraps to
 * @length: how many cells the two have together
 * @long_row: what @tail belongs to, if it is an overhang
 */
struct row {
	u32 *head;
	int head_length;
	u32 *tail;
	int length;
	struct textlcd_long_row *long_row;
};

static void find_row(struct row *row, struct textlcd_screen *screen, int y)
{
	row->head = screen->row_starts[y];
	row->length = textlcd_screen_width(screen);
	row->head_length = row->length;
	row->tail = NULL;
	row->long_row = NULL;

	if (screen->shift_on_write) {
		/* The third and fourth rows may begin part of the way along their lines. */
		int start = y >= 2 * screen->geometry.controllers ?
			    screen->geometry.buffer_width : 0;

		if (y % 2)
			row->length = TEXTLCD_LINE_CELLS;
		row->head_length = row->length - start;
		row->tail = row->head - start;
	} else if (screen->long_rows) {
		row->long_row = textlcd_screen_long_row(screen, y);
		row->head_length = screen->geometry.columns;
		row->tail = row->long_row->overhang;
	}
}

static u32 *cell_at(const struct row *row, int x)
{
	return x < row->head_length ? &row->head[x] : &row->tail[x - row->head_length];
}

/* After an edit, text must not go into the open field, nor an accent onto the last letter. */
static void begin_edit(struct textlcd_screen *screen)
{
	textlcd_fields_close(&screen->fields);
	screen->last_printed = NULL;
}

static void fill_run(u32 *cells, u32 cell, int count)
{
	if (cell == TEXTLCD_EMPTY)
		memset(cells, 0, count * sizeof(*cells));
	else
		memset32(cells, cell, count);
}

void textlcd_edit_fill(struct textlcd_screen *screen, int y, int first, int last, u32 cell)
{
	struct row row;
	int end;

	begin_edit(screen);
	if (y >= screen->geometry.rows)
		return;

	find_row(&row, screen, y);
	first = max(first, 0);
	end = min(last, row.length - 1) + 1;
	if (first < min(end, row.head_length)) {
		int count = min(end, row.head_length) - first;

		fill_run(&row.head[first], cell, count);
		textlcd_fields_end(&screen->fields, &row.head[first], count);
	}

	first = max(first - row.head_length, 0);
	end -= row.head_length;
	if (row.long_row && cell == TEXTLCD_EMPTY && end >= row.long_row->used) {
		end = row.long_row->used;
		row.long_row->used = min(first, end);
	} else if (row.long_row) {
		row.long_row->used = max(row.long_row->used, end);
	}
	if (first < end)
		fill_run(&row.tail[first], cell, end - first);
}

void textlcd_edit_erase_ahead(struct textlcd_screen *screen)
{
	int x = screen->cursor.x, y = screen->cursor.y;

	if (screen->right_to_left)
		textlcd_edit_erase(screen, y, 0, x);
	else
		textlcd_edit_erase(screen, y, x, INT_MAX);
}

/* A memmove() within a row, in pieces that stay inside one run at both ends. */
static void move_within_row(const struct row *row, int to, int from, int count)
{
	/* The move is cut where its source, and where its destination, passes into the tail. */
	int cuts[] = {
		0,
		clamp(row->head_length - max(to, from), 0, count),
		clamp(row->head_length - min(to, from), 0, count),
		count,
	};
	int i;

	for (i = 0; i < 3; i++) {
		/* A move to the right takes the last piece first, or it would overwrite it. */
		int piece = to > from ? 2 - i : i;
		int start = cuts[piece], length = cuts[piece + 1] - start;

		if (length)
			memmove(cell_at(row, to + start), cell_at(row, from + start),
				length * sizeof(u32));
	}
}

void textlcd_edit_move_cells(struct textlcd_screen *screen, int x, int y, int right)
{
	int end, distance = abs(right);
	struct row row;

	if (y >= screen->geometry.rows)
		return;
	begin_edit(screen);
	find_row(&row, screen, y);

	end = row.length;
	if (row.long_row) {
		int excess = textlcd_screen_excess(screen, y);

		/* A row that fits drops what is pushed out of sight, as a terminal's would. */
		end = excess ? min(end, row.head_length + excess + max(right, 0)) : row.head_length;
		row.long_row->used = end - row.head_length;
	}
	if (x >= end)
		return;

	distance = min(distance, end - x);
	if (x < row.head_length)
		textlcd_fields_end(&screen->fields, &row.head[x], row.head_length - x);
	if (right > 0) {
		move_within_row(&row, x + distance, x, end - x - distance);
		textlcd_edit_erase(screen, y, x, x + distance - 1);
	} else {
		move_within_row(&row, x, x + distance, end - x - distance);
		textlcd_edit_erase(screen, y, end - distance, end - 1);
	}
}

void textlcd_edit_move_rows(struct textlcd_screen *screen, int y, int down)
{
	int rows = screen->geometry.rows, columns = screen->geometry.columns;
	/* Rows that move down are taken from the bottom up, or they would be overwritten. */
	int step = down > 0 ? -1 : 1, to = down > 0 ? rows - 1 : y;
	u8 *order = screen->long_row_order;

	if (y < rows)
		begin_edit(screen);
	for (; to >= y && to < rows; to += step) {
		u32 *cells = screen->row_starts[to];
		int from = to - down;
		u8 spare = order[to];

		if (screen->fields.any_slides)
			textlcd_fields_end(&screen->fields, cells, columns);
		if (from >= y && from < rows) {
			memcpy(cells, screen->row_starts[from], columns * sizeof(*cells));
			order[to] = order[from];
			order[from] = spare;
		} else {
			memset(cells, 0, columns * sizeof(*cells));
			textlcd_screen_erase_overhang(screen, to);
		}
	}
}
