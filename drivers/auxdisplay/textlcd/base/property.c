// SPDX-License-Identifier: GPL-2.0
/* Reads a device's properties, and logs what would be valid when one is wrong. */
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "property.h"

int textlcd_required_u32(struct device *dev, const char *name, u32 lowest, u32 highest,
			 u32 *value)
{
	if (device_property_read_u32(dev, name, value) || *value < lowest || *value > highest)
		return dev_err_probe(dev, -EINVAL, "%s must be a number from %u to %u\n", name,
				     lowest, highest);
	return 0;
}

int textlcd_property_u32(struct device *dev, const char *name, u32 lowest, u32 highest, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;
	return textlcd_required_u32(dev, name, lowest, highest, value);
}

int textlcd_property_word(struct device *dev, const char *name, const char *const *words,
			  size_t count, unsigned int *index)
{
	const char *value = "";
	char choices[96];
	int found, length = 0;
	size_t i;

	if (!device_property_present(dev, name))
		return 0;

	device_property_read_string(dev, name, &value);
	found = match_string(words, count, value);
	if (found >= 0) {
		*index = found;
		return 0;
	}

	for (i = 0; i < count; i++) {
		const char *separator = i == count - 1 ? " or " : ", ";

		length += scnprintf(choices + length, sizeof(choices) - length, "%s\"%s\"",
				    i ? separator : "", words[i]);
	}
	return dev_err_probe(dev, -EINVAL, "%s must be %s\n", name, choices);
}
