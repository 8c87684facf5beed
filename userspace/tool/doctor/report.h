/* SPDX-License-Identifier: GPL-2.0 */
/* The doctor's output: a line for each problem, with indented advice under it. */
#ifndef TOOL_REPORT_H
#define TOOL_REPORT_H

#include "../common.h"

#define problem(...)	(report_count_problem(), say("Problem: " __VA_ARGS__))
#define advise(...)	say("    " __VA_ARGS__)

/* Only problem() calls this. */
void report_count_problem(void);
/* How many there have been so far. */
int report_problem_count(void);

#endif
