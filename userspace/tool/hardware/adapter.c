// SPDX-License-Identifier: GPL-2.0
/* Names an I2C bus by its device-tree node, by its USB device, or by where else it is built in. */
#include <ctype.h>
#include <glob.h>

#include "../common.h"
#include "../files/inspect.h"
#include "adapter.h"
#include "devicetree.h"

/* In a name or a path, the kernel counts up the numbers after these as devices appear. */
static const char *const counted[] = { "i2c-", "hidraw", "card", "bus ", "device " };

static bool ends_with_counted(const char *start, const char *end)
{
	for (size_t i = 0; i < ARRAY_SIZE(counted); i++) {
		ptrdiff_t length = strlen(counted[i]);

		if (end - start >= length && starts_with(end - length, counted[i]))
			return true;
	}
	return false;
}

/* Puts an N for each such number, and a ? for what is not plain ASCII. Blanks at the end go. */
static const char *without_counts(const char *text)
{
	char *result = allocate(strlen(text) + 1, 1), *end = result;

	while (*text) {
		size_t digits = strspn(text, "0123456789");

		if (digits && ends_with_counted(result, end)) {
			*end++ = 'N';
			text += digits;
		} else {
			*end++ = isprint((unsigned char)*text) ? *text : '?';
			text++;
		}
	}
	while (end > result && end[-1] == ' ')
		*--end = '\0';
	return result;
}

/* The USB device that the device at @path is part of, in whichever port it is; or NULL. */
static const char *usb_device_above(const char *path)
{
	char *above = format("%s", path), *slash;

	while ((slash = strrchr(above, '/'))) {
		*slash = '\0';
		if (*attribute(above, "idVendor"))
			return format("USB %s:%s %s", attribute(above, "idVendor"),
				      attribute(above, "idProduct"), attribute(above, "serial"));
	}
	return NULL;
}

const char *adapter_identity(int bus)
{
	const char *adapter = format(I2C_DEVICES "/i2c-%d", bus);
	const char *node = realpath(format("%s/of_node", adapter), NULL);
	const char *path = realpath(adapter, NULL) ?: adapter;

	if (node)
		return dt_path(node);
	/* One device may have several buses, which only their names tell apart. */
	return without_counts(format("%s, on %s", attribute(adapter, "name"),
				     usb_device_above(path) ?: path));
}

int adapters_find(const char *identity, int *bus)
{
	glob_t adapters;
	int count = 0;

	if (glob(I2C_DEVICES "/i2c-[0-9]*", 0, NULL, &adapters))
		return 0;
	for (size_t i = 0; i < adapters.gl_pathc; i++) {
		int number = atoi(adapters.gl_pathv[i] + strlen(I2C_DEVICES "/i2c-"));

		if (equal(adapter_identity(number), identity)) {
			*bus = number;
			count++;
		}
	}
	return count;
}
