/* SPDX-License-Identifier: GPL-2.0 */
/* The module's own supply and its reset line, where the node has them. */
#ifndef TEXTLCD_SUPPLY_H
#define TEXTLCD_SUPPLY_H

#include <linux/types.h>

struct device;
struct gpio_desc;
struct regulator;

/**
 * struct textlcd_supply - what powers a module and starts it
 * @regulator: switches its VDD; may be NULL
 * @reset: its reset line; may be NULL
 * @enabled: @regulator has been enabled by this driver
 */
struct textlcd_supply {
	struct regulator *regulator;
	struct gpio_desc *reset;
	bool enabled;
};

/* Finds the parts, which are device-managed. The module is left off, and in reset. */
int textlcd_supply_get(struct textlcd_supply *supply, struct device *dev);
int textlcd_supply_on(struct textlcd_supply *supply);
/* Drives the reset line inactive. A repair does so again, in case it was made an input. */
void textlcd_supply_end_reset(struct textlcd_supply *supply);
void textlcd_supply_off(struct textlcd_supply *supply);

#endif
