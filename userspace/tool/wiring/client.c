// SPDX-License-Identifier: GPL-2.0
/* Starts the driver on an I2C display with no device tree: by module parameters and new_device. */
#include <fcntl.h>
#include <glob.h>
#include <sys/file.h>
#include <unistd.h>

#include "../common.h"
#include "../files/inspect.h"
#include "../hardware/adapter.h"
#include "client.h"

#define DRIVER		"/sys/bus/i2c/drivers/textlcd"
#define PARAMETERS	"/sys/module/textlcd/parameters"

/*
 * All displays share these, so one that a setup leaves out is set back to its default. The pin map
 * cannot be, since the kernel takes no empty list.
 */
static const struct {
	const char *name, *fallback;
} parameters[] = {
	{ "columns", "16" }, { "rows", "2" }, { "split_line", "0" }, { "buffer_width", "0" },
	{ "rom", "" }, { "pin_map", NULL }, { "backlight_active_low", "0" },
};

bool client_takes_parameter(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++)
		if (equal(name, parameters[i].name))
			return true;
	return false;
}

const char *client_directory(const struct client *client)
{
	return format(I2C_DEVICES "/%d-%04x", client->bus, client->address);
}

bool client_is_from_firmware(const struct client *client)
{
	return exists(format("%s/of_node", client_directory(client))) ||
	       exists(format("%s/firmware_node", client_directory(client)));
}

const char *client_display(const struct client *client)
{
	const char *directory = client_directory(client);
	glob_t found;

	if (!same_file(format("%s/driver", directory), DRIVER))
		return NULL;
	/* On the kernel's charlcd core, the settings are the client's own. */
	if (glob(format("%s/misc/lcd*", directory), 0, NULL, &found))
		return directory;
	return found.gl_pathv[0];
}

static bool tell_kernel(const char *directory, const char *name, const char *text)
{
	const char *path = format("%s/%s", directory, name);
	int fd = open(path, O_WRONLY);
	bool done = fd >= 0 && dprintf(fd, "%s\n", text) > 0;

	if (!done)
		complain("cannot write '%s' to %s: %m", text, path);
	if (fd >= 0)
		close(fd);
	return done;
}

bool client_tell_driver(const struct client *client, const char *action)
{
	return tell_kernel(DRIVER, action, basename(client_directory(client)));
}

static bool set_parameters(const struct overlay *setup)
{
	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++) {
		const char *name = parameters[i].name, *value = overlay_value(setup, name);

		/* After an upgrade, the module that is still loaded may lack a parameter. */
		if (!value && exists(format(PARAMETERS "/%s", name)))
			value = parameters[i].fallback;
		if (value && !tell_kernel(PARAMETERS, name, value))
			return false;
	}
	return true;
}

static bool make_client(const struct client *client)
{
	const char *adapter = format(I2C_DEVICES "/i2c-%d", client->bus);
	const char *address = format("0x%02x", client->address);

	if (exists(client_directory(client)) && !tell_kernel(adapter, "delete_device", address))
		return false;
	return tell_kernel(adapter, "new_device", format("%s %s", client->setup.name, address));
}

bool client_start(const struct client *client)
{
	bool made;
	int lock;

	/* udev gives its programs no PATH with sbin. */
	if (!exists(PARAMETERS) && system("PATH=$PATH:/usr/sbin:/sbin modprobe textlcd")) {
		complain("the driver cannot be loaded; textlcd doctor says why");
		return false;
	}
	/* udev may be starting a display on another bus, through the same parameters. */
	lock = open(PARAMETERS, O_RDONLY | O_DIRECTORY);
	flock(lock, LOCK_EX);
	made = set_parameters(&client->setup) && make_client(client);
	if (made && !client_display(client)) {
		complain("the driver did not take 0x%02x on I2C bus %d; sudo dmesg says why",
			 client->address, client->bus);
		made = false;
	}
	close(lock);
	return made;
}
