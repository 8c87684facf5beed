// SPDX-License-Identifier: GPL-2.0
/* Tests the programs in userspace/examples. */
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

	QUIETLY("cd /tmp/fake; echo 48712 >temp; echo '%s' >ip; chmod +x ip",
		"echo 2: eth0 inet 192.0.2.17/24 brd 192.0.2.255 scope global eth0");
	sleep_ms(2000);
	stop(status);
	CHECK_HAS(SHELL(0, "textlcd show"), "│   192.0.2.17   │\n│ 49°C load ");
	CHECK_NO_BREACH(rig);
}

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
