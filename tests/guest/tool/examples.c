// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the programs in userspace/examples. tool.h explains the set-up. In the strings here,
 * \x20 is a blank, since checkpatch allows no plain one before a newline.
 */
#include "tool.h"

/* Gives lcd-status a disk that is 50% full, and a reboot and poweroff that only leave a note. */
static pid_t start_status(void)
{
	QUIETLY("rm -rf /tmp/fake; mkdir /tmp/fake; hostname nas");
	put_file("/tmp/fake/stat", "#!/bin/sh\necho \"$3\" | sed 's/%a/4/; s/%b/8/'\n");
	put_file("/tmp/fake/reboot", "#!/bin/sh\nbasename $0 >>/tmp/fake/done\n");
	QUIETLY("cd /tmp/fake; cp reboot poweroff; chmod +x *; : >done");
	return start_shown("env PATH=/tmp/fake:$PATH lcd-status");
}

/* The ROM has the full block at 0xff, and the dot of the bar's track at 0xa5. */
#define STATUS_GLASS "nas|Disk <ff><ff><ff><ff><ff>{a}<a5><a5><a5><a5><a5>"

static void test_status(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574, WITH_KEYPAD);
	pid_t doorbell, status = start_status();

	CHECK_RANGE(count_of(SHELL(0, "cat $(which lcd-status)"), "\n"), 1, 15);
	CHECK_GLASS(rig, STATUS_GLASS);
	press_button(rig, DOWN);
	CHECK_HAS(lcd_read(rig), "\nLoad ");
	press_button(rig, UP);

	/* The key that dismisses a doorbell neither opens the menu, nor chooses in it. */
	for (int in_menu = 0; in_menu < 2; in_menu++) {
		doorbell = start_shown("textlcd notify -s 60 Doorbell");
		CHECK_GLASS(rig, "Doorbell");
		press_button(rig, SELECT);
		CHECK_EQ(status_of(doorbell), 0);
		CHECK_GLASS(rig, in_menu ? " Cancel|>Reboot" : STATUS_GLASS);
		press_button(rig, SELECT);
		if (!in_menu)
			press_button(rig, DOWN);
	}
	CHECK_TEXT(read_file("/tmp/fake/done"), "reboot\n");

	/* A display that is plugged in again is back within five seconds. */
	press_button(rig, SELECT);
	sim_do(rig, "plug 0");
	press_button(rig, UP);
	sim_do(rig, "plug 1");
	sleep_ms(5000);
	sim_do(rig, "zero");
	CHECK_GLASS(rig, " Reboot|>Shut down");
	press_button(rig, SELECT);
	CHECK_TEXT(read_file("/tmp/fake/done"), "reboot\npoweroff\n");
	CHECK_TEXT(read_file("/tmp/errors"), "");
	stop(status);
	log_take();
}

/* The strings are the upper row of 10:07 in big digits. The colon blinks each second. */
static void test_clock(const void *unused)
{
	struct rig *rig = RIG(.node = UTF8);
	pid_t clock;

	SHELL(0, "date -s 10:07:00");
	clock = start("lcd-clock");
	sleep_ms(500);
	CHECK_HAS(lcd_read(rig), "⠉█  █⠉█·█⠉█ ⠉⠉█\x20\n");
	sleep_ms(1000);
	CHECK_HAS(lcd_read(rig), "⠉█  █⠉█ █⠉█ ⠉⠉█\x20\n");
	stop(clock);
}

/* Code 0x7e is the ROM's arrow, and the glyph after "Ready" is a tick. */
static void test_countdown(const void *unused)
{
	struct rig *rig = RIG();
	pid_t timer = start("lcd-countdown 62");

	sleep_ms(1500);
	CHECK_GLASS(rig, "<7e> 1:01");
	join(timer);
	CHECK_GLASS(rig, "Ready {a}");
	CHECK_HAS(SHELL(2, "lcd-countdown soon"), "usage");
}

REGISTER_TESTS()
{
	tool_test_add(test_status, NULL, "example-status");
	tool_test_add(test_clock, NULL, "example-clock");
	tool_test_add(test_countdown, NULL, "example-countdown");
}
