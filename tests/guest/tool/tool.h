/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests of the textlcd tool share. They run it as a user does, from a shell. */
#ifndef TOOL_H
#define TOOL_H

#include "rig.h"

/* The pins of the first rig's panel, by name. */
#define PINS	"--rs RS --en E --d4 D4 --d5 D5 --d6 D6 --d7 D7"
#define PINS8	PINS " --d0 D0 --d1 D1 --d2 D2 --d3 D3"
#define READS	" --rw RW --reads-are-safe"

/* The test pattern that "textlcd wiring" draws on a 16x2. */
#define PATTERN	"1 ABCDEFGHIJKLM>|2 abcdefghijklm>"

/*
 * The tool is built with libgpiod 1 and with libgpiod 2, and each of these adds a test for
 * both. The quick suite runs it with the first @quick_versions of them. The slow suite,
 * which sets $SLOW, runs it with the rest.
 */
#define gpio_test_add(run, row, name)		versioned_test_add(run, row, name, 2)
#define tool_test_add(run, row, name)		versioned_test_add(run, row, name, 1)
#define slow_gpio_test_add(run, row, name)	versioned_test_add(run, row, name, 0)

void versioned_test_add(void (*run)(const void *row), const void *row, const char *name,
			int quick_versions);

/* For a test that has nothing to do with libgpiod. It runs once: if @is_slow, only with $SLOW. */
void single_test_add(void (*run)(const void *row), const void *row, const char *name, bool is_slow);

#define quick_test_add(run, row, name)	single_test_add(run, row, name, false)
#define slow_test_add(run, row, name)	single_test_add(run, row, name, true)

/* For a command that should succeed and say nothing. */
#define QUIETLY(...)		CHECK_TEXT(SHELL(0, __VA_ARGS__), "")

/* Starts a shell command in a process group of its own. */
pid_t start(const char *command);
/* Kills that group. The test fails if the command has ended by itself. */
void stop(pid_t pid);

/* Starts one command, with its output in /tmp/out and /tmp/errors, and gives it time to draw. */
pid_t start_shown(const char *command);
/* Waits, and returns the exit status, or minus the signal that it died of. */
int status_of(pid_t pid);
bool is_running(pid_t pid);

/* The simulator's buttons, and the nodes that make the kernel's gpio-keys read them. */
enum button { SELECT, RIGHT, DOWN, UP, LEFT, ENCODER_A = 6, ENCODER_B };

#define BUTTONS		"buttons: buttons { gpio-controller; #gpio-cells = <2>; };"
#define KEY(line, code)	"key" #line " { gpios = <&buttons " #line " 1>;" \
			"linux,code = <" #code ">; };"
#define KEYS		"keys { compatible = \"gpio-keys\"; autorepeat;" KEY(0, 28) KEY(1, 106) \
			KEY(2, 108) KEY(3, 103) KEY(4, 105) "};"

/* Presses and releases it, and gives programs time to act. */
void press_button(const struct rig *rig, enum button button);

/* Makes or replaces a file. */
void put_file(const char *path, const char *text);

/* Sends @keys to a terminal, and gives the program time to act. */
void type_keys(int keyboard, const char *keys);

/* A panel with no display node, and so no driver. */
struct rig *bare_panel(int columns, int rows, const char *panel);

/* Adds a GPIO chip that the tool takes for a Pi's header, which it knows only by its label. */
void add_pi_header(void);

/* Like CHECK_GLASS(), but allows addresses that do not exist, which a search for faults sets. */
void check_pattern(const struct rig *rig, const char *expected);

#endif
