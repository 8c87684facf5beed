/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Reads a device's properties, from the device tree or a software node, and checks their
 * values. When one is wrong, each function logs what would be valid and returns -EINVAL.
 */
#ifndef TEXTLCD_PROPERTY_H
#define TEXTLCD_PROPERTY_H

#include <linux/types.h>

struct device;

/* Reads a number from @lowest to @highest. A missing property is an error. */
int textlcd_required_u32(struct device *dev, const char *name, u32 lowest, u32 highest,
			 u32 *value);

/* The same, but a missing property leaves *@value alone, so that it can hold the default. */
int textlcd_property_u32(struct device *dev, const char *name, u32 lowest, u32 highest,
			 u32 *value);

/* Reads one of @count @words, and gives its *@index. A missing property leaves that alone. */
int textlcd_property_word(struct device *dev, const char *name, const char *const *words,
			  size_t count, unsigned int *index);

#endif
