/* SPDX-License-Identifier: GPL-2.0 */
/* A display: programs change its screen, and one worker makes the glass match. */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/hrtimer.h>
#include <linux/kref.h>
#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "peripheral/backlight.h"
#include "render/flush.h"
#include "properties.h"

struct regulator;
struct textlcd_contrast;

/**
 * struct textlcd_display - a display
 * @kref: open files keep it beyond unbind, but may then use nothing that it points to
 * @dev: the bound device
 * @label: its name for people
 * @unit: the number that its node asks for, or -1
 * @name: the name of its device node, for the front end to fill in
 * @listed: its place among the displays in debugfs
 * @led: the backlight as a LED
 * @led_name: and its name
 * @contrast: NULL unless that is wired
 * @supply: NULL unless the node has one
 * @powered: @supply is enabled
 * @lock: guards from here to @offline; never held across I/O
 * @screen: what programs have asked for
 * @backlight: what has been asked of the backlight, and the worker's record of it
 * @attributes: the device that has the sysfs attributes, while there is one
 * @hints_logged: a bit for each hint that the log has had
 * @marquee_ms: a step of the marquee
 * @refresh_ms: the longest that a fault may last; 0 for no repairs
 * @before_clear: what the glass goes on showing while a clear is held back
 * @hold_until: when the last clear stops being held back
 * @slide_at: when the marquee next moves
 * @wake_at: when @timer will next start the worker
 * @dark: show nothing, whatever the screen says
 * @paused: the worker must not run
 * @gone: the screen takes no more changes
 * @offline: the last flush failed
 * @timer: starts the worker
 * @work: the worker, which owns the rest
 * @flush: what it has sent
 * @started: the controller has been reset since it last had power or answered
 * @checked_at: when the last start, check or repair began
 * @check_time: the longest that those have lately taken
 * @frames: how many flushes have sent something
 * @bus_errors: how many have failed
 */
struct textlcd_display {
	struct kref kref;
	struct device *dev;
	const char *label;
	int unit;
	char name[16];
	struct list_head listed;
	struct led_classdev led;
	char led_name[32];
	struct textlcd_contrast *contrast;
	struct regulator *supply;
	bool powered;

	struct mutex lock; /* see above */
	struct textlcd_screen screen;
	struct textlcd_backlight backlight;
	struct device *attributes;
	unsigned long hints_logged;
	unsigned int marquee_ms;
	unsigned int refresh_ms;
	struct textlcd_view before_clear;
	ktime_t hold_until;
	ktime_t slide_at;
	ktime_t wake_at;
	bool dark;
	bool paused;
	bool gone;
	bool offline;

	struct hrtimer timer;
	struct work_struct work;
	struct textlcd_flush flush;
	bool started;
	ktime_t checked_at;
	ktime_t check_time;
	unsigned long frames;
	unsigned long bus_errors;
};

int textlcd_displays_init(void);
void textlcd_displays_exit(void);

/* The new display is paused. */
struct textlcd_display *textlcd_display_create(struct device *dev, struct textlcd_bus *bus,
					       const struct textlcd_properties *properties);
void textlcd_display_get(struct textlcd_display *display);
void textlcd_display_put(struct textlcd_display *display);

/* Takes the lock and returns the screen, or returns NULL once the display is gone. */
struct textlcd_screen *textlcd_display_lock(struct textlcd_display *display);
void textlcd_display_unlock(struct textlcd_display *display);
/* Unlocks after a change, and sees to it that the glass follows. */
void textlcd_display_commit(struct textlcd_display *display);
/* Waits until the controller has been sent all that was committed. */
int textlcd_display_sync(struct textlcd_display *display);

void textlcd_display_set_attributes(struct textlcd_display *display, struct device *attributes);
void textlcd_display_pause(struct textlcd_display *display, bool dark);
void textlcd_display_resume(struct textlcd_display *display);

#endif
