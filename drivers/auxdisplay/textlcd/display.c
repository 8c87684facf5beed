// SPDX-License-Identifier: GPL-2.0
/* A display's lock and lifetime, and the jobs that it prepares for its worker. */
#include <linux/device.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "display.h"
#include "peripheral/contrast.h"
#include "text/page.h"

/* Long enough for a script's next write, and far shorter than the liquid crystal takes. */
#define CLEAR_HOLD_MS	20

/*
 * Programs clear and then write, and sending the clear by itself would flicker. So the
 * text from before it goes on showing for a moment. A program that clears more often
 * than that is shown one frame behind.
 */
static void hold_clear(struct textlcd_screen *screen)
{
	struct textlcd_display *display = container_of(screen->shared, struct textlcd_display,
						       screen);
	ktime_t hold_until = ktime_add_ms(ktime_get(), CLEAR_HOLD_MS);

	lockdep_assert_held(&display->lock);

	/* Copying is slow and a write can clear thousands of times, so copy once a millisecond. */
	if (hold_until < ktime_add_ms(display->hold_until, 1))
		return;
	if (screen != textlcd_page_on_top(screen))
		return;

	textlcd_view_take(&display->held_view, screen);
	textlcd_light_watch_text(&display->light, screen);
	display->hold_until = hold_until;
}

/*
 * LED triggers and open() cannot wait for the lock. They leave a request instead, for a
 * brightness or to clear the greeting, which this carries out.
 */
void textlcd_display_catch_up(struct textlcd_display *display)
{
	lockdep_assert_held(&display->lock);

	if (display->gone)
		return;

	textlcd_light_follow_led(&display->light, &display->screen);
	if (display->greeting_shown && READ_ONCE(display->greeting_dismissed)) {
		display->greeting_shown = false;
		textlcd_screen_clear(&display->screen);
	}
}

void textlcd_display_changed(struct textlcd_display *display)
{
	unsigned long top_serial = textlcd_page_on_top(&display->screen)->serial;
	ktime_t now = ktime_get();

	lockdep_assert_held(&display->lock);

	if (top_serial != display->top_serial) {
		display->top_serial = top_serial;
		display->top_since = now;
	}
	textlcd_light_update_led(&display->light, &display->screen);
	textlcd_worker_wake(&display->worker, now < display->hold_until ? display->hold_until : 0);
}

/* Never waits, so that open() can call it under the misc core's lock. */
void textlcd_display_dismiss_greeting(struct textlcd_display *display)
{
	if (READ_ONCE(display->greeting_dismissed))
		return;
	WRITE_ONCE(display->greeting_dismissed, true);
	textlcd_worker_wake(&display->worker, 0);
}

/* Moves the rows that are too long by one step, if that is due, and plans the next. */
static void slide(struct textlcd_display *display, struct textlcd_screen *top, ktime_t now,
		  struct textlcd_job *job)
{
	job->slid = top->modes.display && job->may_animate && now >= display->slide_at;
	if (job->slid)
		textlcd_view_slide(top);

	if (job->slid || !top->modes.display)
		display->slide_at = KTIME_MAX;
	if (top->modes.display && textlcd_view_is_sliding(top))
		display->slide_at = min(display->slide_at, ktime_add_ms(now, display->marquee_ms));
	job->slide_at = display->slide_at;
}

static void darken_if_idle(struct textlcd_display *display, ktime_t now, struct textlcd_job *job)
{
	ktime_t idle_at = textlcd_light_idle_at(&display->light, &display->screen);

	if (now >= idle_at)
		job->view.modes.display = false;
	else
		job->changes_at = min(job->changes_at, idle_at);
}

static void prepare_job(struct textlcd_worker *worker, struct textlcd_job *job)
{
	struct textlcd_display *display = container_of(worker, struct textlcd_display, worker);
	struct textlcd_screen *top;
	ktime_t now;

	mutex_lock(&display->lock);
	textlcd_display_catch_up(display);
	top = textlcd_page_on_top(&display->screen);
	now = ktime_get();
	slide(display, top, now, job);

	if (now < display->hold_until) {
		job->view = display->held_view;
	} else {
		textlcd_view_take(&job->view, top);
		textlcd_light_watch_text(&display->light, top);
	}
	if (display->contrast)
		job->view.contrast = textlcd_contrast_get(display->contrast);

	job->changes_at = textlcd_light_brightness(&display->light, &display->screen, now,
						   &job->brightness);
	if (display->is_oled)
		darken_if_idle(display, now, job);
	if (now < display->hold_until)
		job->changes_at = min(job->changes_at, display->hold_until);
	job->refresh_ms = display->refresh_ms;
	mutex_unlock(&display->lock);
}

static void announce_state(struct textlcd_worker *worker)
{
	struct textlcd_display *display = container_of(worker, struct textlcd_display, worker);

	mutex_lock(&display->lock);
	if (display->attributes)
		sysfs_notify(&display->attributes->kobj, NULL, "state");
	mutex_unlock(&display->lock);
}

static const struct textlcd_worker_ops worker_ops = {
	.prepare = prepare_job,
	.state_changed = announce_state,
};

/* Says whose state attribute wakes poll(). Call it with NULL before that device goes. */
void textlcd_display_set_attributes(struct textlcd_display *display, struct device *attributes)
{
	mutex_lock(&display->lock);
	display->attributes = attributes;
	mutex_unlock(&display->lock);
}

static void end_hold(struct textlcd_display *display)
{
	mutex_lock(&display->lock);
	display->hold_until = 0;
	mutex_unlock(&display->lock);
}

/* Waits until the controller has been sent every change so far. */
int textlcd_display_sync(struct textlcd_display *display)
{
	int err;

	end_hold(display);
	err = textlcd_worker_sync(&display->worker);
	return READ_ONCE(display->gone) ? -ENODEV : err;
}

/* Sends the screen as it is, and stops the worker. */
void textlcd_display_stop(struct textlcd_display *display, enum textlcd_last_frame last_frame)
{
	end_hold(display);
	textlcd_worker_stop(&display->worker, last_frame);
}

/* The caller has the only reference. The worker has yet to be started. */
struct textlcd_display *textlcd_display_create(struct device *dev, struct textlcd_bus *bus,
					       const struct textlcd_properties *properties)
{
	struct textlcd_display *display = kzalloc(sizeof(*display), GFP_KERNEL);

	if (!display)
		return NULL;

	kref_init(&display->kref);
	mutex_init(&display->retire_lock);
	mutex_init(&display->lock);
	display->dev = dev;
	display->bus = bus;
	display->label = properties->label;
	display->unit = properties->unit;
	display->is_oled = properties->setup.family->is_oled;
	display->marquee_ms = properties->marquee_ms;
	display->refresh_ms = properties->refresh_ms;
	display->top_since = ktime_get();
	display->slide_at = KTIME_MAX;

	textlcd_screen_init(&display->screen, &properties->setup.geometry);
	display->screen.rom = properties->setup.rom;
	display->screen.utf8 = properties->rom_known;
	display->screen.before_clear = hold_clear;
	textlcd_worker_init(&display->worker, &worker_ops, dev, &display->supply,
			    &display->backlight, bus, &properties->setup);
	return display;
}

void textlcd_display_get(struct textlcd_display *display)
{
	kref_get(&display->kref);
}

static void free_display(struct kref *kref)
{
	struct textlcd_display *display = container_of(kref, struct textlcd_display, kref);

	textlcd_screen_destroy(&display->screen);
	mutex_destroy(&display->lock);
	mutex_destroy(&display->retire_lock);
	kfree(display);
}

void textlcd_display_put(struct textlcd_display *display)
{
	kref_put(&display->kref, free_display);
}
