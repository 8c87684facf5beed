// SPDX-License-Identifier: GPL-2.0
/* Saves settings as udev rules, one line each, and leaves the user's lines in that file alone. */
#include <fcntl.h>
#include <glob.h>
#include <sys/file.h>

#include "../common.h"
#include "../files/inspect.h"
#include "../files/replace.h"
#include "rules.h"

#define HEADING "# Kept by textlcd set --save, which leaves any line of yours alone.\n"
/* Characters that would end a match in a rule, or make it a pattern. */
#define UDEV_SPECIALS "\"\\*?[]|"

/*
 * How a rule of ours begins. It goes on with the name of the device that the driver is
 * bound to, since the number in /dev/lcdN may change from boot to boot. On the kernel's
 * charlcd core, the attributes are that device's own.
 */
enum match { MATCH_DISPLAY, MATCH_ON_CHARLCD, MATCH_LED, MATCH_COUNT };

static const char *const match_starts[MATCH_COUNT] = {
	[MATCH_DISPLAY] = "ACTION==\"add\", SUBSYSTEM==\"misc\", KERNELS==",
	[MATCH_ON_CHARLCD] = "ACTION==\"add|bind\", DRIVER==\"textlcd\", KERNEL==",
	[MATCH_LED] = "ACTION==\"add\", SUBSYSTEM==\"leds\", KERNEL==\"*::backlight\", KERNELS==",
};

struct rule {
	char device[256], attribute[64], value[256];
};

static const char *bound_device(const char *sysfs)
{
	const char *parent = realpath(format("%s/device", sysfs), NULL);
	const char *device = basename(parent ?: sysfs);

	if (strpbrk(device, UDEV_SPECIALS))
		fail("udev cannot match a device called %s", device);
	return device;
}

static const char *rule_text(enum match match, const char *device, const char *attribute,
			     const char *value)
{
	return format("%s\"%s\", ATTR{%s}=\"%s\"", match_starts[match], device, attribute, value);
}

/* A line is ours only if we would write it just so. With anything added it is the user's. */
static bool parse_our_rule(const char *line, struct rule *rule)
{
	for (enum match match = 0; match < MATCH_COUNT; match++) {
		const char *ours;

		if (!starts_with(line, match_starts[match]))
			continue;
		if (sscanf(line + strlen(match_starts[match]),
			   "\"%255[^\"]\", ATTR{%63[^}]}=\"%255[^\"]", rule->device,
			   rule->attribute, rule->value) != 3)
			return false;
		ours = rule_text(match, rule->device, rule->attribute, rule->value);
		if (!starts_with(line, ours) || strpbrk(rule->device, UDEV_SPECIALS))
			return false;
		line += strlen(ours);
		return !line[strspn(line, " \t\r\n")];
	}
	return false;
}

static bool is_present(const char *device)
{
	glob_t found;

	return !glob(format("/sys/bus/*/drivers/textlcd/%s", device), 0, NULL, &found);
}

/* Whether @line is a rule of ours that one of the @assignments replaces or drops. */
static bool is_outdated(const char *line, const char *sysfs, const struct assignment *assignments,
			int count)
{
	struct rule rule;

	if (!parse_our_rule(line, &rule))
		return false;
	if (sysfs && !equal(rule.device, bound_device(sysfs)))
		return false;
	/* With no display given, only the rules of absent ones are dropped. */
	if (!sysfs && is_present(rule.device))
		return false;
	for (int i = 0; i < count; i++) {
		if (!equal(rule.attribute, assignments[i].setting->attribute))
			continue;
		if (!sysfs)
			say("Forgetting %s of %s, which is absent.", assignments[i].setting->name,
			    rule.device);
		return true;
	}
	return false;
}

/* Whether @line ends in a backslash. udev then joins it to the next that is no comment. */
static bool is_continued(const char *line, bool was_continued)
{
	size_t length = strcspn(line, "\r\n");

	if (line[strspn(line, " \t")] == '#')
		return was_continued;
	return length && line[length - 1] == '\\';
}

/* Copies the lines that stay. Returns the newlines needed before another rule can follow. */
static const char *copy_kept_lines(FILE *out, const char *old, size_t size, const char *sysfs,
				   const struct assignment *assignments, int count)
{
	const char *end = old + size;
	bool continued = false, ends_line = true;

	while (old < end) {
		const char *newline = memchr(old, '\n', end - old);
		size_t length = (newline ? newline + 1 : end) - old;
		const char *line = format("%.*s", (int)length, old);

		if (continued || !is_outdated(line, sysfs, assignments, count)) {
			fwrite(old, 1, length, out);
			ends_line = newline;
		}
		continued = is_continued(line, continued);
		old += length;
	}
	return format("%s%s", ends_line ? "" : "\n", continued ? "\n" : "");
}

static enum match match_for(const struct setting *setting, const char *sysfs)
{
	if (setting->on_led)
		return MATCH_LED;
	return exists(format("%s/device", sysfs)) ? MATCH_DISPLAY : MATCH_ON_CHARLCD;
}

/* Keeps another textlcd set from changing the rules until this one exits. */
static void lock_rules(void)
{
	int directory = open(RULES_DIRECTORY, O_RDONLY | O_DIRECTORY);

	if (directory < 0)
		fail("%s: %m", RULES_DIRECTORY);
	if (flock(directory, LOCK_EX))
		fail("%s: %m", RULES_DIRECTORY);
}

void rules_update(const char *sysfs, const struct assignment *assignments, int count)
{
	struct replacement file = { .path = RULES_FILE };
	const char *old, *separator = HEADING;
	size_t old_size;
	char *bytes;
	FILE *out;

	lock_rules();
	old = file_read_whole(RULES_FILE, &old_size);
	out = open_memstream(&bytes, &file.size);
	if (!out)
		fail("out of memory");
	if (old)
		separator = copy_kept_lines(out, old, old_size, sysfs, assignments, count);

	for (const struct assignment *new = assignments; new < assignments + count; new++) {
		if (!new->value)
			continue;
		fprintf(out, "%s%s\n", separator,
			rule_text(match_for(new->setting, sysfs), bound_device(sysfs),
				  new->setting->attribute, new->value));
		separator = "";
	}
	if (fclose(out))
		fail("out of memory");

	file.bytes = bytes;
	if (file.size != old_size || (old && memcmp(bytes, old, old_size)))
		files_replace(&file, 1);
}
