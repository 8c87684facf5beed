/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the tests of "textlcd adopt" share. That command runs a program that was written for
 * /dev/i2c-N on a display that the driver owns. The programs under test are parts of this same
 * executable, made with PROGRAM().
 */
#ifndef ADOPT_H
#define ADOPT_H

#include "library.h"
#include "rig.h"

/*
 * Defines a program: with $PROGRAM set to its name, /usr/bin/tests runs the
 * block that follows and nothing else. It may use the harness's checks.
 */
#define PROGRAM(name)							\
	static void program_##name(void);				\
	static ATTRIBUTE(constructor) void offer_##name(void)		\
	{								\
		run_if_chosen(program_##name, #name);			\
	}								\
	static void program_##name(void)

void run_if_chosen(void (*program)(void), const char *name);

/* Adds the test only if $PART names its @part: quick, slow, clients or bench. */
void part_add(const char *part, void (*run)(const void *row), const void *row, const char *name);

#define quick_test_add(run, row, name)	part_add("quick", run, row, name)
#define slow_test_add(run, row, name)	part_add("slow", run, row, name)

/* The test's first rig, for a program that looks at the simulated panel itself. */
#define FIRST_RIG	(&(const struct rig){ .name = "lcd" })

/* Runs a PROGRAM() with the tool's @options, and expects success and silence. */
#define ADOPT(options, program) \
	CHECK_TEXT(SHELL(0, "PROGRAM=" #program " textlcd adopt %s tests", options), "")

/* A panel with no driver on bus 0, and one with the driver, whose program gets bus 1. */
struct pair {
	struct rig *bare, *adopted;
};

struct pair pair_open(const struct rig_spec *bare, const struct rig_spec *adopted);
/* Runs @command on each with its bus in $BUS, and expects the same of both. Returns its output. */
char *pair_compare(const struct pair *pair, const char *options, const char *command);

/* Waits for a panel to show @expected, and returns how many milliseconds that took. */
int await_glass(const struct rig *rig, const char *expected);

#endif
