/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's device for a display on I2C, which it calls a client: finding it, and making one. */
#ifndef TOOL_CLIENT_H
#define TOOL_CLIENT_H

#include "../boot/overlay.h"

struct client {
	int bus, address;
	/* The name is the one for new_device, and the parameters are the module's. */
	struct overlay setup;
};

/* Its directory in sysfs, which exists only if the kernel has a client at that address. */
const char *client_directory(const struct client *client);
/* Whether the device tree or ACPI made it. It then lasts until the next boot. */
bool client_is_from_firmware(const struct client *client);
/* The directory with the settings of the display that textlcd runs there, or NULL. */
const char *client_display(const struct client *client);

/* Whether a display's setup may have a parameter of that name. */
bool client_takes_parameter(const char *name);

/* These say why they have failed, and return false. */

/* @action is "bind" or "unbind". */
bool client_tell_driver(const struct client *client, const char *action);
/* Makes the client as its setup says, in place of any that was made so before. */
bool client_start(const struct client *client);

#endif
