// SPDX-License-Identifier: GPL-2.0
/* Copies the visible part of a screen into a view, and turns a view back into text. */
#include "../charset/utf8.h"
#include "view.h"

static struct textlcd_strip row_strip(struct textlcd_screen *screen, unsigned int row)
{
	return (struct textlcd_strip){
		.cells = screen->row_starts[row],
		.width = screen->geometry.columns,
		.overhang = screen->long_rows ? textlcd_screen_long_row(screen, row)->overhang :
						NULL,
		.excess = textlcd_screen_excess(screen, row),
	};
}

/* Whether textlcd_view_slide() has work: text to move, or a marquee that has ended to reset. */
bool textlcd_view_is_sliding(struct textlcd_screen *screen)
{
	unsigned int row;

	for (row = 0; screen->long_rows && row < screen->geometry.rows; row++)
		if (textlcd_screen_long_row(screen, row)->marquee.step ||
		    textlcd_screen_excess(screen, row))
			return true;
	return screen->fields.list;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_view_is_sliding);

void textlcd_view_slide(struct textlcd_screen *screen)
{
	unsigned int row;

	for (row = 0; screen->long_rows && row < screen->geometry.rows; row++) {
		struct textlcd_strip strip = row_strip(screen, row);

		textlcd_marquee_step(&textlcd_screen_long_row(screen, row)->marquee, &strip);
	}
	textlcd_fields_slide(&screen->fields);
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

/* What shows in the place of @cell. @offsets says how far each field in the list has slid. */
static u32 shown_cell(struct textlcd_screen *screen, const u32 *cell, const u8 *offsets)
{
	const struct textlcd_field *field;

	for (field = screen->fields.list; field; field = field->next, offsets++) {
		struct textlcd_strip strip;

		if (!*offsets)
			continue;
		strip = textlcd_field_strip(field);
		if (cell >= strip.cells && cell < strip.cells + strip.width)
			return *textlcd_strip_cell(&strip, cell - strip.cells + *offsets);
	}
	return *cell;
}

static void take_row(struct textlcd_view *view, struct textlcd_screen *screen, unsigned int row,
		     const u32 *cursor, const u8 *field_offsets)
{
	const struct textlcd_geometry *geometry = &screen->geometry;
	struct textlcd_strip strip = row_strip(screen, row);
	unsigned int index = row * geometry->columns;
	bool two_lines = screen->modes.two_lines;
	unsigned int offset = screen->shift;
	unsigned int column;

	if (strip.excess)
		offset = textlcd_marquee_offset(&textlcd_screen_long_row(screen, row)->marquee,
						&strip);

	for (column = 0; column < geometry->columns; column++, index++) {
		const u32 *cell = strip.excess ?
				  textlcd_strip_cell(&strip, offset + column) :
				  textlcd_screen_line_cell(screen, row, offset + column);
		bool driven = textlcd_cell_is_driven(geometry, two_lines, row, column);
		u32 value = driven ? shown_cell(screen, cell, field_offsets) : TEXTLCD_EMPTY;

		view->cells[index] = value == TEXTLCD_EMPTY ? TEXTLCD_BLANK : value;
		if (driven && cell == cursor)
			view->cursor = index;
	}
}

void textlcd_view_take(struct textlcd_view *view, struct textlcd_screen *screen)
{
	const u32 *cursor = cursor_cell(screen);
	const struct textlcd_field *field;
	u8 offsets[TEXTLCD_MAX_FIELDS];
	unsigned int row, count = 0;

	for (field = screen->fields.list; field; field = field->next) {
		struct textlcd_strip strip = textlcd_field_strip(field);

		offsets[count++] = textlcd_marquee_offset(&field->marquee, &strip);
	}

	view->geometry = screen->geometry;
	view->cursor = -1;
	for (row = 0; row < screen->geometry.rows; row++)
		take_row(view, screen, row, cursor, offsets);

	memcpy(view->glyphs, screen->glyphs, sizeof(view->glyphs));
	view->program_slots = screen->program_slots;
	view->modes = screen->modes;
	view->rom = screen->rom;
	view->contrast = 0;
	/* A controller shifts each half of a split row by itself, so it is not asked to. */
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
