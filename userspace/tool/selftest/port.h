/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The port is the eight pins of an I2C expander that lead to the display. The self-test uses it
 * beside the driver, while that has nothing to send, and slowly enough for any clone.
 */
#ifndef TOOL_PORT_H
#define TOOL_PORT_H

#include "../wiring/panel.h"
#include "controller/instructions.h"

/* The display's lines, in the order of a pin map. */
enum line { LINE_RS, LINE_RW, LINE_E, LINE_LIGHT, LINE_D4, LINE_E2 = LINE_D4 + 4, LINE_COUNT };

/* Each line's bit of the port, or 0 if it has none. */
extern int port_pins[LINE_COUNT];

/* Returns NULL, or why the port cannot be used. */
const char *port_open(void);
bool port_is_open(void);
/* Has the driver set a controller's address to that of a cell. We must leave it there. */
void port_take_over_at(int row, int column);
/* The same with address 0, on every controller. */
void port_take_over(void);
/* Says which controller the functions below talk to. Only a 40x4 has a second. */
void port_choose(int controller);
int port_controllers(void);

/* The bits of D4 to D7 that carry @nibble. */
int port_data_pins(int nibble);
/* Sets every pin but the backlight's. */
void port_set(int levels);
void port_write_nibble(enum panel_register reg, int nibble);
void port_write(enum panel_register reg, int byte);

/* The rest is for a PCF8574, whose weak high level makes reading safe. */

/* The levels that the pins really have, without the backlight's. */
int port_get(void);
/* Raises R/W, so that a read can start with no delay. */
void port_prepare_read(enum panel_register reg);
int port_read(enum panel_register reg);
/* Reads a byte with every pin high, which is safe in any pin order. Returns those pulled low. */
int port_listen(void);

#endif
