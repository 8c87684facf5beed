/* SPDX-License-Identifier: GPL-2.0 */
/* What the device tree says of a panel, whatever its bus. */
#ifndef TEXTLCD_PROPERTIES_H
#define TEXTLCD_PROPERTIES_H

#include "controller/family.h"
#include "text/screen.h"

#define TEXTLCD_UNIT_PROPERTY	"textlcd,unit"

struct device;

/**
 * struct textlcd_properties - a node's settings, checked
 * @setup: its controllers and its shape
 * @label: its name for people; empty if it has none
 * @rom_known: the node or the controller names the ROM, so the display starts in UTF-8
 * @backlight: the backlight's level at start, in percent
 * @backlight_timeout_s: how long the backlight stays on after text changes; 0 for ever
 * @marquee_ms: the time between two steps of sliding text
 * @refresh_ms: the time within which a garbled display is repaired; 0 for never
 * @overflow: what a row that is too long does, an &enum textlcd_overflow
 * @unit: the number of its device node, or -1 for any
 */
struct textlcd_properties {
	struct textlcd_setup setup;
	const char *label;
	bool rom_known;
	u32 backlight;
	u32 backlight_timeout_s;
	u32 marquee_ms;
	u32 refresh_ms;
	unsigned int overflow;
	s32 unit;
};

/*
 * @controllers is the number of E lines. @family is NULL unless the compatible names one.
 * On failure it has logged the property at fault.
 */
int textlcd_properties_read(struct device *dev, unsigned int controllers,
			    const struct textlcd_family *family,
			    struct textlcd_properties *properties);

#endif
