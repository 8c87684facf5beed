// SPDX-License-Identifier: GPL-2.0
/* Finds GPIO chips and lines by what the user calls them, and names whoever holds a line. */
#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "../common.h"
#include "../files/inspect.h"
#include "../options.h"
#include "node.h"
#include "pin.h"

/* Every chip; the list ends with one that has no name. */
static const struct gpio_chip *all_chips(void)
{
	static struct gpio_chip *chips;
	glob_t paths;

	if (chips)
		return chips;
	if (glob("/dev/gpiochip*", 0, NULL, &paths))
		fail("this machine has no GPIO chip (/dev/gpiochip*)");
	chips = allocate(paths.gl_pathc + 1, sizeof(*chips));
	for (size_t i = 0, count = 0; i < paths.gl_pathc; i++) {
		const char *path = paths.gl_pathv[i];

		/* Raspberry Pi OS links gpiochip4 to gpiochip0. */
		if (!equal(realpath(path, NULL) ?: "", path))
			continue;
		if (!gpio_open(&chips[count++], path))
			fail_at(path);
	}
	return chips;
}

static const char *list_chips(void)
{
	const char *list = "";

	for (const struct gpio_chip *chip = all_chips(); chip->name; chip++)
		list = format("%s%s%s (%s)", list, *list ? ", " : "", chip->name, chip->label);
	return list;
}

const struct gpio_chip *chip_find(const char *name)
{
	const char *path = name;

	if (!strchr(name, '/'))
		path = format("/dev/%s%s", pin_is_number(name) ? "gpiochip" : "", name);
	for (const struct gpio_chip *chip = all_chips(); chip->name; chip++)
		if (same_file(path, format("/dev/%s", chip->name)) || equal(name, chip->label))
			return chip;
	refuse("there is no GPIO chip '%s'; there are %s", name, list_chips());
}

const struct gpio_chip *chip_of_header(void)
{
	for (const struct gpio_chip *chip = all_chips(); chip->name; chip++)
		if (equal(chip->label, "pinctrl-bcm2835") ||
		    equal(chip->label, "pinctrl-bcm2711") || equal(chip->label, "pinctrl-rp1"))
			return chip;
	return NULL;
}

bool pin_is_number(const char *text)
{
	return *text && !text[strspn(text, "0123456789")];
}

static struct gpio_line describe(struct pin pin)
{
	struct gpio_line line;

	if (!gpio_describe(pin.chip, pin.offset, &line))
		fail("line %d of %s: %s", pin.offset, pin.chip->name, strerror(errno));
	return line;
}

struct pin pin_find(const char *option, const char *text, const struct gpio_chip *chip)
{
	struct pin found = {}, pin;

	if (pin_is_number(text)) {
		/* Elsewhere than on a Pi, a guess could drive a line that matters. */
		if (!chip)
			refuse("pin numbers need --chip on this machine, which has %s",
			       list_chips());
		return (struct pin){
			.chip = chip, .offset = number_option(option, text, 0, chip->lines - 1, 0),
		};
	}

	for (pin.chip = all_chips(); pin.chip->name && *text; pin.chip++) {
		if (chip && pin.chip != chip)
			continue;
		for (pin.offset = 0; pin.offset < pin.chip->lines; pin.offset++) {
			if (!equal(describe(pin).name, text))
				continue;
			if (found.chip)
				refuse("%s: both %s and %s have that name; use --chip or a number",
				       option, pin_name(found), pin_name(pin));
			found = pin;
		}
	}
	if (!found.chip)
		refuse("%s: no line is named '%s'; gpioinfo lists them", option, text);
	return found;
}

const char *pin_name(struct pin pin)
{
	const char *name = describe(pin).name;

	return format("line %d%s of %s", pin.offset, *name ? format(" (%s)", name) : "",
		      pin.chip->name);
}

static const struct node *holding_display(struct pin pin)
{
	for (const struct node *node = display_nodes(); node; node = node->next)
		for (int i = 0; *node->driver && i < node->pin_count; i++)
			if (equal(node->pins[i].chip ?: "", pin.chip->name) &&
			    node->pins[i].offset == pin.offset)
				return node;
	return NULL;
}

/*
 * Words that name the process, or "". The kernel tells which one has a line only if it
 * was taken through version 2 of the GPIO interface.
 */
static const char *holding_process(struct pin pin)
{
	const char *chip = format("gpio-chip:\t%s\n", pin.chip->name);
	const char *line = format("gpio-line:\t%d\n", pin.offset);
	glob_t files;
	int pid = 0;

	if (glob("/proc/[0-9]*/fdinfo/*", GLOB_NOSORT, NULL, &files))
		return "";
	for (size_t i = 0; i < files.gl_pathc && !pid; i++) {
		char *info = read_file("", files.gl_pathv[i], NULL);

		if (info && strstr(info, chip) && strstr(info, line))
			pid = atoi(files.gl_pathv[i] + strlen("/proc/"));
		free(info);
	}
	globfree(&files);
	if (!pid)
		return "";
	return format(", process %d (%s)", pid, attribute(format("/proc/%d", pid), "comm"));
}

const char *pin_holder(struct pin pin)
{
	struct gpio_line line = describe(pin);
	const struct node *node;

	if (!line.used)
		return NULL;
	node = holding_display(pin);
	if (node)
		return format("the %s driver, for %s (to free it: %s)", node->driver, node->path,
			      node_driver_command(node, node->driver, "unbind"));
	if (!*line.consumer || equal(line.consumer, "kernel"))
		return "the kernel, perhaps for I2C, SPI or a serial port";
	return format("\"%s\"%s", line.consumer, holding_process(pin));
}
