/* SPDX-License-Identifier: GPL-2.0 */
/* The module's own supply, where that can be switched. */
#ifndef TEXTLCD_SUPPLY_H
#define TEXTLCD_SUPPLY_H

struct device;
struct textlcd_bus;
struct textlcd_supply;

/* Device-managed, and on. Returns NULL if the node has none. */
struct textlcd_supply *textlcd_supply_create(struct device *dev, struct textlcd_bus *bus);

/* These accept NULL. */
int textlcd_supply_on(struct textlcd_supply *supply);
void textlcd_supply_off(struct textlcd_supply *supply);

#endif
