// SPDX-License-Identifier: GPL-2.0
/* The list of the display's settings, and reading and writing them in sysfs. */
#include <ctype.h>
#include <fcntl.h>
#include <glob.h>
#include <unistd.h>

#include "../common.h"
#include "../files/inspect.h"
#include "charset/charset.h"
#include "colour.h"
#include "setting.h"

const struct setting settings[] = {
	{ .name = "backlight", .attribute = "backlight", .values = "0 to 100" },
	{ .name = "backlight_timeout_s", .attribute = "backlight_timeout_s",
	  .values = "whole seconds, or 0 for never" },
	{ .name = "colour", .attribute = "multi_intensity", .on_led = true },
	{ .name = "contrast", .attribute = "contrast", .values = "0 to 100" },
	{ .name = "encoding", .attribute = "encoding", .values = "raw or utf-8" },
	{ .name = "rom", .attribute = "rom" },
	{ .name = "overflow", .attribute = "overflow", .values = "clip, wrap, scroll or marquee" },
	{ .name = "marquee_ms", .attribute = "marquee_ms", .values = "milliseconds, from 1" },
	{ .name = "refresh_ms", .attribute = "refresh_ms",
	  .values = "milliseconds, or 0 for never" },
	{}
};

static bool is_colour(const struct setting *setting)
{
	return equal(setting->name, "colour");
}

const struct setting *setting_find(const char *name)
{
	const char *spelling = equal(name, "color") ? "colour" : name;

	for (const struct setting *setting = settings; setting->name; setting++)
		if (equal(spelling, setting->name))
			return setting;
	return NULL;
}

const struct setting *setting_named(const char *name)
{
	if (!setting_find(name))
		refuse("'%s' is not a setting; textlcd set lists them", name);
	return setting_find(name);
}

const char *setting_values(const struct setting *setting)
{
	if (is_colour(setting))
		return colour_forms();
	if (equal(setting->name, "rom"))
		return list_in_words(textlcd_rom_names, TEXTLCD_ROM_COUNT);
	return setting->values;
}

static const char *trimmed_lower_case(const char *text)
{
	char *word = format("%s", text + strspn(text, " \t"));
	size_t length = strlen(word);

	while (length && isspace((unsigned char)word[length - 1]))
		word[--length] = '\0';
	for (char *letter = word; *letter; letter++)
		*letter = tolower((unsigned char)*letter);
	return word;
}

const char *setting_to_driver(const struct setting *setting, const char *text)
{
	const char *value = trimmed_lower_case(text);

	if (!*value)
		refuse("%s takes %s", setting->name, setting_values(setting));
	if (equal(setting->name, "encoding") && equal(value, "utf8"))
		return "utf-8";
	if (is_colour(setting))
		value = colour_to_driver(value);
	if (!value)
		refuse("%s takes %s, not '%s'", setting->name, setting_values(setting), text);
	return value;
}

const char *setting_to_user(const struct setting *setting, const char *value)
{
	return is_colour(setting) ? colour_to_user(value) : value;
}

/* The directory that has the setting's file, if the display has that setting. */
static const char *directory_of(const struct setting *setting, const char *sysfs)
{
	glob_t leds;

	if (setting->on_led && !glob(format("%s/device/leds/*::backlight", sysfs), 0, NULL, &leds))
		return leds.gl_pathv[0];
	return sysfs;
}

static const char *path_of(const struct setting *setting, const char *sysfs)
{
	return format("%s/%s", directory_of(setting, sysfs), setting->attribute);
}

bool setting_exists(const struct setting *setting, const char *sysfs)
{
	return exists(path_of(setting, sysfs));
}

const char *setting_read(const struct setting *setting, const char *sysfs)
{
	return attribute(directory_of(setting, sysfs), setting->attribute);
}

int setting_write(const struct setting *setting, const char *sysfs, const char *value)
{
	int fd = open(path_of(setting, sysfs), O_WRONLY), error = 0;

	if (fd < 0)
		return errno;
	if (write(fd, value, strlen(value)) < 0)
		error = errno;
	close(fd);
	return error;
}
