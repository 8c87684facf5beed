/* SPDX-License-Identifier: GPL-2.0 */
/* What the device tree says of a panel, whatever its bus. */
#ifndef TEXTLCD_PROPERTIES_H
#define TEXTLCD_PROPERTIES_H

#include "charset.h"
#include "geometry.h"

struct device;
struct pwm_device;

/**
 * struct textlcd_properties - a node's settings, checked
 * @geometry: the panel's shape
 * @label: its name for people; empty if it has none
 * @rom: its character set
 * @rom_named: the node says which that is
 * @oscillator_hz: the slowest oscillator to allow for, or 0 for the default
 * @backlight: the backlight's level at start
 */
struct textlcd_properties {
	struct textlcd_geometry geometry;
	const char *label;
	enum textlcd_rom rom;
	bool rom_named;
	u32 oscillator_hz;
	u32 backlight;
};

/* Each of these logs the property at fault when it fails. */
int textlcd_properties_read(struct device *dev, unsigned int controllers,
			    struct textlcd_properties *properties);
int textlcd_property_u32(struct device *dev, const char *name, u32 lowest, u32 highest,
			 u32 *value);
int textlcd_property_pwm(struct device *dev, const char *name, struct pwm_device **pwm);

#endif
