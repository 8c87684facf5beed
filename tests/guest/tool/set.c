// SPDX-License-Identifier: GPL-2.0
/*
 * Tests textlcd set, which changes the display's settings and with --save keeps them as udev
 * rules. tests/slow-suites/udev checks that real udev obeys those. tool.h explains the set-up.
 */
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

	/* A command with one bad setting changes none: the ROM is still a00 at the end. */
	CHECK_HAS(SHELL(2, "textlcd set rom=a02 overflow=slide"), "takes clip, wrap, scroll or");
	CHECK_HAS(SHELL(2, "textlcd set rom=a02 ../uevent=add"), "is not a setting");
	CHECK_HAS(SHELL(2, "textlcd set rom=a02 contrast=50"), "has no contrast");
	CHECK_HAS(SHELL(2, "textlcd set rom=a02 backlight="), "takes 0 to 100");
	CHECK_HAS(SHELL(2, "textlcd set rom=a02 backlight 0"), "write backlight=0\n");
	CHECK_HAS(SHELL(1, "rm -rf /etc/udev; textlcd set --save rom=a02"), "/etc/udev/rules.d");
	CHECK_HAS(SHELL(1, "textlcd set -d /dev/null"), "textlcd doctor");
	CHECK_TEXT(attribute(rig, "rom"), "a00");
}

/* The rules file without its first line, which is a comment. */
static char *saved_rules(void)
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
	/*
	 * What is saved is what the driver took: a backlight that is only on or off makes 40
	 * 100.
	 */
	CHECK_TEXT(saved_rules(), RULE("display0", "ATTR{backlight}=\"100\"") "# mine\n"
				  RULE("display1", "ATTR{overflow}=\"scroll\"")
				  RULE("display0", "ATTR{overflow}=\"marquee\""));

	QUIETLY("textlcd set --forget");
	CHECK_TEXT(saved_rules(), "# mine\n" RULE("display1", "ATTR{overflow}=\"scroll\""));

	/* With no setting named, it saves all seven. */
	SHELL(0, "textlcd set --save");
	CHECK_EQ(count_of(saved_rules(), "display0"), 7);
}

static void start_afresh(const char *rules)
{
	QUIETLY("rm -rf /etc/udev /tmp/elsewhere; mkdir -p /etc/udev/rules.d /tmp/elsewhere");
	put_file(RULES, rules);
}

/*
 * The lines that version 1.1.0 writes, which users have on disk. The first set is for the
 * test's display. The second is for two that are absent: on I2C, and on the charlcd core.
 */
#define RELEASED_HEADING "# Kept by textlcd set --save, which leaves any line of yours alone.\n"
static const char released_present[] =
	RULE("display0", "ATTR{backlight}=\"100\"")
	RULE("display0", "ATTR{backlight_timeout_s}=\"0\"")
	RULE("display0", "ATTR{encoding}=\"utf-8\"")
	RULE("display0", "ATTR{overflow}=\"marquee\"")
	RULE("display0", "ATTR{marquee_ms}=\"400\"")
	RULE("display0", "ATTR{refresh_ms}=\"5000\"");
static const char released_absent[] =
	RULE("1-0027", "ATTR{contrast}=\"55\"")
	"ACTION==\"add|bind\", DRIVER==\"textlcd\", KERNEL==\"auxdisplay\", ATTR{rom}=\"a02\"\n";

static void test_released_file(const void *unused)
{
	const char *old_rom = RULE("display0", "ATTR{rom}=\"a00\"");
	const char *new_rom = RULE("display0", "ATTR{rom}=\"a02\"");

	RIG();
	start_afresh(text_of(RELEASED_HEADING "%s%s%s", old_rom, released_present,
			     released_absent));
	QUIETLY("textlcd set --save rom=A02");
	CHECK_TEXT(saved_rules(), text_of("%s%s%s", released_present, released_absent, new_rom));

	CHECK_TEXT(SHELL(0, "textlcd set -d /dev/lcd1 --forget"),
		   "Forgetting contrast of 1-0027, which is absent.\n"
		   "Forgetting rom of auxdisplay, which is absent.\n");
	CHECK_TEXT(saved_rules(), text_of("%s%s", released_present, new_rom));
	QUIETLY("textlcd set --forget");
	CHECK_TEXT(read_file(RULES), RELEASED_HEADING);
}

/* Each line resembles the tool's own, or is continued with a backslash, and must be kept. */
static void test_users_lines(const void *unused)
{
	static const char mine[] =
		RULE("display0", "ATTR{rom}=\"a02\", SYMLINK+=\"x\"")
		RULE("display0", "ATTR{rom}=\"a02\" # mine")
		RULE("display*", "ATTR{rom}=\"a02\"")
		"ENV{x}==\"1\", \\\n"
		RULE("display0", "ATTR{rom}=\"a02\"")
		"KERNEL==\"lcd\", \\";
	struct rig *rig = RIG();

	start_afresh(mine);
	QUIETLY("textlcd set --forget");
	CHECK_TEXT(read_file(RULES), mine);
	QUIETLY("textlcd set --save encoding=UTF-8 rom=a00");
	CHECK_TEXT(attribute(rig, "encoding"), "utf-8");
	rig_driver_do(rig, "unbind");
	SHELL(0, "textlcd set --forget encoding");
	CHECK_TEXT(read_file(RULES),
		   text_of("%s\n\n%s", mine, RULE("display0", "ATTR{rom}=\"a00\"")));
	QUIETLY("rm " RULES "; textlcd set --forget; ls /etc/udev/rules.d");
}

/*
 * The rules file is in turn a symbolic link, a hard link, a mount point, a dangling link and a
 * link to a device.
 */
static void test_links_and_modes(const void *unused)
{
	RIG();
	start_afresh("# mine\n");
	QUIETLY("cd /tmp/elsewhere; mv " RULES " real; chmod 600 real; chown 12:34 real");
	QUIETLY("ln -s ../../../tmp/elsewhere/real " RULES "; textlcd set --save rom=a02");
	CHECK_TEXT(SHELL(0, "test -L " RULES " && stat -Lc '%%a %%u %%g' " RULES), "600 12 34\n");
	CHECK_TEXT(saved_rules(), RULE("display0", "ATTR{rom}=\"a02\""));

	/* Only writing into the file could change its other name too, and that is not safe. */
	QUIETLY("cd /tmp/elsewhere; ln real other; textlcd set --forget");
	CHECK_TEXT(SHELL(0, "cd /tmp/elsewhere; cat real other"),
		   "# mine\n# mine\n" RULE("display0", "ATTR{rom}=\"a02\""));
	QUIETLY("cd /tmp/elsewhere; mount --bind other real");
	CHECK_HAS(SHELL(0, "textlcd set --forget; umount /tmp/elsewhere/real"),
		  "mounted by itself");

	QUIETLY("rm /tmp/elsewhere/*; umask 077; textlcd set --save rom=a02; test -L " RULES);
	CHECK_TEXT(SHELL(0, "stat -c %%a /tmp/elsewhere/*"), "644\n");

	CHECK_HAS(SHELL(1, "ln -sf /dev/null " RULES "; textlcd set --save rom=a00"),
		  "not an ordinary file");
	QUIETLY("test -c /dev/null && test -L " RULES);
}

/* The file system has room for one page, which the old file takes. */
static void test_full_disk(const void *unused)
{
	struct rig *rig = RIG();
	char *output;

	start_afresh("");
	QUIETLY("mount -t tmpfs -o size=4k none /etc/udev/rules.d; echo '# mine' >" RULES);
	output = SHELL(0, "! textlcd set --save rom=a02 && cat /etc/udev/rules.d/*");
	QUIETLY("umount /etc/udev/rules.d");
	CHECK_TEXT(output, "textlcd: " RULES ": No space left on device\n# mine\n");
	CHECK_TEXT(attribute(rig, "rom"), "a00");
}

static void test_colour(const void *unused)
{
	static const struct trial rows[] = {
		{ "colour=orange", "100,50,0" },      { "color=' Red '", "100,0,0" },
		{ "colour=#FF8000", "100,50,0" },     { "colour=#08f", "0,53,100" },
		{ "colour='1 2 3'", "1,2,3" },	      { "colour='0%, 100%, 0%'", "0,100,0" },
	};
	static const char *const bad[] = { "255,128,0", "1,2", "1,2,3,4", "#ff80", "mauve", "" };
	struct rig *rig = rig_open(&product_named("grove-rgb-v5")->spec);
	struct glass glass;

	for (size_t i = 0; i < ARRAY_SIZE(rows); i++) {
		QUIETLY("textlcd set %s", rows[i].given);
		CHECK_HAS(SHELL(0, "textlcd set"), text_of("\ncolour=%s\n", rows[i].expected));
	}
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		CHECK_HAS(SHELL(2, "textlcd set colour=%s", bad[i]), "percentages up to 100");
	/* The refused command leaves the last colour, which has green and no red. */
	SHELL(2, "textlcd set colour=red overflow=sideways");
	/* A change that shows within a tenth of a second seems instant. */
	sleep_ms(100);
	sim_look(rig, &glass);
	CHECK_HAS(glass.text, "\ncolour 0 ");
	CHECK(!strstr(glass.text, "\ncolour 0 0 "));

	start_afresh("# mine\n");
	QUIETLY("textlcd set --save colour=red; textlcd set --save color=orange");
	CHECK_TEXT(saved_rules(),
		   text_of("%s, KERNELS==\"%s\", ATTR{multi_intensity}=\"100 50 0\"\n",
			   "ACTION==\"add\", SUBSYSTEM==\"leds\", KERNEL==\"*::backlight\"",
			   rig->device));
	QUIETLY("textlcd set --forget colour");
	CHECK_TEXT(saved_rules(), "");

	RIG();
	CHECK_HAS(SHELL(2, "textlcd set -d /dev/lcd1 colour=red"), "has no colour");
}

REGISTER_TESTS()
{
	quick_test_add(test_list_and_change, NULL, "set-lists-changes-and-refuses");
	quick_test_add(test_save, NULL, "set-saves-udev-rules");
	quick_test_add(test_released_file, NULL, "set-reads-a-released-file");
	quick_test_add(test_users_lines, NULL, "set-keeps-the-users-lines");
	quick_test_add(test_links_and_modes, NULL, "set-keeps-links-and-modes");
	quick_test_add(test_full_disk, NULL, "set-on-a-full-disk");
	quick_test_add(test_colour, NULL, "set-colour");
}
