// SPDX-License-Identifier: GPL-2.0
/*
 * A kitchen timer. The display is a file, so it needs no library:
 *	cc -o lcd-countdown lcd-countdown.c && ./lcd-countdown 180
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define CLEAR "\f"
#define UTF8 "\033%G"	/* the text that follows is UTF-8 */
#define FLASH "\033[L*"	/* lights the backlight for a few seconds */

int main(int argc, char **argv)
{
	char *end = NULL;
	long left = argc == 2 ? strtol(argv[1], &end, 10) : 0;
	int lcd;

	if (left < 1 || *end)
		errx(2, "usage: lcd-countdown SECONDS");
	lcd = open("/dev/lcd", O_WRONLY);
	if (lcd < 0)
		err(1, "/dev/lcd");

	/* A whole screen in one write does not flicker: only what differs is sent. */
	for (; left; left--) {
		if (dprintf(lcd, "%s→ %ld:%02ld", UTF8 CLEAR, left / 60, left % 60) < 0)
			err(1, "/dev/lcd");
		sleep(1);
	}

	if (dprintf(lcd, "%s", CLEAR "Ready ✓" FLASH) < 0)
		err(1, "/dev/lcd");
	/* A write returns at once; fsync waits for the display, and fails if it is gone. */
	if (fsync(lcd))
		err(1, "/dev/lcd");
	return 0;
}
