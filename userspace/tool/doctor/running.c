// SPDX-License-Identifier: GPL-2.0
/* The doctor's checks for a display that has its driver, yet shows nothing or the wrong text. */
#include <glob.h>
#include <grp.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../display/display.h"
#include "../files/inspect.h"
#include "backlight.h"
#include "covered.h"
#include "pins.h"
#include "programs.h"
#include "records.h"
#include "report.h"
#include "running.h"

#define GROUP_READ_WRITE 0060

static void report_offline(const struct setup *setup)
{
	if (!setup_is_on_i2c(setup)) {
		problem("the display does not answer.");
		advise("Check its supply and wires; textlcd wiring tests them.");
		return;
	}
	problem("nothing answers at address 0x%02x on I2C bus %d.", setup->address, setup->bus);
	if (setup->link != LINK_PCF8574 && setup->link != LINK_MCP23008) {
		/* i2cdetect reads, which can hang a display with I2C built in. */
		advise("Check SDA, SCL, the supply and the name in the overlay.");
		advise("Do not run i2cdetect. If you have, switch the display off and on.");
		return;
	}
	/* Nearly every backpack is at one of these two addresses. */
	advise("Check SDA, SCL and the supply, or give the overlay addr=0x%02x.",
	       setup->address == 0x27 ? 0x3f : 0x27);
	advise("textlcd wiring --i2c --bus %d lists what answers, and tests it.", setup->bus);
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

static void check_switched_on(const char *sysfs)
{
	if (!attribute_is(sysfs, "display", "off"))
		return;
	problem("the display is switched off: a program has sent it ESC[Ld.");
	advise("textlcd reset%s", display_option());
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

/* In both encodings, a blank screen reads as spaces and newlines. */
static bool screen_is_blank(void)
{
	size_t size;
	const char *text = read_file("", realpath(device_path, NULL) ?: "", &size);

	return text && size && strspn(text, "\n ") == size;
}

/* These are no faults, or not for certain, but each may be why someone has asked. */
static void mention_possible_causes(const char *sysfs)
{
	int timeout_s = atoi(attribute(sysfs, "backlight_timeout_s"));
	long errors = records_counter(sysfs, "bus_errors");
	glob_t buttons;

	if (screen_is_blank())
		say("It has no text in view. Try: textlcd reset%s; textlcd print%s Hello",
		    display_option(), display_option());
	if (timeout_s)
		say("It goes dark when the text has not changed for %d s (backlight_timeout_s).",
		    timeout_s);
	if (errors > 0)
		say("%ld transfers have failed so far, so a cable may be loose.", errors);
	if (!glob(format("%s/device/input/input*/event*", sysfs), 0, NULL, &buttons) &&
	    access(format("/dev/input/%s", basename(buttons.gl_pathv[0])), R_OK))
		say("To use its buttons, join group input: sudo usermod -aG input $USER");
}

static void say_what_is_left(const struct setup *setup)
{
	const char *sysfs = setup->sysfs;

	say("No problem found: the driver runs %s as a %sx%s display.", device_path,
	    attribute(sysfs, "columns"), attribute(sysfs, "rows"));
	mention_possible_causes(sysfs);
	say("If it is blank or all boxes, %s.", *attribute(sysfs, "contrast") ?
	    "change contrast with textlcd set" : "turn its contrast knob");
	say("To test its wires and timing, run: sudo textlcd selftest%s", display_option());
	doctor_advise_old_programs(setup);
}

void doctor_check_running(const char *sysfs)
{
	struct setup setup = setup_read(sysfs);
	bool offline = attribute_is(sysfs, "state", "offline");

	check_permission();
	if (setup.node)
		doctor_check_pin_functions(setup.node);
	/* A reset would not reach a page that is on top. */
	if (!doctor_check_covered())
		check_switched_on(sysfs);
	check_encoding(sysfs);
	if (offline)
		report_offline(&setup);
	/* An offline display is reported already, and its LED chip is likely unplugged too. */
	if (setup.node && !offline)
		doctor_check_led_chip(setup.node);
	check_level(sysfs, "backlight", 100);
	doctor_check_colour(sysfs);
	check_level(sysfs, "contrast", 80);
	if (!report_problem_count())
		say_what_is_left(&setup);
}
