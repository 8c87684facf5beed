// SPDX-License-Identifier: GPL-2.0
/* Counts the problems that the doctor has reported, which decides its exit status. */
#include "report.h"

static int problems;

void report_count_problem(void)
{
	problems++;
}

int report_problem_count(void)
{
	return problems;
}
