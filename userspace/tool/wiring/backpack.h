/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A backpack is a small board that connects a display to I2C through a port expander. This
 * lists those that are sold, and drives a display through one whose pin map is only a guess.
 * A wrong guess may raise R/W, and the display then drives lines that the expander drives too.
 */
#ifndef TOOL_BACKPACK_H
#define TOOL_BACKPACK_H

#include "../hardware/i2c.h"
#include "panel.h"

enum expander { PCF8574, MCP23008 };

/* The overlay's default, which is where most boards with that expander answer. */
static inline int expander_default_address(enum expander expander)
{
	return expander == MCP23008 ? 0x20 : 0x27;
}

/* Pins are the expander's. Where a board lacks R/W or a backlight, that is its unused pin. */
struct board {
	const char *name;
	const char *parameter;	/* of the overlay; NULL for its default */
	enum expander expander;
	int rs, rw, e, backlight, data[4];
	bool active_low;	/* a low pin turns the backlight on */
	bool rw_grounded;	/* R/W is tied low, so the display can never be read */
};

/* The likeliest first; ends with one that has no name. */
extern const struct board boards[];

struct backpack {
	struct panel panel;
	struct i2c i2c;
	enum expander expander;
	int pulled_low;		/* a bit for each pin that was read low while set high */
	struct board board;	/* the one being tried */
};

/* Fills in the expander and @pulled_low. It writes, but only what is safe on any board. */
void backpack_examine(struct backpack *backpack);
/* Whether @board agrees with what backpack_examine() has found. */
bool backpack_may_be(const struct backpack *backpack, const struct board *board);
/* Whether @board's pin map could raise R/W, if the backpack is really another likely one. */
bool backpack_is_risky(const struct backpack *backpack, const struct board *board);

/* Makes @backpack->panel usable, by @board's pin map. */
void backpack_assume(struct backpack *backpack, const struct board *board);
/* Turns the backlight on, with every other pin low. */
void backpack_idle(struct backpack *backpack);
/* Leaves the pins in a state that is safe on any board. */
void backpack_release(struct backpack *backpack);

#endif
