// SPDX-License-Identifier: GPL-2.0
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "wait.h"

/* Waking up takes some thousands of instructions, so the timer is set this much early. */
#define WAKE_UP_NS		4000
/* Going to sleep would cost more than a wait this short. */
#define SHORTEST_SLEEP_NS	(WAKE_UP_NS + 2000)

/* Not usleep_range(): its rounding and slack would be paid on every character. */
void textlcd_bus_wait_until(ktime_t deadline)
{
	ktime_t wake_at = ktime_sub_ns(deadline, WAKE_UP_NS);
	s64 left;

	while ((left = ktime_to_ns(ktime_sub(deadline, ktime_get()))) >= SHORTEST_SLEEP_NS) {
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&wake_at, HRTIMER_MODE_ABS);
	}
	if (left > 0)
		ndelay((unsigned int)left);
}

/* The shortest waits go by no clock: that of a Raspberry Pi Zero counts microseconds. */
void textlcd_bus_delay(u32 ns)
{
	if (ns < SHORTEST_SLEEP_NS)
		ndelay(ns);
	else
		textlcd_bus_wait_until(ktime_add_ns(ktime_get(), ns));
}
