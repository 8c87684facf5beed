/* SPDX-License-Identifier: GPL-2.0 */
/* What the device tree says of a panel, whatever its bus. */
#ifndef TEXTLCD_PROPERTIES_H
#define TEXTLCD_PROPERTIES_H

#include "text/screen.h"

#define TEXTLCD_UNIT_PROPERTY	"textlcd,unit"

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
 * @backlight_timeout_s: that attribute's value at start
 * @marquee_ms: likewise
 * @refresh_ms: likewise
 * @overflow: likewise
 * @unit: the number of its device node, or -1 for any
 */
struct textlcd_properties {
	struct textlcd_geometry geometry;
	const char *label;
	enum textlcd_rom rom;
	bool rom_named;
	u32 oscillator_hz;
	u32 backlight;
	u32 backlight_timeout_s;
	u32 marquee_ms;
	u32 refresh_ms;
	enum textlcd_overflow overflow;
	s32 unit;
};

/* Each of these logs the property at fault when it fails. */
int textlcd_properties_read(struct device *dev, unsigned int controllers,
			    struct textlcd_properties *properties);
int textlcd_property_u32(struct device *dev, const char *name, u32 lowest, u32 highest,
			 u32 *value);
int textlcd_property_pwm(struct device *dev, const char *name, struct pwm_device **pwm);

#endif
