// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "base/compat.h"
#include "display.h"

/* Long enough for a script's next write, and far shorter than the liquid crystal takes. */
#define CLEAR_HOLD_MS		20
#define OFFLINE_RETRY_MS	1000

/* High priority, since the worker wakes for a few microseconds after every character. */
static struct workqueue_struct *workers;

int textlcd_displays_init(void)
{
	workers = alloc_workqueue("textlcd", WQ_UNBOUND | WQ_HIGHPRI, 0);
	return workers ? 0 : -ENOMEM;
}

void textlcd_displays_exit(void)
{
	destroy_workqueue(workers);
}

static enum hrtimer_restart wake_worker(struct hrtimer *timer)
{
	queue_work(workers, &container_of(timer, struct textlcd_display, timer)->work);
	return HRTIMER_NORESTART;
}

/* An hrtimer, because the timer wheel may be an eighth late and refresh_ms is a promise. */
static void wake_by(struct textlcd_display *display, ktime_t when)
{
	lockdep_assert_held(&display->lock);

	if (when >= display->wake_at || display->paused)
		return;
	display->wake_at = when;
	hrtimer_start(&display->timer, when, HRTIMER_MODE_ABS);
}

/*
 * What was there before a clear is a whole frame, so it stands in while the next
 * is written. A program that clears faster than the hold is one frame behind.
 */
static void hold_clear(struct textlcd_screen *screen)
{
	struct textlcd_display *display = container_of(screen, struct textlcd_display, screen);

	if (textlcd_screen_is_blank(screen))
		return;
	textlcd_view_take(&display->before_clear, screen);
	textlcd_backlight_watch(&display->backlight, screen);
	display->hold_until = ktime_add_ms(ktime_get(), CLEAR_HOLD_MS);
}

static void slide_marquee(struct textlcd_display *display, ktime_t now)
{
	if (now >= display->slide_at) {
		textlcd_view_slide(&display->screen);
		display->slide_at = KTIME_MAX;
	}
	if (textlcd_view_is_sliding(&display->screen))
		display->slide_at = min(display->slide_at, ktime_add_ms(now, display->marquee_ms));
	wake_by(display, display->slide_at);
}

/*
 * Early enough to have mended, within refresh_ms, a fault that the last one just
 * missed, or a loss of power that left the controller deaf to it.
 */
static ktime_t check_due_at(const struct textlcd_display *display)
{
	ktime_t refresh = ms_to_ktime(display->refresh_ms);
	ktime_t taken = display->check_time;
	ktime_t pause;

	if (display->offline)
		pause = min(refresh ?: KTIME_MAX, ms_to_ktime(OFFLINE_RETRY_MS));
	else if (refresh)
		pause = max(refresh - 3 * taken - HD44780_POWER_ON_NS, refresh >> 2);
	else
		return KTIME_MAX;
	return display->checked_at + taken + pause;
}

/* Fills in @view, and returns the backlight's level. */
static u8 take_frame(struct textlcd_display *display, ktime_t now, struct textlcd_view *view)
{
	struct textlcd_screen *screen = &display->screen;
	ktime_t light_changes_at;
	u8 light;

	if (now < display->hold_until) {
		*view = display->before_clear;
		wake_by(display, display->hold_until);
	} else {
		textlcd_view_take(view, screen);
		textlcd_backlight_watch(&display->backlight, screen);
	}
	view->modes.display &= !display->dark;

	light = textlcd_backlight_level(&display->backlight, screen, now, &light_changes_at);
	wake_by(display, light_changes_at);
	return display->dark ? 0 : light;
}

static int send_frame(struct textlcd_display *display, const struct textlcd_view *view,
		      enum textlcd_trust trust)
{
	unsigned long bytes = display->flush.hd.bytes;
	int err = textlcd_flush(&display->flush, view, trust);

	/* One lost transfer or a slipped nibble is no reason to go offline. */
	if (err && trust < TEXTLCD_REPAIR) {
		display->bus_errors++;
		err = textlcd_flush(&display->flush, view, TEXTLCD_REPAIR);
	}
	display->bus_errors += !!err;
	display->frames += bytes != display->flush.hd.bytes;
	display->started = !err;
	return err;
}

static void report_state(struct textlcd_display *display, int err)
{
	if (display->offline == !!err)
		return;

	WRITE_ONCE(display->offline, err);
	if (display->attributes)
		sysfs_notify(&display->attributes->kobj, NULL, "state");

	if (!err)
		dev_info(display->dev, "back online\n");
	else if (err == HD44780_STUCK)
		dev_warn(display->dev, "offline: the busy flag does not clear\n");
	else
		dev_warn(display->dev, "offline: %s (%pe)\n", display->flush.hd.bus->silence,
			 ERR_PTR(err));
}

static void update_glass(struct work_struct *work)
{
	struct textlcd_display *display = container_of(work, struct textlcd_display, work);
	enum textlcd_trust trust = TEXTLCD_START;
	struct textlcd_view view;
	ktime_t now;
	u8 light;
	int err;

	mutex_lock(&display->lock);
	if (display->paused) {
		mutex_unlock(&display->lock);
		return;
	}
	now = ktime_get();
	display->wake_at = KTIME_MAX;
	slide_marquee(display, now);
	light = take_frame(display, now, &view);
	if (display->started)
		trust = now < check_due_at(display) ? TEXTLCD_TRUST : TEXTLCD_CHECK;
	mutex_unlock(&display->lock);

	if (textlcd_backlight_apply(&display->backlight, light))
		dev_warn_ratelimited(display->dev, "cannot set the backlight's PWM\n");
	err = send_frame(display, &view, trust);
	if (trust != TEXTLCD_TRUST || err) {
		display->checked_at = now;
		/* A check that fails early is short, and no guide to how long the next may take. */
		display->check_time = max(ktime_sub(ktime_get(), now),
					  display->check_time - (display->check_time >> 3));
	}

	mutex_lock(&display->lock);
	report_state(display, err);
	wake_by(display, check_due_at(display));
	mutex_unlock(&display->lock);
}

struct textlcd_display *textlcd_display_create(struct device *dev, struct textlcd_bus *bus,
					       const struct textlcd_properties *properties)
{
	struct textlcd_display *display = kzalloc(sizeof(*display), GFP_KERNEL);

	if (!display)
		return NULL;

	kref_init(&display->kref);
	mutex_init(&display->lock);
	hrtimer_setup(&display->timer, wake_worker, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	INIT_WORK(&display->work, update_glass);
	display->dev = dev;
	display->label = properties->label;
	display->unit = properties->unit;
	display->marquee_ms = properties->marquee_ms;
	display->refresh_ms = properties->refresh_ms;
	display->slide_at = KTIME_MAX;
	display->paused = true;
	display->backlight.bus = bus;
	display->backlight.applied = -1;
	display->backlight.timeout_s = properties->backlight_timeout_s;

	textlcd_screen_init(&display->screen, &properties->geometry);
	display->screen.rom = properties->rom;
	display->screen.utf8 = properties->rom_named;
	display->screen.before_clear = hold_clear;
	textlcd_flush_init(&display->flush, bus, properties->oscillator_hz);
	return display;
}

void textlcd_display_get(struct textlcd_display *display)
{
	kref_get(&display->kref);
}

static void release(struct kref *kref)
{
	struct textlcd_display *display = container_of(kref, struct textlcd_display, kref);

	kfree(display->screen.overhang);
	mutex_destroy(&display->lock);
	kfree(display);
}

void textlcd_display_put(struct textlcd_display *display)
{
	kref_put(&display->kref, release);
}

struct textlcd_screen *textlcd_display_lock(struct textlcd_display *display)
{
	mutex_lock(&display->lock);
	if (!display->gone)
		return &display->screen;
	mutex_unlock(&display->lock);
	return NULL;
}

void textlcd_display_unlock(struct textlcd_display *display)
{
	mutex_unlock(&display->lock);
}

void textlcd_display_commit(struct textlcd_display *display)
{
	if (ktime_get() < display->hold_until)
		wake_by(display, display->hold_until);
	else if (!display->paused)
		queue_work(workers, &display->work);
	mutex_unlock(&display->lock);
}

/* Unlocks. Waits for one pass of the worker, however busy other writers keep it. */
static void commit_and_wait(struct textlcd_display *display)
{
	display->hold_until = 0;
	textlcd_display_commit(display);
	flush_work(&display->work);
}

int textlcd_display_sync(struct textlcd_display *display)
{
	if (!textlcd_display_lock(display))
		return -ENODEV;

	commit_and_wait(display);
	return READ_ONCE(display->offline) ? -EIO : 0;
}

/* Says where to announce a change of state; NULL before that device goes. */
void textlcd_display_set_attributes(struct textlcd_display *display, struct device *attributes)
{
	mutex_lock(&display->lock);
	display->attributes = attributes;
	mutex_unlock(&display->lock);
}

/* Sends a last frame, with display and backlight off if @dark, and stops the worker. */
void textlcd_display_pause(struct textlcd_display *display, bool dark)
{
	mutex_lock(&display->lock);
	display->dark = dark;
	commit_and_wait(display);

	mutex_lock(&display->lock);
	display->paused = true;
	mutex_unlock(&display->lock);
	hrtimer_cancel(&display->timer);
	cancel_work_sync(&display->work);
}

/* Starts the worker, and with it a reset that nobody waits for. */
void textlcd_display_resume(struct textlcd_display *display)
{
	mutex_lock(&display->lock);
	display->started = false;
	display->dark = false;
	display->paused = false;
	display->hold_until = 0;
	textlcd_display_commit(display);
}
