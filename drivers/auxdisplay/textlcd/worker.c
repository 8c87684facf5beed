// SPDX-License-Identifier: GPL-2.0
/* The worker that sends a display's text and light, and decides when to check and repair it. */
#include <linux/device.h>

#include "base/compat.h"
#include "budget.h"
#include "worker.h"

/* How often to try again a display that is offline, or a backlight that has failed. */
#define RETRY_MS	1000

/* How the sending of a job went. */
struct outcome {
	int text_err;
	int backlight_err;
	ktime_t duration;
};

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

/* A LED trigger can fire without a pause and with no program behind it, so this is budgeted. */
void textlcd_worker_wake_for_led(struct textlcd_worker *worker)
{
	unsigned long flags;

	spin_lock_irqsave(&worker->lock, flags);
	worker->led_changed = true;
	schedule_pass(worker, worker->animate_after);
	spin_unlock_irqrestore(&worker->lock, flags);
}

/*
 * Returns when the next check is due, or KTIME_MAX for never. A check verifies the
 * controllers or, if they are offline, tries them again.
 */
static ktime_t check_due_at(const struct textlcd_worker *worker, unsigned int refresh_ms)
{
	ktime_t refresh = ms_to_ktime(refresh_ms), pause;

	if (worker->offline) {
		pause = ms_to_ktime(min_not_zero(refresh_ms, (unsigned int)RETRY_MS));
	} else if (refresh_ms) {
		/*
		 * A cell can go wrong just after a check has passed it, so mending it can
		 * take the time of two checks. Allow for three, and for the time in which
		 * a controller that has just got its power back ignores instructions.
		 */
		pause = refresh - 3 * worker->check_time;
		pause -= textlcd_flush_power_on_ns(&worker->flush);
		pause = max(pause, refresh >> 2);
	} else {
		return KTIME_MAX;
	}
	return max(worker->checked_at + worker->check_time + pause, worker->check_after);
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

static void note_check(struct textlcd_worker *worker, ktime_t began, ktime_t duration)
{
	worker->checked_at = began;
	/* A check that fails early is short, so the estimate falls by an eighth at most. */
	worker->check_time = max(duration, worker->check_time - (worker->check_time >> 3));
}

static enum textlcd_flush_kind choose_flush(const struct textlcd_worker *worker, bool check_is_due)
{
	if (!worker->controllers_ready)
		return TEXTLCD_FLUSH_START;
	return check_is_due ? TEXTLCD_FLUSH_VERIFY : TEXTLCD_FLUSH_UPDATE;
}

/* Sends @job's light and text, and logs when either starts to fail or recovers. */
static struct outcome send_job(struct textlcd_worker *worker, struct textlcd_job *job,
			       enum textlcd_flush_kind kind, ktime_t began)
{
	struct outcome outcome;

	outcome.backlight_err = textlcd_backlight_apply(worker->backlight, &job->brightness, kind);
	outcome.text_err = send_text(worker, &job->view, kind);
	outcome.duration = ktime_sub(ktime_get(), began);
	if (kind != TEXTLCD_FLUSH_UPDATE || outcome.text_err)
		note_check(worker, began, outcome.duration);

	report_text(worker, outcome.text_err);
	report_backlight(worker, outcome.backlight_err);
	return outcome;
}

/* @unasked_after is when the budget next allows work that no program asked for, or 0. */
static void plan_next_pass(struct textlcd_worker *worker, const struct textlcd_job *job,
			   ktime_t unasked_after, ktime_t retry_at)
{
	ktime_t check_at = check_due_at(worker, job->refresh_ms), slide_at;

	spin_lock_irq(&worker->lock);
	worker->animate_after = max(worker->animate_after, unasked_after);
	slide_at = max(job->slide_at, worker->animate_after);
	schedule_pass(worker, min(min3(job->changes_at, check_at, slide_at), retry_at));
	spin_unlock_irq(&worker->lock);
}

/*
 * Sends @job, charges the budget, and plans the next pass. @animates says that @job moves
 * text or follows a LED trigger. @cpu_ns is the task's CPU time when the pass began.
 */
static void run_job(struct textlcd_worker *worker, struct textlcd_job *job, bool animates,
		    u64 cpu_ns)
{
	ktime_t began = ktime_get(), unasked_after = 0, retry_at = KTIME_MAX;
	/* The reset after a probe or a resume is not a check, so the budget does not delay it. */
	bool check_is_due = (worker->controllers_ready || worker->offline) &&
			    began >= check_due_at(worker, job->refresh_ms);
	struct outcome outcome = send_job(worker, job, choose_flush(worker, check_is_due), began);

	/*
	 * Charge only the work that the budget can delay. Charging programs' writes too would
	 * postpone repairs without limit. The time of a transfer that timed out is left out,
	 * so that a bus that hangs does not hold up displays on other buses.
	 */
	if (outcome.text_err == -ETIMEDOUT)
		outcome.duration = 0;
	if (animates || check_is_due)
		unasked_after = textlcd_budget_charge(began, cpu_ns, outcome.duration);
	if (check_is_due)
		worker->check_after = unasked_after;

	/* An offline display is retried by its next check, and its backlight with it. */
	if (outcome.backlight_err && !outcome.text_err)
		retry_at = ktime_add_ms(began, RETRY_MS);
	plan_next_pass(worker, job, unasked_after, retry_at);
}

static void make_pass(struct work_struct *work)
{
	struct textlcd_worker *worker = container_of(work, struct textlcd_worker, work);
	u64 cpu_ns = textlcd_budget_cpu_ns();
	enum textlcd_last_frame last_frame;
	struct textlcd_job job;
	bool running, led_changed;

	spin_lock_irq(&worker->lock);
	running = worker->running;
	led_changed = worker->led_changed;
	last_frame = worker->last_frame;
	job.may_slide = ktime_get() >= worker->animate_after;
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
	run_job(worker, &job, job.slid || (led_changed && job.may_slide), cpu_ns);
}

void textlcd_worker_init(struct textlcd_worker *worker, const struct textlcd_worker_ops *ops,
			 struct device *dev, struct textlcd_backlight *backlight,
			 struct textlcd_bus *bus, const struct textlcd_setup *setup)
{
	worker->ops = ops;
	worker->dev = dev;
	worker->bus = bus;
	worker->backlight = backlight;
	spin_lock_init(&worker->lock);
	hrtimer_setup(&worker->timer, on_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	INIT_WORK(&worker->work, make_pass);
	textlcd_flush_init(&worker->flush, bus, setup);
}

/* The first pass resets the controllers, which the caller does not wait for. */
void textlcd_worker_start(struct textlcd_worker *worker)
{
	worker->controllers_ready = false;

	spin_lock_irq(&worker->lock);
	worker->last_frame = TEXTLCD_LEAVE_AS_IS;
	WRITE_ONCE(worker->running, true);
	spin_unlock_irq(&worker->lock);
	textlcd_worker_wake(worker, 0);
}

/* Waits for one whole pass, however busy other writers keep the worker. */
int textlcd_worker_sync(struct textlcd_worker *worker)
{
	textlcd_worker_wake(worker, 0);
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
