// SPDX-License-Identifier: GPL-2.0
/* Opens and closes the tool's page: a screen that the driver shows over other programs' text. */
#include <fcntl.h>
#include <unistd.h>

#include "../process/session.h"
#include "page.h"

#define HOLD_LIGHT_ON "\033[LP"
#define HOLD_LIGHT_OFF "\033[Lp"

static int page_fd;

/* Exiting would remove the page too, but a script's next command expects it gone already. */
static void close_page(void)
{
	if (write(page_fd, LEAVE_PAGE, strlen(LEAVE_PAGE)) > 0)
		fsync(page_fd);
}

int page_open(void)
{
	page_fd = display_open(O_WRONLY);
	if (display_has_old_driver(page_fd))
		complain("the loaded driver is too old to hold the light; reboot for the new one");
	session_at_end(close_page);
	/* The page has an encoding of its own. */
	display_write(page_fd, ENTER_PAGE SELECT_UTF8 HOLD_LIGHT_ON);
	return page_fd;
}

void page_hold_light(bool on)
{
	display_write(page_fd, on ? HOLD_LIGHT_ON : HOLD_LIGHT_OFF);
}

void page_begin(struct drawing *drawing)
{
	*drawing = (struct drawing){ .moves_cursor = true };
}
