// SPDX-License-Identifier: GPL-2.0
/*
 * Follows what a program under textlcd adopt does to its emulated HD44780 controllers, and
 * chooses when to take a picture (a snapshot for the real display), so that the display never
 * flickers through a half-drawn screen. Many programs clear and then rewrite every screen,
 * so a clear is "held": the old text stays in the pictures while the new text arrives.
 */
#include "canvas.h"

/* A pause this long means that a screen is complete. Between bytes, libraries wait far less. */
#define PAUSE_MS	30
/* How often a picture is taken of a program that never pauses. */
#define FOLLOW_MS	100
/*
 * How long a clear or a reset may stay hidden. It must outlast the 200 ms that common libraries
 * sleep after one. With up to 60 ms to show the picture, it must fit the manual's 300 ms.
 */
#define HOLD_MS		220

void canvas_init(struct canvas *canvas, const struct textlcd_geometry *geometry)
{
	*canvas = (struct canvas){ .geometry = *geometry, .first_change_at = NEVER };
	for (int i = 0; i < geometry->controllers; i++)
		chip_init(&canvas->controllers[i].chip, geometry->rows > 1 || geometry->split);
}

static void note_change(struct canvas *canvas)
{
	canvas->first_change_at = min(canvas->first_change_at, canvas->now);
	canvas->last_change_at = canvas->now;
}

/* Stops hiding a clear, so that the next picture shows it. */
static void release_clear(struct canvas *canvas)
{
	canvas->erases_all |= canvas->clear.held;
	canvas->clear.held = false;
}

static void hold_clear(struct canvas *canvas, struct canvas_controller *controller)
{
	/* Clears with no text between them count as one, or they could stay hidden for ever. */
	if (!canvas->clear.held || canvas->clear.refilled_cells) {
		release_clear(canvas);
		canvas->clear = (struct held_clear){
			.held = true,
			.cleared_at = canvas->now,
			.refilled_at = canvas->now,
		};
		for (int i = 0; i < canvas->geometry.controllers; i++)
			memcpy(canvas->controllers[i].before_clear,
			       canvas->controllers[i].chip.ddram, CHIP_ADDRESSES);
	}
	memset(controller->written, false, sizeof(controller->written));

	/* Old text would jump if it were kept, since a clear also undoes the shift. */
	if (controller->chip.shift)
		release_clear(canvas);
}

void canvas_instruct(struct canvas *canvas, int index, u8 instruction)
{
	struct canvas_controller *controller = &canvas->controllers[index];

	if (instruction == CHIP_CLEAR)
		hold_clear(canvas, controller);
	chip_instruct(&controller->chip, instruction);
	canvas->has_text = true;
	note_change(canvas);
}

void canvas_write(struct canvas *canvas, int index, u8 byte)
{
	struct canvas_controller *controller = &canvas->controllers[index];
	u8 address = controller->chip.address;

	if (controller->chip.in_cgram) {
		controller->defined_slots |= BIT(address / TEXTLCD_GLYPH_ROWS);
	} else if (!controller->written[address]) {
		controller->written[address] = true;
		canvas->clear.refilled_at = canvas->now;
		canvas->clear.refilled_cells++;
		if (byte == controller->before_clear[address])
			canvas->clear.unchanged_cells++;
	}
	chip_write(&controller->chip, byte);
	canvas->has_text = true;
	note_change(canvas);
}

u8 canvas_read(struct canvas *canvas, int index)
{
	/* A read moves the cursor. */
	note_change(canvas);
	return chip_read(&canvas->controllers[index].chip);
}

void canvas_set_light(struct canvas *canvas, bool on)
{
	enum light light = on ? LIGHT_SWITCHED_ON : LIGHT_SWITCHED_OFF;

	if (light != canvas->light)
		note_change(canvas);
	canvas->light = light;
}

/*
 * When a held clear must be shown. A slow program may need more than HOLD_MS to write its
 * text again. So while at least half of the new cells match the old ones, HOLD_MS counts
 * from the latest new cell and not from the clear.
 */
static long long clear_due_at(const struct canvas *canvas)
{
	const struct held_clear *clear = &canvas->clear;
	bool same_text = 2 * clear->unchanged_cells >= clear->refilled_cells;
	long long latest = (same_text ? clear->refilled_at : clear->cleared_at) + HOLD_MS;

	if (!clear->held)
		return NEVER;
	return clear->refilled_cells ? min(latest, canvas->last_change_at + PAUSE_MS) : latest;
}

/* A backpack has four data lines, so 8-bit mode means that a reset is still under way. */
static bool is_in_reset(const struct canvas *canvas)
{
	for (int i = 0; i < canvas->geometry.controllers; i++)
		if (canvas->controllers[i].chip.function & FUNCTION_8BIT)
			return true;
	return false;
}

long long canvas_due_at(const struct canvas *canvas)
{
	long long due_at = NEVER;

	if (canvas->first_change_at != NEVER && is_in_reset(canvas))
		due_at = canvas->first_change_at + HOLD_MS;
	else if (canvas->first_change_at != NEVER)
		due_at = min(canvas->last_change_at + PAUSE_MS,
			     canvas->first_change_at + FOLLOW_MS);
	return min(due_at, clear_due_at(canvas));
}

/*
 * How many codes to take for a row. UTF-8 needs more codes than cells, so this includes the
 * memory past the right edge, unless that belongs to another row or to this row's other half.
 */
static int row_length(const struct textlcd_geometry *geometry, bool two_lines)
{
	if (geometry->split || geometry->rows > 2 * geometry->controllers)
		return geometry->columns;
	return max(geometry->columns, textlcd_line_length(two_lines));
}

static void take_row(struct canvas *canvas, int y, struct picture *picture)
{
	const struct textlcd_geometry *geometry = &canvas->geometry;
	const struct canvas_controller *controller =
		&canvas->controllers[textlcd_row_controller(geometry, y)];
	const struct chip *chip = &controller->chip;
	bool two_lines = chip_has_two_lines(chip);
	/* The display has one switch for both controllers, so one that is off is shown as blank. */
	bool off_alone = picture->modes.display && !(chip->control & CONTROL_DISPLAY);
	struct picture_row *row = &picture->rows[y];

	row->length = row_length(geometry, two_lines);
	row->cursor = NO_CURSOR;
	for (int x = 0; x < row->length; x++) {
		u8 address = textlcd_cell_address(geometry, two_lines, y, x, chip->shift);
		bool held = canvas->clear.held && !controller->written[address];

		row->codes[x] = ' ';
		if (off_alone || !textlcd_cell_is_driven(geometry, two_lines, y, x))
			continue;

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
	for (int y = 0; y < canvas->geometry.rows; y++) {
		int index = textlcd_row_controller(&canvas->geometry, y);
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

void canvas_take_picture(struct canvas *canvas, struct picture *picture)
{
	if (canvas->now >= clear_due_at(canvas))
		release_clear(canvas);
	if (canvas->erases_all)
		memset(canvas->owned, false, sizeof(canvas->owned));

	*picture = (struct picture){
		.geometry = canvas->geometry,
		.light = canvas->light == canvas->light_taken ? LIGHT_UNCHANGED : canvas->light,
		.has_text = canvas->has_text,
		.erases_all = canvas->erases_all,
	};
	for (int i = 0; i < canvas->geometry.controllers; i++) {
		const struct canvas_controller *controller = &canvas->controllers[i];

		picture->modes.display |= controller->chip.control & CONTROL_DISPLAY;
		picture->modes.two_lines |= chip_has_two_lines(&controller->chip);
		picture->modes.tall |= chip_is_tall(&controller->chip);
		picture->defined_slots[i] = controller->defined_slots;
		memcpy(picture->cgram[i], controller->chip.cgram, sizeof(picture->cgram[i]));
	}
	for (int y = 0; y < canvas->geometry.rows; y++)
		take_row(canvas, y, picture);
	choose_cursor(canvas, picture);

	canvas->first_change_at = NEVER;
	canvas->light_taken = canvas->light;
	canvas->erases_all = false;
}

void canvas_settle(struct canvas *canvas)
{
	if (canvas->clear.held)
		note_change(canvas);
	release_clear(canvas);
}

void canvas_forget_taken(struct canvas *canvas)
{
	canvas->light_taken = LIGHT_UNCHANGED;
	note_change(canvas);
}
