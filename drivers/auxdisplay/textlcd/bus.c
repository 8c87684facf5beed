// SPDX-License-Identifier: GPL-2.0
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "bus.h"

/* Going to sleep and waking up would cost more than a wait this short. */
#define SHORTEST_SLEEP_NS	5000

/* Not usleep_range(): its rounding and slack would be paid on every character. */
void textlcd_bus_wait_until(ktime_t deadline)
{
	s64 left;

	while ((left = ktime_to_ns(ktime_sub(deadline, ktime_get()))) >= SHORTEST_SLEEP_NS) {
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&deadline, HRTIMER_MODE_ABS);
	}
	if (left > 0)
		ndelay((unsigned int)left);
}
