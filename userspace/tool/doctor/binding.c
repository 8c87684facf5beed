// SPDX-License-Identifier: GPL-2.0
/*
 * The doctor's checks for when there is no display. They go in the order in which one comes
 * up: the overlay, the module, the driver's binding to the device-tree node, the file in /dev.
 */
#include <glob.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <syslog.h>
#include <unistd.h>

#include "../boot/config.h"
#include "../boot/overlay.h"
#include "../display/display.h"
#include "../files/inspect.h"
#include "backlight.h"
#include "binding.h"
#include "pins.h"
#include "records.h"
#include "report.h"

#define DRIVER "/sys/bus/platform/drivers/textlcd"

/* The file's first line that holds @needle and is not a comment, or NULL. */
static const char *find_line(const char *path, const char *needle)
{
	FILE *file = fopen(path, "r");
	char *line = NULL;
	bool found = false;
	size_t size;

	if (!file)
		return NULL;
	while (!found && getline(&line, &size, file) > 0)
		found = line[strspn(line, " \t")] != '#' && strstr(line, needle);
	fclose(file);
	return found ? strsep(&line, "\r\n") : NULL;
}

/* The line of config.txt that names a display and applies to the most Pi models, or NULL. */
static const struct config_line *find_overlay_line(const char *path)
{
	const struct config_line *found = NULL;
	struct config config;

	if (access(path, R_OK))
		return NULL;
	config = config_read(path);
	for (const struct config_line *line = config.lines; line; line = line->next) {
		struct overlay overlay;

		if (line->kind != OVERLAY_LINE)
			continue;
		overlay = overlay_parse(line->value);
		if (overlay_is_display(&overlay) && (!found || line->reach < found->reach))
			found = line;
	}
	return found;
}

/* With os_prefix in config.txt, the overlays are one directory further down. */
static bool overlays_are_installed(const char *boot)
{
	glob_t found;

	return !glob(format("%s/{,*/}overlays/textlcd.dtbo", boot), GLOB_BRACE, NULL, &found);
}

static void report_no_overlay(void)
{
	const char *config = config_usual_path();
	const char *boot = format("%.*s", (int)(strrchr(config, '/') - config), config);
	const struct config_line *line = find_overlay_line(config);

	problem("no overlay is loaded: the device tree describes no display.");
	if (!line) {
		advise("Add dtoverlay=textlcd to %s, and reboot.",
		       exists(config) ? config : "the Raspberry Pi's config.txt");
		advise("For a backpack it is dtoverlay=textlcd-i2c. To have the line found and");
		advise("added, run sudo textlcd wiring --save, and for a backpack add --i2c.");
		advise("Other displays have their lines in Documentation/displays.md.");
	} else if (!overlays_are_installed(boot)) {
		advise("%s/overlays/textlcd.dtbo is missing. Install textlcd again, and reboot.",
		       boot);
	} else if (line->reach != EVERY_MODEL) {
		advise("%s has 'dtoverlay=%s' under a filter such as [pi4].", line->file->path,
		       line->value);
		advise("Put a line with [all] above it, and reboot.");
	} else {
		advise("%s has 'dtoverlay=%s', so reboot.", line->file->path, line->value);
		advise("If you have, see that the line is spelled right.");
	}
}

static bool is_32_bit_on_64(const struct utsname *system)
{
	return sizeof(void *) == 4 &&
	       (equal(system->machine, "aarch64") || equal(system->machine, "armv8l"));
}

static void advise_64_bits(void)
{
	advise("This 32-bit system runs a 64-bit kernel, and no package has its headers.");
	advise("On a Pi 3 or 4 with bookworm, add arm_64bit=0 to config.txt and reboot.");
	advise("Otherwise, and on a Pi 5, textlcd needs the 64-bit Raspberry Pi OS.");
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
		if (!exists(format("%s/build", modules)) && is_32_bit_on_64(&system)) {
			advise_64_bits();
			return;
		}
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

/* The driver's last error about a device. The kernel's own "probe failed" tells nothing. */
static const char *last_log_line(const struct node *node)
{
	const char *prefix = format("textlcd %s: ", node_device_name(node)), *last = NULL;

	for (const struct log_line *line = records_log(prefix); line && line->text; line++)
		if (line->level <= LOG_ERR && !strstr(line->text, "probe with driver"))
			last = line->text + strlen(prefix);
	return last;
}

/* Looks for the reason why no driver has taken a device that exists. */
static void check_unbound(const struct node *node)
{
	const char *waiting, *logged;
	int before = report_problem_count();

	doctor_check_pins_are_free(node);
	doctor_check_pin_functions(node);
	doctor_check_led_chip(node);
	if (report_problem_count() > before || !exists(DRIVER))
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
		if (equal(node->bus, "i2c"))
			advise("Add dtparam=i2c_arm=on to config.txt, and reboot.");
		if (equal(node->bus, "spi"))
			advise("Add dtparam=spi=on to config.txt, and reboot.");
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
	} else if (!report_problem_count()) {
		problem("%s is not a display.", device_path);
		if (!glob(MISC_CLASS "/lcd*", 0, NULL, &displays))
			for (size_t i = 0; i < displays.gl_pathc; i++)
				advise("Try --device /dev/%s", basename(displays.gl_pathv[i]));
	}
}

void doctor_check_binding(void)
{
	if (!display_nodes())
		report_no_overlay();
	check_module();
	for (const struct node *node = display_nodes(); node; node = node->next)
		check_node(node);
	check_device_file();
}
