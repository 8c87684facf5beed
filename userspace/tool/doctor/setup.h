/* SPDX-License-Identifier: GPL-2.0 */
/* How a running display is connected, and what its device-tree node says of it. */
#ifndef TOOL_SETUP_H
#define TOOL_SETUP_H

#include "../hardware/node.h"

/* The first three are I2C port expanders in front of a plain display. */
enum link { LINK_PCF8574, LINK_MCP23008, LINK_PLATE, LINK_OWN_I2C, LINK_SPI, LINK_GPIO };

struct setup {
	const char *sysfs;	/* the directory of the display's attributes */
	const char *device;	/* that of the device which the driver is bound to */
	const char *properties;	/* that of its node, which need not exist */
	const struct node *node;	/* NULL if no device tree describes it */
	enum link link;
	const char *controller;	/* such as "hd44780" */
	int bus, address;	/* on I2C */
	unsigned int clock_hz;	/* of the I2C or SPI bus, or 0 if nothing declares it */
};

struct setup setup_read(const char *sysfs);

/* Whether the node has this property. */
bool setup_has(const struct setup *setup, const char *property);
unsigned int setup_number(const struct setup *setup, const char *property, unsigned int fallback);
bool setup_is_oled(const struct setup *setup);

static inline bool setup_is_on_i2c(const struct setup *setup)
{
	return setup->link <= LINK_OWN_I2C;
}

static inline bool setup_has_expander(const struct setup *setup)
{
	return setup->link <= LINK_PLATE;
}

#endif
