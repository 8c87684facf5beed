// SPDX-License-Identifier: GPL-2.0
/* The screen as a backend of the kernel's charlcd core, which parses and owns /dev/lcd. */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "charlcd.h"
#include "compat.h"
#include "display.h"
#include "escape.h"
#include "frontend.h"

/* The core has room for one display, and a second registration corrupts its device. */
static unsigned long core_taken;

/* Runs @change, an expression in "screen", on the screen behind @lcd. */
#define change_screen(lcd, change) ({						\
	struct textlcd_display *__display = (lcd)->drvdata;			\
	struct textlcd_screen *screen = textlcd_display_lock(__display);	\
										\
	if (screen) {								\
		(change);							\
		textlcd_display_commit(__display);				\
	}									\
	screen ? 0 : -ENODEV;							\
})

/* Most operations are what the same ESC[L letter does on the driver's own front end. */
static int obey(struct charlcd *lcd, u8 letter)
{
	return change_screen(lcd, textlcd_escape_lcd_letter(screen, letter));
}

static void set_backlight(struct charlcd *lcd, enum charlcd_onoff on)
{
	obey(lcd, on ? '+' : '-');
}

static int set_display(struct charlcd *lcd, enum charlcd_onoff on)
{
	return obey(lcd, on ? 'D' : 'd');
}

static int set_cursor(struct charlcd *lcd, enum charlcd_onoff on)
{
	return obey(lcd, on ? 'C' : 'c');
}

static int set_blink(struct charlcd *lcd, enum charlcd_onoff on)
{
	return obey(lcd, on ? 'B' : 'b');
}

static int set_font(struct charlcd *lcd, enum charlcd_fontsize size)
{
	return obey(lcd, size == CHARLCD_FONTSIZE_LARGE ? 'F' : 'f');
}

static int set_lines(struct charlcd *lcd, enum charlcd_lines lines)
{
	return obey(lcd, lines == CHARLCD_LINES_2 ? 'N' : 'n');
}

static int shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	return obey(lcd, dir == CHARLCD_SHIFT_LEFT ? 'l' : 'r');
}

static int shift_display(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	return obey(lcd, dir == CHARLCD_SHIFT_LEFT ? 'L' : 'R');
}

static int print(struct charlcd *lcd, int c)
{
	return change_screen(lcd, textlcd_screen_put(screen, textlcd_code_cell(c)));
}

static int go_to(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	/* The core parks the cursor in a row that has just filled; so does the screen. */
	if (lcd->addr.x == lcd->width && x == lcd->width - 1)
		return 0;

	/* @x and @y have lost the upper bits of what a program asked for. */
	x = min_t(unsigned long, lcd->addr.x, SHRT_MAX);
	y = min_t(unsigned long, lcd->addr.y, SHRT_MAX);
	return change_screen(lcd, textlcd_screen_move(screen, x, y));
}

static int home(struct charlcd *lcd)
{
	return go_to(lcd, 0, 0);
}

static int clear_display(struct charlcd *lcd)
{
	return change_screen(lcd, textlcd_screen_clear(screen));
}

/* The core passes on only changes, so this must be the state that it assumes. */
static void reset(struct textlcd_screen *screen)
{
	textlcd_screen_reset(screen);
	screen->modes.cursor = true;
	screen->modes.blink = true;
	screen->light.on = false;
}

static int init_display(struct charlcd *lcd)
{
	lcd->addr.x = 0;
	lcd->addr.y = 0;
	return change_screen(lcd, reset(screen));
}

/* Called with each byte of ESC[LG, until it returns 1. */
static int redefine_char(struct charlcd *lcd, char *esc)
{
	const char *end = strchr(esc, ';');

	if (!end)
		return 0;
	change_screen(lcd, textlcd_escape_lcd_arguments(screen, (u8 *)esc, end - esc));
	return 1;
}

static const struct charlcd_ops ops = {
	.backlight = set_backlight,
	.print = print,
	.gotoxy = go_to,
	.home = home,
	.clear_display = clear_display,
	.init_display = init_display,
	.shift_cursor = shift_cursor,
	.shift_display = shift_display,
	.display = set_display,
	.cursor = set_cursor,
	.blink = set_blink,
	.fontsize = set_font,
	.lines = set_lines,
	.redefine_char = redefine_char,
};

struct textlcd_display *textlcd_frontend_display(struct device *dev)
{
	return dev_get_drvdata(dev);
}

static void release_core(void *unused)
{
	clear_bit(0, &core_taken);
}

static void free_lcd(void *lcd)
{
	charlcd_free(lcd);
}

static void unregister_lcd(void *lcd)
{
	charlcd_unregister(lcd);
}

static int register_lcd(struct textlcd_display *display)
{
	struct charlcd *lcd = textlcd_charlcd_alloc();
	struct device *dev = display->dev;
	int err;

	if (!lcd)
		return -ENOMEM;
	err = devm_add_action_or_reset(dev, free_lcd, lcd);
	if (err)
		return err;

	lcd->ops = &ops;
	lcd->drvdata = display;
	lcd->width = textlcd_screen_width(&display->screen);
	lcd->height = display->screen.geometry.rows;
	err = charlcd_register(lcd);
	if (err)
		return dev_err_probe(dev, err, "cannot make the device node\n");
	return devm_add_action_or_reset(dev, unregister_lcd, lcd);
}

static void remove_attributes(void *data)
{
	struct textlcd_display *display = data;

	textlcd_display_set_attributes(display, NULL);
	device_remove_groups(display->dev, textlcd_attribute_groups);
}

/* The core keeps its misc device to itself, so these go on the bound one. */
static int add_attributes(struct textlcd_display *display)
{
	int err = device_add_groups(display->dev, textlcd_attribute_groups);

	if (err)
		return err;
	textlcd_display_set_attributes(display, display->dev);
	return devm_add_action_or_reset(display->dev, remove_attributes, display);
}

int textlcd_frontend_register(struct textlcd_display *display)
{
	struct device *dev = display->dev;

	if (test_and_set_bit(0, &core_taken))
		return dev_err_probe(dev, -EBUSY, "the charlcd core drives only one display\n");

	strscpy(display->name, "lcd", sizeof(display->name));
	return devm_add_action_or_reset(dev, release_core, NULL) ?: register_lcd(display) ?:
	       add_attributes(display);
}
