/* SPDX-License-Identifier: GPL-2.0 */
/* Taking a backpack from the driver for the wiring test, and giving it back. */
#ifndef TOOL_BORROW_H
#define TOOL_BORROW_H

#include "../hardware/i2c.h"

/* Whether the address of @i2c has a backpack that textlcd runs, and that we may take. */
bool can_borrow(const struct i2c *i2c);
/* Unbinds it. However the program ends, the driver then gets it back. */
bool ask_and_borrow(struct i2c *i2c);
/* Returns when the driver has it again, with its settings. Does nothing if none is borrowed. */
void give_back(void);

#endif
