/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The parallel port of textlcd adopt's emulated LCD: the pins that GPIO lines or an expander
 * drive. Each pulse on an enable pin (E) passes four or eight bits to or from a controller.
 */
#ifndef ADOPT_PORT_H
#define ADOPT_PORT_H

#include "canvas.h"

/* The LCD's pins. A set of levels has a bit for each. */
enum lcd_signal {
	LCD_D0, LCD_D4 = 4, LCD_RS = 8, LCD_RW, LCD_E, LCD_E2, LCD_LIGHT,
	LCD_SIGNALS
};

#define DATA_SIGNALS	0xff

/* What a controller knows of the byte that is on its way, in either direction. */
struct byte_in_flight {
	u8 byte;
	u8 eight_bit, second_nibble;
	u8 zero_nibbles;	/* how many have come in a row */
};

struct port {
	u16 levels;	/* on the pins, unless a controller is answering */
	struct byte_in_flight in_flight[TEXTLCD_MAX_CONTROLLERS];
};

/* What is behind a port, and which signals reach it. */
struct port_wiring {
	u8 family;
	u16 wired;
};

/* Puts the controllers in step, in 4-bit or 8-bit mode. */
void port_set_mode(struct port *port, bool eight_bit);
/* Sets the pins in @driven to @levels, and lets the others go. Acts on any edge of E. */
void port_drive(struct port *port, struct canvas *canvas, const struct port_wiring *wiring,
		u16 levels, u16 driven);
/* The levels on the pins. While R/W and E are high, a controller pulls data lines low. */
u16 port_sense(const struct port *port);

#endif
