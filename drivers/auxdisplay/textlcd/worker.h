/* SPDX-License-Identifier: GPL-2.0 */
/* A display's worker, and its clock: when to flush, slide, dim and repair. */
#ifndef TEXTLCD_WORKER_H
#define TEXTLCD_WORKER_H

#include <linux/hrtimer.h>
#include <linux/workqueue.h>

#include "properties.h"
#include "render/flush.h"

/**
 * struct textlcd_worker - the one that makes the glass match the screen
 * @marquee_ms: a step of sliding text. From here to @offline, the display's lock guards
 * @refresh_ms: the longest that a fault may last; 0 for no repairs
 * @attributes: the device that has the state attribute, while there is one
 * @before_clear: what the glass goes on showing while a clear is held back
 * @hold_until: when the last clear stops being held back
 * @slide_at: when sliding text next moves
 * @wake_at: when @timer will next start @work
 * @dark: show nothing, whatever the screen says
 * @paused: @work must not run
 * @offline: the last flush failed
 * @timer: starts @work
 * @work: owns the rest
 * @flush: what it has sent
 * @started: the controller has been reset since it last had power or answered
 * @light_failed: the backlight could not be set, and the log has said so
 * @checked_at: when the last start, check or repair began
 * @check_time: the longest that those have lately taken
 * @frames: how many flushes have sent something
 * @bus_errors: how many have failed
 */
struct textlcd_worker {
	unsigned int marquee_ms;
	unsigned int refresh_ms;
	struct device *attributes;
	struct textlcd_view before_clear;
	ktime_t hold_until;
	ktime_t slide_at;
	ktime_t wake_at;
	bool dark;
	bool paused;
	bool offline;

	struct hrtimer timer;
	struct work_struct work;
	struct textlcd_flush flush;
	bool started;
	bool light_failed;
	ktime_t checked_at;
	ktime_t check_time;
	unsigned long frames;
	unsigned long bus_errors;
};

int textlcd_workers_init(void);
void textlcd_workers_exit(void);

/* It starts paused. */
void textlcd_worker_init(struct textlcd_worker *worker, struct textlcd_bus *bus,
			 const struct textlcd_properties *properties);

/* These need the display's lock. */
void textlcd_worker_hold_clear(struct textlcd_screen *screen);
void textlcd_worker_wake(struct textlcd_worker *worker);

/* These take it. */
int textlcd_worker_sync(struct textlcd_worker *worker);
void textlcd_worker_announce_on(struct textlcd_worker *worker, struct device *attributes);
void textlcd_worker_pause(struct textlcd_worker *worker, bool dark);
void textlcd_worker_resume(struct textlcd_worker *worker);

#endif
