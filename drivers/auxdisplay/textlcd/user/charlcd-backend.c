// SPDX-License-Identifier: GPL-2.0
/* The screen as a backend of the kernel's charlcd core, which parses and owns /dev/lcd. */
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/string.h>

#include "../base/compat.h"
#include "../display.h"
#include "../text/escape.h"
#include "../text/print.h"
#include "charlcd.h"
#include "frontend.h"

/**
 * struct backend - the one display that the core has room for
 * @lcd: the core's side of it, once there has been a display
 * @display: NULL while none is bound
 * @modes: the modes as the core believes them to be, since it passes on only changes
 * @lit: the backlight as the core believes it to be
 *
 * Unregistering the core while /dev/lcd is open crashes the kernel, and there is no way to
 * tell whether it is open. So the core stays registered, and the module stays loaded.
 */
static struct backend {
	struct charlcd *lcd;
	struct textlcd_display *display;
	struct textlcd_modes modes;
	bool lit;
} backend;

/* Guards backend.display, so that it is not unbound during an operation. */
static DEFINE_MUTEX(backend_lock);

/* Calls @change on the display's screen, and wakes the worker to send the result. */
static int change_display(struct textlcd_display *display,
			  void (*change)(struct textlcd_screen *screen, const void *argument),
			  const void *argument)
{
	int err = -ENODEV;

	lockdep_assert_held(&backend_lock);

	mutex_lock(&display->lock);
	if (!display->gone) {
		textlcd_display_catch_up(display);
		change(&display->screen, argument);
		textlcd_display_changed(display);
		err = 0;
	}
	mutex_unlock(&display->lock);
	return err;
}

/* The same for whichever display is bound, if there is one. */
static int change_screen(void (*change)(struct textlcd_screen *screen, const void *argument),
			 const void *argument)
{
	int err = -ENODEV;

	mutex_lock(&backend_lock);
	if (backend.display)
		err = change_display(backend.display, change, argument);
	mutex_unlock(&backend_lock);
	return err;
}

static void obey_letter(struct textlcd_screen *screen, const void *letter)
{
	textlcd_escape_lcd_letter(screen, *(const u8 *)letter);
}

/* Most operations are what the same ESC[L letter does on the driver's own front end. */
static int obey(u8 letter)
{
	return change_screen(obey_letter, &letter);
}

/* @letters are those for off and for on. */
static int switch_mode(bool *believed, bool on, const char *letters)
{
	WRITE_ONCE(*believed, on);
	return obey(letters[on]);
}

static void set_backlight(struct charlcd *lcd, enum charlcd_onoff on)
{
	switch_mode(&backend.lit, on, "-+");
}

static int set_display(struct charlcd *lcd, enum charlcd_onoff on)
{
	return switch_mode(&backend.modes.display, on, "dD");
}

static int set_cursor(struct charlcd *lcd, enum charlcd_onoff on)
{
	return switch_mode(&backend.modes.cursor, on, "cC");
}

static int set_blink(struct charlcd *lcd, enum charlcd_onoff on)
{
	return switch_mode(&backend.modes.blink, on, "bB");
}

static int set_font(struct charlcd *lcd, enum charlcd_fontsize size)
{
	return switch_mode(&backend.modes.tall, size == CHARLCD_FONTSIZE_LARGE, "fF");
}

static int set_lines(struct charlcd *lcd, enum charlcd_lines lines)
{
	return switch_mode(&backend.modes.two_lines, lines == CHARLCD_LINES_2, "nN");
}

static int shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	return obey(dir == CHARLCD_SHIFT_LEFT ? 'l' : 'r');
}

static int shift_display(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	return obey(dir == CHARLCD_SHIFT_LEFT ? 'L' : 'R');
}

static void print_code(struct textlcd_screen *screen, const void *code)
{
	textlcd_print_cell(screen, textlcd_code_cell(*(const int *)code));
}

static int print(struct charlcd *lcd, int code)
{
	return change_screen(print_code, &code);
}

static void follow_core_cursor(struct textlcd_screen *screen, const void *core)
{
	const struct charlcd *lcd = core;

	textlcd_screen_move(screen, min_t(unsigned long, lcd->addr.x, SHRT_MAX),
			    min_t(unsigned long, lcd->addr.y, SHRT_MAX));
}

static int go_to(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	/* The core parks the cursor in a row that has just filled; so does the screen. */
	if (lcd->addr.x == lcd->width && x == lcd->width - 1)
		return 0;

	/* Not @x and @y, which have lost the upper bits of what a program asked for. */
	return change_screen(follow_core_cursor, lcd);
}

static int home(struct charlcd *lcd)
{
	return go_to(lcd, 0, 0);
}

static void clear(struct textlcd_screen *screen, const void *unused)
{
	textlcd_screen_clear(screen);
}

static int clear_display(struct charlcd *lcd)
{
	return change_screen(clear, NULL);
}

/* The core passes on only changes, so a reset must give the state that it assumes. */
static void reset(struct textlcd_screen *screen, const void *unused)
{
	textlcd_screen_reset(screen);
	screen->modes.cursor = true;
	screen->modes.blink = true;
	screen->light.on = false;
	backend.modes = screen->modes;
}

static int init_display(struct charlcd *lcd)
{
	lcd->addr.x = 0;
	lcd->addr.y = 0;
	/* With no display bound, the next one has to start from these. */
	backend.modes = (struct textlcd_modes){
		.display = true, .cursor = true, .blink = true, .two_lines = lcd->height > 1,
	};
	backend.lit = false;
	return change_screen(reset, NULL);
}

static void define_glyph(struct textlcd_screen *screen, const void *sequence)
{
	textlcd_escape_lcd_arguments(screen, sequence, strcspn(sequence, ";"));
}

/* Called with each byte of ESC[LG, until it returns 1. */
static int redefine_char(struct charlcd *lcd, char *sequence)
{
	if (!strchr(sequence, ';'))
		return 0;
	change_screen(define_glyph, sequence);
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

static void fit_core(struct charlcd *lcd, const struct textlcd_screen *screen)
{
	lcd->width = textlcd_screen_width(screen);
	lcd->height = screen->geometry.rows;
	lcd->addr.x = 0;
	lcd->addr.y = 0;
}

/* A later display takes over from the last, blank, and perhaps of another size. */
static void take_over(struct textlcd_screen *screen, const void *unused)
{
	bool two_lines = screen->modes.two_lines;

	screen->modes = backend.modes;
	textlcd_screen_set_lines(screen, backend.lcd->height == screen->geometry.rows ?
					 backend.modes.two_lines : two_lines);
	screen->light.on = backend.lit;
	fit_core(backend.lcd, screen);
}

static bool attach(struct textlcd_display *display)
{
	bool vacant;

	mutex_lock(&backend_lock);
	vacant = !backend.display;
	if (vacant)
		backend.display = display;
	/* Under the same lock, since /dev/lcd may be open and being written. */
	if (vacant && backend.lcd)
		change_display(display, take_over, NULL);
	mutex_unlock(&backend_lock);
	return vacant;
}

static void detach(void *unused)
{
	mutex_lock(&backend_lock);
	backend.display = NULL;
	mutex_unlock(&backend_lock);
}

static int register_core(struct textlcd_display *display)
{
	struct charlcd *lcd = textlcd_charlcd_alloc();
	int err;

	if (!lcd)
		return -ENOMEM;

	lcd->ops = &ops;
	fit_core(lcd, &display->screen);
	err = charlcd_register(lcd);
	if (err) {
		charlcd_free(lcd);
		return dev_err_probe(display->dev, err, "cannot make the device node\n");
	}
	backend.lcd = lcd;
	__module_get(THIS_MODULE);
	return 0;
}

/* Only a forced unload gets here with the core registered. */
void textlcd_frontend_exit(void)
{
	if (!backend.lcd)
		return;
	charlcd_unregister(backend.lcd);
	charlcd_free(backend.lcd);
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
	int err;

	if (!attach(display))
		return dev_err_probe(dev, -EBUSY, "the charlcd core drives only one display\n");

	strscpy(display->name, "lcd", sizeof(display->name));
	err = devm_add_action_or_reset(dev, detach, NULL);
	if (err)
		return err;

	if (!backend.lcd) {
		err = register_core(display);
		if (err)
			return err;
	}
	return add_attributes(display);
}
