/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Limits the work that no program has asked for: sliding text, repairs and LED
 * triggers. Any member of group video can set those to run without a pause, but the
 * bus is shared with sensors and the CPU with the user's work.
 */
#ifndef TEXTLCD_BUDGET_H
#define TEXTLCD_BUDGET_H

#include <linux/ktime.h>

/* The CPU time that the calling task has used, as of its last sleep or timer tick. */
u64 textlcd_budget_cpu_ns(void);

/*
 * Charges for work that began at @began, when textlcd_budget_cpu_ns() gave @cpu_ns_at_start,
 * and that may have held a bus for @bus_time. Returns when such work may be done again.
 */
ktime_t textlcd_budget_charge(ktime_t began, u64 cpu_ns_at_start, ktime_t bus_time);

#endif
