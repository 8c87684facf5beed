// SPDX-License-Identifier: GPL-2.0
/* Finds the display that --device names, opens it, and asks the driver about it. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "../files/inspect.h"
#include "../hardware/node.h"
#include "display.h"
#include "user/ioctl.h"

/* Stands in for the answer of a driver without the ioctl. It cannot be 0, which means covered. */
#define SINCE_BOOT 1

const char *display_option(void)
{
	return equal(device_path, DEFAULT_DEVICE) ? "" : format(" -d %s", device_path);
}

void display_fail(const char *reason)
{
	fail("%s: %s. To find out why, run: textlcd doctor%s", device_path, reason,
	     display_option());
}

const char *display_sysfs(void)
{
	struct stat status;

	if (stat(device_path, &status) || !S_ISCHR(status.st_mode))
		return NULL;
	return format("/sys/dev/char/%u:%u", major(status.st_rdev), minor(status.st_rdev));
}

const char *display_attributes(void)
{
	const char *link = display_sysfs(), *directory, *name;

	if (!link)
		return NULL;
	directory = realpath(link, NULL);
	if (!directory)
		return NULL;
	name = basename(directory);
	if (exists(format("%s/%s/columns", MISC_CLASS, name)))
		return format("%s/%s", MISC_CLASS, name);

	/* The charlcd core makes only /dev/lcd, and the settings are on the node's device. */
	if (!equal(name, "lcd"))
		return NULL;
	for (const struct node *node = display_nodes(); node; node = node->next)
		if (node->device && exists(format("%s/columns", node->device)))
			return node->device;
	return NULL;
}

struct display display_find(void)
{
	struct display display = { .sysfs = display_sysfs() };

	if (!exists(device_path))
		display_fail(strerror(errno));
	if (display.sysfs) {
		display.columns = atoi(attribute(display.sysfs, "columns"));
		display.rows = atoi(attribute(display.sysfs, "rows"));
	}
	if (display.columns < 1 || display.columns > MAX_COLUMNS || display.rows < 1 ||
	    display.rows > MAX_ROWS)
		display_fail("not a display run by textlcd's own front end");
	return display;
}

int display_open(int flags)
{
	int fd = open(device_path, flags | O_CLOEXEC);

	if (fd < 0)
		display_fail(strerror(errno));
	return fd;
}

void display_write(int fd, const char *string)
{
	if (write(fd, string, strlen(string)) < 0)
		display_fail(strerror(errno));
}

void display_sync(int fd)
{
	if (!fsync(fd))
		return;
	display_fail(errno == EIO ? "the display does not answer" : strerror(errno));
}

bool display_has_old_driver(int fd)
{
	__u64 since;

	return ioctl(fd, TEXTLCD_IOC_IN_VIEW_SINCE, &since) && errno == ENOTTY;
}

long long display_in_view_since(int fd)
{
	__u64 since;

	if (!ioctl(fd, TEXTLCD_IOC_IN_VIEW_SINCE, &since))
		return since;
	if (errno != ENOTTY)
		display_fail(strerror(errno));
	/* An old driver still refuses an empty write once the display has gone. */
	display_write(fd, "");
	return SINCE_BOOT;
}

bool display_is_covered(int fd)
{
	return !display_in_view_since(fd);
}

void display_check_present(int fd)
{
	/* The answer does not matter: asking fails if the display has gone. */
	display_in_view_since(fd);
}
