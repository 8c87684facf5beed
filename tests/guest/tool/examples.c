// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the programs in userspace/examples. tool.h explains the set-up. In the strings here,
 * \x20 is a blank, since checkpatch allows no plain one before a newline.
 */
#include "tool.h"

static void test_status(const void *unused)
{
	struct rig *rig = RIG();
	pid_t status;

	/* This kernel has no network and no thermal zone. */
	QUIETLY("rm -rf /tmp/fake; mkdir /tmp/fake");
	status = start("PATH=/tmp/fake:$PATH SENSOR=/tmp/fake/temp lcd-status");
	sleep_ms(1000);
	CHECK_HAS(SHELL(0, "textlcd show"), "│   No network   │\n│ --°C load ");

	/* Give it both: a sensor at 48.712 °C, and an "ip" that prints an address. */
	QUIETLY("cd /tmp/fake; echo 48712 >temp; echo '%s' >ip; chmod +x ip",
		"echo 2: eth0 inet 192.0.2.17/24 brd 192.0.2.255 scope global eth0");
	sleep_ms(2000);
	stop(status);
	CHECK_HAS(SHELL(0, "textlcd show"), "│   192.0.2.17   │\n│ 49°C load ");
	CHECK_NO_BREACH(rig);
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
