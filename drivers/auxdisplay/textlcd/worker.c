// SPDX-License-Identifier: GPL-2.0
/* The worker that sends a display's text and light, and decides when to check and repair it. */
#include <linux/device.h>

#include "base/compat.h"
#include "base/rest.h"
#include "worker.h"

/* The pause before an offline display is tried again. The longest has it back within 5 s. */
#define FIRST_RETRY_MS		250U
#define LONGEST_RETRY_MS	4000U
/* The pause before a backlight that has failed is tried again. */
#define LIGHT_RETRY_MS		1000

static struct workqueue_struct *workqueue;

int textlcd_workqueue_create(void)
{
	/* High priority, since a worker wakes for a few microseconds after every character. */
	workqueue = alloc_workqueue("textlcd", WQ_UNBOUND | WQ_HIGHPRI, 0);
	return workqueue ? 0 : -ENOMEM;
}

void textlcd_workqueue_destroy(void)
{
	destroy_workqueue(workqueue);
}

static enum hrtimer_restart on_timer(struct hrtimer *timer)
{
	queue_work(workqueue, &container_of(timer, struct textlcd_worker, timer)->work);
	return HRTIMER_NORESTART;
}

/* Sees to it that a pass begins by @when; 0 is at once. */
static void schedule_pass(struct textlcd_worker *worker, ktime_t when)
{
	lockdep_assert_held(&worker->lock);

	if (!worker->running)
		return;

	if (!when) {
		queue_work(workqueue, &worker->work);
	} else if (when < worker->timer_at) {
		/* An hrtimer, since delayed work can fire 12% late, and so exceed refresh_ms. */
		worker->timer_at = when;
		hrtimer_start(&worker->timer, when, HRTIMER_MODE_ABS);
	}
}

/* Asks for a pass by @when, or at once if that is 0, to send what a program has changed. */
void textlcd_worker_wake(struct textlcd_worker *worker, ktime_t when)
{
	unsigned long flags;

	spin_lock_irqsave(&worker->lock, flags);
	schedule_pass(worker, when);
	spin_unlock_irqrestore(&worker->lock, flags);
}

/* A LED trigger can fire without a pause and with no program behind it, so this waits its turn. */
void textlcd_worker_wake_for_led(struct textlcd_worker *worker)
{
	unsigned long flags;

	spin_lock_irqsave(&worker->lock, flags);
	worker->led_changed = true;
	schedule_pass(worker, worker->animate_after);
	spin_unlock_irqrestore(&worker->lock, flags);
}

/* The pause is as long as the display has been away, so it doubles with each try. */
static ktime_t retry_pause(const struct textlcd_worker *worker, unsigned int refresh_ms)
{
	ktime_t away = ktime_sub(worker->checked_at, worker->offline_since);

	return min(max(away, ms_to_ktime(FIRST_RETRY_MS)),
		   ms_to_ktime(min_not_zero(refresh_ms, LONGEST_RETRY_MS)));
}

/*
 * A cell can go wrong just after a check has passed it, so mending it can take the time of two
 * checks. Allow for three, and for the time in which a controller that has just got its power
 * back ignores instructions.
 */
static ktime_t repair_pause(const struct textlcd_worker *worker, unsigned int refresh_ms)
{
	ktime_t refresh = ms_to_ktime(refresh_ms);
	ktime_t allowance = 3 * worker->check_time + textlcd_flush_power_on_ns(&worker->flush);

	return worker->check_time + max(refresh - allowance, refresh >> 2);
}

/* Returns when the next check is due, or KTIME_MAX for never. */
static ktime_t check_due_at(const struct textlcd_worker *worker, unsigned int refresh_ms)
{
	ktime_t pause;

	if (worker->offline)
		pause = retry_pause(worker, refresh_ms);
	else if (refresh_ms)
		pause = repair_pause(worker, refresh_ms);
	else
		return KTIME_MAX;
	return max(worker->checked_at + pause, worker->check_after);
}

static int send_text(struct textlcd_worker *worker, const struct textlcd_view *view,
		     enum textlcd_flush_kind kind)
{
	unsigned long bytes_before = textlcd_flush_bytes(&worker->flush);
	int err;

	err = textlcd_flush(&worker->flush, view, kind);
	/* One lost transfer or a slipped nibble is no reason to go offline. */
	if (err && kind != TEXTLCD_FLUSH_START) {
		worker->bus_errors++;
		err = textlcd_flush(&worker->flush, view, TEXTLCD_FLUSH_REPAIR);
	}

	if (err)
		worker->bus_errors++;
	if (textlcd_flush_bytes(&worker->flush) != bytes_before)
		worker->frames++;
	worker->controllers_ready = !err;
	return err;
}

static void report_text(struct textlcd_worker *worker, int err)
{
	const char *reason = worker->bus->offline_reason;

	if (worker->offline == !!err)
		return;

	WRITE_ONCE(worker->offline, !!err);
	worker->ops->state_changed(worker);
	if (!err) {
		dev_info(worker->dev, "back online\n");
		return;
	}

	worker->offline_since = ktime_get();
	if (err == TEXTLCD_BUSY_FLAG_STUCK)
		reason = "the busy flag does not clear";
	else if (err == -EINVAL || err == -EOPNOTSUPP || err == -EMSGSIZE)
		reason = "the adapter refuses the transfer";
	dev_warn(worker->dev, "offline: %s (%pe)\n", reason, ERR_PTR(err));
}

static void report_backlight(struct textlcd_worker *worker, int err)
{
	/* An offline display is reported already; warn only if the backlight alone failed. */
	if (worker->offline || worker->backlight_error == err)
		return;

	worker->backlight_error = err;
	if (err == -EPROBE_DEFER)
		dev_info(worker->dev, "leds: no backlight until their driver has bound\n");
	else if (err)
		dev_warn(worker->dev, "cannot set the backlight (%pe)\n", ERR_PTR(err));
}

static void note_check(struct textlcd_worker *worker, const struct textlcd_stopwatch *watch,
		       enum textlcd_flush_kind kind)
{
	ktime_t took = ktime_sub(ktime_get(), watch->began);

	worker->checked_at = watch->began;
	/* A start that works needs no rest: it comes only once, and is mostly a sleep. */
	if (kind == TEXTLCD_FLUSH_START && !worker->offline)
		worker->check_after = 0;
	else
		worker->check_after = textlcd_rested_at(watch, TEXTLCD_CHECK_FACTOR);

	/* A check that finds nothing to repair is short, so this falls by an eighth at most. */
	if (!worker->offline)
		worker->check_time = max(took, worker->check_time - (worker->check_time >> 3));
}

/* Sends @job's light and text, and logs when either starts to fail or recovers. */
static void send_job(struct textlcd_worker *worker, struct textlcd_job *job,
		     enum textlcd_flush_kind kind)
{
	int backlight_err;

	if (kind != TEXTLCD_FLUSH_UPDATE)
		textlcd_supply_end_reset(worker->supply);
	backlight_err = textlcd_backlight_apply(worker->backlight, &job->brightness, kind);
	report_text(worker, send_text(worker, &job->view, kind));
	report_backlight(worker, backlight_err);
}

/*
 * Sends @job, and returns when the rest after it ends if it was an animation, or else 0.
 * Programs' writes earn no rest, or they could put repairs off for ever.
 */
static ktime_t run_job(struct textlcd_worker *worker, struct textlcd_job *job, bool awaited,
		       bool animates)
{
	enum textlcd_flush_kind kind = TEXTLCD_FLUSH_UPDATE;
	struct textlcd_stopwatch watch;
	bool check_is_due;

	textlcd_stopwatch_start(&watch);
	check_is_due = watch.began >= check_due_at(worker, job->refresh_ms);
	if (!worker->controllers_ready)
		kind = TEXTLCD_FLUSH_START;
	else if (check_is_due)
		kind = TEXTLCD_FLUSH_VERIFY;

	/* A bus with nothing on it can take a second to fail, so a mere write does not try it. */
	if (!worker->offline || check_is_due || awaited) {
		send_job(worker, job, kind);
		if (kind != TEXTLCD_FLUSH_UPDATE || worker->offline) {
			note_check(worker, &watch, kind);
			return 0;
		}
	}
	return animates ? textlcd_rested_at(&watch, TEXTLCD_ANIMATION_FACTOR) : 0;
}

static void plan_next_pass(struct textlcd_worker *worker, const struct textlcd_job *job,
			   ktime_t rested_at)
{
	ktime_t check_at = check_due_at(worker, job->refresh_ms), animate_at = job->slide_at;

	/* An offline display's backlight is tried along with its text. */
	if (worker->backlight_error && !worker->offline)
		animate_at = min(animate_at, ktime_add_ms(ktime_get(), LIGHT_RETRY_MS));

	spin_lock_irq(&worker->lock);
	worker->animate_after = max(worker->animate_after, rested_at);
	schedule_pass(worker, min3(job->changes_at, check_at,
				   max(animate_at, worker->animate_after)));
	spin_unlock_irq(&worker->lock);
}

static void make_pass(struct work_struct *work)
{
	struct textlcd_worker *worker = container_of(work, struct textlcd_worker, work);
	bool running, awaited, led_changed, animates;
	enum textlcd_last_frame last_frame;
	struct textlcd_job job;

	spin_lock_irq(&worker->lock);
	running = worker->running;
	awaited = worker->awaited;
	led_changed = worker->led_changed;
	last_frame = worker->last_frame;
	job.may_animate = ktime_get() >= worker->animate_after;
	worker->awaited = false;
	worker->led_changed = false;
	worker->timer_at = KTIME_MAX;
	spin_unlock_irq(&worker->lock);
	if (!running)
		return;

	worker->ops->prepare(worker, &job);
	if (last_frame != TEXTLCD_LEAVE_AS_IS)
		job.brightness.level = 0;
	if (last_frame == TEXTLCD_LEAVE_BLANK)
		job.view.modes.display = false;

	animates = job.may_animate && (job.slid || led_changed || worker->backlight_error);
	plan_next_pass(worker, &job, run_job(worker, &job, awaited, animates));
}

void textlcd_worker_init(struct textlcd_worker *worker, const struct textlcd_worker_ops *ops,
			 struct device *dev, struct textlcd_supply *supply,
			 struct textlcd_backlight *backlight, struct textlcd_bus *bus,
			 const struct textlcd_setup *setup)
{
	worker->ops = ops;
	worker->dev = dev;
	worker->bus = bus;
	worker->supply = supply;
	worker->backlight = backlight;
	spin_lock_init(&worker->lock);
	hrtimer_setup(&worker->timer, on_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	INIT_WORK(&worker->work, make_pass);
	textlcd_flush_init(&worker->flush, bus, setup);
}

/* Asks for a pass at once, which tries the display even if it is offline. */
static void demand_pass(struct textlcd_worker *worker)
{
	spin_lock_irq(&worker->lock);
	worker->awaited = true;
	schedule_pass(worker, 0);
	spin_unlock_irq(&worker->lock);
}

/* The first pass resets the controllers, which the caller does not wait for. */
void textlcd_worker_start(struct textlcd_worker *worker)
{
	worker->controllers_ready = false;

	spin_lock_irq(&worker->lock);
	worker->last_frame = TEXTLCD_LEAVE_AS_IS;
	WRITE_ONCE(worker->running, true);
	spin_unlock_irq(&worker->lock);
	demand_pass(worker);
}

/* Waits for one whole pass, however busy other writers keep the worker. */
int textlcd_worker_sync(struct textlcd_worker *worker)
{
	demand_pass(worker);
	flush_work(&worker->work);
	return textlcd_worker_is_offline(worker) ? -EIO : 0;
}

/* Makes a last pass. There is no I/O after this returns. */
void textlcd_worker_stop(struct textlcd_worker *worker, enum textlcd_last_frame last_frame)
{
	spin_lock_irq(&worker->lock);
	worker->last_frame = last_frame;
	spin_unlock_irq(&worker->lock);
	textlcd_worker_sync(worker);

	spin_lock_irq(&worker->lock);
	WRITE_ONCE(worker->running, false);
	spin_unlock_irq(&worker->lock);
	hrtimer_cancel(&worker->timer);
	cancel_work_sync(&worker->work);

	/* It is offline now, and stays so if a resume cannot switch the supply on. */
	worker->ops->state_changed(worker);
}
