// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the parts from which a script builds a whole program: textlcd key, pages --on-select,
 * bar --text and print --height. tool.h explains the set-up.
 */
#include <signal.h>
#include <termios.h>

#include "tool.h"

static void test_key(const void *spec)
{
	struct rig *rig = rig_open(spec);
	pid_t pid;

	lcd_show(rig, "mine");
	/* A key from before it started is not its own. */
	press_button(rig, UP);
	pid = start_shown("textlcd key");
	CHECK(is_running(pid));
	press_button(rig, SELECT);
	CHECK_EQ(status_of(pid), 0);
	CHECK_TEXT(read_file("/tmp/out"), "select\n");
	CHECK_GLASS(rig, "mine");
	CHECK_TEXT(SHELL(1, "textlcd key --timeout 0.2"), "");

	/* The five presses take longer than the timeout, so each must restart it. */
	pid = start_shown("textlcd key --follow --timeout 1");
	for (enum button button = SELECT; button <= LEFT; button++)
		press_button(rig, button);
	CHECK_TEXT(read_file("/tmp/out"), "select\nright\ndown\nup\nleft\n");
	CHECK_EQ(status_of(pid), 1);
}

static void test_key_without_buttons(const void *unused)
{
	struct rig *rig = rig_bind(&(struct rig_spec){});
	struct glass greeting, after;

	/* A WS0010, the slowest controller to start, needs half of this. */
	sleep_ms(1000);
	sim_look(rig, &greeting);
	CHECK(!glass_matches(&greeting, ""));
	CHECK_HAS(SHELL(1, "textlcd key --timeout 0.5"), "the group input");
	sim_look(rig, &after);
	CHECK(glass_equal(&greeting, &after));
	CHECK_HAS(SHELL(2, "textlcd key --timeout soon"), "must be a number");
	CHECK_HAS(SHELL(2, "textlcd key select"), "takes only options");
}

static void test_key_gets_only_its_own(const void *unused)
{
	struct rig *rig = RIG(WITH_KEYPAD);
	pid_t all = start("exec textlcd key --follow --all >/tmp/all");
	pid_t key = start("exec textlcd key --follow >/tmp/keys");
	pid_t menu = start_shown("textlcd menu a b");
	long long before_ns = now_ns();

	press_button(rig, DOWN);
	press_button(rig, SELECT);
	CHECK_EQ(status_of(menu), 0);
	CHECK_TEXT(read_file("/tmp/keys"), "");

	attribute_set(rig, "backlight_timeout_s", "1");
	sleep_ms(1500);
	CHECK_EQ(sim_value(rig, "backlight"), 0);
	stop(all);
	press_button(rig, UP);
	CHECK_EQ(sim_value(rig, "backlight"), 100);
	CHECK_TEXT(read_file("/tmp/keys"), "up\n");
	stop(key);

	CHECK_TEXT(SHELL(0, "cut -d ' ' -f 1 /tmp/all"), "down\nselect\n");
	CHECK_RANGE(atoll(read_file("/tmp/all") + strlen("down")), before_ns, now_ns());
}

/* It ends as soon as its reader has, and gives the terminal its echo back. */
static void test_key_at_a_terminal(const void *unused)
{
	struct termios modes;
	int keyboard;
	pid_t pid;

	RIG();
	pid = start_at_terminal(&keyboard,
				"textlcd key --follow | head -n 3 >/tmp/out; exec sleep 99");
	type_keys(keyboard, ARROW_UP "x\r" ESCAPE);
	CHECK_TEXT(read_file("/tmp/out"), "up\nselect\nback\n");
	SHELL(1, "pidof textlcd");
	MUST(tcgetattr(keyboard, &modes));
	CHECK(modes.c_lflag & ECHO);
	stop(pid);
}

/* The pages are on the second display, where the menu must open too. */
static void test_on_select(const void *unused)
{
	struct rig *rig, *first = RIG(WITH_KEYPAD);
	pid_t pid;

	rig = RIG(.columns = 8);
	put_file("/tmp/choice", "none");
	pid = start_shown(text_of("textlcd pages -d /dev/lcd1 %s --on-select '%s' %s",
				  "-s 0 --refresh 60 --timeout 0.5",
				  "textlcd menu a b >/tmp/choice",
				  "'cat /tmp/choice' 'echo two'"));
	press_button(first, SELECT);
	CHECK_GLASS(rig, ">a| b");
	/* --timeout is not for the menu, and its keys are not for the pages. */
	sleep_ms(1000);
	press_button(first, DOWN);
	press_button(first, SELECT);
	CHECK_GLASS(rig, "b");
	press_button(first, RIGHT);
	CHECK_GLASS(rig, "two");

	press_button(first, SELECT);
	MUST(kill(pid, SIGKILL));
	CHECK_EQ(status_of(pid), -SIGKILL);
	sleep_ms(500);
	CHECK_GLASS(rig, "two");
	CHECK_GLASS(first, "");
	SHELL(1, "pidof textlcd textlcd-keeper");
}

/* One run at a time, none in the dark, and what a run leaves in the background goes on. */
static void test_on_select_runs(const void *unused)
{
	struct rig *rig = RIG(WITH_KEYPAD);
	pid_t pid = start_shown(text_of("textlcd pages --light 2 --on-select '%s' true",
					"echo run; (sleep 2; echo later) & sleep 1"));

	press_button(rig, SELECT);
	press_button(rig, SELECT);
	sleep_ms(3000);
	CHECK_EQ(sim_value(rig, "backlight"), 0);
	press_button(rig, SELECT);
	CHECK_EQ(sim_value(rig, "backlight"), 100);
	CHECK_TEXT(read_file("/tmp/out"), "run\nlater\n");
	stop(pid);
}

static void test_on_select_at_a_terminal(const void *unused)
{
	struct rig *rig = RIG();
	int keyboard;
	pid_t pid;

	pid = start_at_terminal(&keyboard,
				"textlcd pages --on-select 'textlcd menu a b >/tmp/out' 'echo 1'");
	type_keys(keyboard, "\r");
	type_keys(keyboard, ARROW_DOWN "\r");
	CHECK_TEXT(read_file("/tmp/out"), "b\n");
	CHECK_GLASS(rig, "1");
	stop(pid);
}

static void test_bar_as_text(const void *unused)
{
	static const char *const bars[] = { "42", "-l Disk 100", "-w 9 -l 'é ' 7", "-l אב 50" };
	struct rig *rig = RIG(.node = UTF8), *narrow = RIG(.columns = 8, .node = UTF8);
	pid_t pid;

	CHECK_TEXT(SHELL(0, "textlcd bar --text -w 8 -l CPU 50"), "CPU ██··\n");
	CHECK_GLASS(rig, "");
	for (size_t i = 0; i < ARRAY_SIZE(bars); i++) {
		const char *drawn;

		QUIETLY("textlcd clear; textlcd bar %s", bars[i]);
		drawn = lcd_read(rig);
		QUIETLY("textlcd clear; textlcd bar --text %s | textlcd print", bars[i]);
		CHECK_TEXT(lcd_read(rig), drawn);
	}

	pid = start_shown("textlcd pages -d /dev/lcd1 'echo Disk; textlcd bar --text -r 2 50'");
	CHECK_TEXT(lcd_read(narrow), "Disk   \x20\n████····\n");
	CHECK_TEXT(read_file("/tmp/errors"), "");
	stop(pid);

	pid = start_shown("textlcd pages 'echo Disk; textlcd bar -r 2 42'");
	CHECK_HAS(read_file("/tmp/errors"), "bar --text");
	stop(pid);
}

static void test_height(const void *unused)
{
	struct rig *rig = RIG(.columns = 8, .rows = 4);

	QUIETLY("seq 4 | textlcd print; textlcd print -r 1 --wrap --height 2 two");
	CHECK_GLASS(rig, "two||3|4");
	QUIETLY("seq 9 | textlcd print --follow -r 2 --height 2");
	CHECK_GLASS(rig, "two|8|9|4");
	CHECK_HAS(SHELL(0, "seq 2 | textlcd print --height 1"), "there is room for 1");
	CHECK_HAS(SHELL(2, "textlcd print -r 2 --height 4 x"), "from 1 to 3");
	CHECK_HAS(SHELL(2, "textlcd print --raw --height 1 x"), "--height cannot");
	CHECK_GLASS(rig, "1|8|9|4");
}

/* Accents take no cell, so a few cells can hold more than the 4096 bytes of one write. */
static void test_too_much_for_one_write(const void *unused)
{
	struct rig *rig = RIG();
	pid_t pid;

	QUIETLY("{ printf a; yes \u0301 | head -n 2040 | tr -d '\\n'; echo; } >/tmp/accents");
	CHECK_HAS(SHELL(2, "textlcd print </tmp/accents"), "bytes of one write");
	CHECK_HAS(SHELL(0, "{ cat /tmp/accents; sleep 1; echo next; } | %s",
			"textlcd print --follow --height 1"), "bytes of one write");
	CHECK_GLASS(rig, "next");
	pid = start_shown("textlcd pages 'cat /tmp/accents'");
	CHECK_GLASS(rig, "Not text:|cat /tmp/accents");
	stop(pid);
}

REGISTER_TESTS()
{
	quick_test_add(test_key, &keypad_display, "compose-key-with-gpio-keys");
	slow_test_add(test_key, &plate_display, "compose-key-on-the-plate");
	quick_test_add(test_key_without_buttons, NULL, "compose-key-without-buttons");
	quick_test_add(test_key_gets_only_its_own, NULL, "compose-key-gets-only-its-own");
	quick_test_add(test_key_at_a_terminal, NULL, "compose-key-at-a-terminal");
	quick_test_add(test_on_select, NULL, "compose-on-select-opens-a-menu");
	quick_test_add(test_on_select_runs, NULL, "compose-on-select-runs-once");
	quick_test_add(test_on_select_at_a_terminal, NULL, "compose-on-select-at-a-terminal");
	quick_test_add(test_bar_as_text, NULL, "compose-bar-as-text");
	quick_test_add(test_height, NULL, "compose-print-height");
	quick_test_add(test_too_much_for_one_write, NULL, "compose-too-much-for-one-write");
}
