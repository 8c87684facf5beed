// SPDX-License-Identifier: GPL-2.0
/* Finds out from sysfs how a running display is connected. */
#include "../common.h"
#include "../files/inspect.h"
#include "setup.h"

static const struct node *find_node(const char *device)
{
	for (const struct node *node = display_nodes(); node; node = node->next)
		if (node->device && same_file(node->device, device))
			return node;
	return NULL;
}

/* Behind a multiplexer the clock is that of the first adapter on the way to the device. */
static unsigned int i2c_clock_hz(const char *device)
{
	const char *adapter = strstr(device, "/i2c-");

	for (; adapter; adapter = strstr(adapter + 1, "/i2c-")) {
		int length = strchrnul(adapter + 1, '/') - device;
		const char *directory = format("%.*s", length, device);
		unsigned int hz = dt_cell(directory, "of_node/clock-frequency") ?:
				  dt_cell(directory, "../of_node/clock-frequency");

		if (hz)
			return hz;
	}
	return 0;
}

static void read_i2c(struct setup *setup)
{
	const char *name = attribute(setup->device, "name"), *device = basename(setup->device);

	if (starts_with(name, "pcf8574")) {
		setup->link = LINK_PCF8574;
	} else if (starts_with(name, "mcp23008")) {
		setup->link = LINK_MCP23008;
	} else if (starts_with(name, "mcp23017")) {
		setup->link = LINK_PLATE;
	} else {
		setup->link = LINK_OWN_I2C;
		setup->controller = name;
	}
	/* An I2C device is named for its bus and address, as in 1-0027. */
	setup->bus = atoi(device);
	setup->address = strtol(strchrnul(device, '-') + 1, NULL, 16);
	setup->clock_hz = i2c_clock_hz(setup->device);
}

struct setup setup_read(const char *sysfs)
{
	/* With the kernel's charlcd core as the front end, @sysfs is the bound device itself. */
	const char *device = realpath(format("%s/device", sysfs), NULL) ?:
			     realpath(sysfs, NULL) ?: sysfs;
	const char *subsystem = format("%s/subsystem", device);
	struct setup setup = {
		.sysfs = sysfs,
		.device = device,
		.properties = format("%s/of_node", device),
		.node = find_node(device),
		.link = LINK_GPIO,
	};

	setup.controller = attribute(setup.properties, "textlcd,controller");
	if (!*setup.controller)
		setup.controller = "hd44780";
	if (same_file(subsystem, "/sys/bus/i2c"))
		read_i2c(&setup);
	if (same_file(subsystem, "/sys/bus/spi")) {
		setup.link = LINK_SPI;
		setup.controller = "st7036";
		setup.clock_hz = dt_cell(setup.properties, "spi-max-frequency");
	}
	return setup;
}

bool setup_has(const struct setup *setup, const char *property)
{
	return exists(format("%s/%s", setup->properties, property));
}

unsigned int setup_number(const struct setup *setup, const char *property, unsigned int fallback)
{
	return setup_has(setup, property) ? dt_cell(setup->properties, property) : fallback;
}

bool setup_is_oled(const struct setup *setup)
{
	return equal(setup->controller, "ws0010") || equal(setup->controller, "us2066");
}
