// SPDX-License-Identifier: GPL-2.0
/* Works out how long to rest after work that no program has asked for. */
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/sched/cputime.h>

#include "rest.h"

/*
 * A display may take half of a bus and an eighth of a CPU. It has two kinds of such work, which
 * rest by themselves. Each gets 2/9 of the bus and 1/18 of a CPU, and what is left over is for
 * interrupts and for reading the buttons.
 */
#define BUS_FACTOR_IN_HALVES	9
#define CPU_FACTOR		18
/* Even work that sends nothing costs a wake-up, so it may not come more often than this. */
#define SHORTEST_PERIOD_NS	(10 * NSEC_PER_MSEC)

static u64 task_cpu_ns(void)
{
	u64 user_ns, system_ns;

	task_cputime_adjusted(current, &user_ns, &system_ns);
	return user_ns + system_ns;
}

void textlcd_stopwatch_start(struct textlcd_stopwatch *watch)
{
	watch->began = ktime_get();
	watch->cpu_ns = task_cpu_ns();
}

ktime_t textlcd_rested_at(const struct textlcd_stopwatch *watch)
{
	u64 took_ns = ktime_to_ns(ktime_sub(ktime_get(), watch->began));
	/* The scheduler's count of a running task's CPU time can be a tick behind. */
	u64 cpu_ns = min(took_ns, task_cpu_ns() - watch->cpu_ns + TICK_NSEC);
	u64 period_ns = max(took_ns * BUS_FACTOR_IN_HALVES / 2, cpu_ns * CPU_FACTOR);

	return ktime_add_ns(watch->began, max_t(u64, period_ns, SHORTEST_PERIOD_NS));
}
