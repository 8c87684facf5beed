/* SPDX-License-Identifier: GPL-2.0 */
/* The display's settings: their names, their values and where sysfs has them. */
#ifndef TOOL_SETTING_H
#define TOOL_SETTING_H

#include <stdbool.h>

struct setting {
	const char *name;
	const char *attribute;	/* its file in sysfs */
	const char *values;	/* in words; NULL if setting_values() works them out */
	bool on_led;		/* the file is the backlight LED's, and not the display's */
};

/* Ends with one that has no name. */
extern const struct setting settings[];

/* If there is none of that name, the first returns NULL and the second ends the program. */
const struct setting *setting_find(const char *name);
const struct setting *setting_named(const char *name);
/* What it takes, in words. */
const char *setting_values(const struct setting *setting);

/* Between what users write and what sysfs has. The first ends the program on a bad value. */
const char *setting_to_driver(const struct setting *setting, const char *text);
const char *setting_to_user(const struct setting *setting, const char *value);

/* In these, @sysfs is the display's directory, and values are as sysfs has them. */
bool setting_exists(const struct setting *setting, const char *sysfs);
const char *setting_read(const struct setting *setting, const char *sysfs);
/* Returns 0 or an errno. */
int setting_write(const struct setting *setting, const char *sysfs, const char *value);

#endif
