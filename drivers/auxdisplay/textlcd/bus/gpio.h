/* SPDX-License-Identifier: GPL-2.0 */
/* A 4-bit or 8-bit bus on GPIO lines. */
#ifndef TEXTLCD_GPIO_H
#define TEXTLCD_GPIO_H

#include "bus.h"

struct device;

/* Takes the lines that @dev's node names. Returns a device-managed bus, or an ERR_PTR(). */
struct textlcd_bus *textlcd_gpio_bus_create(struct device *dev);

#endif
