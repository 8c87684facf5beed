// SPDX-License-Identifier: GPL-2.0
/*
 * Builds a frame: the text and escape sequences that make /dev/lcd show a picture, which is a
 * snapshot of textlcd adopt's emulated LCD. Every frame has all of the program's text, so that it
 * comes back whole after another program has written over it. That costs no bus time, since the
 * driver sends only what differs.
 *
 * A glyph is a character that the program has defined dot by dot, in one of eight slots.
 * Documentation/byte-stream.md describes the sequences.
 */
#include <stdarg.h>
#include <stdio.h>

#include "charset/utf8.h"
#include "frame.h"

#define RESET		"\033[LI"
/* Left to right, no shift on write, no line drawing: another program may have left those. */
#define PLAIN_WRITING	"\033[L>\033[Ls\033(B"
#define USE_UTF8	"\033%G"
#define USE_ROM_CODES	"\033%@"
#define GO_TO_X_Y	"\033[Lx%dy%d;"
/* The rows follow in hex, and then a semicolon. */
#define DEFINE_GLYPH	"\033[LG%d"
#define LIGHT_ON	"\033[L+"
#define LIGHT_OFF	"\033[L-"
/* For a page (a private screen on top): unlike the two above, their effect ends with it. */
#define HOLD_LIGHT_OFF	"\033[Lp"
#define RELEASE_LIGHT	"\033[L="

#define ROW_DOTS_MASK	0x1f

struct builder {
	struct frame *frame;
	const struct picture *picture;
	bool utf8;	/* the encoding at this point of the frame */
	int glyph_rows;
	u8 used_slots;	/* a bit for each slot that the text so far shows */
	const u8 *dots[TEXTLCD_SLOTS];	/* of each used slot; NULL if the program defined none */
};

/* A cell takes at most 16 bytes with its move and its change of encoding, so a frame fits. */
[[gnu::format(printf, 2, 3)]] static void add(struct builder *builder, const char *text, ...)
{
	struct frame *frame = builder->frame;
	va_list arguments;

	va_start(arguments, text);
	frame->length += vsnprintf((char *)frame->bytes + frame->length,
				   sizeof(frame->bytes) - frame->length, text, arguments);
	va_end(arguments);
}

static void use_encoding(struct builder *builder, bool utf8)
{
	if (utf8 != builder->utf8)
		add(builder, "%s", utf8 ? USE_UTF8 : USE_ROM_CODES);
	builder->utf8 = utf8;
}

/* A tall glyph fills two slots. */
static int slots_per_glyph(const struct builder *builder)
{
	return DIV_ROUND_UP(builder->glyph_rows, TEXTLCD_GLYPH_ROWS);
}

/*
 * NULL for a glyph that the program has not defined. The display then keeps the one that
 * it has, so a program that is run twice finds the glyphs of its first run.
 */
static const u8 *glyph_dots(const struct builder *builder, int controller, int slot)
{
	u8 slots = (BIT(slots_per_glyph(builder)) - 1) << slot;

	if (!(builder->picture->defined_slots[controller] & slots))
		return NULL;
	return builder->picture->cgram[controller] + slot * TEXTLCD_GLYPH_ROWS;
}

/*
 * Returns the display's slot for the glyph @code. Two controllers have eight slots each, but
 * /dev/lcd has eight in all. So if the glyph's own slot holds other dots, it takes the next
 * one that is free or has the same dots.
 */
static int claim_slot(struct builder *builder, int controller, u8 code)
{
	int step = slots_per_glyph(builder), own = code % TEXTLCD_SLOTS / step * step;
	const u8 *dots = glyph_dots(builder, controller, own);

	for (int i = 0; i < TEXTLCD_SLOTS; i += step) {
		int slot = (own + i) % TEXTLCD_SLOTS;

		if (!(builder->used_slots & BIT(slot))) {
			builder->used_slots |= BIT(slot);
			builder->dots[slot] = dots;
			return slot;
		}
		if (!dots || (builder->dots[slot] &&
			      !memcmp(dots, builder->dots[slot], builder->glyph_rows)))
			return slot;
	}
	return own;
}

static void add_cell(struct builder *builder, int controller, u32 cell)
{
	struct frame *frame = builder->frame;
	u8 code = cell;

	if (cell == TEXTLCD_BLANK) {
		add(builder, " ");
	} else if (!(cell & TEXTLCD_CELL_CODE)) {
		use_encoding(builder, true);
		frame->length += textlcd_utf8_encode(cell, frame->bytes + frame->length);
	} else if (code < TEXTLCD_CGRAM_CODES) {
		/* Slots are below 8, and so none is taken for a control such as newline. */
		add(builder, "%c", claim_slot(builder, controller, code));
	} else {
		use_encoding(builder, false);
		add(builder, "%c", code);
	}
}

static void add_row(struct builder *builder, int y, const struct row_of_cells *row)
{
	const struct picture *picture = builder->picture;
	int controller = textlcd_row_controller(&picture->geometry, y);
	bool cursor_is_here = false;

	for (int x = 0; x < picture->geometry.columns; x++) {
		bool owned = picture->rows[y].owned[x] || row->cells[x] != TEXTLCD_BLANK;

		if (owned && !cursor_is_here)
			add(builder, GO_TO_X_Y, x, y);
		if (owned)
			add_cell(builder, controller, row->cells[x]);
		cursor_is_here = owned;
	}
}

/*
 * Defines the glyphs that are in view, and with @all the program's others too. Those
 * take slots in which the driver could otherwise draw characters that the ROM lacks.
 */
static void add_glyphs(struct builder *builder, bool all)
{
	for (int slot = 0; slot < TEXTLCD_SLOTS; slot += slots_per_glyph(builder)) {
		const u8 *dots = builder->dots[slot];

		if (all && !(builder->used_slots & BIT(slot)))
			dots = glyph_dots(builder, 0, slot);
		if (!dots)
			continue;
		add(builder, DEFINE_GLYPH, slot);
		for (int y = 0; y < builder->glyph_rows; y++)
			add(builder, "%02x", dots[y] & ROW_DOTS_MASK);
		add(builder, ";");
	}
}

/* A mode's capital letter switches it on, and its small letter off. */
static void add_mode(struct builder *builder, char letter, bool on)
{
	add(builder, "\033[L%c", on ? letter : tolower(letter));
}

/* A single row stays in one-line mode, where its contrast is best, whatever the program sets. */
static void add_modes(struct builder *builder)
{
	const struct textlcd_geometry *geometry = &builder->picture->geometry;
	const struct textlcd_modes *modes = &builder->picture->modes;

	add_mode(builder, 'N', modes->two_lines && (geometry->rows > 1 || geometry->split));
	add_mode(builder, 'F', builder->glyph_rows == TEXTLCD_TALL_ROWS);
	add_mode(builder, 'D', modes->display);
	add_mode(builder, 'C', modes->cursor);
	add_mode(builder, 'B', modes->blink);
}

static bool owns_every_cell(const struct picture *picture)
{
	for (int y = 0; y < picture->geometry.rows; y++)
		if (memchr(picture->rows[y].owned, false, picture->geometry.columns))
			return false;
	return true;
}

static void add_text(struct builder *builder, const struct frame_settings *settings)
{
	const struct picture *picture = builder->picture;
	bool translates = settings->program_rom != (int)settings->display_rom;
	int cursor_x = NO_CURSOR, cursor_y = 0;
	/*
	 * Translated text may need free slots, in which the driver draws what the ROM lacks.
	 * Only a reset frees slots, so one is sent whenever it can erase no one else's text.
	 */
	bool resets = picture->erases_all ||
		      (translates && (settings->on_page || owns_every_cell(picture)));

	add(builder, "%s", resets ? RESET : PLAIN_WRITING);
	add_modes(builder);
	for (int y = 0; y < picture->geometry.rows; y++) {
		struct row_of_cells row;

		characters_decode(&row, &picture->rows[y], settings->program_rom,
				  settings->display_rom);
		add_row(builder, y, &row);
		if (row.cursor != NO_CURSOR) {
			cursor_x = row.cursor;
			cursor_y = y;
		}
	}
	add_glyphs(builder, !translates);
	if (cursor_x != NO_CURSOR)
		add(builder, GO_TO_X_Y, cursor_x, cursor_y);
	use_encoding(builder, settings->utf8);
}

static void add_light(struct builder *builder, bool on_page)
{
	u8 light = builder->picture->knobs[KNOB_LIGHT];

	if (!light)
		add(builder, "%s", on_page ? HOLD_LIGHT_OFF : LIGHT_OFF);
	else if (light != UNTOUCHED)
		add(builder, "%s", on_page ? RELEASE_LIGHT : LIGHT_ON);
}

void frame_build(struct frame *frame, const struct picture *picture,
		 const struct frame_settings *settings)
{
	struct builder builder = {
		.frame = frame,
		.picture = picture,
		.utf8 = settings->utf8,
		.glyph_rows = textlcd_modes_are_tall(&picture->modes) ? TEXTLCD_TALL_ROWS :
									TEXTLCD_GLYPH_ROWS,
	};

	frame->length = 0;
	if (picture->has_text)
		add_text(&builder, settings);
	add_light(&builder, settings->on_page);
}
