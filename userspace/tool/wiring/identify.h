/* SPDX-License-Identifier: GPL-2.0 */
/* A display cannot be asked for its size or its character set, so the user is asked. */
#ifndef TOOL_IDENTIFY_H
#define TOOL_IDENTIFY_H

#include "client.h"
#include "pattern.h"

#define UNKNOWN_ROM	(-1)

/* What wiring knows of a display, and in the end the overlay that describes it. */
struct findings {
	struct shape shape;
	int rom;		/* an enum textlcd_rom, or UNKNOWN_ROM */
	struct overlay overlay;
	const char *obstacle;	/* NULL, or why that overlay would not drive the display */
	struct client client;	/* for a backpack: the same, without a device tree */
};

/*
 * Asks about what is not known yet, on a @panel that shows text, and leaves the pattern
 * on it. Returns false if no size fits what the user sees.
 */
bool identify_display(struct panel *panel, struct findings *findings);

/* Adds the parameters for the size and the ROM, where they are not the defaults. */
void findings_describe_display(struct findings *findings);

#endif
