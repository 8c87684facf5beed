// SPDX-License-Identifier: GPL-2.0
/* textlcd set. That real udev obeys its rules is for the udev suite. */
#include "tool.h"

#define RULES	"/etc/udev/rules.d/61-textlcd-settings.rules"
#define RULE(device, setting) \
	"ACTION==\"add\", SUBSYSTEM==\"misc\", KERNELS==\"" device "\", " setting "\n"

static void test_list_and_change(const void *unused)
{
	struct rig *rig = RIG();

	QUIETLY("textlcd set overflow=wrap marquee_ms=250");
	CHECK_TEXT(SHELL(0, "textlcd set"),
		   "backlight=100\nbacklight_timeout_s=0\nencoding=raw\nrom=a00\noverflow=wrap\n"
		   "marquee_ms=250\nrefresh_ms=0\n");
	CHECK_TEXT(SHELL(0, "textlcd set rom"), "rom=a00\n");

	CHECK_HAS(SHELL(2, "textlcd set rom=a02 overflow=slide"), "takes clip, wrap, scroll or");
	CHECK_HAS(SHELL(2, "textlcd set rom=a02 ../uevent=add"), "is not a setting");
	CHECK_HAS(SHELL(2, "textlcd set rom=a02 contrast=50"), "has no contrast");
	CHECK_HAS(SHELL(2, "textlcd set rom=a02 backlight="), "takes 0 to 100");
	CHECK_HAS(SHELL(1, "rm -rf /etc/udev; textlcd set --save rom=a02"), "/etc/udev/rules.d");
	CHECK_HAS(SHELL(1, "textlcd set -d /dev/null"), "textlcd doctor");
	CHECK_TEXT(attribute(rig, "rom"), "a00");
}

static char *saved(void)
{
	return strchr(read_file(RULES), '\n') + 1;
}

static void test_save(const void *unused)
{
	RIG();
	RIG();
	QUIETLY("rm -rf /etc/udev; mkdir -p /etc/udev/rules.d");
	QUIETLY("textlcd set --save overflow=wrap backlight=40");
	QUIETLY("printf '# mine' >>" RULES "; textlcd set -d /dev/lcd1 --save overflow=scroll");
	QUIETLY("textlcd set --save 'overflow=marquee\n'");
	SHELL(2, "textlcd set --save 'rom=a02\", RUN+=\"x'");
	CHECK_TEXT(saved(), RULE("display0", "ATTR{backlight}=\"100\"") "# mine\n"
			    RULE("display1", "ATTR{overflow}=\"scroll\"")
			    RULE("display0", "ATTR{overflow}=\"marquee\""));

	QUIETLY("textlcd set --forget");
	CHECK_TEXT(saved(), "# mine\n" RULE("display1", "ATTR{overflow}=\"scroll\""));

	QUIETLY("ln -s /dev/full " RULES ".new");
	CHECK_HAS(SHELL(1, "textlcd set --save rom=a02"), "No space left");
	CHECK_TEXT(saved(), "# mine\n" RULE("display1", "ATTR{overflow}=\"scroll\""));
	SHELL(0, "textlcd set --save");
	CHECK_EQ(count_of(saved(), "display0"), 7);
}

REGISTER_TESTS()
{
	tool_test_add(test_list_and_change, NULL, "set-lists-changes-and-refuses");
	tool_test_add(test_save, NULL, "set-saves-udev-rules");
}
