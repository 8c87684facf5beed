// SPDX-License-Identifier: GPL-2.0
/* Spaces out the work that no program asked for, by what it cost the bus and the CPU. */
#include <linux/delay.h>
#include <linux/minmax.h>
#include <linux/sched/cputime.h>
#include <linux/spinlock.h>

#include "budget.h"

/*
 * Work that no program asked for may take an eighth of a CPU. Spacing it out to 16 times its
 * CPU time gives a sixteenth, which leaves room for the interrupts that it causes.
 */
#define CPU_COST_FACTOR	16
/* Even work that sends nothing costs a wake-up, so it may not come more often than this. */
#define MIN_COST	(10 * NSEC_PER_MSEC)

/* All displays draw on one budget, since several may share a bus, and all share the CPUs. */
static DEFINE_SPINLOCK(budget_lock);
static ktime_t paid_until;

u64 textlcd_budget_cpu_ns(void)
{
	u64 user_ns, system_ns;

	task_cputime_adjusted(current, &user_ns, &system_ns);
	return user_ns + system_ns;
}

ktime_t textlcd_budget_charge(ktime_t began, u64 cpu_ns, ktime_t duration)
{
	/* Such work may take half of a bus. Aim at two fifths, to leave room for buttons. */
	ktime_t cost = max_t(ktime_t, 2 * duration + (duration >> 1), MIN_COST);
	ktime_t again_at;

	/* A sleep makes the scheduler count the CPU time used since the last one. */
	usleep_range(10, 20);
	cost = max_t(ktime_t, cost, CPU_COST_FACTOR * (textlcd_budget_cpu_ns() - cpu_ns));

	/* Each caller gets a turn of its own after those before it, so none is starved. */
	spin_lock(&budget_lock);
	again_at = max(paid_until, began) + cost;
	paid_until = again_at;
	spin_unlock(&budget_lock);
	return again_at;
}
