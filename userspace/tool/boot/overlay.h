/* SPDX-License-Identifier: GPL-2.0 */
/* A dtoverlay= statement of config.txt: an overlay's name and its parameters. */
#ifndef TOOL_OVERLAY_H
#define TOOL_OVERLAY_H

#include <stdbool.h>

#define GPIO_OVERLAY		"textlcd"
#define BACKPACK_OVERLAY	"textlcd-i2c"
/* The overlays that come with a Raspberry Pi, for mainline's driver. */
#define PI_GPIO_OVERLAY		"hd44780-lcd"
#define PI_BACKPACK_OVERLAY	"hd44780-i2c-lcd"

struct overlay {
	const char *name;
	const char **parameters;	/* each is "name" or "name=value" */
	int count;
};

void overlay_add(struct overlay *overlay, const char *parameter);
/* Adds those of a list such as "pin_rs=5,split_line". */
void overlay_add_list(struct overlay *overlay, const char *list);
struct overlay overlay_copy(const struct overlay *overlay);
/* From what follows "dtoverlay=". */
struct overlay overlay_parse(const char *text);

const char *parameter_name(const char *parameter);
/* The last value given for @name: "" if it has none, and NULL if it is not given. */
const char *overlay_value(const struct overlay *overlay, const char *name);

/* The lines for config.txt, each ended by @newline. */
const char *overlay_lines(const struct overlay *overlay, const char *newline);

/* Whether it describes a character display: one of textlcd's, or Raspberry Pi's own. */
bool overlay_is_display(const struct overlay *overlay);

#endif
