/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The bench is the display while the self-test has it: on a page of its own, and with the
 * driver's repairs held back, since they would hide a fault. Both are undone however the
 * program ends, and the report is printed last.
 */
#ifndef TOOL_BENCH_H
#define TOOL_BENCH_H

#include "../display/display.h"
#include "../doctor/report.h"
#include "../doctor/setup.h"

/* The exit status if the test could neither pass the display nor find a fault. */
#define EXIT_NO_VERDICT	2
#define NOT_SEEN	(-1)

struct bench {
	struct display display;
	struct setup setup;
	int refresh_ms;		/* the user's setting */
	bool may_reset;		/* false for what may be an OLED, which a reset can garble */
	bool needs_repair;	/* the controller may not be as the driver has left it */
};

extern struct bench bench;

void bench_open(bool may_reset_any);
/* Writes to the page, and waits until the driver has sent it. */
void bench_show(const char *text);
/* Ends the program if it is asked to, or if another program's page has disturbed the test. */
void bench_check_undisturbed(void);
long long bench_now_us(void);

/* Sets the driver's refresh_ms. */
void bench_set_refresh(int refresh_ms);
/* Whether the driver's counters can be read, which usually takes root. */
bool bench_has_counters(void);
/* One of them, or UNKNOWN_COUNT. */
long bench_counter(const char *name);
/*
 * Lets the driver repair at this @refresh_ms until it has done so once. Returns how many
 * milliseconds that took, or NOT_SEEN if the counters showed none within @limit_ms.
 */
int bench_await_repair(int refresh_ms, int limit_ms);
/* Has the driver repair as soon as it will. Returns whether the counters showed that it did. */
bool bench_repair(void);

/* Returns the user's answer. With none to be had, it ends the program. */
bool bench_ask(const char *question);

/* Adds a line to the report. */
void bench_note(const char *name, const char *text);
/* Says what is wrong. The caller gives advice, and then exits with a failure. */
void bench_fault(const char *text);
[[gnu::noreturn]] void bench_give_up(const char *reason);

#endif
