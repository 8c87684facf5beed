// SPDX-License-Identifier: GPL-2.0
/*
 * Linked into every fuzzer. It reports findings, and counts the branches that
 * the driver takes, as a measure of time that is the same on every machine.
 */
#include <sanitizer/common_interface_defs.h>

#include "fuzz.h"

unsigned long branches_taken;

/* The compiler adds a call to each branch of the driver, and the linker's --wrap sends it here. */
[[clang::no_sanitize("coverage", "address")]] void __wrap___sanitizer_cov_trace_pc(void)
{
	branches_taken++;
}

void finding(const char *what)
{
	__sanitizer_report_error_summary(what);
	abort();
}
