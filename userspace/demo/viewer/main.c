// SPDX-License-Identifier: GPL-2.0
/* panel-view: shows a simulated display as text, as a picture, or live in a terminal. */

#include <err.h>
#include <fcntl.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "live.h"
#include "picture.h"
#include "text.h"

static int usage(void)
{
	fputs("Usage: panel-view [-s STATE] [-d DEVICE] VIEW\n"
	      "  text             print the rows\n"
	      "  png FILE         save a picture\n"
	      "  live COMMAND...  keep the panel in view above COMMAND\n"
	      "STATE is the simulator's state file, and DEVICE the display that drives it.\n",
	      stderr);
	return 2;
}

/*
 * Waits until the driver has sent the panel all that was written. It opens the device
 * only for reading, since a writer would clear the driver's start-up message. A failure
 * is not fatal: a panel with no driver can still be shown.
 */
static void wait_for_driver(const char *device, bool complain)
{
	int fd = open(device, O_RDONLY);

	if (fd < 0)
		return;
	if (fsync(fd) && complain)
		warn("%s", device);
	close(fd);
}

int main(int argc, char **argv)
{
	const char *state = "/sys/kernel/debug/textlcd-sim/panel/state";
	const char *device = "/dev/lcd", *problem;
	struct panel panel;
	bool text, png, live;
	int option;

	while ((option = getopt(argc, argv, "+s:d:")) != -1) {
		if (option == 's')
			state = optarg;
		else if (option == 'd')
			device = optarg;
		else
			return usage();
	}
	argc -= optind;
	argv += optind;
	text = argc == 1 && !strcmp(argv[0], "text");
	png = argc == 2 && !strcmp(argv[0], "png");
	live = argc >= 2 && !strcmp(argv[0], "live");
	if (!text && !png && !live)
		return usage();
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(1, "the locale C.UTF-8 is missing");

	wait_for_driver(device, text);
	problem = panel_read(&panel, state);
	if (problem)
		errx(1, "%s: %s", state, problem);

	if (live)
		return live_run(&panel, state, device, argv + 1);
	if (png)
		picture_save(&panel, argv[1]);
	else
		text_print(&panel, device);
	if (fflush(stdout))
		err(1, "standard output");
	return 0;
}
