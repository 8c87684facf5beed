/* SPDX-License-Identifier: GPL-2.0 */
/* A display's life as a device, on any bus: probe, suspend, shutdown and removal. */
#ifndef TEXTLCD_DEVICE_H
#define TEXTLCD_DEVICE_H

#include <linux/pm.h>

struct textlcd_bus;
struct textlcd_display;
struct textlcd_family;

extern const struct dev_pm_ops textlcd_pm_ops;

/*
 * Takes @bus as its constructor returned it, and no @family if the node is to name it.
 * All that it sets up is device-managed.
 */
int textlcd_probe(struct device *dev, struct textlcd_bus *bus, const struct textlcd_family *family);

/* Makes what is on the screen the last frame. It may be called more than once. */
void textlcd_shutdown(struct textlcd_display *display);

#endif
