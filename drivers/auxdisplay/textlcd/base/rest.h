/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Work that no program has asked for is followed by a rest, for a multiple of the time that it
 * took. Any member of group video can set text to slide and repairs to run without a pause, but
 * the bus is shared with sensors, and the CPU with the user's work.
 */
#ifndef TEXTLCD_REST_H
#define TEXTLCD_REST_H

#include <linux/ktime.h>

/*
 * Work and rest together last this many times as long as the work. Animations so get a quarter
 * of a bus and checks a fifth, which leaves room within a half for reading the buttons.
 */
#define TEXTLCD_ANIMATION_FACTOR	4
#define TEXTLCD_CHECK_FACTOR		5

/**
 * struct textlcd_stopwatch - times a piece of work that one task does
 * @began: when it began
 * @cpu_ns: the task's CPU time then
 */
struct textlcd_stopwatch {
	ktime_t began;
	u64 cpu_ns;
};

void textlcd_stopwatch_start(struct textlcd_stopwatch *watch);
/* Call this as the work ends. Returns when work of the same kind may begin again. */
ktime_t textlcd_rested_at(const struct textlcd_stopwatch *watch, unsigned int factor);

#endif
