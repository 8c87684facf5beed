/* SPDX-License-Identifier: GPL-2.0 */
/* For tests in userspace: the driver's screen and escape parser, with no kernel and no hardware. */
#ifndef HOST_LCD_H
#define HOST_LCD_H

#include <stdio.h>

#include "text/terminal.h"
#include "text/view.h"

struct lcd {
	struct textlcd_screen screen;
	struct textlcd_terminal terminal;
	struct textlcd_view view;	/* the visible cells, as of the last write */
};

void lcd_open(struct lcd *lcd, int columns, int rows, enum textlcd_overflow overflow);
void lcd_write(struct lcd *lcd, const char *bytes, size_t count);
void lcd_close(struct lcd *lcd);

/* Ends the test unless the view has @cells. @bytes are what led there, for the report. */
void lcd_expect(const struct lcd *lcd, const u32 *cells, const char *bytes);

static inline int random_below(int limit)
{
	return random() % limit;
}

#endif
