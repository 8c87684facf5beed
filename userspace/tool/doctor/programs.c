// SPDX-License-Identifier: GPL-2.0
/* The doctor's advice on programs that drive the display themselves, beside the driver. */
#include "../display/display.h"
#include "holders.h"
#include "programs.h"
#include "report.h"

/* Such a program has the real bus or GPIO chip open, but only for its other chips and lines. */
static bool is_adopted(int pid)
{
	FILE *maps = fopen(format("/proc/%d/maps", pid), "re");
	bool found = false;
	char *line = NULL;
	size_t size;

	if (!maps)
		return false;
	while (!found && getline(&line, &size, maps) > 0)
		found = strstr(line, "/libtextlcd-adopt.so");
	free(line);
	fclose(maps);
	return found;
}

static void name_users_of(const char *pattern)
{
	int last_named = 0;

	for (const struct holder *user = holders_of(pattern); user; user = user->next) {
		if (user->pid != last_named && !equal(user->name, "textlcd") &&
		    !is_adopted(user->pid))
			advise("Process %d (%s) has %s open now, and may be one.", user->pid,
			       user->name, user->path);
		last_named = user->pid;
	}
}

void doctor_advise_old_programs(const struct setup *setup)
{
	bool on_i2c = setup_is_on_i2c(setup);

	/* The overlay takes the SPI device's file away, so no program can reach it. */
	if (setup->link == LINK_SPI)
		return;
	say("A program that drives this display itself gets \"Device or resource busy\" (EBUSY)");
	say("or \"%s\", or has its text wiped by the driver's repair.",
	    on_i2c ? "No I2C device at address" : "GPIO busy");
	advise("Run it as: textlcd adopt%s COMMAND", display_option());
	if (on_i2c) {
		name_users_of(format("/dev/i2c-%d", setup->bus));
		return;
	}
	advise("That cannot serve one that uses /dev/gpiomem, as wiringPi and pigpio do.");
	name_users_of("/dev/@(gpiochip*|gpiomem*|mem)");
}
