// SPDX-License-Identifier: GPL-2.0
/* The doctor's checks for a display that has its driver, yet shows nothing or the wrong text. */
#include <grp.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../display/display.h"
#include "../files/inspect.h"
#include "backlight.h"
#include "pins.h"
#include "programs.h"
#include "report.h"
#include "running.h"

#define GROUP_READ_WRITE 0060

/* The sysfs directory of the device that the driver is bound to. */
static const char *bound_device(const char *sysfs)
{
	return realpath(format("%s/device", sysfs), NULL) ?: sysfs;
}

/* A backpack is an I2C port expander in front of a plain display. */
static bool is_backpack(const char *device)
{
	return strstr(attribute(device, "name"), "-backpack");
}

static void report_offline(const char *device)
{
	unsigned int bus, address;

	if (same_file(format("%s/subsystem", device), "/sys/bus/i2c") &&
	    sscanf(basename(device), "%u-%x", &bus, &address) == 2) {
		problem("nothing answers at address 0x%02x on I2C bus %u.", address, bus);
		if (!is_backpack(device)) {
			/* i2cdetect reads, which can hang a display with I2C built in. */
			advise("Check SDA, SCL, the supply and the name in the overlay.");
			advise("Do not run i2cdetect. If you have, switch the display off and on.");
			return;
		}
		/* Nearly every backpack is at one of these two addresses. */
		advise("Check SDA, SCL and the supply, or give the overlay addr=0x%02x.",
		       address == 0x27 ? 0x3f : 0x27);
		advise("textlcd wiring --i2c --bus %u lists what answers, and tests it.", bus);
	} else {
		problem("the display does not answer.");
		advise("Check its supply and wires; textlcd wiring tests them.");
	}
}

static void check_permission(void)
{
	const struct group *group;
	struct stat status;

	if (!access(device_path, R_OK | W_OK))
		return;
	if (stat(device_path, &status))
		return;
	problem("you have no permission to use %s.", device_path);
	group = getgrgid(status.st_gid);
	if (status.st_gid && (status.st_mode & GROUP_READ_WRITE) == GROUP_READ_WRITE) {
		advise("Join its group, then log in again:");
		advise("sudo usermod -aG %s $USER",
		       group ? group->gr_name : format("%u", status.st_gid));
	} else {
		advise("Install textlcd's udev rule, which gives it to group video, and run:");
		advise("sudo udevadm trigger --action=add --subsystem-match=misc");
	}
}

/* Reports a setting that is at 0, and suggests @good_level. */
static void check_level(const char *sysfs, const char *name, int good_level)
{
	if (!attribute_is(sysfs, name, "0"))
		return;
	problem("the %s is at 0.", name);
	advise("echo %d > %s/%s", good_level, sysfs, name);
}

static void check_encoding(const char *sysfs)
{
	const char *hint = attribute(sysfs, "encoding_hint");
	const char *option = display_option();

	if (equal(hint, "utf-8")) {
		problem("the text on it looks like UTF-8, but its encoding is raw.");
		advise("sudo textlcd set%s --save encoding=utf-8", option);
		advise("Then write the text again.");
	} else if (*hint && !equal(hint, "none")) {
		problem("the text on it looks like %s, and a display takes UTF-8.",
			equal(hint, "utf-16") ? "UTF-16" : "Windows-1252");
		advise("Save the file as UTF-8, or use: textlcd print%s --clear --file FILE",
		       option);
	}
	if (equal(hint, "utf-8") || equal(hint, "windows-1252"))
		advise("For a program under textlcd adopt, give adopt --rom latin-1.");
}

static const struct node *find_node(const char *sysfs)
{
	const char *parent = format("%s/device", sysfs);

	/* With the kernel's charlcd core as the front end, @sysfs is the node's device itself. */
	for (const struct node *node = display_nodes(); node; node = node->next) {
		if (!node->device)
			continue;
		if (same_file(node->device, parent) || same_file(node->device, sysfs))
			return node;
	}
	return NULL;
}

void doctor_check_running(const char *sysfs)
{
	const struct node *node = find_node(sysfs);
	const char *device = bound_device(sysfs);
	bool offline = attribute_is(sysfs, "state", "offline");

	check_permission();
	if (node)
		doctor_check_pin_functions(node);
	check_encoding(sysfs);
	if (offline)
		report_offline(device);
	/* An offline display is reported already, and its LED chip is likely unplugged too. */
	if (node && !offline)
		doctor_check_led_chip(node);
	check_level(sysfs, "backlight", 100);
	doctor_check_colour(sysfs);
	check_level(sysfs, "contrast", 80);
	if (report_problem_count())
		return;
	say("No problem found: the driver runs %s as a %sx%s display.", device_path,
	    attribute(sysfs, "columns"), attribute(sysfs, "rows"));
	if (*attribute(sysfs, "contrast"))
		say("If it is blank or all boxes, change contrast with textlcd set.");
	else
		say("If it is blank or all boxes, turn its contrast knob, or try textlcd wiring.");
	if (is_backpack(device))
		doctor_advise_old_programs(device);
}
