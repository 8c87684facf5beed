// SPDX-License-Identifier: GPL-2.0
#include "../charset/utf8.h"
#include "view.h"

/* How many cells of a marquee's row do not fit. */
static unsigned int row_overhang(const struct textlcd_screen *screen, unsigned int row)
{
	unsigned int length = TEXTLCD_MARQUEE_CELLS - screen->geometry.columns;

	if (screen->overflow != TEXTLCD_MARQUEE || screen->shift_on_write)
		return 0;
	while (length && screen->overhang[row][length - 1] == TEXTLCD_BLANK)
		length--;
	return length;
}

static u32 row_hash(struct textlcd_screen *screen, unsigned int row, unsigned int overhang)
{
	u32 hash = overhang ? jhash2(screen->overhang[row], overhang, 0) : 0;
	unsigned int column;

	for (column = 0; column < screen->geometry.columns; column++)
		hash = jhash2(textlcd_screen_line_cell(screen, row, column), 1, hash);
	return hash;
}

/* Whether textlcd_view_slide() has a row to move, or one to forget. */
bool textlcd_view_is_sliding(struct textlcd_screen *screen)
{
	unsigned int row;

	for (row = 0; row < screen->geometry.rows; row++)
		if (screen->marquees[row].step || row_overhang(screen, row))
			return true;
	return false;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_view_is_sliding);

void textlcd_view_slide(struct textlcd_screen *screen)
{
	unsigned int row;

	for (row = 0; row < screen->geometry.rows; row++) {
		unsigned int overhang = row_overhang(screen, row);

		textlcd_marquee_step(&screen->marquees[row], row_hash(screen, row, overhang),
				     overhang);
	}
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_view_slide);

static const u32 *cursor_cell(struct textlcd_screen *screen)
{
	const struct textlcd_cursor *cursor = &screen->cursor;
	const u32 *cell;
	int x = cursor->x;

	if (cursor->at_edge)
		x += x < 0 ? 1 : -1;
	cell = textlcd_screen_cell(screen, x, cursor->y);
	if (cell || x < 0 || cursor->y >= screen->geometry.rows)
		return cell;

	/* As on mainline, a cursor sent past the row's end waits further along the line. */
	return textlcd_screen_line_cell(screen, cursor->y,
					min_t(int, x, screen->geometry.buffer_width - 1));
}

static void take_row(struct textlcd_view *view, struct textlcd_screen *screen, unsigned int row,
		     const u32 *cursor)
{
	const struct textlcd_geometry *geometry = &screen->geometry;
	unsigned int overhang = row_overhang(screen, row);
	unsigned int index = row * geometry->columns;
	bool two_lines = screen->modes.two_lines;
	unsigned int offset = screen->shift;
	unsigned int column;

	if (overhang)
		offset = textlcd_marquee_offset(&screen->marquees[row],
						row_hash(screen, row, overhang), overhang);

	for (column = 0; column < geometry->columns; column++, index++) {
		const u32 *cell = overhang ? textlcd_screen_cell(screen, offset + column, row) :
					     textlcd_screen_line_cell(screen, row, offset + column);
		bool driven = textlcd_cell_is_driven(geometry, two_lines, row, column);

		view->cells[index] = driven ? *cell : TEXTLCD_BLANK;
		if (driven && cell == cursor)
			view->cursor = index;
	}
}

void textlcd_view_take(struct textlcd_view *view, struct textlcd_screen *screen)
{
	const u32 *cursor = cursor_cell(screen);
	unsigned int row;

	view->geometry = screen->geometry;
	view->cursor = -1;
	for (row = 0; row < screen->geometry.rows; row++)
		take_row(view, screen, row, cursor);

	memcpy(view->glyphs, screen->glyphs, sizeof(view->glyphs));
	view->program_slots = screen->program_slots;
	view->modes = screen->modes;
	view->rom = screen->rom;
	/* A controller would shift the halves of a split row apart. */
	view->shift = screen->geometry.split ? 0 :
		      screen->shift % textlcd_line_length(screen->modes.two_lines);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_view_take);

static u8 cell_code(enum textlcd_rom rom, u32 cell)
{
	int code = cell & TEXTLCD_CELL_CODE ? (u8)cell : textlcd_rom_code(rom, cell);

	return code >= 0 ? code : textlcd_lookalike_code(rom, cell);
}

static u32 cell_char(enum textlcd_rom rom, u32 cell)
{
	u8 code = cell;

	if (!(cell & TEXTLCD_CELL_CODE))
		return cell;
	return code < TEXTLCD_CGRAM_CODES ? code : textlcd_rom_char(rom, code);
}

/* Fills @text, which has TEXTLCD_VIEW_TEXT_BYTES, with the rows and returns their length. */
size_t textlcd_view_text(const struct textlcd_view *view, bool utf8, u8 *text)
{
	const u32 *cell = view->cells;
	unsigned int row, column;
	size_t length = 0;

	for (row = 0; row < view->geometry.rows; row++) {
		for (column = 0; column < view->geometry.columns; column++, cell++) {
			if (utf8)
				length += textlcd_utf8_encode(cell_char(view->rom, *cell),
							      text + length);
			else
				text[length++] = cell_code(view->rom, *cell);
		}
		text[length++] = '\n';
	}
	return length;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_view_text);
