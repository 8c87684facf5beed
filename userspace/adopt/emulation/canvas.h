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
#include "picture.h"

#define NEVER	LLONG_MAX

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
	struct textlcd_geometry geometry;
	struct canvas_controller controllers[TEXTLCD_MAX_CONTROLLERS];
	long long now;	/* the owner sets it before each call */
	long long first_change_at;	/* the first change since the last picture, or NEVER */
	long long last_change_at;
	struct held_clear clear;
	/* These four are as in struct picture. */
	bool erases_all, has_text;
	bool owned[TEXTLCD_MAX_ROWS][TEXTLCD_DDRAM_CELLS];
	enum light light;
	enum light light_taken;	/* @light at the last picture, so that only a change is sent */
};

void canvas_init(struct canvas *canvas, const struct textlcd_geometry *geometry);
/* An instruction, a data write or a data read, for the controller with that index. */
void canvas_instruct(struct canvas *canvas, int controller, u8 instruction);
void canvas_write(struct canvas *canvas, int controller, u8 byte);
u8 canvas_read(struct canvas *canvas, int controller);
void canvas_set_light(struct canvas *canvas, bool on);

/* When the next picture should be taken, or NEVER. */
long long canvas_due_at(const struct canvas *canvas);
void canvas_take_picture(struct canvas *canvas, struct picture *picture);
/* The program will send no more, so nothing is held back from the next picture. */
void canvas_settle(struct canvas *canvas);
/* The display has lost what it was sent, so the next picture repeats all of it. */
void canvas_forget_taken(struct canvas *canvas);

#endif
