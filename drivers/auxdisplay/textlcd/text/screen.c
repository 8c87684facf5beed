// SPDX-License-Identifier: GPL-2.0
#include "screen.h"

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

static size_t overhang_cells(const struct textlcd_screen *screen)
{
	return screen->overhang ? screen->geometry.rows * TEXTLCD_MARQUEE_CELLS : 0;
}

static void blank_overhang(struct textlcd_screen *screen)
{
	memset32((u32 *)screen->overhang, TEXTLCD_BLANK, overhang_cells(screen));
}

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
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
	screen->saved = screen->cursor;
}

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
		return &screen->overhang[y][x - screen->geometry.columns];
	return textlcd_screen_line_cell(screen, y, x);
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
	return jhash2((u32 *)screen->cells, sizeof(screen->cells) / sizeof(u32),
		      jhash2((u32 *)screen->overhang, overhang_cells(screen), 0));
}

void textlcd_screen_move(struct textlcd_screen *screen, int x, int y)
{
	struct textlcd_cursor *cursor = &screen->cursor;

	cursor->below = cursor->below && y == cursor->y;
	cursor->at_edge = false;
	cursor->x = x;
	cursor->y = y;
	screen->last = NULL;
}

static void scroll_if_below(struct textlcd_screen *screen)
{
	int last = screen->geometry.rows - 1;
	int x, y;

	if (!screen->cursor.below)
		return;

	for (y = 0; y < last; y++)
		for (x = 0; x < screen->geometry.columns; x++)
			*textlcd_screen_line_cell(screen, y, x) =
				*textlcd_screen_line_cell(screen, y + 1, x);
	textlcd_screen_erase(screen, last, 0, screen->geometry.columns - 1);
	textlcd_screen_move(screen, screen->cursor.x, last);
}

static void next_row(struct textlcd_screen *screen)
{
	int rows = screen->geometry.rows;
	int y = screen->cursor.y + 1;
	bool below = y == rows && screen->overflow == TEXTLCD_SCROLL;

	textlcd_screen_move(screen, row_start(screen), below ? y : y % rows);
	screen->cursor.below = below;
}

void textlcd_screen_put(struct textlcd_screen *screen, u32 cell)
{
	struct textlcd_cursor *cursor = &screen->cursor;
	int width = textlcd_screen_width(screen);

	if (cursor->at_edge &&
	    (screen->overflow == TEXTLCD_WRAP || screen->overflow == TEXTLCD_SCROLL))
		next_row(screen);
	scroll_if_below(screen);

	screen->last = textlcd_screen_cell(screen, cursor->x, cursor->y);
	if (!screen->last)
		return;

	*screen->last = cell;
	if (cell >= TEXTLCD_CELL_CODE && (u8)cell < TEXTLCD_CGRAM_CODES)
		screen->program_slots |= BIT(cell % TEXTLCD_SLOTS);

	cursor->x += direction(screen);
	if (screen->shift_on_write) {
		cursor->x = (cursor->x + width) % width;
		textlcd_screen_shift(screen, direction(screen));
	}
	cursor->at_edge = cursor->x < 0 || cursor->x == width;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_screen_put);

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
	textlcd_screen_erase_ahead(screen);
	next_row(screen);
}

void textlcd_screen_backspace(struct textlcd_screen *screen)
{
	int x = screen->cursor.x, y = screen->cursor.y;

	if (x != row_start(screen))
		x = max(x - direction(screen), 0);
	textlcd_screen_move(screen, x, y);
	textlcd_screen_erase(screen, y, x, x);
}

/* Blanks those of the columns @first to @last that row @y has. */
void textlcd_screen_erase(struct textlcd_screen *screen, int y, int first, int last)
{
	int x;

	if (y >= screen->geometry.rows)
		return;

	last = min(last, textlcd_screen_width(screen) - 1);
	for (x = max(first, 0); x <= last; x++)
		*textlcd_screen_cell(screen, x, y) = TEXTLCD_BLANK;
}

/* Blanks the rest of the cursor's row, in the direction of writing. */
void textlcd_screen_erase_ahead(struct textlcd_screen *screen)
{
	int x = screen->cursor.x, y = screen->cursor.y;

	if (screen->right_to_left)
		textlcd_screen_erase(screen, y, 0, x);
	else
		textlcd_screen_erase(screen, y, x, INT_MAX);
}

void textlcd_screen_erase_all(struct textlcd_screen *screen)
{
	if (screen->before_clear)
		screen->before_clear(screen);

	memset32((u32 *)screen->cells, TEXTLCD_BLANK, sizeof(screen->cells) / sizeof(u32));
	blank_overhang(screen);
	screen->last = NULL;
	screen->hint = TEXTLCD_HINT_NONE;
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	textlcd_screen_erase_all(screen);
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

	if (overflow == screen->overflow)
		return 0;

	kfree(screen->overhang);
	screen->overhang = NULL;
	if (overflow == TEXTLCD_MARQUEE) {
		screen->overhang = kcalloc(screen->geometry.rows, sizeof(*screen->overhang),
					   GFP_KERNEL);
		if (!screen->overhang)
			return -ENOMEM;
	}

	screen->overflow = overflow;
	blank_overhang(screen);
	memset(screen->marquees, 0, sizeof(screen->marquees));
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
