// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/sysfs.h>

#include "base/compat.h"
#include "display.h"
#include "peripheral/contrast.h"
#include "text/page.h"

/* Long enough for a script's next write, and far shorter than the liquid crystal takes. */
#define CLEAR_HOLD_MS		20
#define OFFLINE_RETRY_MS	1000

/* High priority, since the worker wakes for a few microseconds after every character. */
static struct workqueue_struct *workers;

int textlcd_workers_init(void)
{
	workers = alloc_workqueue("textlcd", WQ_UNBOUND | WQ_HIGHPRI, 0);
	return workers ? 0 : -ENOMEM;
}

void textlcd_workers_exit(void)
{
	destroy_workqueue(workers);
}

static struct textlcd_display *display_of(struct textlcd_worker *worker)
{
	return container_of(worker, struct textlcd_display, worker);
}

static enum hrtimer_restart on_timer(struct hrtimer *timer)
{
	queue_work(workers, &container_of(timer, struct textlcd_worker, timer)->work);
	return HRTIMER_NORESTART;
}

/* An hrtimer, because the timer wheel may be an eighth late and refresh_ms is a promise. */
static void wake_by(struct textlcd_worker *worker, ktime_t when)
{
	lockdep_assert_held(&display_of(worker)->lock);

	if (when >= worker->wake_at || worker->paused)
		return;
	worker->wake_at = when;
	hrtimer_start(&worker->timer, when, HRTIMER_MODE_ABS);
}

/*
 * What was there before a clear is a whole frame, so it stands in while the next
 * is written. A program that clears faster than the hold is one frame behind.
 */
void textlcd_worker_hold_clear(struct textlcd_screen *screen)
{
	struct textlcd_display *display = container_of(screen->shared, struct textlcd_display,
						       screen);
	struct textlcd_worker *worker = &display->worker;

	if (screen != textlcd_page_on_top(screen) || textlcd_screen_is_blank(screen))
		return;
	textlcd_view_take(&worker->before_clear, screen);
	textlcd_backlight_watch(&display->backlight, screen);
	worker->hold_until = ktime_add_ms(ktime_get(), CLEAR_HOLD_MS);
}

static void slide_marquee(struct textlcd_worker *worker, ktime_t now)
{
	struct textlcd_screen *screen = textlcd_page_on_top(&display_of(worker)->screen);

	if (now >= worker->slide_at) {
		textlcd_view_slide(screen);
		worker->slide_at = KTIME_MAX;
	}
	if (textlcd_view_is_sliding(screen))
		worker->slide_at = min(worker->slide_at, ktime_add_ms(now, worker->marquee_ms));
	wake_by(worker, worker->slide_at);
}

/*
 * Early enough to have mended, within refresh_ms, a fault that the last one just
 * missed, or a loss of power that left the controller deaf to it.
 */
static ktime_t check_due_at(const struct textlcd_worker *worker)
{
	ktime_t refresh = ms_to_ktime(worker->refresh_ms);
	ktime_t taken = worker->check_time;
	u32 deaf_ns = worker->flush.queue.setup.family->power_on_ns;
	ktime_t pause;

	if (worker->offline)
		pause = min(refresh ?: KTIME_MAX, ms_to_ktime(OFFLINE_RETRY_MS));
	else if (refresh)
		pause = max(refresh - 3 * taken - deaf_ns, refresh >> 2);
	else
		return KTIME_MAX;
	return worker->checked_at + taken + pause;
}

static void take_frame(struct textlcd_worker *worker, ktime_t now, struct textlcd_view *view,
		       struct textlcd_glow *glow)
{
	struct textlcd_display *display = display_of(worker);
	struct textlcd_screen *screen = textlcd_page_on_top(&display->screen);
	ktime_t light_changes_at;
	u8 light;

	if (now < worker->hold_until) {
		*view = worker->before_clear;
		wake_by(worker, worker->hold_until);
	} else {
		textlcd_view_take(view, screen);
		textlcd_backlight_watch(&display->backlight, screen);
	}
	view->modes.display &= !worker->dark;
	if (display->contrast)
		view->contrast = textlcd_contrast_get(display->contrast);

	light = textlcd_backlight_level(&display->backlight, &display->screen, now,
					&light_changes_at);
	wake_by(worker, light_changes_at);
	glow->level = worker->dark ? 0 : light;
	memcpy(glow->colour, display->backlight.colour, sizeof(glow->colour));
}

static int send_frame(struct textlcd_worker *worker, const struct textlcd_view *view,
		      enum textlcd_trust trust)
{
	unsigned long bytes = worker->flush.queue.bytes;
	int err = textlcd_flush(&worker->flush, view, trust);

	/* One lost transfer or a slipped nibble is no reason to go offline. */
	if (err && trust < TEXTLCD_REPAIR) {
		worker->bus_errors++;
		err = textlcd_flush(&worker->flush, view, TEXTLCD_REPAIR);
	}
	worker->bus_errors += !!err;
	worker->frames += bytes != worker->flush.queue.bytes;
	worker->started = !err;
	return err;
}

static void report_state(struct textlcd_worker *worker, int err)
{
	struct device *dev = display_of(worker)->dev;

	if (worker->offline == !!err)
		return;

	WRITE_ONCE(worker->offline, err);
	if (worker->attributes)
		sysfs_notify(&worker->attributes->kobj, NULL, "state");

	if (!err)
		dev_info(dev, "back online\n");
	else if (err == TEXTLCD_STUCK)
		dev_warn(dev, "offline: the busy flag does not clear\n");
	else
		dev_warn(dev, "offline: %s (%pe)\n", worker->flush.queue.bus->silence,
			 ERR_PTR(err));
}

static void update_glass(struct work_struct *work)
{
	struct textlcd_worker *worker = container_of(work, struct textlcd_worker, work);
	struct textlcd_display *display = display_of(worker);
	enum textlcd_trust trust = TEXTLCD_START;
	struct textlcd_view view;
	struct textlcd_glow glow;
	int err, light_err;
	ktime_t now;

	mutex_lock(&display->lock);
	if (worker->paused) {
		mutex_unlock(&display->lock);
		return;
	}
	now = ktime_get();
	worker->wake_at = KTIME_MAX;
	slide_marquee(worker, now);
	take_frame(worker, now, &view, &glow);
	if (worker->started)
		trust = now < check_due_at(worker) ? TEXTLCD_TRUST : TEXTLCD_CHECK;
	mutex_unlock(&display->lock);

	light_err = textlcd_backlight_apply(&display->backlight, &glow,
					    trust == TEXTLCD_TRUST ? TEXTLCD_LAMP_KNOWN :
					    trust == TEXTLCD_START ? TEXTLCD_LAMP_UNKNOWN :
								     TEXTLCD_LAMP_DOUBTED);
	err = send_frame(worker, &view, trust);
	/* If the display is silent too, that is the news. */
	if (light_err && !err && !worker->light_failed)
		dev_warn(display->dev, "cannot set the backlight (%pe)\n", ERR_PTR(light_err));
	if (!err)
		worker->light_failed = light_err;
	if (trust != TEXTLCD_TRUST || err) {
		worker->checked_at = now;
		/* A check that fails early is short, and no guide to how long the next may take. */
		worker->check_time = max(ktime_sub(ktime_get(), now),
					 worker->check_time - (worker->check_time >> 3));
	}

	mutex_lock(&display->lock);
	report_state(worker, err);
	wake_by(worker, check_due_at(worker));
	mutex_unlock(&display->lock);
}

void textlcd_worker_init(struct textlcd_worker *worker, struct textlcd_bus *bus,
			 const struct textlcd_properties *properties)
{
	hrtimer_setup(&worker->timer, on_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	INIT_WORK(&worker->work, update_glass);
	worker->marquee_ms = properties->marquee_ms;
	worker->refresh_ms = properties->refresh_ms;
	worker->slide_at = KTIME_MAX;
	worker->paused = true;
	textlcd_flush_init(&worker->flush, bus, &properties->setup);
}

void textlcd_worker_wake(struct textlcd_worker *worker)
{
	if (ktime_get() < worker->hold_until)
		wake_by(worker, worker->hold_until);
	else if (!worker->paused)
		queue_work(workers, &worker->work);
}

/* Unlocks. */
static void wake_at_once(struct textlcd_worker *worker)
{
	worker->hold_until = 0;
	textlcd_worker_wake(worker);
	mutex_unlock(&display_of(worker)->lock);
}

/* Waits for one pass, however busy other writers keep the worker. */
int textlcd_worker_sync(struct textlcd_worker *worker)
{
	mutex_lock(&display_of(worker)->lock);
	wake_at_once(worker);
	flush_work(&worker->work);
	return READ_ONCE(worker->offline) ? -EIO : 0;
}

/* Says where to announce a change of state; NULL before that device goes. */
void textlcd_worker_announce_on(struct textlcd_worker *worker, struct device *attributes)
{
	mutex_lock(&display_of(worker)->lock);
	worker->attributes = attributes;
	mutex_unlock(&display_of(worker)->lock);
}

/* Sends a last frame, with display and backlight off if @dark, and stops. */
void textlcd_worker_pause(struct textlcd_worker *worker, bool dark)
{
	struct mutex *lock = &display_of(worker)->lock;

	mutex_lock(lock);
	worker->dark = dark;
	wake_at_once(worker);
	flush_work(&worker->work);

	mutex_lock(lock);
	worker->paused = true;
	mutex_unlock(lock);
	hrtimer_cancel(&worker->timer);
	cancel_work_sync(&worker->work);
}

/* Starts again, with a reset that nobody waits for. */
void textlcd_worker_resume(struct textlcd_worker *worker)
{
	mutex_lock(&display_of(worker)->lock);
	worker->started = false;
	worker->dark = false;
	worker->paused = false;
	wake_at_once(worker);
}
