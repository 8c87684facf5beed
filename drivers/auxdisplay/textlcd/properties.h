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
 * @rom: its character set
 * @rom_known: that is no guess
 * @backlight: the backlight's level at start
 * @backlight_timeout_s: that attribute's value at start
 * @marquee_ms: likewise
 * @refresh_ms: likewise
 * @overflow: likewise
 * @unit: the number of its device node, or -1 for any
 */
struct textlcd_properties {
	struct textlcd_setup setup;
	const char *label;
	unsigned int rom;
	bool rom_known;
	u32 backlight;
	u32 backlight_timeout_s;
	u32 marquee_ms;
	u32 refresh_ms;
	unsigned int overflow;
	s32 unit;
};

/* With no @family the node names it. Logs the property at fault when it fails. */
int textlcd_properties_read(struct device *dev, unsigned int controllers,
			    const struct textlcd_family *family,
			    struct textlcd_properties *properties);

#endif
