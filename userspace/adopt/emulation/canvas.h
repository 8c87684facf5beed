/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The canvas is the emulated LCD on which a program draws under textlcd adopt. It decides when
 * to take a picture: a snapshot for the real display. A program sends a screen a byte at a time
 * and never says that it has finished, so the picture is taken when it pauses. A clear is held
 * back while the text is being written again.
 */
#ifndef ADOPT_CANVAS_H
#define ADOPT_CANVAS_H

#include "hd44780.h"
#include "text/screen.h"

#define NEVER		LLONG_MAX
/* A pause this long means that a screen is complete. Between bytes, libraries wait far less. */
#define PAUSE_MS	30

/* What is set beside the text. The light is 0 or 1, and the others are in percent. */
enum knob { KNOB_LIGHT, KNOB_BRIGHTNESS, KNOB_CONTRAST, KNOB_RED, KNOB_GREEN, KNOB_BLUE, KNOBS };

/* In place of a knob's value: the display keeps what it has. */
#define UNTOUCHED	0xff

struct canvas_controller {
	struct chip chip;
	bool written[CHIP_ADDRESSES];	/* since the last clear */
	u8 before_clear[CHIP_ADDRESSES];	/* DDRAM as it was then */
	u8 defined_slots;	/* a bit for each glyph that the program has written */
};

/* A clear that is not shown yet. Cells that have not been written since keep their old text. */
struct held_clear {
	bool held;
	long long cleared_at;
	int refilled_cells;	/* how many different cells have been written since the clear */
	int unchanged_cells;	/* how many of those got the code that they had before it */
	long long refilled_at;	/* when @refilled_cells last grew */
};

/* Times are in milliseconds. */
struct canvas {
	struct canvas_controller controllers[TEXTLCD_MAX_CONTROLLERS];
	long long now;	/* the owner sets it before each call */
	long long first_change_at;	/* the first change since the last picture, or NEVER */
	long long last_change_at;
	struct held_clear clear;
	bool in_reset;	/* a program is half way through the reset by instruction */
	u32 pictures;	/* how many have been taken */
	/* These three are as in struct picture. */
	bool erases_all, has_text;
	bool owned[TEXTLCD_MAX_ROWS][TEXTLCD_DDRAM_CELLS];
	u8 knobs[KNOBS];
	u8 knobs_taken[KNOBS];	/* at the last picture, so that only a change is sent */
};

void canvas_init(struct canvas *canvas, bool two_lines);
/* An instruction or data for the controller with that index, which acts as one of @family. */
void canvas_send(struct canvas *canvas, int controller, enum family family, bool is_data, u8 byte);
u8 canvas_read(struct canvas *canvas, int controller);
void canvas_turn(struct canvas *canvas, enum knob knob, u8 value);
/* Turns the knobs of a coloured backlight. Each level is in percent. */
void canvas_set_colour(struct canvas *canvas, u8 red, u8 green, u8 blue);
/* The settings may have changed since the knobs were turned, so the next turn counts as new. */
void canvas_forget_knobs(struct canvas *canvas);

/* When the next picture should be taken, or NEVER. */
long long canvas_due_at(const struct canvas *canvas);
/* For picture_take(): the first shows a held clear if it is due; the second notes what was sent. */
void canvas_begin_picture(struct canvas *canvas);
void canvas_end_picture(struct canvas *canvas);
/* The program will send no more, so nothing is held back from the next picture. */
void canvas_settle(struct canvas *canvas);
/* The display has lost what it was sent, so the next picture repeats all of it. */
void canvas_forget_taken(struct canvas *canvas);

#endif
