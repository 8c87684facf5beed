/* SPDX-License-Identifier: GPL-2.0 */
/* The buttons on a display's bus, as an input device. */
#ifndef TEXTLCD_BUTTONS_H
#define TEXTLCD_BUTTONS_H

#include "../bus/bus.h"

struct device;

#if IS_REACHABLE(CONFIG_INPUT)
int textlcd_buttons_register(struct device *dev, struct textlcd_bus *bus);
#else
static inline int textlcd_buttons_register(struct device *dev, struct textlcd_bus *bus)
{
	return 0;
}
#endif

#endif
