// SPDX-License-Identifier: GPL-2.0
#include "edit.h"
#include "field.h"

const char *const textlcd_overflow_names[TEXTLCD_OVERFLOW_COUNT] = {
	[TEXTLCD_CLIP] = "clip",
	[TEXTLCD_WRAP] = "wrap",
	[TEXTLCD_SCROLL] = "scroll",
	[TEXTLCD_MARQUEE] = "marquee",
};

static int direction(const struct textlcd_screen *screen)
{
	return screen->right_to_left ? -1 : 1;
}

static int row_start(const struct textlcd_screen *screen)
{
	return screen->right_to_left ? screen->geometry.columns - 1 : 0;
}

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	screen->shared = screen;
	screen->above = screen;
	screen->below = screen;
	screen->light.level = 100;
	screen->light.on = true;
	textlcd_screen_reset(screen);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_screen_init);

/* The glyphs stay, as they do in a controller: printing a code claims one again. */
void textlcd_screen_reset(struct textlcd_screen *screen)
{
	screen->right_to_left = false;
	screen->shift_on_write = false;
	textlcd_screen_clear(screen);
	screen->modes = (struct textlcd_modes){
		.display = true,
		.two_lines = screen->geometry.rows > 1 || screen->geometry.split,
	};
	screen->program_slots = 0;
	screen->cursor.line_drawing = false;
	screen->saved = screen->cursor;
}

void textlcd_screen_destroy(struct textlcd_screen *screen)
{
	textlcd_fields_free(screen);
	kfree(screen->long_rows);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_screen_destroy);

/* How many characters a row takes in the present modes. */
int textlcd_screen_width(const struct textlcd_screen *screen)
{
	if (screen->shift_on_write)
		return textlcd_line_length(screen->modes.two_lines);
	if (screen->overflow == TEXTLCD_MARQUEE)
		return TEXTLCD_MARQUEE_CELLS;
	return min(screen->geometry.columns, screen->geometry.buffer_width);
}

/* The cell that text at this position goes to, or NULL if it is dropped. */
u32 *textlcd_screen_cell(struct textlcd_screen *screen, int x, int y)
{
	if (y >= screen->geometry.rows || x < 0 || x >= textlcd_screen_width(screen))
		return NULL;
	if (x >= screen->geometry.columns && !screen->shift_on_write)
		return &screen->long_rows[y].overhang[x - screen->geometry.columns];
	return textlcd_screen_line_cell(screen, y, x);
}

/* How many cells of a marquee's row do not fit. */
unsigned int textlcd_screen_excess(const struct textlcd_screen *screen, int y)
{
	unsigned int length = TEXTLCD_MARQUEE_CELLS - screen->geometry.columns;

	if (!screen->long_rows || screen->shift_on_write)
		return 0;
	while (length && screen->long_rows[y].overhang[length - 1] == TEXTLCD_BLANK)
		length--;
	return length;
}

void textlcd_screen_blank_overhang(struct textlcd_screen *screen, int y)
{
	if (screen->long_rows)
		memset32(screen->long_rows[y].overhang, TEXTLCD_BLANK, TEXTLCD_MARQUEE_CELLS);
}

bool textlcd_screen_is_blank(const struct textlcd_screen *screen)
{
	unsigned int controller, address;

	for (controller = 0; controller < screen->geometry.controllers; controller++)
		for (address = 0; address < TEXTLCD_ADDRESSES; address++)
			if (screen->cells[controller][address] != TEXTLCD_BLANK)
				return false;
	return true;
}

u32 textlcd_screen_hash(const struct textlcd_screen *screen)
{
	u32 hash = jhash2((u32 *)screen->cells, sizeof(screen->cells) / sizeof(u32), 0);
	const struct textlcd_field *field;
	int y;

	for (y = 0; screen->long_rows && y < screen->geometry.rows; y++)
		hash = jhash2(screen->long_rows[y].overhang, TEXTLCD_MARQUEE_CELLS, hash);
	for (field = screen->fields; field; field = field->next)
		hash += field->excess ? jhash2(field->overhang, field->excess, 0) : 0;
	return hash;
}

void textlcd_screen_move(struct textlcd_screen *screen, int x, int y)
{
	struct textlcd_cursor *cursor = &screen->cursor;

	cursor->below = cursor->below && y == cursor->y;
	cursor->at_edge = false;
	cursor->x = x;
	cursor->y = y;
	screen->last = NULL;
	textlcd_field_close(screen);
}

static void scroll_if_below(struct textlcd_screen *screen)
{
	if (!screen->cursor.below)
		return;
	textlcd_edit_move_rows(screen, 0, -1);
	textlcd_screen_move(screen, screen->cursor.x, screen->geometry.rows - 1);
}

static void next_row(struct textlcd_screen *screen)
{
	int rows = screen->geometry.rows;
	int y = screen->cursor.y + 1;
	bool below = y == rows && screen->overflow == TEXTLCD_SCROLL;

	textlcd_screen_move(screen, row_start(screen), below ? y : y % rows);
	screen->cursor.below = below;
}

/* Wraps and scrolls, which waits until there is text that needs it. */
void textlcd_screen_make_way(struct textlcd_screen *screen)
{
	if (screen->cursor.at_edge &&
	    (screen->overflow == TEXTLCD_WRAP || screen->overflow == TEXTLCD_SCROLL))
		next_row(screen);
	scroll_if_below(screen);
}

static u32 *put_at_cursor(struct textlcd_screen *screen, u32 cell)
{
	struct textlcd_cursor *cursor = &screen->cursor;
	int width = textlcd_screen_width(screen);
	u32 *target;

	if (cursor->at_edge || cursor->below)
		textlcd_screen_make_way(screen);
	target = textlcd_screen_cell(screen, cursor->x, cursor->y);
	if (!target)
		return NULL;

	*target = cell;
	if (screen->fields)
		textlcd_fields_end(screen, cursor->y, cursor->x, cursor->x);

	cursor->x += direction(screen);
	if (screen->shift_on_write) {
		cursor->x = (cursor->x + width) % width;
		textlcd_screen_shift(screen, direction(screen));
	}
	cursor->at_edge = cursor->x < 0 || cursor->x == width;
	return target;
}

void textlcd_screen_put(struct textlcd_screen *screen, u32 cell)
{
	screen->last = screen->open_field.width ? textlcd_field_append(screen, cell) :
						  put_at_cursor(screen, cell);
	if (screen->last && cell >= TEXTLCD_CELL_CODE && (u8)cell < TEXTLCD_CGRAM_CODES)
		screen->program_slots |= BIT(cell % TEXTLCD_SLOTS);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_screen_put);

/* Puts the last character @count times more, or as often as its row has room. */
void textlcd_screen_repeat(struct textlcd_screen *screen, int count)
{
	count = min(count, TEXTLCD_MARQUEE_CELLS);
	while (count-- && screen->last && (screen->open_field.width || !screen->cursor.at_edge))
		textlcd_screen_put(screen, *screen->last);
}

void textlcd_screen_combine(struct textlcd_screen *screen, u32 mark)
{
	if (screen->last && *screen->last < TEXTLCD_CELL_CODE)
		*screen->last = textlcd_compose(*screen->last, mark);
}

void textlcd_screen_return(struct textlcd_screen *screen)
{
	if (!screen->returned)
		screen->returned_from = screen->cursor.x;
	screen->returned = true;
	textlcd_screen_move(screen, row_start(screen), screen->cursor.y);
}

void textlcd_screen_newline(struct textlcd_screen *screen)
{
	/* The return of a CRLF must not make the newline erase the whole row. */
	if (screen->returned)
		screen->cursor.x = screen->returned_from;
	screen->returned = false;

	scroll_if_below(screen);
	textlcd_edit_erase_ahead(screen);
	next_row(screen);
}

/* One row up or down in the same column, scrolling at the screen's edge. */
void textlcd_screen_index(struct textlcd_screen *screen, int down)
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

void textlcd_screen_backspace(struct textlcd_screen *screen)
{
	int x = screen->cursor.x, y = screen->cursor.y;

	if (x != row_start(screen))
		x = max(x - direction(screen), 0);
	textlcd_screen_move(screen, x, y);
	textlcd_edit_erase(screen, y, x, x);
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	textlcd_edit_erase_all(screen);
	textlcd_screen_move(screen, row_start(screen), 0);
	screen->returned = false;
	screen->shift = 0;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_screen_clear);

void textlcd_screen_shift(struct textlcd_screen *screen, int left)
{
	/* Counted round the longer line, which is a multiple of the shorter. */
	screen->shift = (screen->shift + TEXTLCD_DDRAM_CELLS + left) % TEXTLCD_DDRAM_CELLS;
}

void textlcd_screen_set_lines(struct textlcd_screen *screen, bool two_lines)
{
	/* A line of two-line mode is too short to fill a wider panel. */
	textlcd_field_close(screen);
	screen->modes.two_lines = two_lines && screen->geometry.columns <= TEXTLCD_LINE_CELLS;
}

void textlcd_screen_set_entry(struct textlcd_screen *screen, bool right_to_left,
			      bool shift_on_write)
{
	int x = screen->cursor.x;

	if (right_to_left == screen->right_to_left && shift_on_write == screen->shift_on_write)
		return;

	/* Turning round in a full row starts from where the cursor is shown. */
	if (screen->cursor.at_edge && right_to_left != screen->right_to_left)
		x -= direction(screen);
	screen->right_to_left = right_to_left;
	screen->shift_on_write = shift_on_write;
	if (shift_on_write && x < 0)
		x += textlcd_screen_width(screen);
	textlcd_screen_move(screen, x, screen->cursor.y);
}

int textlcd_screen_set_overflow(struct textlcd_screen *screen, enum textlcd_overflow overflow)
{
	struct textlcd_cursor *cursor = &screen->cursor;
	int y;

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
	for (y = 0; y < screen->geometry.rows; y++)
		textlcd_screen_blank_overhang(screen, y);
	textlcd_screen_move(screen, cursor->x, cursor->below ? 0 : cursor->y);
	cursor->at_edge = cursor->x == textlcd_screen_width(screen);
	if (screen->saved.below)
		screen->saved = *cursor;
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
