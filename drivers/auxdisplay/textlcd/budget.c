// SPDX-License-Identifier: GPL-2.0
/*
 * Spaces out the work that no program asked for, such as repairs and sliding text. The more
 * time such work has taken on the bus or the CPU, the longer the next has to wait.
 */
#include <linux/delay.h>
#include <linux/minmax.h>
#include <linux/sched/cputime.h>
#include <linux/spinlock.h>

#include "budget.h"

/*
 * Work that no program asked for must take at most an eighth of a CPU. An interval of 16 times
 * its CPU time gives a sixteenth, which leaves room for the interrupts that it causes.
 */
#define CPU_TIME_FACTOR	16
/* Even work that sends nothing costs a wake-up, so it may not come more often than this. */
#define MIN_INTERVAL	(10 * NSEC_PER_MSEC)

/* All displays draw on one budget, since several may share a bus, and all share the CPUs. */
static DEFINE_SPINLOCK(budget_lock);
static ktime_t reserved_until;

u64 textlcd_budget_cpu_ns(void)
{
	u64 user_ns, system_ns;

	task_cputime_adjusted(current, &user_ns, &system_ns);
	return user_ns + system_ns;
}

/* Returns the earliest time at which the caller may do such work again. */
ktime_t textlcd_budget_charge(ktime_t began, u64 cpu_ns_at_start, ktime_t bus_time)
{
	/*
	 * Such work must take at most half of a bus. An interval of 2.5 times its bus time gives
	 * two fifths, which leaves room for polling the buttons.
	 */
	ktime_t interval = max_t(ktime_t, 2 * bus_time + (bus_time >> 1), MIN_INTERVAL);
	ktime_t again_at;
	u64 cpu_used_ns;

	/* The scheduler brings a task's CPU time up to date when it sleeps, so sleep briefly. */
	usleep_range(10, 20);
	cpu_used_ns = textlcd_budget_cpu_ns() - cpu_ns_at_start;
	interval = max_t(ktime_t, interval, CPU_TIME_FACTOR * cpu_used_ns);

	/* Each caller gets a turn of its own after those before it, so none is starved. */
	spin_lock(&budget_lock);
	again_at = max(reserved_until, began) + interval;
	reserved_until = again_at;
	spin_unlock(&budget_lock);
	return again_at;
}
