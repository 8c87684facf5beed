// SPDX-License-Identifier: GPL-2.0
/*
 * Prints the facts that a bug report needs. People paste it in public, so it has no host name,
 * user name, serial number, label or text from the screen.
 */
#include <ctype.h>
#include <glob.h>
#include <sys/utsname.h>

#include "../common.h"
#include "../files/inspect.h"
#include "../settings/setting.h"
#include "facts.h"
#include "records.h"
#include "setup.h"

#define MODULE		"/sys/module/textlcd"
#define DMI		"/sys/class/dmi/id"
#define LOG_LINES	20

#define fact(name, ...)	say(FACT_NAME "%s", name ":", format(__VA_ARGS__))

static const char *or_else(const char *text, const char *fallback)
{
	return *text ? text : fallback;
}

static void print_system(void)
{
	const char *board = or_else(attribute(DEVICE_TREE, "model"),
				    attribute(DMI, "product_name"));
	struct utsname system;

	uname(&system);
	fact("tool", "%s, %zu-bit", TEXTLCD_VERSION, 8 * sizeof(void *));
	fact("module", "%s", or_else(attribute(MODULE, "version"),
				     exists(MODULE) ? "loaded, with no version" : "not loaded"));
	fact("kernel", "%s %s", system.release, system.machine);
	fact("board", "%s", or_else(board, "unknown"));
}

/* A property does not say whether it is a word or numbers, but our numbers start with a 0 byte. */
static const char *property_value(const char *directory, const char *name)
{
	const char *value = attribute(directory, name);
	struct cells cells = dt_cells(directory, name);

	if (isalpha((unsigned char)*value))
		return format("=%s", value);
	value = "";
	for (size_t i = 0; i < cells.count; i++)
		value = format("%s%c%u", value, i ? ',' : '=', cells.values[i]);
	return value;
}

static void print_node(const struct node *node)
{
	const char *directory = format("%s%s", DEVICE_TREE, node->path), *list = "";
	glob_t found;

	fact("node", "%s, %s, driver: %s", node->path, attribute(directory, "compatible"),
	     or_else(node->driver, "none"));
	for (const struct node_pin *pin = node->pins; pin < node->pins + node->pin_count; pin++) {
		bool continues = pin > node->pins && pin->property == pin[-1].property;

		list = continues ? format("%s,%d", list, pin->offset) :
				   format("%s %s=%d", list, pin->property, pin->offset);
	}
	if (*list)
		fact("pins", "%s", list + 1);

	if (glob(format("%s/{textlcd\\,*,internal-buffer-width}", directory), GLOB_BRACE, NULL,
		 &found))
		return;
	list = "";
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *name = basename(found.gl_pathv[i]);

		list = format("%s %s%s", list, name, property_value(directory, name));
	}
	fact("properties", "%s", list + 1);
}

static void print_bus(const struct setup *setup)
{
	const char *clock = setup->clock_hz ? format("%u Hz", setup->clock_hz) : "an unknown clock";

	if (setup_is_on_i2c(setup))
		fact("bus", "%s at 0x%02x on I2C bus %d (%s), at %s",
		     attribute(setup->device, "name"), setup->address, setup->bus,
		     attribute(setup->device, "../name"), clock);
	else if (setup->link == LINK_SPI)
		fact("bus", "%s, at %s", basename(setup->device), clock);
	else
		fact("bus", "GPIO lines");
}

static void print_counters(const char *sysfs)
{
	if (records_counter(sysfs, "frames") == UNKNOWN_COUNT)
		fact("counters", "cannot be read without sudo and debugfs");
	else
		fact("counters", "frames %ld bytes %ld repairs %ld bus_errors %ld",
		     records_counter(sysfs, "frames"), records_counter(sysfs, "bytes"),
		     records_counter(sysfs, "repairs"), records_counter(sysfs, "bus_errors"));
}

static void print_display(const char *sysfs)
{
	struct setup setup = setup_read(sysfs);
	const char *list = "";

	fact("display", "%sx%s %s, state %s%s", attribute(sysfs, "columns"),
	     attribute(sysfs, "rows"), setup.controller, attribute(sysfs, "state"),
	     attribute_is(sysfs, "display", "off") ? ", switched off" : "");
	print_bus(&setup);
	if (setup.node)
		print_node(setup.node);
	for (const struct setting *setting = settings; setting->name; setting++)
		if (setting_exists(setting, sysfs))
			list = format("%s %s=%s", list, setting->name,
				      setting_to_user(setting, setting_read(setting, sysfs)));
	fact("settings", "%s", list + !!*list);
	print_counters(sysfs);
}

static void print_log(const char *prefix)
{
	const struct log_line *lines = records_log(prefix);
	int count = 0;

	if (!lines) {
		fact("log", "cannot be read without sudo");
		return;
	}
	while (lines[count].text)
		count++;
	for (int i = count > LOG_LINES ? count - LOG_LINES : 0; i < count; i++)
		fact("log", "%s", lines[i].text);
}

void facts_print(const char *sysfs)
{
	print_system();
	if (sysfs) {
		print_display(sysfs);
		print_log(format("textlcd %s: ", basename(setup_read(sysfs).device)));
		return;
	}
	fact("display", "none that the driver runs");
	for (const struct node *node = display_nodes(); node; node = node->next)
		print_node(node);
	print_log("textlcd");
}
