/* SPDX-License-Identifier: GPL-2.0 */
/* A backlight that has a chip of its own. */
#ifndef TEXTLCD_LAMP_H
#define TEXTLCD_LAMP_H

#include <linux/types.h>

#define TEXTLCD_COLOURS	3

struct device;

/* What may have become of a lamp since it was last set. */
enum textlcd_lamp_state {
	TEXTLCD_LAMP_KNOWN,
	TEXTLCD_LAMP_DOUBTED,	/* set it up again, unseen if it was well */
	TEXTLCD_LAMP_UNKNOWN,	/* the same, and that may show */
};

/**
 * struct textlcd_lamp - a lamp
 * @set: gives red, green and blue a level up to 255; a white lamp takes the first
 * @has_colour: it is not white
 */
struct textlcd_lamp {
	int (*set)(struct textlcd_lamp *lamp, const u8 *levels, enum textlcd_lamp_state state);
	bool has_colour;
};

/* Each returns a device-managed lamp, NULL if the node has none of that kind, or an ERR_PTR(). */
struct textlcd_lamp *textlcd_led_lamp_create(struct device *dev);
struct textlcd_lamp *textlcd_chip_lamp_create(struct device *dev);

#endif
