// SPDX-License-Identifier: GPL-2.0
/*
 * The doctor's advice on programs that drive an I2C backpack themselves, and so clash with the
 * driver.
 */
#include <glob.h>
#include <unistd.h>

#include "../display/display.h"
#include "../files/inspect.h"
#include "programs.h"
#include "report.h"

/* Names the processes that have the device file @bus open. Only root sees other users'. */
static void name_users_of(const char *bus)
{
	int last_named = 0;
	glob_t files;

	if (glob("/proc/[0-9]*/fd/*", 0, NULL, &files))
		return;
	for (size_t i = 0; i < files.gl_pathc; i++) {
		int pid = atoi(files.gl_pathv[i] + strlen("/proc/"));
		char target[32] = "";
		const char *name;

		/* Not stat(), which would hang on another program's dead network mount. */
		if (readlink(files.gl_pathv[i], target, sizeof(target) - 1) < 0)
			continue;
		if (pid == last_named || !equal(target, bus))
			continue;
		/* adopt itself opens the bus, for the program's other chips. */
		name = attribute(format("/proc/%d", pid), "comm");
		if (!equal(name, "textlcd"))
			advise("Process %d (%s) has %s open now, and may be one.", pid, name, bus);
		last_named = pid;
	}
}

void doctor_advise_old_programs(const char *device)
{
	say("A program that drives this backpack itself gets \"Device or resource busy\" (EBUSY),");
	say("or has its text wiped every few seconds by the driver's repair.");
	advise("Run it as: textlcd adopt%s COMMAND", display_option());
	/* An I2C device's name begins with the number of its bus, as in 1-0027. */
	name_users_of(format("/dev/i2c-%d", atoi(basename(device))));
}
