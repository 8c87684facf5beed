// SPDX-License-Identifier: GPL-2.0
/* Takes a picture: works out what each cell of textlcd adopt's emulated LCD shows. */
#include "picture.h"

/* In place of an address: the controller does not drive this cell. */
#define DARK	(-1)

/*
 * How many codes to take for a row. UTF-8 needs more codes than cells, so this includes the
 * memory past the right edge, unless that belongs to another row or to this row's other half.
 */
static int row_length(const struct textlcd_geometry *geometry, struct ddram_layout layout)
{
	if (geometry->split || (layout.lines <= 2 && geometry->rows > 2 * geometry->controllers))
		return geometry->columns;
	return clamp(layout.length, geometry->columns, TEXTLCD_DDRAM_CELLS);
}

/* The DDRAM address that a cell shows while the display is shifted by @shift, or DARK. */
static int shown_address(const struct textlcd_geometry *geometry, struct ddram_layout layout,
			 int x, int y, unsigned int shift)
{
	unsigned int line = layout.lines > 2 ? y : y % 2;

	if (geometry->split && x >= geometry->columns / 2) {
		x -= geometry->columns / 2;
		line = 1;
	} else if (y >= 2 && layout.lines <= 2 && geometry->controllers == 1) {
		x += geometry->buffer_width;
	}
	if (line >= layout.lines)
		return DARK;
	return line * layout.pitch + (x + shift) % layout.length;
}

static void take_row(struct canvas *canvas, int y, struct picture *picture)
{
	const struct textlcd_geometry *geometry = &picture->geometry;
	const struct canvas_controller *controller =
		&canvas->controllers[textlcd_row_controller(geometry, y)];
	const struct chip *chip = &controller->chip;
	struct ddram_layout layout = chip_layout(chip);
	/* The display has one switch for both controllers, so one that is off is shown as blank. */
	bool off_alone = picture->modes.display && !(chip->control & CONTROL_DISPLAY);
	struct picture_row *row = &picture->rows[y];

	row->length = row_length(geometry, layout);
	row->cursor = NO_CURSOR;
	for (int x = 0; x < row->length; x++) {
		int address = shown_address(geometry, layout, x, y, chip->shift);
		bool held;

		row->codes[x] = ' ';
		if (off_alone || address == DARK)
			continue;

		held = canvas->clear.held && !controller->written[address];
		row->codes[x] = held ? controller->before_clear[address] : chip->ddram[address];
		canvas->owned[y][x] |= controller->written[address] || row->codes[x] != ' ';
		if (address == chip->address && x < geometry->columns)
			row->cursor = x;
	}
	memcpy(row->owned, canvas->owned[y], sizeof(row->owned));
}

/* Two controllers have a cursor each and the display has one, which goes to the visible one. */
static void choose_cursor(const struct canvas *canvas, struct picture *picture)
{
	for (int y = 0; y < picture->geometry.rows; y++) {
		int index = textlcd_row_controller(&picture->geometry, y);
		u8 control = canvas->controllers[index].chip.control;
		struct textlcd_modes *modes = &picture->modes;

		if (modes->cursor || modes->blink)
			picture->rows[y].cursor = NO_CURSOR;
		if (picture->rows[y].cursor == NO_CURSOR)
			continue;
		modes->cursor = control & CONTROL_CURSOR;
		modes->blink = control & CONTROL_BLINK;
	}
}

/* The display takes a colour as a whole, so its three knobs change together. */
static void take_knobs(const struct canvas *canvas, struct picture *picture)
{
	const u8 *knobs = canvas->knobs, *taken = canvas->knobs_taken;
	bool new_colour = memcmp(knobs + KNOB_RED, taken + KNOB_RED, KNOBS - KNOB_RED);

	for (int i = 0; i < KNOBS; i++) {
		bool changed = i >= KNOB_RED ? new_colour : knobs[i] != taken[i];

		picture->knobs[i] = changed ? knobs[i] : UNTOUCHED;
	}
}

void picture_take(struct picture *picture, struct canvas *canvas,
		  const struct textlcd_geometry *geometry)
{
	canvas_begin_picture(canvas);
	*picture = (struct picture){
		.geometry = *geometry,
		.has_text = canvas->has_text,
		.erases_all = canvas->erases_all,
	};
	for (int i = 0; i < geometry->controllers; i++) {
		const struct canvas_controller *controller = &canvas->controllers[i];

		picture->modes.display |= controller->chip.control & CONTROL_DISPLAY;
		picture->modes.two_lines |= chip_layout(&controller->chip).lines > 1;
		picture->modes.tall |= chip_is_tall(&controller->chip);
		picture->defined_slots[i] = controller->defined_slots;
		memcpy(picture->cgram[i], controller->chip.cgram, sizeof(picture->cgram[i]));
	}
	for (int y = 0; y < geometry->rows; y++)
		take_row(canvas, y, picture);
	choose_cursor(canvas, picture);
	take_knobs(canvas, picture);
	canvas_end_picture(canvas);
}
