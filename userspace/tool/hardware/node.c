// SPDX-License-Identifier: GPL-2.0
/* Finds the displays in the running device tree, each with its device, driver and GPIO pins. */
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "../common.h"
#include "../files/inspect.h"
#include "node.h"

static const char *find_device(const char *bus, const char *directory)
{
	glob_t devices;

	if (glob(format("/sys/bus/%s/devices/*", bus), 0, NULL, &devices))
		return NULL;
	for (size_t i = 0; i < devices.gl_pathc; i++)
		if (same_file(format("%s/of_node", devices.gl_pathv[i]), directory))
			return devices.gl_pathv[i];
	return NULL;
}

static const char *find_gpio_chip(unsigned int phandle)
{
	glob_t chips;

	if (glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &chips))
		return NULL;
	for (size_t i = 0; i < chips.gl_pathc; i++)
		if (dt_cell(chips.gl_pathv[i], "of_node/phandle") == phandle)
			return chips.gl_pathv[i];
	return NULL;
}

/* Each entry of @property is a GPIO chip's phandle, or 0 for none, and then that chip's cells. */
static void add_pins(struct node *node, const char *directory, const char *property)
{
	struct cells cells = dt_cells(directory, property);
	size_t next = 0;

	while (next + 1 < cells.count && node->pin_count < (int)ARRAY_SIZE(node->pins)) {
		unsigned int phandle = cells.values[next++];
		const char *chip;

		if (!phandle)
			continue;
		chip = find_gpio_chip(phandle);
		/* With other than the usual two cells, the first need not be the line. */
		if (chip && dt_cell(chip, "of_node/#gpio-cells") != 2)
			return;
		node->pins[node->pin_count++] = (struct node_pin){
			.property = property,
			.chip = chip ? basename(chip) : NULL,
			.offset = cells.values[next],
		};
		/* Only the chip says how many cells it takes, and so where the next entry is. */
		if (!chip)
			return;
		next += 2;
	}
}

struct node *node_read(const char *directory, const char *bus)
{
	static const char *const pin_properties[] = {
		"data-gpios", "rs-gpios", "rw-gpios", "enable-gpios", "backlight-gpios",
		"reset-gpios",
	};
	const char *driver = NULL;
	struct node *node = allocate(1, sizeof(*node));

	node->path = dt_path(directory);
	/* An ST7036 has one compatible string for I2C and SPI. Only on SPI has it an RS pin. */
	if (equal(bus, "i2c") && exists(format("%s/rs-gpios", directory)))
		bus = "spi";
	node->bus = bus;
	node->enabled = dt_is_enabled(directory);
	node->device = find_device(bus, directory);
	if (node->device)
		driver = realpath(format("%s/driver", node->device), NULL);
	node->driver = driver ? basename(driver) : "";
	for (size_t i = 0; i < ARRAY_SIZE(pin_properties); i++)
		add_pins(node, directory, pin_properties[i]);
	return node;
}

const struct node *display_nodes(void)
{
	static const struct {
		const char *compatible, *bus;
	} kinds[] = {
		{ "hit,hd44780", "platform" },
		{ "textlcd,pcf8574-backpack", "i2c" },
		{ "textlcd,mcp23008-backpack", "i2c" },
		{ "textlcd,mcp23017-plate", "i2c" },
		{ "textlcd,aip31068", "i2c" },
		{ "textlcd,us2066", "i2c" },
		{ "sitronix,st7032", "i2c" },
		{ "sitronix,st7036", "i2c" },
	};
	static struct node *found;
	struct node **last = &found;

	if (found)
		return found;
	for (const char *const *node = dt_nodes(); *node; node++) {
		for (size_t i = 0; i < ARRAY_SIZE(kinds); i++) {
			if (dt_has_string(*node, "compatible", kinds[i].compatible)) {
				*last = node_read(*node, kinds[i].bus);
				last = &(*last)->next;
				break;
			}
		}
	}
	return found;
}

const char *node_device_name(const struct node *node)
{
	return basename(node->device);
}

const char *node_driver_command(const struct node *node, const char *driver, const char *action)
{
	return format("echo %s | sudo tee /sys/bus/%s/drivers/%s/%s", node_device_name(node),
		      node->bus, driver, action);
}
