// SPDX-License-Identifier: GPL-2.0
#include <endian.h>
#include <ftw.h>
#include <glob.h>
#include <linux/types.h>
#include <stdlib.h>
#include <string.h>

#include "common.h"
#include "node.h"

static struct node *found, **last = &found;

/* The cell at the start of a property, or 0. */
static __u32 read_cell(const char *directory, const char *name)
{
	size_t size;
	const __u32 *cells = (__u32 *)read_file(directory, name, &size);

	return cells && size >= sizeof(*cells) ? be32toh(*cells) : 0;
}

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

static const char *find_gpio_chip(__u32 phandle)
{
	glob_t chips;

	if (glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &chips))
		return NULL;
	for (size_t i = 0; i < chips.gl_pathc; i++)
		if (read_cell(chips.gl_pathv[i], "of_node/phandle") == phandle)
			return chips.gl_pathv[i];
	return NULL;
}

static void add_pins(struct node *node, const char *directory, const char *property)
{
	size_t size = 0, next = 0;
	const __u32 *cells = (__u32 *)read_file(directory, property, &size);

	while (next + 1 < size / sizeof(*cells) && node->pin_count < (int)ARRAY_SIZE(node->pins)) {
		__u32 phandle = be32toh(cells[next++]);
		const char *chip;

		if (!phandle)
			continue;
		chip = find_gpio_chip(phandle);
		node->pins[node->pin_count++] =
			(struct node_pin){ property, chip ? basename(chip) : NULL,
					   be32toh(cells[next]) };
		/* Only the chip knows how long its entries are, and only two cells are plain. */
		if (!chip)
			return;
		if (read_cell(chip, "of_node/#gpio-cells") != 2) {
			node->pin_count--;
			return;
		}
		next += 2;
	}
}

static void add_node(const char *directory, bool on_i2c)
{
	static const char *const pin_properties[] = {
		"data-gpios", "rs-gpios", "rw-gpios", "enable-gpios", "backlight-gpios",
	};
	const char *status = attribute(directory, "status"), *driver = NULL;
	struct node *node = allocate(1, sizeof(*node));

	node->path = format("%s", directory + strlen(DEVICE_TREE));
	node->on_i2c = on_i2c;
	node->enabled = !*status || equal(status, "okay") || equal(status, "ok");
	node->device = find_device(on_i2c ? "i2c" : "platform", directory);
	if (node->device)
		driver = realpath(format("%s/driver", node->device), NULL);
	node->driver = driver ? basename(driver) : "";
	for (size_t i = 0; i < ARRAY_SIZE(pin_properties); i++)
		add_pins(node, directory, pin_properties[i]);
	*last = node;
	last = &node->next;
}

static bool is_compatible(const char *directory, const char *name)
{
	size_t size = 0;
	char *list = read_file(directory, "compatible", &size);
	bool listed = false;

	for (size_t at = 0; at < size; at += strlen(list + at) + 1)
		listed |= equal(list + at, name);
	free(list);
	return listed;
}

static int visit(const char *path, const struct stat *status, int type, struct FTW *position)
{
	if (type != FTW_D)
		return 0;
	if (is_compatible(path, "hit,hd44780"))
		add_node(path, false);
	else if (is_compatible(path, "textlcd,pcf8574-backpack") ||
		 is_compatible(path, "textlcd,mcp23008-backpack"))
		add_node(path, true);
	return 0;
}

const struct node *nodes(void)
{
	if (!found)
		nftw(DEVICE_TREE, visit, 16, FTW_PHYS);
	return found;
}

const char *node_device_name(const struct node *node)
{
	return basename(node->device);
}

const char *node_driver_command(const struct node *node, const char *driver, const char *action)
{
	return format("echo %s | sudo tee /sys/bus/%s/drivers/%s/%s", node_device_name(node),
		      node->on_i2c ? "i2c" : "platform", driver, action);
}
