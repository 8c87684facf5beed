// SPDX-License-Identifier: GPL-2.0
/* Tells the filters of config.txt apart: a model's, a single Pi's, and the rest. */
#include "../common.h"
#include "../files/inspect.h"
#include "../hardware/devicetree.h"
#include "filter.h"

#define SERIAL_START "[0x"
/* A filter has the end of the serial number. */
#define SERIAL_DIGITS 8

bool filters_name_only_models(const char *filters)
{
	for (const char *at = filters; (at = strchr(at, '[')); at++)
		if (!starts_with(at, "[pi") && !starts_with(at, "[cm"))
			return false;
	return true;
}

const char *filter_for_this_pi(void)
{
	const char *serial = attribute(DEVICE_TREE, "serial-number");
	size_t length = strlen(serial);

	if (length < SERIAL_DIGITS)
		return NULL;
	return format(SERIAL_START "%s]", serial + length - SERIAL_DIGITS);
}

static unsigned long long serial_in(const char *filter)
{
	return strtoull(filter + strlen(SERIAL_START), NULL, 16);
}

bool filters_name_another_pi(const char *filters)
{
	const char *own = filter_for_this_pi(), *last = NULL;

	/* A serial number takes the place of any before it. */
	for (const char *at = filters; (at = strstr(at, SERIAL_START)); at++)
		last = at;
	return own && last && serial_in(last) != serial_in(own);
}
