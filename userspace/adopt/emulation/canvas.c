// SPDX-License-Identifier: GPL-2.0
/*
 * Follows what a program under textlcd adopt does to its emulated HD44780 controllers, and
 * chooses when to take a picture (a snapshot for the real display), so that the display never
 * flickers through a half-drawn screen. Many programs clear and then rewrite every screen,
 * so a clear is "held": the old text stays in the pictures while the new text arrives.
 */
#include "canvas.h"
#include "relatives.h"

/* How often a picture is taken of a program that never pauses. */
#define FOLLOW_MS	100
/*
 * How long a clear or a reset may stay hidden. It must outlast the 200 ms that common libraries
 * sleep after one. With up to 60 ms to show the picture, it must fit the manual's 300 ms.
 */
#define HOLD_MS		220

void canvas_init(struct canvas *canvas, bool two_lines)
{
	*canvas = (struct canvas){ .first_change_at = NEVER };
	for (int i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++)
		chip_init(&canvas->controllers[i].chip, two_lines);
	canvas_forget_knobs(canvas);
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
		for (int i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++)
			memcpy(canvas->controllers[i].before_clear,
			       canvas->controllers[i].chip.ddram, CHIP_ADDRESSES);
	}
	memset(controller->written, false, sizeof(controller->written));

	/* Old text would jump if it were kept, since a clear also undoes the shift. */
	if (controller->chip.shift)
		release_clear(canvas);
}

static void note_write(struct canvas *canvas, struct canvas_controller *controller, u8 byte)
{
	u8 address = controller->chip.address % CHIP_ADDRESSES;

	if (controller->chip.in_cgram) {
		controller->defined_slots |= BIT(address / TEXTLCD_GLYPH_ROWS);
	} else if (!controller->written[address]) {
		controller->written[address] = true;
		canvas->clear.refilled_at = canvas->now;
		canvas->clear.refilled_cells++;
		if (byte == controller->before_clear[address])
			canvas->clear.unchanged_cells++;
	}
}

void canvas_send(struct canvas *canvas, int index, enum family family, bool is_data, u8 byte)
{
	struct canvas_controller *controller = &canvas->controllers[index];
	struct chip *chip = &controller->chip;
	enum byte_use use;

	chip->family = family;
	use = relative_take(chip, is_data, &byte);
	if (use == SETS_CONTRAST) {
		canvas_turn(canvas, KNOB_CONTRAST, relative_contrast(chip));
	} else if (use == AS_ON_HD44780 && is_data) {
		note_write(canvas, controller, byte);
		chip_write(chip, byte);
	} else if (use == AS_ON_HD44780) {
		if (byte == CHIP_CLEAR)
			hold_clear(canvas, controller);
		chip_instruct(chip, byte);
	}
	canvas->has_text = true;
	note_change(canvas);
}

u8 canvas_read(struct canvas *canvas, int index)
{
	/* A read moves the cursor. */
	note_change(canvas);
	return chip_read(&canvas->controllers[index].chip);
}

void canvas_turn(struct canvas *canvas, enum knob knob, u8 value)
{
	if (value != canvas->knobs[knob])
		note_change(canvas);
	canvas->knobs[knob] = value;
}

/* Black only switches the light off, so that it has a colour when someone switches it on again. */
void canvas_set_colour(struct canvas *canvas, u8 red, u8 green, u8 blue)
{
	bool lit = red || green || blue;

	canvas_turn(canvas, KNOB_LIGHT, lit);
	canvas_turn(canvas, KNOB_RED, lit ? red : UNTOUCHED);
	canvas_turn(canvas, KNOB_GREEN, lit ? green : UNTOUCHED);
	canvas_turn(canvas, KNOB_BLUE, lit ? blue : UNTOUCHED);
}

void canvas_forget_knobs(struct canvas *canvas)
{
	/* Another program may just have turned one. */
	if (memcmp(canvas->knobs, canvas->knobs_taken, KNOBS))
		return;
	memset(canvas->knobs, UNTOUCHED, KNOBS);
	memset(canvas->knobs_taken, UNTOUCHED, KNOBS);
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

long long canvas_due_at(const struct canvas *canvas)
{
	long long due_at = NEVER;

	if (canvas->first_change_at != NEVER && canvas->in_reset)
		due_at = canvas->first_change_at + HOLD_MS;
	else if (canvas->first_change_at != NEVER)
		due_at = min(canvas->last_change_at + PAUSE_MS,
			     canvas->first_change_at + FOLLOW_MS);
	return min(due_at, clear_due_at(canvas));
}

void canvas_begin_picture(struct canvas *canvas)
{
	if (canvas->now >= clear_due_at(canvas))
		release_clear(canvas);
	if (canvas->erases_all)
		memset(canvas->owned, false, sizeof(canvas->owned));
}

void canvas_end_picture(struct canvas *canvas)
{
	memcpy(canvas->knobs_taken, canvas->knobs, KNOBS);
	canvas->first_change_at = NEVER;
	canvas->erases_all = false;
	canvas->pictures++;
}

void canvas_settle(struct canvas *canvas)
{
	if (canvas->clear.held)
		note_change(canvas);
	release_clear(canvas);
}

void canvas_forget_taken(struct canvas *canvas)
{
	memset(canvas->knobs_taken, UNTOUCHED, KNOBS);
	note_change(canvas);
}
