// SPDX-License-Identifier: GPL-2.0
/* Works out how long to rest after work that no program has asked for. */
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/sched/cputime.h>

#include "rest.h"

/* A display may take half of a bus, but only an eighth of a CPU. */
#define CPU_WEIGHT		4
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

ktime_t textlcd_rested_at(const struct textlcd_stopwatch *watch, unsigned int factor)
{
	u64 took_ns = ktime_to_ns(ktime_sub(ktime_get(), watch->began));
	/* The scheduler's count of a running task's CPU time can be a tick behind. */
	u64 cpu_ns = min(took_ns, task_cpu_ns() - watch->cpu_ns + TICK_NSEC);
	u64 period_ns = factor * max(took_ns, CPU_WEIGHT * cpu_ns);

	return ktime_add_ns(watch->began, max_t(u64, period_ns, SHORTEST_PERIOD_NS));
}
