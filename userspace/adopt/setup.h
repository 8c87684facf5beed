/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The hardware that textlcd adopt emulates for a program: an LCD behind an I2C port
 * expander (a backpack). If the real display has a backpack, the emulated one copies it.
 */
#ifndef ADOPT_SETUP_H
#define ADOPT_SETUP_H

#include "display/display.h"
#include "emulation/expander.h"

struct adopt_setup {
	int bus, address;
	unsigned int bus_hz;
	struct pin_map pins;
	struct textlcd_geometry geometry;
	bool starts_in_8bit;	/* as after power-on; otherwise in 4-bit mode */
};

/* As given on the command line; NULL for an option that was not given. */
struct setup_options {
	const char *bus, *address, *board, *usual_layout, *power_on;
};

/* Exits if an option is bad. */
struct adopt_setup setup_find(const struct display *display, const struct setup_options *options);

#endif
