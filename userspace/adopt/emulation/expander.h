/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The I2C port expanders that textlcd adopt emulates in front of an LCD's pins: a backpack's
 * PCF8574 or MCP23008, and the MCP23017 of Adafruit's plate, with its colours and buttons.
 */
#ifndef ADOPT_EXPANDER_H
#define ADOPT_EXPANDER_H

#include "stand-in.h"

/* A bank is eight pins and their registers. Only an MCP23017 has the second. */
#define EXPANDER_BANKS		2
#define EXPANDER_REGISTERS	11

struct emulated_expander {
	struct port port;
	u8 banks[EXPANDER_BANKS][EXPANDER_REGISTERS];	/* a PCF8574 has only the output latch */
	u8 pointer;	/* the address of the register that the next byte is for */
	u8 pressed;	/* a bit for each of the plate's buttons, in the order of its pins */
};

void expander_init(struct emulated_expander *expander, const struct stand_in *stand_in);

/* One I2C message each. */
void expander_write(struct emulated_expander *expander, const struct stand_in *stand_in,
		    struct canvas *canvas, const u8 *bytes, size_t count);
void expander_read(struct emulated_expander *expander, const struct stand_in *stand_in, u8 *bytes,
		   size_t count);

#endif
