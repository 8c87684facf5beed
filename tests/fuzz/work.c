// SPDX-License-Identifier: GPL-2.0
/*
 * Counts the branches that the driver takes, as a measure of time that is the same on every
 * machine, and reports findings.
 */
#include <sanitizer/common_interface_defs.h>

#include "fuzz.h"

unsigned long work;

[[clang::no_sanitize("coverage", "address")]] void __wrap___sanitizer_cov_trace_pc(void)
{
	work++;
}

void finding(const char *what)
{
	__sanitizer_report_error_summary(what);
	abort();
}
