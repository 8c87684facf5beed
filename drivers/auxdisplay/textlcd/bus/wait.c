// SPDX-License-Identifier: GPL-2.0
/* The short waits of a bus. They spin only where going to sleep would cost more. */
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "../base/property.h"
#include "wait.h"

/* Waking up takes some thousands of instructions, so the timer is set this much early. */
#define WAKE_UP_NS		4000
/* Going to sleep would cost more than a wait this short. */
#define SHORTEST_SLEEP_NS	(WAKE_UP_NS + 2000)

/* The rise time behind a MOSFET level shifter: its 10 kOhm into 100 pF of wire. */
#define DEFAULT_EDGE_NS		1000
#define SLOWEST_EDGE_NS		100000

/* Reads from the device's properties how long a GPIO line may take to settle. */
int textlcd_read_edge_ns(struct device *dev, u32 *edge_ns)
{
	*edge_ns = DEFAULT_EDGE_NS;
	return textlcd_property_u32(dev, "textlcd,edge-ns", 0, SLOWEST_EDGE_NS, edge_ns);
}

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

/* Short waits spin without reading the clock, which on a Pi Zero counts only microseconds. */
void textlcd_bus_delay(u32 ns)
{
	if (ns < SHORTEST_SLEEP_NS)
		ndelay(ns);
	else
		textlcd_bus_wait_until(ktime_add_ns(ktime_get(), ns));
}
