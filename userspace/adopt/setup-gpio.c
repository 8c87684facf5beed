// SPDX-License-Identifier: GPL-2.0
/* The part of setup.c that chooses the GPIO lines to emulate: the display's, or those of --pins. */
#include <glob.h>
#include <sys/stat.h>

#include "hardware/devicetree.h"
#include "hardware/pin.h"
#include "setup.h"

/* An entry of a list of GPIOs has these cells. */
enum { GPIO_CHIP, GPIO_LINE, GPIO_FLAGS, GPIO_CELLS };
#define GPIO_ACTIVE_LOW	1

struct node_line find_node_line(const char *node, enum lcd_signal signal)
{
	static const char *const properties[LCD_SIGNALS] = {
		[LCD_RS] = "rs-gpios", [LCD_RW] = "rw-gpios", [LCD_E] = "enable-gpios",
		[LCD_E2] = "enable-gpios", [LCD_LIGHT] = "backlight-gpios",
	};
	struct cells cells = dt_cells(node, properties[signal] ?: "data-gpios");
	int entries = cells.count / GPIO_CELLS, index = signal == LCD_E2;
	const unsigned int *entry;

	/* The list of data lines ends with D7, whether it has four or eight. */
	if (BIT(signal) & DATA_SIGNALS)
		index = entries - (LCD_RS - signal);
	if (index < 0 || index >= entries)
		return (struct node_line){};
	entry = cells.values + index * GPIO_CELLS;
	return (struct node_line){
		entry[GPIO_CHIP], entry[GPIO_LINE], entry[GPIO_FLAGS] & GPIO_ACTIVE_LOW
	};
}

/* The name of the GPIO chip with that @phandle, such as gpiochip0, or NULL. */
static const char *name_chip(unsigned int phandle)
{
	glob_t chips;

	if (!phandle || glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &chips))
		return NULL;
	for (size_t i = 0; i < chips.gl_pathc; i++)
		if (dt_cell(chips.gl_pathv[i], "of_node/phandle") == phandle &&
		    dt_cell(chips.gl_pathv[i], "of_node/#gpio-cells") == GPIO_CELLS - 1)
			return basename(chips.gl_pathv[i]);
	return NULL;
}

/* Returns false, and adds nothing, if the line has a signal already or its chip has no node. */
static bool add_line(struct line_map *map, enum lcd_signal signal, const char *chip, u32 offset)
{
	struct stat node;

	if (!chip || stat(format("/dev/%s", chip), &node) ||
	    lines_signal_at(map, node.st_rdev, offset) != REAL_LINE)
		return false;
	map->lines[signal].chip = node.st_rdev;
	map->lines[signal].offset = offset;
	map->wiring.wired |= BIT(signal);
	return true;
}

/* The chip whose lines --pins gives by number. */
static const struct gpio_chip *numbered_chip(const struct real_display *real)
{
	const char *own = real->expander ? NULL : name_chip(dt_cell(real->node, "data-gpios"));

	return chip_of_header() ?: chip_find(own ?: "0");
}

static void add_pins_option(struct line_map *map, const struct real_display *real, const char *list)
{
	static const enum lcd_signal order[] = {
		LCD_RS, LCD_E, LCD_D4, LCD_D4 + 1, LCD_D4 + 2, LCD_D4 + 3,
	};
	char *rest = format("%s", list), *words[ARRAY_SIZE(order)];

	for (size_t i = 0; i < ARRAY_SIZE(order); i++)
		words[i] = strsep(&rest, ",");
	if (rest || !words[ARRAY_SIZE(order) - 1])
		refuse("--pins takes six GPIO lines, as RS,E,D4,D5,D6,D7; not '%s'", list);

	for (size_t i = 0; i < ARRAY_SIZE(order); i++) {
		const struct gpio_chip *chip = pin_is_number(words[i]) ? numbered_chip(real) : NULL;
		struct pin pin = pin_find("--pins", words[i], chip);

		if (!add_line(map, order[i], pin.chip->name, pin.offset))
			refuse("--pins has %s twice", pin_name(pin));
	}
}

struct line_map find_lines(const struct real_display *real, const struct setup_options *options)
{
	struct line_map map = { .wiring.family = real->family, .keeps_light = options->keep_light };
	/* Beside the lines of --pins, a program still finds R/W, a second E and the backlight. */
	u16 wanted = options->pins ? BIT(LCD_RW) | BIT(LCD_E2) | BIT(LCD_LIGHT) : ~0U;

	if (options->pins)
		add_pins_option(&map, real, options->pins);
	/* A display on SPI has an RS line too, but no other. */
	if (!dt_cell(real->node, "data-gpios"))
		return map;

	for (int i = 0; i < LCD_SIGNALS; i++) {
		struct node_line line = find_node_line(real->node, i);

		if (wanted & BIT(i) && add_line(&map, i, name_chip(line.chip), line.offset))
			map.inverted |= line.active_low << i;
	}
	return map;
}
