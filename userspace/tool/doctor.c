// SPDX-License-Identifier: GPL-2.0
/* Follows the chain from overlay to glass, and reports where it breaks. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <syslog.h>
#include <unistd.h>

#include "display.h"
#include "node.h"
#include "pin.h"

#define MISC_CLASS "/sys/class/misc"
#define DRIVER "/sys/bus/platform/drivers/textlcd"

#define problem(...) (problems++, say("Problem: " __VA_ARGS__))
#define advise(...) say("    " __VA_ARGS__)

static int problems;

/* The first line of a file that holds @needle and is no comment, or NULL. */
static const char *find_line(const char *path, const char *needle)
{
	FILE *file = fopen(path, "r");
	char *line = NULL;
	bool found = false;
	size_t size;

	while (file && !found && getline(&line, &size, file) > 0)
		found = line[strspn(line, " \t")] != '#' && strstr(line, needle);
	if (file)
		fclose(file);
	return found ? strsep(&line, "\r\n") : NULL;
}

static void report_no_overlay(void)
{
	const char *boot = exists("/boot/firmware/config.txt") ? "/boot/firmware" : "/boot";
	const char *config = format("%s/config.txt", boot);
	const char *overlay = format("%s/overlays/textlcd.dtbo", boot);
	const char *line = find_line(config, "dtoverlay=textlcd");

	problem("no overlay is loaded: the device tree describes no display.");
	if (!line) {
		advise("Add dtoverlay=textlcd to %s, and reboot.",
		       exists(config) ? config : "the Raspberry Pi's config.txt");
		advise("For a backpack it is dtoverlay=textlcd-i2c. See also textlcd wiring.");
	} else if (!exists(overlay)) {
		advise("%s is missing. Install textlcd again, and reboot.", overlay);
	} else {
		advise("%s has '%s', so reboot.", config, line);
		advise("If you have, see that the line is spelled right and under [all].");
	}
}

static void check_module(void)
{
	struct utsname system;
	const char *modules;

	if (exists(DRIVER))
		return;
	uname(&system);
	modules = format("/lib/modules/%s", system.release);
	if (find_line(format("%s/modules.dep", modules), "/textlcd.ko")) {
		problem("the textlcd module is installed but not loaded.");
	} else {
		problem("the textlcd module is not built for this kernel, %s.", system.release);
		if (!exists(format("%s/build", modules)))
			advise("sudo apt install linux-headers-%s", system.release);
		advise("sudo dkms autoinstall    # or, in the sources: sudo make install");
	}
	advise("sudo modprobe textlcd");
}

static void advise_binding(const struct node *node)
{
	advise("%s", node_driver_command(node, "textlcd", "bind"));
}

static void check_pin(const struct node *node, const struct node_pin *wanted)
{
	const char *where = format("%s of %s", wanted->property, node->path), *holder;
	struct gpio_chip chip;
	struct pin pin = { &chip, wanted->offset };

	if (!wanted->chip) {
		problem("the GPIO chip in %s has no driver.", where);
		advise("Load that chip's module. For an expander, check its address and wires.");
		return;
	}
	if (!gpio_open(&chip, format("/dev/%s", wanted->chip))) {
		if (wanted == node->pins)
			complain("cannot check the pins of %s: %m", wanted->chip);
		return;
	}
	if (pin.offset < 0 || pin.offset >= chip.lines) {
		problem("%s names line %d, and %s has %d.", where, pin.offset, chip.name,
			chip.lines);
		advise("Correct the pin in the overlay's parameters, and reboot.");
		return;
	}
	for (const struct node_pin *other = node->pins; other < wanted; other++) {
		if (!equal(other->chip ?: "", wanted->chip) || other->offset != wanted->offset)
			continue;
		problem("%s is in both %s and %s.", pin_name(pin), other->property, where);
		advise("Give each signal its own pin, and reboot. Pins left out have defaults.");
	}
	holder = pin_holder(pin);
	if (holder) {
		problem("%s, in %s, is taken by %s.", pin_name(pin), where, holder);
		advise("Move that wire to a free pin, or end what holds it and run:");
		advise_binding(node);
	}
}

/* The driver's last words about a device, but for the driver core's own summary. */
static const char *last_log_line(const struct node *node)
{
	const char *prefix = format(";textlcd %s: ", node_device_name(node)), *last = NULL;
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char record[8192], *text;
	ssize_t length;

	if (fd < 0)
		return NULL;
	while ((length = read(fd, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		record[length > 0 ? length : 0] = 0;
		text = strstr(record, prefix);
		errno = 0;
		if (!text || (atoi(record) & 7) > LOG_ERR || strstr(text, "probe with driver"))
			continue;
		text += strlen(prefix);
		last = format("%s", strsep(&text, "\n"));
	}
	close(fd);
	return last;
}

static void check_unbound(const struct node *node)
{
	const char *waiting, *logged;
	int before = problems;

	for (int i = 0; i < node->pin_count; i++)
		check_pin(node, &node->pins[i]);
	if (problems > before || !exists(DRIVER))
		return;

	waiting = find_line("/sys/kernel/debug/devices_deferred",
			    format("%s\t", node_device_name(node)));
	if (waiting) {
		problem("%s waits for another device: %s", node->path, strchr(waiting, '\t') + 1);
		advise("Enable the PWM, supply or converter that it names, and load its module.");
		return;
	}

	problem("no driver is bound to %s.", node->path);
	logged = last_log_line(node);
	if (logged) {
		advise("The driver last said: %s", logged);
		advise("If that still holds, correct the overlay and reboot. If not:");
	}
	advise_binding(node);
	if (!logged && geteuid())
		advise("If that fails, sudo textlcd doctor can see why.");
}

static void check_node(const struct node *node)
{
	if (!node->enabled) {
		problem("%s is disabled in the device tree.", node->path);
		advise("Set its status to \"okay\", or use the overlay in its place.");
	} else if (!node->device) {
		problem("the bus that %s is on has no driver or is not enabled.", node->path);
		if (node->on_i2c)
			advise("Add dtparam=i2c_arm=on to config.txt, and reboot.");
	} else if (!*node->driver) {
		check_unbound(node);
	} else if (!equal(node->driver, "textlcd")) {
		problem("mainline's %s module bound to %s first.", node->driver, node->path);
		advise("Install textlcd's modprobe file and reboot. Or, until the next boot:");
		advise("sudo rmmod %s", node->driver);
		if (exists(DRIVER))
			advise_binding(node);
		else
			advise("sudo modprobe textlcd");
	}
}

static void report_offline(const char *sysfs)
{
	const char *device = realpath(format("%s/device", sysfs), NULL) ?: sysfs;
	unsigned int bus, address;

	if (same_file(format("%s/subsystem", device), "/sys/bus/i2c") &&
	    sscanf(basename(device), "%u-%x", &bus, &address) == 2) {
		problem("nothing answers at address 0x%02x on I2C bus %u.", address, bus);
		advise("Check SDA, SCL and the supply, or give the overlay addr=0x%02x.",
		       address == 0x27 ? 0x3f : 0x27);
		advise("i2cdetect -y %u lists what answers.", bus);
	} else {
		problem("the display does not answer.");
		advise("Check its supply and wires; textlcd wiring tests them.");
	}
}

static void check_permission(void)
{
	const struct group *group;
	struct stat status;

	if (!access(device_path, R_OK | W_OK) || stat(device_path, &status))
		return;
	problem("you have no permission to use %s.", device_path);
	group = getgrgid(status.st_gid);
	if (status.st_gid && (status.st_mode & 0060) == 0060) {
		advise("Join its group, then log in again:");
		advise("sudo usermod -aG %s $USER",
		       group ? group->gr_name : format("%u", status.st_gid));
	} else {
		advise("Install textlcd's udev rule, which gives it to group video, and run:");
		advise("sudo udevadm trigger --action=add --subsystem-match=misc");
	}
}

static void check_level(const char *sysfs, const char *name, int usual)
{
	if (!attribute_is(sysfs, name, "0"))
		return;
	problem("the %s is at 0.", name);
	advise("echo %d > %s/%s", usual, sysfs, name);
}

static void check_display(const char *sysfs)
{
	check_permission();
	if (attribute_is(sysfs, "state", "offline"))
		report_offline(sysfs);
	check_level(sysfs, "backlight", 100);
	check_level(sysfs, "contrast", 80);
	if (problems)
		return;
	say("No problem found: the driver runs %s as a %sx%s display.", device_path,
	    attribute(sysfs, "columns"), attribute(sysfs, "rows"));
	say("If it is blank or all boxes, turn its contrast knob, then try textlcd wiring.");
}

static void check_device_file(void)
{
	const char *name = basename(device_path);
	struct stat status;
	glob_t displays;

	if (!stat(device_path, &status) && S_ISREG(status.st_mode)) {
		problem("%s is an ordinary file.", device_path);
		advise("If a write made it while there was no display, remove it and reboot.");
	} else if (!exists(device_path) && exists(format("%s/%s/columns", MISC_CLASS, name))) {
		problem("the display works, but %s is missing.", device_path);
		advise("Reboot. In a container, pass the device in.");
	} else if (!problems) {
		problem("%s is not a display.", device_path);
		if (!glob(MISC_CLASS "/lcd*", 0, NULL, &displays))
			for (size_t i = 0; i < displays.gl_pathc; i++)
				advise("Try --device /dev/%s", basename(displays.gl_pathv[i]));
	}
}

/* The directory with the display's attributes, or NULL if textlcd does not run it. */
static const char *find_attributes(void)
{
	const char *name = basename(realpath(display_sysfs() ?: "", NULL) ?: "");

	if (exists(format("%s/%s/columns", MISC_CLASS, name)))
		return format("%s/%s", MISC_CLASS, name);
	/* Built on the kernel's charlcd core, the driver puts them on its own device. */
	for (const struct node *node = nodes(); node && equal(name, "lcd"); node = node->next)
		if (node->device && exists(format("%s/columns", node->device)))
			return node->device;
	return NULL;
}

static int run_doctor(int count, char **operands)
{
	const char *sysfs = find_attributes();

	if (sysfs) {
		check_display(sysfs);
	} else {
		if (!nodes())
			report_no_overlay();
		check_module();
		for (const struct node *node = nodes(); node; node = node->next)
			check_node(node);
		check_device_file();
	}
	return problems ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "Say why the display does not work, and what to do",
	.details = "It changes nothing, and exits with 1 if it finds a cause. Run it as the user\n"
		   "who is to use the display.\n",
	.run = run_doctor,
};
