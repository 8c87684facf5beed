/* SPDX-License-Identifier: GPL-2.0 */
/* The display that --device names: finding it, writing to it, and asking about it. */
#ifndef TOOL_DISPLAY_H
#define TOOL_DISPLAY_H

#include "../common.h"

#define MISC_CLASS	"/sys/class/misc"

/*
 * Documentation/byte-stream.md describes these sequences. A page is a private screen that
 * covers the one which all programs share.
 */
#define CLEAR_SCREEN	"\f"
#define SHOW_CURSOR	"\033[?25h"
#define HIDE_CURSOR	"\033[?25l"
#define ENTER_PAGE	"\033[?1049h"
#define LEAVE_PAGE	"\033[?1049l"
#define SELECT_UTF8	"\033%G"
#define SELECT_RAW	"\033%@"

/* For a command whose output "textlcd pages" shows, this variable names the display. */
#define PAGES_VARIABLE	"TEXTLCD_PAGES"

struct display {
	const char *sysfs;	/* the directory of its attributes */
	int columns, rows;
};

/* The sysfs directory of device_path, whichever driver has it; NULL if it is no device. */
const char *display_sysfs(void);

/*
 * The directory with the display's settings, or NULL if textlcd does not run it. Unlike
 * display_sysfs(), it also finds them where the kernel's charlcd core provides /dev/lcd.
 */
const char *display_attributes(void);

/* What a command in a message needs to reach this display: " -d PATH", or "" for the default. */
const char *display_option(void);

/* Ends the program with status 1, and points the user to the doctor. */
[[gnu::noreturn]] void display_fail(const char *reason);

/* These end the program if there is no such display. */
struct display display_find(void);
int display_open(int flags);
void display_write(int fd, const char *string);

/* Waits until the display has been sent everything, and fails if it does not answer. */
void display_sync(int fd);
/* Ends the program if the driver has let go of the display. */
void display_check_present(int fd);

/*
 * Since when what @fd writes to has been on top, in nanoseconds of CLOCK_MONOTONIC, or 0
 * while another program's page covers it. It ends the program if the display has gone.
 */
long long display_in_view_since(int fd);
/* Whether that is 0 at present. */
bool display_is_covered(int fd);
/* Whether the driver is too old for display_in_view_since(), which then never returns 0. */
bool display_has_old_driver(int fd);

#endif
