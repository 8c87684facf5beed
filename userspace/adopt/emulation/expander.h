/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The backpack that textlcd adopt emulates: a PCF8574 or MCP23008 I2C port
 * expander, whose pins are wired to the LCD controllers of a struct canvas.
 */
#ifndef ADOPT_EXPANDER_H
#define ADOPT_EXPANDER_H

#include "canvas.h"

#define MCP23008_REGISTERS	11

/* The bit of the expander's port for each signal, or 0 for one that is not wired. */
struct pin_map {
	bool is_mcp23008;
	u8 rs, rw, backlight;
	u8 enables[TEXTLCD_MAX_CONTROLLERS];
	u8 data[4];	/* D4 to D7 */
	bool active_low;	/* the backlight is on while its pin is low */
};

/* A byte on its way over the four data lines, in either direction. */
struct byte_in_flight {
	u8 byte;
	bool second_nibble;
};

struct emulated_expander {
	struct pin_map pins;
	struct canvas *canvas;
	u8 registers[MCP23008_REGISTERS];	/* a PCF8574 has only the output latch */
	u8 register_pointer;	/* the register that the next byte is for */
	u8 levels;	/* on the pins, unless a controller is answering */
	struct byte_in_flight in_flight[TEXTLCD_MAX_CONTROLLERS];
};

void expander_init(struct emulated_expander *expander, const struct pin_map *pins,
		   struct canvas *canvas);

/* One I2C message each. */
void expander_write(struct emulated_expander *expander, const u8 *bytes, size_t count);
void expander_read(struct emulated_expander *expander, u8 *bytes, size_t count);

#endif
