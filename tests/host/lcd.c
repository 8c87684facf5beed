// SPDX-License-Identifier: GPL-2.0
/* Runs the driver's screen and escape parser in a test program, and checks the resulting cells. */
#include "lcd.h"
#include "text/page.h"

void lcd_open(struct lcd *lcd, int columns, int rows, enum textlcd_overflow overflow)
{
	struct textlcd_geometry geometry = {
		.columns = columns,
		.rows = rows,
		.controllers = rows > 2 && columns > 20 ? 2 : 1,
		.buffer_width = rows > 2 && columns <= 20 ? columns : 80,
	};

	memset(lcd, 0, sizeof(*lcd));
	textlcd_screen_init(&lcd->screen, &geometry);
	textlcd_screen_set_overflow(&lcd->screen, overflow);
	lcd->screen.utf8 = true;
}

void lcd_write(struct lcd *lcd, const char *bytes, size_t count)
{
	textlcd_terminal_write(&lcd->terminal, &lcd->screen, (const u8 *)bytes, count);
	textlcd_view_take(&lcd->view, textlcd_page_on_top(&lcd->screen));
}

void lcd_close(struct lcd *lcd)
{
	textlcd_terminal_finish(&lcd->terminal, &lcd->screen);
	textlcd_screen_destroy(&lcd->screen);
}

static void print_view(const char *title, const struct textlcd_view *view)
{
	u8 text[TEXTLCD_VIEW_TEXT_BYTES];

	printf("%s:\n%.*s", title, (int)textlcd_view_text(view, true, text), text);
}

void lcd_expect(const struct lcd *lcd, const u32 *cells, const char *bytes)
{
	size_t size = lcd->view.geometry.rows * lcd->view.geometry.columns * sizeof(*cells);
	struct textlcd_view expected = lcd->view;

	if (!memcmp(lcd->view.cells, cells, size))
		return;
	memcpy(expected.cells, cells, size);
	printf("under %s, after ", textlcd_overflow_names[lcd->screen.overflow]);
	for (; *bytes; bytes++)
		printf((u8)*bytes < ' ' ? "\\%03o" : "%c", *bytes);
	print_view("\nthe driver has", &lcd->view);
	print_view("not", &expected);
	exit(EXIT_FAILURE);
}
