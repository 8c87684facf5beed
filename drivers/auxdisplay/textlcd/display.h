/* SPDX-License-Identifier: GPL-2.0 */
/* A display: programs change its screen under a lock, and its worker sends what they did. */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/notifier.h>

#include "peripheral/light.h"
#include "peripheral/supply.h"
#include "properties.h"
#include "worker.h"

struct input_dev;
struct textlcd_contrast;

/**
 * struct textlcd_display - a display
 * @kref: open files keep this struct after unbind, when its pointers are no longer valid
 * @dev: the bound device
 * @label: its name for people
 * @unit: the number that its node asks for, or -1
 * @is_oled: the light's timeout switches it off, so that its text does not burn in
 * @name: the name of its device node, which the front end fills in
 * @link: in the list that debugfs shows
 * @on_reboot: the notifier that shows its last message and stops it
 * @bus: what it is on
 * @supply: its regulator and reset line
 * @backlight: the hardware that lights it
 * @contrast: NULL unless that can be set
 * @buttons: NULL unless it has some
 * @worker: does the I/O for @screen and @light
 * @greeting_dismissed: it has been opened for writing. Set without @lock
 * @retire_lock: is held by textlcd_retire()
 * @lock: guards the fields below, and is never held across I/O
 * @gone: unbind or shutdown has begun, so programs may change nothing more
 * @greeting_shown: @screen still holds the greeting
 * @screen: what programs have asked it to show
 * @light: what they have asked of the backlight
 * @marquee_ms: the time from one step of sliding text to the next
 * @refresh_ms: the longest that a fault may last, or 0 for no repairs
 * @attributes: the device that has its sysfs attributes, while there is one
 * @hints_logged: a bit for each enum textlcd_hint that the log has given
 * @top_serial: the serial number of the page that was on top after the last change
 * @top_since: when that page got there
 * @slide_at: when sliding text next moves
 * @hold_until: until this time, a clear is not sent, and @held_view shows instead
 * @held_view: what showed before that clear
 */
struct textlcd_display {
	struct kref kref;
	struct device *dev;
	const char *label;
	int unit;
	bool is_oled;
	char name[16];
	struct list_head link;
	struct notifier_block on_reboot;
	struct textlcd_bus *bus;
	struct textlcd_supply supply;
	struct textlcd_backlight backlight;
	struct textlcd_contrast *contrast;
	struct input_dev *buttons;
	struct textlcd_worker worker;
	bool greeting_dismissed;
	struct mutex retire_lock; /* see above */

	struct mutex lock; /* see above */
	bool gone;
	bool greeting_shown;
	struct textlcd_screen screen;
	struct textlcd_light light;
	unsigned int marquee_ms;
	unsigned int refresh_ms;
	struct device *attributes;
	unsigned long hints_logged;
	unsigned long top_serial;
	ktime_t top_since;
	ktime_t slide_at;
	ktime_t hold_until;
	struct textlcd_view held_view;
};

struct textlcd_display *textlcd_display_create(struct device *dev, struct textlcd_bus *bus,
					       const struct textlcd_properties *properties);
void textlcd_display_get(struct textlcd_display *display);
void textlcd_display_put(struct textlcd_display *display);

/*
 * Call these with the lock held: the first before looking at the screen or the light, and the
 * second after changing anything that shows. Nothing may be changed once @gone is set.
 */
void textlcd_display_catch_up(struct textlcd_display *display);
void textlcd_display_changed(struct textlcd_display *display);

void textlcd_display_dismiss_greeting(struct textlcd_display *display);
void textlcd_display_set_attributes(struct textlcd_display *display, struct device *attributes);
int textlcd_display_sync(struct textlcd_display *display);
void textlcd_display_stop(struct textlcd_display *display, enum textlcd_last_frame last_frame);

#endif
