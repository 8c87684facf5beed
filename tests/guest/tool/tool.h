/* SPDX-License-Identifier: GPL-2.0 */
/* Running the tool as a user does, from a shell. */
#ifndef TOOL_H
#define TOOL_H

#include "rig.h"

/* The pins of the first rig's panel, by name. */
#define PINS	"--rs RS --en E --d4 D4 --d5 D5 --d6 D6 --d7 D7"
#define PINS8	PINS " --d0 D0 --d1 D1 --d2 D2 --d3 D3"
#define READS	" --rw RW --reads-are-safe"

/* What wiring draws on a 16x2. */
#define PATTERN	"1 ABCDEFGHIJKLM>|2 abcdefghijklm>"

/*
 * Each adds a test for both versions of libgpiod. With $SLOW set the program runs
 * all those that it otherwise leaves out: of these three, none, one and both.
 */
#define gpio_test_add(run, row, name)	versioned_test_add(run, row, name, 2)
#define tool_test_add(run, row, name)	versioned_test_add(run, row, name, 1)
#define slow_test_add(run, row, name)	versioned_test_add(run, row, name, 0)

void versioned_test_add(void (*run)(const void *row), const void *row, const char *name,
			int quick_versions);

/* Expects the exit status, and returns standard output and error together. */
char *shell_at(const char *file, int line, int status, const char *command);
#define SHELL(status, ...)	shell_at(__FILE__, __LINE__, status, text_of(__VA_ARGS__))

/* For a command that should succeed and say nothing. */
#define QUIETLY(...)		CHECK_TEXT(SHELL(0, __VA_ARGS__), "")

/* Leaves a command running until stop(). */
pid_t start(const char *command);
void stop(pid_t pid);

/* Sends @keys to a terminal, and gives the program time to act. */
void type(int keyboard, const char *keys);

/* A panel with no display node, and so no driver. */
struct rig *bare_panel(int columns, int rows, const char *panel);

/* Not CHECK_GLASS(), since probing for faults may set an address that does not exist. */
void check_pattern(const struct rig *rig, const char *expected);

#endif
