// SPDX-License-Identifier: GPL-2.0
/*
 * Tests textlcd clear, notify, pages and menu. The last three take keys, which come here from
 * simulated buttons, a rotary encoder or a terminal. tool.h explains the set-up.
 */
#include <signal.h>
#include <sys/wait.h>

#include "tool.h"

/* The node for the kernel's rotary-encoder, on the lines ENCODER_A and ENCODER_B. */
#define ENCODER(how)	"knob { compatible = \"rotary-encoder\"; linux,axis = <0>;" how \
			"gpios = <&buttons 6 1>, <&buttons 7 1>; };"

/* Turns the knob by one click. The contact that closes first gives the direction. */
static void turn(const struct rig *rig, enum button first, enum button second)
{
	for (int edge = 0; edge < 4; edge++) {
		sim_do(rig, "%s %d", edge < 2 ? "press" : "release", edge % 2 ? second : first);
		sleep_ms(30);
	}
}

static void test_clear(const void *unused)
{
	struct rig *rig = RIG();

	lcd_show(rig, "old\ntext");
	QUIETLY("textlcd clear");
	lcd_show(rig, "new");
	CHECK_GLASS(rig, "new");
}

/*
 * A notice covers the display and lights it. Afterwards it is dark again, with what others
 * wrote.
 */
static void test_notify(const void *unused)
{
	struct rig *rig = RIG();
	pid_t first, second;

	lcd_show(rig, "12:00" BACKLIGHT_OFF);
	first = start_shown("textlcd notify -s 2 Someone is at the door: 3°C");
	lcd_show(rig, "\f12:01");
	CHECK_GLASS(rig, "Someone is at|the door: 3<df>C");
	CHECK_EQ(sim_value(rig, "backlight"), 100);

	/* A second notice outlasts the first. Its "display off" sequence is shown, not obeyed. */
	second = start_shown("textlcd notify -s 60 \"$(printf 'x\\033[Ldy')\"");
	CHECK_EQ(status_of(first), 0);
	sleep_ms(400);
	CHECK_GLASS(rig, "x?[Ldy");
	CHECK_EQ(sim_value(rig, "backlight"), 100);

	MUST(kill(second, SIGTERM));
	CHECK_EQ(status_of(second), -SIGTERM);
	CHECK_GLASS(rig, "12:01");
	CHECK_EQ(sim_value(rig, "backlight"), 0);
	CHECK_TEXT(attribute(rig, "encoding"), "raw");
	CHECK_HAS(SHELL(2, "textlcd notify -s 0 x"), "--seconds takes seconds from 0.01");
}

static void test_long_notice(const void *unused)
{
	struct rig *rig = RIG();
	bool end_seen = false;
	pid_t pid;

	pid = start_shown("textlcd notify The washing machine has finished, so hang it all out");
	CHECK_GLASS(rig, "The washing|machine has fini");
	while (!waitpid(pid, NULL, WNOHANG)) {
		if (strstr(lcd_read(rig), "it all out"))
			end_seen = true;
		sleep_ms(200);
	}
	CHECK(end_seen);
	CHECK_EQ(sim_value(rig, "backlight"), 100);
}

static void test_notice_layouts(const void *unused)
{
	static const struct trial rows[] = {
		{ "'one two three four five six seven eight'", "one two|three|four|five six" },
		{ "'Title\none two three four five six'", "Title|one two|three|four fiv" },
		{ "'a long first line\nb\nc\nd\n\n'", "a long f|b|c|d" },
		{ "--slide 'one two three\nb'", "one two|b" },
	};
	struct rig *rig = RIG(.columns = 8, .rows = 4);

	for (size_t i = 0; i < ARRAY_SIZE(rows); i++) {
		pid_t pid = start_shown(text_of("textlcd notify %s", rows[i].given));

		CHECK_GLASS(rig, rows[i].expected);
		stop(pid);
	}
}

static void test_fractions_of_seconds(const void *unused)
{
	struct rig *rig = RIG();
	pid_t pid = start_shown("textlcd notify -s 0,7 hi");

	CHECK_GLASS(rig, "hi");
	sleep_ms(500);
	CHECK(!is_running(pid));

	QUIETLY(": >/tmp/runs");
	pid = start_shown(text_of("textlcd pages -s 1.5 --refresh .25 --timeout .2 %s",
				  "'echo >>/tmp/runs' 'sleep 9'"));
	sleep_ms(1500);
	CHECK_GLASS(rig, "No answer:|sleep 9");
	/* One run at the start and each quarter second, for as long as it was in view. */
	CHECK_RANGE(strlen(read_file("/tmp/runs")), 6, 7);
	stop(pid);
}

static void test_menu_options(const void *unused)
{
	struct rig *rig = RIG(WITH_KEYPAD);
	pid_t pid = start_shown("textlcd menu --start 3 --index --timeout 1.5 a b c d");

	CHECK_GLASS(rig, " b|>c");
	/* The two waits are longer than the timeout together, so a key must restart it. */
	sleep_ms(800);
	press_button(rig, DOWN);
	sleep_ms(800);
	press_button(rig, SELECT);
	CHECK_EQ(status_of(pid), 0);
	CHECK_TEXT(read_file("/tmp/out"), "4\n");

	CHECK_TEXT(SHELL(1, "textlcd menu --timeout 0.5 a b"), "");
	CHECK_HAS(SHELL(2, "textlcd menu --start 3 a b"), "a whole number from 1 to 2");
}

/*
 * Five pages of two seconds each: one whose output changes, one that hangs, one that fails, one
 * with an escape sequence, and one with broken UTF-16.
 */
static void test_pages_in_turn(const void *unused)
{
	struct rig *rig = RIG();
	pid_t pid;

	QUIETLY("echo 1 >/tmp/count");
	pid = start_shown(text_of("textlcd pages -s 2 --timeout 3 '%s' '%s' '%s' '%s' '%s'",
				  "echo $COLUMNS; cat /tmp/count", "sleep 99", "exit 3",
				  "printf \"x\\033[Ld\\n3°C\"", "printf \"\\377\\376a\""));
	CHECK_GLASS(rig, "16|1");
	QUIETLY("echo 2 >/tmp/count");
	sleep_ms(1000);
	CHECK_GLASS(rig, "16|2");
	sleep_ms(1000);
	CHECK_GLASS(rig, "Waiting for:|sleep 99");
	sleep_ms(1100);
	CHECK_GLASS(rig, "No answer:|sleep 99");
	sleep_ms(1500);
	CHECK_GLASS(rig, "Failed (3):|exit 3");
	sleep_ms(2000);
	CHECK_GLASS(rig, "x?[Ld|3<df>C");
	sleep_ms(2000);
	CHECK_HAS(lcd_read(rig), "Not text:");

	MUST(kill(pid, SIGTERM));
	CHECK_EQ(status_of(pid), -SIGTERM);
	SHELL(1, "pidof sleep");
}

static void test_pages_with_keys(const void *unused)
{
	struct rig *rig = RIG(WITH_KEYPAD);
	pid_t pid = start_shown("textlcd pages -s 0 --light 2 'echo one' 'echo two' 'seq 9999'");

	press_button(rig, RIGHT);
	CHECK_GLASS(rig, "two");
	press_button(rig, UP);
	CHECK_GLASS(rig, "one");
	/* The light goes off two seconds after the last key. The next key only turns it on. */
	sleep_ms(1300);
	CHECK_EQ(sim_value(rig, "backlight"), 100);
	sleep_ms(1000);
	CHECK_EQ(sim_value(rig, "backlight"), 0);

	press_button(rig, DOWN);
	CHECK_EQ(sim_value(rig, "backlight"), 100);
	CHECK_GLASS(rig, "one");
	MUST(kill(pid, SIGINT));
	CHECK_EQ(status_of(pid), -SIGINT);
}

static void test_menu(const void *spec)
{
	struct rig *rig = rig_open(spec);
	pid_t pid;

	lcd_show(rig, "clock");
	pid = start_shown("textlcd menu Radio Podcasts 'Off\tnow'");
	CHECK_GLASS(rig, ">Radio| Podcasts");
	press_button(rig, DOWN);
	CHECK_GLASS(rig, " Radio|>Podcasts");
	press_button(rig, DOWN);
	CHECK_GLASS(rig, " Podcasts|>Off now");
	press_button(rig, SELECT);
	CHECK_EQ(status_of(pid), 0);
	CHECK_TEXT(read_file("/tmp/out"), "Off\tnow\n");
	CHECK_GLASS(rig, "clock");

	/* Items from a Windows file. The choice is printed in the file's own encoding. */
	QUIETLY("printf 'one\\r\\n\\r\\ncaf\\351\\r\\n' >/tmp/items");
	pid = start_shown("textlcd menu --title Pick </tmp/items");
	press_button(rig, UP);
	CHECK_GLASS(rig, "Pick|>caf{a}");
	press_button(rig, RIGHT);
	CHECK_EQ(status_of(pid), 0);
	CHECK_TEXT(read_file("/tmp/out"), "caf\351\n");

	/* Items that end in NUL may hold a newline. */
	QUIETLY("printf 'one\\0caf\\351\\ntwo\\0' >/tmp/items");
	pid = start_shown("textlcd menu --start 2 </tmp/items");
	press_button(rig, SELECT);
	CHECK_EQ(status_of(pid), 0);
	CHECK_TEXT(read_file("/tmp/out"), "caf\351\ntwo\n");

	pid = start_shown("textlcd menu a b");
	press_button(rig, LEFT);
	CHECK_EQ(status_of(pid), 1);
	CHECK_TEXT(read_file("/tmp/out"), "");
}

static void test_encoder(const void *node)
{
	struct rig *rig = RIG(.columns = 8, .rows = 4, .panel = BUTTONS_NODE, .root = node);
	pid_t pid = start_shown("textlcd menu a b c d");

	turn(rig, ENCODER_A, ENCODER_B);
	CHECK_GLASS(rig, " a|>b| c| d");
	turn(rig, ENCODER_B, ENCODER_A);
	turn(rig, ENCODER_B, ENCODER_A);
	CHECK_GLASS(rig, " a| b| c|>d");
	stop(pid);
}

static void test_menu_at_a_terminal(const void *unused)
{
	struct rig *rig = RIG();
	int keyboard;
	pid_t pid;

	CHECK_HAS(SHELL(2, "textlcd menu a"), "no terminal, and no input device");
	CHECK_HAS(SHELL(2, "textlcd menu"), "needs items");
	CHECK_HAS(SHELL(2, "textlcd menu -i /dev/null a"), "/dev/null is no input device");

	for (int cancels = 0; cancels < 2; cancels++) {
		pid = start_at_terminal(&keyboard, "seq 3 | textlcd menu >/tmp/out");
		/* Some terminals send ESC O B for down. The x means nothing to a menu. */
		type_keys(keyboard, ARROW_DOWN "\033OB" ARROW_UP "x");
		CHECK_GLASS(rig, ">2| 3");
		type_keys(keyboard, cancels ? ESCAPE : "\r");
		CHECK_EQ(status_of(pid), cancels);
		CHECK_TEXT(read_file("/tmp/out"), cancels ? "" : "2\n");
	}
}

REGISTER_TESTS()
{
	tool_test_add(test_clear, NULL, "clear");
	tool_test_add(test_notify, NULL, "notify-and-all-is-as-it-was");
	tool_test_add(test_long_notice, NULL, "notify-slides-to-the-end");
	tool_test_add(test_notice_layouts, NULL, "notify-uses-every-row");
	tool_test_add(test_fractions_of_seconds, NULL, "seconds-may-be-fractions");
	tool_test_add(test_menu_options, NULL, "menu-starts-counts-and-gives-up");
	tool_test_add(test_pages_in_turn, NULL, "pages-in-turn");
	tool_test_add(test_pages_with_keys, NULL, "pages-with-keys-and-light");
	tool_test_add(test_menu, &keypad_display, "menu-with-gpio-keys");
	tool_test_add(test_menu, &plate_display, "menu-on-the-plate");
	tool_test_add(test_encoder, ENCODER("rotary-encoder,relative-axis;"),
		      "menu-with-a-relative-encoder");
	tool_test_add(test_encoder,
		      ENCODER("rotary-encoder,steps = <24>; rotary-encoder,rollover;"),
		      "menu-with-an-absolute-encoder");
	tool_test_add(test_menu_at_a_terminal, NULL, "menu-at-a-terminal");
}
