/* SPDX-License-Identifier: GPL-2.0 */
/* The hardware that textlcd adopt emulates for a program, which copies the real display's. */
#ifndef ADOPT_SETUP_H
#define ADOPT_SETUP_H

#include "display/display.h"
#include "emulation/replica.h"

struct adopt_setup {
	struct offer offer;
	struct textlcd_geometry geometry;
	u8 contrast;	/* the display's, in percent */
	bool starts_in_8bit;	/* as after power-on */
	bool guards_registers;	/* the program may not map the GPIO registers */
};

/* As given on the command line; NULL for an option that was not given. */
struct setup_options {
	const char *bus, *address, *board, *pins, *keep_light, *usual_layout, *power_on;
};

/* Exits if an option is bad. */
struct adopt_setup setup_find(const struct display *display, const struct setup_options *options);

/* The rest is for the parts of setup_find(). */

/* A display made through I2C's new_device has no node, and these describe it instead. */
#define PARAMETERS	"/sys/module/textlcd/parameters"

struct real_display {
	/* Directories in sysfs. @expander is the I2C chip that has its GPIO lines, or NULL. */
	const char *device, *node, *expander;
	struct textlcd_geometry geometry;
	enum family family;	/* of the controller behind its pins, if it has pins */
};

/* An entry of one of a node's lists of GPIOs. @chip is a phandle, or 0 if there is no entry. */
struct node_line {
	unsigned int chip, offset;
	bool active_low;
};

/* setup-i2c.c */
const char *find_gpio_expander(const char *node);
void find_stand_ins(struct stand_in *stand_ins, const struct real_display *real,
		    const struct setup_options *options);

/* setup-gpio.c */
struct node_line find_node_line(const char *node, enum lcd_signal signal);
struct line_map find_lines(const struct real_display *real, const struct setup_options *options);

#endif
