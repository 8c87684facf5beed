/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display's worker does all the I/O that shows text and light. In each pass it asks
 * its owner what should show, and sends that. It also decides when to repair.
 *
 * It does two kinds of work that no program has asked for, and rests after each (base/rest.h).
 * The rests are separate, so that neither kind holds up the other:
 *
 *	a check		reads the controllers back or repairs them, or tries an offline display
 *	an animation	slides text, follows a LED trigger, or tries a backlight that has failed
 */
#ifndef TEXTLCD_WORKER_H
#define TEXTLCD_WORKER_H

#include <linux/hrtimer.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "peripheral/backlight.h"
#include "peripheral/supply.h"
#include "render/flush.h"

struct textlcd_worker;

/**
 * struct textlcd_job - what one pass is to send. The owner fills in all but @may_animate
 * @may_animate: the rest after the last animation is over
 * @slid: text has slid a step for this job
 * @slide_at: when text should next move, or KTIME_MAX
 * @changes_at: when anything else will change by itself, or KTIME_MAX
 * @refresh_ms: the longest that a fault may last, or 0 for no repairs
 * @brightness: for the backlight
 * @view: for the controllers
 */
struct textlcd_job {
	bool may_animate;
	bool slid;
	ktime_t slide_at;
	ktime_t changes_at;
	unsigned int refresh_ms;
	struct textlcd_brightness brightness;
	struct textlcd_view view;
};

/**
 * struct textlcd_worker_ops - what a worker calls in its owner. Both may sleep
 * @prepare: fills in the job for a pass
 * @state_changed: the display has gone offline, or come back
 */
struct textlcd_worker_ops {
	void (*prepare)(struct textlcd_worker *worker, struct textlcd_job *job);
	void (*state_changed)(struct textlcd_worker *worker);
};

/* How a worker leaves its display when it stops. */
enum textlcd_last_frame {
	TEXTLCD_LEAVE_AS_IS,
	TEXTLCD_LEAVE_UNLIT,
	TEXTLCD_LEAVE_BLANK,	/* and unlit */
};

/**
 * struct textlcd_worker - a display's worker
 * @ops: the calls to its owner
 * @dev: for messages
 * @bus: what the display is on
 * @supply: has its reset line
 * @backlight: its backlight
 * @timer: queues @work
 * @lock: guards the fields from here to @animate_after
 * @running: passes may be made
 * @awaited: a caller waits for the next pass, so that tries even an offline display
 * @led_changed: the LED class has changed the light since the last pass
 * @last_frame: what passes leave out, since the worker is about to stop
 * @timer_at: when @timer will fire, or KTIME_MAX
 * @animate_after: when the rest after the last animation ends
 * @work: makes a pass. While the worker runs, only this changes the fields below, so they
 *	  need no lock
 * @flush: what the controllers have been sent
 * @controllers_ready: they have been reset since they last got power or began to answer
 * @offline: the last pass failed
 * @offline_since: when passes began to fail
 * @backlight_error: the last error from the backlight that the log has given, or 0
 * @checked_at: when the last check, start or failed pass began
 * @check_time: the longest that a check or start has lately taken
 * @check_after: when the rest after the last check ends
 * @frames: how many passes have sent something
 * @bus_errors: how many flushes have failed
 */
struct textlcd_worker {
	const struct textlcd_worker_ops *ops;
	struct device *dev;
	struct textlcd_bus *bus;
	struct textlcd_supply *supply;
	struct textlcd_backlight *backlight;
	struct hrtimer timer;

	spinlock_t lock; /* see above */
	bool running;
	bool awaited;
	bool led_changed;
	enum textlcd_last_frame last_frame;
	ktime_t timer_at;
	ktime_t animate_after;

	struct work_struct work;
	struct textlcd_flush flush;
	bool controllers_ready;
	bool offline;
	ktime_t offline_since;
	int backlight_error;
	ktime_t checked_at;
	ktime_t check_time;
	ktime_t check_after;
	unsigned long frames;
	unsigned long bus_errors;
};

/* A stopped worker counts too, since nothing that is written reaches the display then. */
static inline bool textlcd_worker_is_offline(const struct textlcd_worker *worker)
{
	return READ_ONCE(worker->offline) || !READ_ONCE(worker->running);
}

int textlcd_workqueue_create(void);
void textlcd_workqueue_destroy(void);

/* The worker does nothing until textlcd_worker_start(). */
void textlcd_worker_init(struct textlcd_worker *worker, const struct textlcd_worker_ops *ops,
			 struct device *dev, struct textlcd_supply *supply,
			 struct textlcd_backlight *backlight, struct textlcd_bus *bus,
			 const struct textlcd_setup *setup);

/* These two do not sleep, so a LED trigger may call them. */
void textlcd_worker_wake(struct textlcd_worker *worker, ktime_t when);
void textlcd_worker_wake_for_led(struct textlcd_worker *worker);

void textlcd_worker_start(struct textlcd_worker *worker);
/* These two wait for a pass, so the caller must hold no lock that the owner's calls take. */
int textlcd_worker_sync(struct textlcd_worker *worker);
void textlcd_worker_stop(struct textlcd_worker *worker, enum textlcd_last_frame last_frame);

#endif
