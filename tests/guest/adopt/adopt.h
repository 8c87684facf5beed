/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the tests of "textlcd adopt" share. That command runs a program that was written to
 * drive a display through /dev/i2c-N or /dev/gpiochipN, and shows what it draws on a display
 * that the driver owns. Such a program is "adopted". A panel with no driver,
 * which a program drives itself, is "bare".
 *
 * The programs under test are parts of this same executable, made with PROGRAM(), and they draw
 * with library.h. lib/rig.h explains RIG(), which makes a simulated display, and CHECK_GLASS(),
 * which checks what it shows.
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

/*
 * Adds the test only if $PART names its @part: quick, slow, clients, johnny-five or bench. @row is
 * handed to @run, and is usually a row of a table of cases.
 */
void part_add(const char *part, void (*run)(const void *row), const void *row, const char *name);

#define quick_test_add(run, row, name)	part_add("quick", run, row, name)
#define slow_test_add(run, row, name)	part_add("slow", run, row, name)

/* A PROGRAM() runs in a process of its own. This reaches the first display that its test made. */
#define FIRST_RIG	(&(const struct rig){ .name = "lcd" })

/* Runs a PROGRAM() of this executable, "tests", with @options. It must exit 0 in silence. */
#define ADOPT(options, program) \
	CHECK_TEXT(SHELL(0, "PROGRAM=" #program " textlcd adopt %s tests", options), "")

/* For a rig_spec: a panel of that size behind a PCF8574. */
#define PCF8574_PANEL(width, height)	.bus = PCF8574, .columns = width, .rows = height

/*
 * mjkdz is a make of backpack with its pins in another order. MJKDZ_BOARD describes it to the
 * simulator, and MJKDZ_NODE to the driver.
 */
#define MJKDZ_MAP	"pin-map = <6 5 4 7 0 1 2 3>;"
#define MJKDZ_BOARD	MJKDZ_MAP "backlight-active-low;"
#define MJKDZ_NODE	"textlcd," MJKDZ_MAP "textlcd,backlight-active-low;"

/* Prints a call, its result and any error, so that two runs can be compared. */
#define PRINT_RESULT(call)	print_result(#call, call)

void print_result(const char *call, long result);

/* A bare panel on bus or GPIO chip 0, and one with the driver, whose program uses number 1. */
struct pair {
	struct rig *bare, *adopted;
};

struct pair pair_open(const struct rig_spec *bare, const struct rig_spec *adopted);
/*
 * Runs @command on the bare panel, and then under "textlcd adopt @options", with the bus in
 * $BUS. Both runs must print and show the same. Returns what they printed.
 */
char *pair_compare(const struct pair *pair, const char *options, const char *command);
/* The same for a shell's @script, which has $ADOPT before each command that is to be adopted. */
char *pair_compare_script(const struct pair *pair, const char *options, const char *script);

/* Waits for a panel to show @expected, and returns how many milliseconds that took. */
int await_glass(const struct rig *rig, const char *expected);

#endif
