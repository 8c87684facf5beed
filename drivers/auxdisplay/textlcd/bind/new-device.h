/* SPDX-License-Identifier: GPL-2.0 */
/* A display that no firmware describes, made through an I2C adapter's new_device. */
#ifndef TEXTLCD_NEW_DEVICE_H
#define TEXTLCD_NEW_DEVICE_H

#include <linux/types.h>

struct device;

/* Gives @dev a node made of the module parameters. Device-managed. */
int textlcd_describe_new_device(struct device *dev, bool on_backpack);

#endif
