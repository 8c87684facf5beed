/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the tests of the textlcd tool share. They run it as a user does, from a shell, on a
 * simulated display. lib/rig.h explains RIG(), which makes one, and CHECK_GLASS(), which checks
 * what it shows. RIG() with no arguments is a 16x2 on GPIO lines. The tool exits with 1 if its
 * work fails, and with 2 if its options or input are wrong.
 */
#ifndef TOOL_H
#define TOOL_H

#include "rig.h"

/* Options for "textlcd wiring" that name the first rig's GPIO lines, for 4 and for 8 data bits. */
#define PINS	"--rs RS --en E --d4 D4 --d5 D5 --d6 D6 --d7 D7"
#define PINS8	PINS " --d0 D0 --d1 D1 --d2 D2 --d3 D3"
/* Further options, which let it read from the display. */
#define READS	" --rw RW --reads-are-safe"

/* The test pattern that "textlcd wiring" draws on a 16x2. */
#define PATTERN	"1 ABCDEFGHIJKLM>|2 abcdefghijklm>"

/*
 * The tool is built with libgpiod 1 and with libgpiod 2. These add a test to the quick suite
 * or to the slow one, which sets $SLOW, for each version that it is to run with:
 *
 *				libgpiod 1	libgpiod 2
 *	gpio_test_add()		quick		quick
 *	tool_test_add()		quick		slow
 *	slow_gpio_test_add()	slow		slow
 *	quick_test_add()	quick		-
 *	slow_test_add()		slow		-
 */
void gpio_test_add(void (*run)(const void *row), const void *row, const char *name);
void tool_test_add(void (*run)(const void *row), const void *row, const char *name);
void slow_gpio_test_add(void (*run)(const void *row), const void *row, const char *name);
void quick_test_add(void (*run)(const void *row), const void *row, const char *name);
void slow_test_add(void (*run)(const void *row), const void *row, const char *name);

/*
 * How long a user waits for something to happen before taking it for broken. All times here
 * are on the guest's clock, which counts instructions, so a busy host changes nothing.
 */
#define PATIENCE_MS	500

/* A row of a test's table: a command, or the part of it that varies, and what must come of it. */
struct trial {
	const char *given;
	const char *expected;
};

/* The escape sequence for /dev/lcd. Documentation/byte-stream.md has all that the tests use. */
#define BACKLIGHT_OFF	"\033[L-"

/* For a command that should succeed and say nothing. */
#define QUIETLY(...)		CHECK_TEXT(SHELL(0, __VA_ARGS__), "")

/* Runs a command that the tool has advised. The guest has no sudo, and the tests are root. */
void run_advice(const char *command);

/* Starts a shell command in a process group of its own. */
pid_t start(const char *command);
/* Kills that group. The test fails if the command has ended by itself. */
void stop(pid_t pid);

/* Starts one command, with its output in /tmp/out and /tmp/errors, and gives it time to draw. */
pid_t start_shown(const char *command);
/* Starts a shell command in a new terminal, whose @keyboard is for type_keys(), and waits a bit. */
pid_t start_at_terminal(int *keyboard, const char *command);
/* Waits, and returns the exit status, or minus the signal that it died of. */
int status_of(pid_t pid);
bool is_running(pid_t pid);

/* The lines of the simulator's buttons. A rotary encoder's two contacts count as buttons. */
enum button { SELECT, RIGHT, DOWN, UP, LEFT, ENCODER_A = 6, ENCODER_B };

/* The node that gives a simulated panel those lines. */
#define BUTTONS_NODE	"buttons: buttons { gpio-controller; #gpio-cells = <2>; };"
/* The node that makes gpio-keys report the first five as Enter, Right, Down, Up and Left. */
#define KEY(line, code)	"key" #line " { gpios = <&buttons " #line " 1>;" \
			"linux,code = <" #code ">; };"
#define GPIO_KEYS_NODE	"keys { compatible = \"gpio-keys\"; autorepeat;" KEY(0, 28) KEY(1, 106) \
			KEY(2, 108) KEY(3, 103) KEY(4, 105) "};"
/* For RIG(): five buttons beside the display, which programs see as an input device. */
#define WITH_KEYPAD	.panel = BUTTONS_NODE, .root = GPIO_KEYS_NODE

/* Two 16x2s with buttons: one WITH_KEYPAD, and Adafruit's plate, whose buttons our driver reads. */
extern const struct rig_spec keypad_display, plate_display;

/* Presses and releases it, and gives programs time to act. */
void press_button(const struct rig *rig, enum button button);

/* Makes or replaces a file. */
void put_file(const char *path, const char *text);

/* What a terminal sends for these keys. */
#define ARROW_UP	"\033[A"
#define ARROW_DOWN	"\033[B"
#define ARROW_LEFT	"\033[D"
#define BACKSPACE	"\177"
#define ESCAPE		"\033"
#define CTRL_C		"\003"
#define CTRL_Z		"\032"

/* Sends @keys to a terminal or a pipe, and gives the program that reads it time to act. */
void type_keys(int keyboard, const char *keys);

/* A panel on GPIO lines that no driver holds. @properties, or NULL, go into its node. */
struct rig *bare_panel(int columns, int rows, const char *properties);

/* Closes and removes a display, so that the next one is /dev/lcd. */
void put_away(struct rig *rig);

/* Adds a GPIO chip that the tool takes for a Pi's header, which it knows only by its label. */
void add_pi_header(void);

/*
 * Like CHECK_GLASS(), but lets the tool set addresses that the display does not have, as
 * "textlcd wiring" does when it looks for faults.
 */
void check_pattern(const struct rig *rig, const char *expected);

#endif
