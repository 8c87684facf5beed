// SPDX-License-Identifier: GPL-2.0
/* Sets up and clears a screen, finds its cells, and changes its cursor and modes. */
#include "screen.h"

#define ALL_CELLS	(TEXTLCD_MAX_CONTROLLERS * TEXTLCD_ADDRESSES)

const char *const textlcd_overflow_names[TEXTLCD_OVERFLOW_COUNT] = {
	[TEXTLCD_CLIP] = "clip",
	[TEXTLCD_WRAP] = "wrap",
	[TEXTLCD_SCROLL] = "scroll",
	[TEXTLCD_MARQUEE] = "marquee",
};

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry)
{
	unsigned int row;

	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	for (row = 0; row < geometry->rows; row++) {
		screen->row_starts[row] = textlcd_screen_line_cell(screen, row, 0);
		screen->long_row_order[row] = row;
	}
	screen->shared = screen;
	screen->above = screen;
	screen->below = screen;
	screen->light.level = 100;
	screen->light.on = true;
	textlcd_screen_reset(screen);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_screen_init);

void textlcd_screen_destroy(struct textlcd_screen *screen)
{
	textlcd_fields_free(&screen->fields);
	kfree(screen->long_rows);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_screen_destroy);

/* The cell that text at this position goes to, or NULL if text there is dropped. */
u32 *textlcd_screen_cell(struct textlcd_screen *screen, int x, int y)
{
	int beyond = x - screen->geometry.columns;
	struct textlcd_long_row *row;

	if (y >= screen->geometry.rows || x < 0 || x >= textlcd_screen_width(screen))
		return NULL;
	if (beyond < 0)
		return &screen->row_starts[y][x];
	if (screen->shift_on_write)
		return textlcd_screen_line_cell(screen, y, x);

	/* The caller may write to the cell, so it counts as used. */
	row = textlcd_screen_long_row(screen, y);
	row->used = max(row->used, beyond + 1);
	return &row->overhang[beyond];
}

/* How many cells of a marquee's row do not fit, leaving out the spaces at its end. */
unsigned int textlcd_screen_excess(struct textlcd_screen *screen, int y)
{
	struct textlcd_long_row *row;
	int length;

	if (!screen->long_rows || screen->shift_on_write)
		return 0;

	row = textlcd_screen_long_row(screen, y);
	length = row->used;
	while (length && row->overhang[length - 1] == TEXTLCD_EMPTY)
		length--;
	row->used = length;
	return length;
}

/* A hash of the text alone, which changes neither with the cursor nor as text slides. */
u32 textlcd_screen_hash(const struct textlcd_screen *screen)
{
	u32 hash = jhash2((const u32 *)screen->cells, ALL_CELLS, 0);
	const struct textlcd_field *field;
	int y;

	for (y = 0; screen->long_rows && y < screen->geometry.rows; y++)
		hash = jhash2(textlcd_screen_long_row(screen, y)->overhang, TEXTLCD_MARQUEE_CELLS,
			      hash);
	/* Added up, since the order of the list says nothing about the text. */
	for (field = screen->fields.list; field; field = field->next)
		if (field->excess)
			hash += jhash2(field->overhang, field->excess, 0);
	return hash;
}

void textlcd_screen_erase_overhang(struct textlcd_screen *screen, int y)
{
	struct textlcd_long_row *row;

	if (!screen->long_rows)
		return;

	row = textlcd_screen_long_row(screen, y);
	if (row->used)
		memset(row->overhang, 0, row->used * sizeof(u32));
	row->used = 0;
}

/* Erases all the text, and leaves the cursor where it is. */
void textlcd_screen_erase(struct textlcd_screen *screen)
{
	int y;

	textlcd_fields_close(&screen->fields);
	screen->last_printed = NULL;
	screen->hint = TEXTLCD_HINT_NONE;
	if (!screen->has_text)
		return;

	if (screen->before_clear)
		screen->before_clear(screen);
	memset(screen->cells, 0, sizeof(screen->cells));
	textlcd_fields_end(&screen->fields, (const u32 *)screen->cells, ALL_CELLS);
	for (y = 0; y < screen->geometry.rows; y++)
		textlcd_screen_erase_overhang(screen, y);
	screen->has_text = false;
}

/* Does what a controller's clear instruction does: erases, goes home and undoes the shift. */
void textlcd_screen_clear(struct textlcd_screen *screen)
{
	textlcd_screen_erase(screen);
	textlcd_screen_move(screen, textlcd_screen_first_column(screen), 0);
	screen->after_return = false;
	screen->shift = 0;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_screen_clear);

/* Frees the glyph slots but keeps their dots, as a controller does. Printing one reclaims it. */
void textlcd_screen_reset(struct textlcd_screen *screen)
{
	screen->right_to_left = false;
	screen->shift_on_write = false;
	textlcd_screen_clear(screen);
	screen->modes = (struct textlcd_modes){
		.display = true,
		.two_lines = textlcd_uses_second_line(&screen->geometry),
	};
	screen->program_slots = 0;
	screen->cursor.line_drawing = false;
	screen->saved_cursor = screen->cursor;
}

/* Moves the cursor, to a place outside the screen if need be, and closes the open field. */
void textlcd_screen_move(struct textlcd_screen *screen, int x, int y)
{
	struct textlcd_cursor *cursor = &screen->cursor;

	cursor->below = cursor->below && y == cursor->y;
	cursor->at_edge = false;
	cursor->x = x;
	cursor->y = y;
	screen->last_printed = NULL;
	textlcd_fields_close(&screen->fields);
}

/* @left is negative for a shift to the right. */
void textlcd_screen_shift(struct textlcd_screen *screen, int left)
{
	/* The shift wraps at the 80 cells of one-line mode, a multiple of two-line mode's 40. */
	screen->shift = (screen->shift + left % TEXTLCD_DDRAM_CELLS + TEXTLCD_DDRAM_CELLS) %
			TEXTLCD_DDRAM_CELLS;
}

void textlcd_screen_set_lines(struct textlcd_screen *screen, bool two_lines)
{
	textlcd_fields_close(&screen->fields);
	/* A line of two-line mode is too short to fill a wider panel. */
	screen->modes.two_lines = two_lines && screen->geometry.columns <= TEXTLCD_LINE_CELLS;
}

/* Sets what a controller calls its entry mode: what moves after each character, and where to. */
void textlcd_screen_set_entry(struct textlcd_screen *screen, bool right_to_left,
			      bool shift_on_write)
{
	int x = screen->cursor.x;

	if (right_to_left == screen->right_to_left && shift_on_write == screen->shift_on_write)
		return;

	/* In a full row the cursor shows on the last character, so it turns round from there. */
	if (screen->cursor.at_edge && right_to_left != screen->right_to_left)
		x -= textlcd_screen_direction(screen);
	screen->right_to_left = right_to_left;
	screen->shift_on_write = shift_on_write;
	if (shift_on_write && x < 0)
		x += textlcd_screen_width(screen);
	textlcd_screen_move(screen, x, screen->cursor.y);
}

/* Only a marquee needs memory for long rows, so only a change to one can fail. */
int textlcd_screen_set_overflow(struct textlcd_screen *screen, enum textlcd_overflow overflow)
{
	struct textlcd_cursor *cursor = &screen->cursor;

	if (overflow == screen->overflow)
		return 0;

	kfree(screen->long_rows);
	screen->long_rows = NULL;
	if (overflow == TEXTLCD_MARQUEE) {
		screen->long_rows = kcalloc(screen->geometry.rows, sizeof(*screen->long_rows),
					    GFP_KERNEL_ACCOUNT);
		if (!screen->long_rows)
			return -ENOMEM;
	}

	screen->overflow = overflow;
	/* Only scrolling has a row below the last. In the other modes, the first row is next. */
	textlcd_screen_move(screen, cursor->x, cursor->below ? 0 : cursor->y);
	cursor->at_edge = cursor->x == textlcd_screen_width(screen);
	if (screen->saved_cursor.below)
		screen->saved_cursor = *cursor;
	return 0;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_screen_set_overflow);

/* Sets the first @count rows of a glyph and leaves the rest, as mainline does. */
void textlcd_screen_define(struct textlcd_screen *screen, unsigned int slot, const u8 *rows,
			   unsigned int count)
{
	/* A tall glyph fills a pair of slots, and the codes of both show it. */
	if (textlcd_modes_are_tall(&screen->modes) && count > TEXTLCD_GLYPH_ROWS) {
		slot &= ~1;
		count = min_t(unsigned int, count, TEXTLCD_TALL_ROWS);
	} else {
		count = min_t(unsigned int, count, TEXTLCD_GLYPH_ROWS);
	}
	memcpy(&screen->glyphs[slot * TEXTLCD_GLYPH_ROWS], rows, count);
	screen->program_slots |= BIT(slot);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_screen_define);
