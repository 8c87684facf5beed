// SPDX-License-Identifier: GPL-2.0
/* Turns a view into character codes, and shares out the eight slots for drawn glyphs. */
#include "frame.h"

/**
 * struct drawn_glyphs - the glyphs that a frame needs, the most needed first
 * @rows: each one's dots, padded with blank rows to the height of the tall font
 * @count: how many there are
 * @room: how many the free slots can take
 * @crowded: a glyph has been refused for want of room
 * @cells: the addresses whose DDRAM entry is an index into @rows, until slots are assigned
 * @seen: a small cache of the characters looked up so far, with an address that has each
 */
struct drawn_glyphs {
	u8 rows[TEXTLCD_SLOTS][TEXTLCD_TALL_ROWS];
	unsigned int count;
	unsigned int room;
	bool crowded;
	DECLARE_BITMAP(cells, TEXTLCD_DDRAM_END);
	struct {
		u32 ch;
		u8 address;
	} seen[32];
};

static unsigned int glyph_height(const struct textlcd_frame *frame)
{
	return textlcd_modes_are_tall(&frame->modes) ? TEXTLCD_TALL_ROWS : TEXTLCD_GLYPH_ROWS;
}

static unsigned int slots_per_glyph(const struct textlcd_frame *frame)
{
	return DIV_ROUND_UP(glyph_height(frame), TEXTLCD_GLYPH_ROWS);
}

static void copy_program_glyphs(struct textlcd_frame *frame, const struct textlcd_view *view)
{
	unsigned int slot;

	frame->program_slots = 0;
	for (slot = 0; slot < TEXTLCD_SLOTS; slot++)
		if (view->program_slots & BIT(slot))
			frame->program_slots |= textlcd_code_slots(&frame->modes, slot);
	frame->used_slots = frame->program_slots;
	memcpy(frame->cgram, view->glyphs, sizeof(frame->cgram));
}

/* Returns the index of @ch among the drawn glyphs, or -1 if it gets none. */
static int draw(struct drawn_glyphs *drawn, u32 ch)
{
	u8 rows[TEXTLCD_TALL_ROWS] = {};
	unsigned int i;

	if (!textlcd_glyph_draw(ch, rows))
		return -1;

	for (i = 0; i < drawn->count; i++)
		if (!memcmp(drawn->rows[i], rows, sizeof(rows)))
			return i;
	if (drawn->count == drawn->room) {
		drawn->crowded = true;
		return -1;
	}

	memcpy(drawn->rows[drawn->count], rows, sizeof(rows));
	return drawn->count++;
}

/* Prefers a code of the ROM, then the index of a drawn glyph, then the code of a look-alike. */
static u8 choose_code(struct drawn_glyphs *drawn, enum textlcd_rom rom, u32 ch,
		      unsigned int address)
{
	int code = textlcd_rom_code(rom, ch);

	if (code >= 0)
		return code;

	code = draw(drawn, ch);
	if (code < 0)
		return textlcd_lookalike_code(rom, ch);

	__set_bit(address, drawn->cells);
	return code;
}

/* Beyond ASCII a look-up takes thousands of instructions, and text repeats its letters. */
static void render_cell(struct textlcd_frame *frame, struct drawn_glyphs *drawn,
			enum textlcd_rom rom, u32 cell, unsigned int address)
{
	typeof(drawn->seen[0]) *seen = &drawn->seen[cell % ARRAY_SIZE(drawn->seen)];

	if (cell & TEXTLCD_CELL_CODE) {
		frame->ddram[address] = cell;
	} else if (cell == seen->ch) {
		frame->ddram[address] = frame->ddram[seen->address];
		__assign_bit(address, drawn->cells, test_bit(seen->address, drawn->cells));
	} else {
		frame->ddram[address] = choose_code(drawn, rom, cell, address);
		seen->ch = cell;
		seen->address = address;
	}
	__set_bit(address, frame->shown);
}

/* How well a slot suits a glyph, the best first. */
enum fit {
	HOLDS_IT,
	EMPTY,
	OUT_OF_SIGHT,	/* its glyph may be wanted again, so an empty slot is better */
	IN_SIGHT,	/* its cells must be rewritten first */
	FIT_COUNT
};

static enum fit slot_fit(const struct textlcd_frame *frame, const struct textlcd_frame *held,
			 unsigned int slot, const u8 *rows)
{
	const u8 *holds = &held->cgram[slot * TEXTLCD_GLYPH_ROWS];

	if (!memcmp(holds, rows, glyph_height(frame)))
		return HOLDS_IT;
	if (held->used_slots & textlcd_code_slots(&frame->modes, slot))
		return IN_SIGHT;
	return memchr_inv(holds, 0, glyph_height(frame)) ? OUT_OF_SIGHT : EMPTY;
}

/* Gives a glyph the first free slot with this @fit. Returns the slot, or -1. */
static int claim_slot(struct textlcd_frame *frame, const struct textlcd_frame *held,
		      const u8 *rows, enum fit fit)
{
	unsigned int slot;

	for (slot = 0; slot < TEXTLCD_SLOTS; slot += slots_per_glyph(frame)) {
		if (frame->used_slots & BIT(slot) || slot_fit(frame, held, slot, rows) != fit)
			continue;

		frame->used_slots |= textlcd_code_slots(&frame->modes, slot);
		memcpy(&frame->cgram[slot * TEXTLCD_GLYPH_ROWS], rows, glyph_height(frame));
		return slot;
	}
	return -1;
}

/* Gives each drawn glyph a slot, the best fits first, and puts the slots' codes in the cells. */
static void assign_slots(struct textlcd_frame *frame, const struct textlcd_frame *held,
			 const struct drawn_glyphs *drawn)
{
	int slots[TEXTLCD_SLOTS];
	unsigned int i, address;
	enum fit fit;

	memset(slots, -1, sizeof(slots));
	for (fit = HOLDS_IT; fit < FIT_COUNT; fit++)
		for (i = 0; i < drawn->count; i++)
			if (slots[i] < 0)
				slots[i] = claim_slot(frame, held, drawn->rows[i], fit);

	for_each_set_bit(address, drawn->cells, TEXTLCD_DDRAM_END)
		frame->ddram[address] = slots[frame->ddram[address]];
}

/* @pitch is how far apart the rows lie, or 0 if they are where an HD44780 has them. */
static void render_row(struct textlcd_frame *frame, const struct textlcd_view *view,
		       unsigned int row, unsigned int pitch, struct drawn_glyphs *drawn)
{
	const struct textlcd_geometry *geometry = &view->geometry;
	bool two_lines = frame->modes.two_lines;
	int index = row * geometry->columns;
	unsigned int column;

	for (column = 0; column < geometry->columns; column++, index++) {
		unsigned int address;

		if (!textlcd_cell_is_driven(geometry, two_lines, row, column))
			continue;

		if (pitch)
			address = row * pitch + column;
		else
			address = textlcd_cell_address(geometry, two_lines, row, column,
						       frame->shift);
		render_cell(frame, drawn, view->rom, view->cells[index], address);
		if (index == view->cursor) {
			frame->cursor = address;
			frame->modes.cursor = view->modes.cursor;
			frame->modes.blink = view->modes.blink;
		}
	}
}

static void render_rows(struct textlcd_frame *frame, const struct textlcd_view *view,
			unsigned int controller, unsigned int pitch, struct drawn_glyphs *drawn)
{
	unsigned int row;

	for (row = 0; row < view->geometry.rows; row++)
		if (textlcd_row_controller(&view->geometry, row) == controller)
			render_row(frame, view, row, pitch, drawn);
}

/* With too few slots, they go first to the characters that have no legible look-alike. */
static void draw_illegible(const struct textlcd_view *view, unsigned int controller,
			   struct drawn_glyphs *drawn)
{
	const struct textlcd_geometry *geometry = &view->geometry;
	unsigned int i;

	*drawn = (struct drawn_glyphs){ .room = drawn->room };
	for (i = 0; i < geometry->rows * geometry->columns && drawn->count < drawn->room; i++)
		if (textlcd_row_controller(geometry, i / geometry->columns) == controller &&
		    !(view->cells[i] & TEXTLCD_CELL_CODE) &&
		    !textlcd_is_legible_in(view->rom, view->cells[i]))
			draw(drawn, view->cells[i]);
}

/*
 * Turns codes 8 to 15 into 0 to 7. On an HD44780 both show the glyphs, but other controllers
 * may have characters of their ROM there.
 */
static void fold_glyph_codes(struct textlcd_frame *frame)
{
	unsigned int address;

	for_each_set_bit(address, frame->shown, TEXTLCD_DDRAM_END)
		if (frame->ddram[address] < TEXTLCD_CGRAM_CODES)
			frame->ddram[address] %= TEXTLCD_SLOTS;
}

void textlcd_frame_render(struct textlcd_frame *frame, const struct textlcd_view *view,
			  const struct textlcd_setup *setup, unsigned int controller,
			  const struct textlcd_frame *held)
{
	const struct textlcd_family *family = setup->family;
	unsigned int pitch = textlcd_row_pitch(setup);
	struct drawn_glyphs drawn = {};

	frame->modes = view->modes;
	frame->modes.cursor = false;
	frame->modes.blink = false;
	frame->cursor = 0;
	if (!family->changes_modes) {
		frame->modes.two_lines = textlcd_uses_second_line(&view->geometry);
		frame->modes.tall = false;
	}
	/* The view's cells are shifted already. Shifting the controller only saves bytes. */
	frame->shift = 0;
	if (family->shifts && !pitch && frame->modes.two_lines == view->modes.two_lines)
		frame->shift = view->shift;
	bitmap_zero(frame->shown, TEXTLCD_DDRAM_END);
	memset(frame->ddram, TEXTLCD_BLANK, sizeof(frame->ddram));

	copy_program_glyphs(frame, view);
	drawn.room = (TEXTLCD_SLOTS - hweight8(frame->used_slots)) / slots_per_glyph(frame);

	render_rows(frame, view, controller, pitch, &drawn);
	if (drawn.crowded) {
		draw_illegible(view, controller, &drawn);
		render_rows(frame, view, controller, pitch, &drawn);
	}
	assign_slots(frame, held, &drawn);
	if (!family->repeats_glyphs)
		fold_glyph_codes(frame);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_frame_render);
