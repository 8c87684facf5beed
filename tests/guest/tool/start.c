// SPDX-License-Identifier: GPL-2.0
/*
 * Tests that textlcd wiring --i2c --save leaves the driver running, and that a system with no
 * config.txt gets the display back. tests/slow-suites/machine does that under real udev. tool.h
 * explains the set-up.
 */
#include "tool.h"

#define SAVED	"/etc/textlcd/displays"
#define BUSES	"/sys/bus/i2c/devices"
#define WIRING	"textlcd wiring --i2c --save --size 16x2 --rom a00"
#define SAVE	"yes | " WIRING
#define START	"textlcd wiring --start-saved"
#define FORGET	"echo 0x27 >" BUSES "/i2c-0/delete_device"
#define HEADING	"# Displays from textlcd wiring --i2c --save. To forget one, delete its line.\n"
/* What version 1.3.0 writes, which users have on disk. */
#define LINE(bus) \
	"pcf8574-backpack 0x27 columns=16 rows=2 rom=a00 pin_map=0,1,2,3,4,5,6,7 bus=" bus "\n"

static struct rig *system_with_bare_backpack(void)
{
	struct rig *rig = rig_bind(&(struct rig_spec){ .bus = PCF8574, .no_display = true });

	/* The controller takes no instruction for 40 ms after power-on. */
	QUIETLY("rm -rf /boot /etc/textlcd; mkdir -p /etc; sleep 0.05");
	return rig;
}

/* Finding a pin map moves all pins at once, so only the breaches from here on count. */
static void check_echo_works(const struct rig *rig)
{
	sim_do(rig, "zero");
	QUIETLY("printf '\\fHello' >/dev/lcd && sync /dev/lcd");
	CHECK_GLASS(rig, "Hello");
}

static void test_with_config(const void *unused)
{
	struct rig *rig = system_with_bare_backpack();

	QUIETLY("mkdir -p /boot/firmware; : >/boot/firmware/config.txt");
	CHECK_HAS(SHELL(0, SAVE), "/dev/lcd\nTo test it at full speed: sudo textlcd selftest\n");
	check_echo_works(rig);
	CHECK(access(SAVED, F_OK));
}

static void test_without_config(const void *unused)
{
	struct rig *rig = system_with_bare_backpack();

	CHECK_HAS(SHELL(1, "printf 'y\\ny\\nn\\n' | " WIRING), "Nothing was saved");
	CHECK(access(SAVED, F_OK) && access("/dev/lcd", F_OK));

	CHECK_HAS(SHELL(0, SAVE), "To undo that, delete the line");
	CHECK_TEXT(read_file(SAVED), HEADING LINE("/panel0/i2c"));
	check_echo_works(rig);

	/* It comes back as saved, whatever the parameters are, and a second start does nothing. */
	QUIETLY(FORGET "; echo 4 >/sys/module/textlcd/parameters/rows; " START);
	CHECK_TEXT(SHELL(0, "cat /sys/class/misc/lcd/rows"), "2\n");
	check_echo_works(rig);
	QUIETLY(START);
	CHECK_GLASS(rig, "Hello");
}

static void test_users_lines(const void *unused)
{
	static const char mine[] = "\xef\xbb\xbf# Grüße\r\nst7032 0x3e bus=elsewhere\r\nwhat\n";

	system_with_bare_backpack();
	QUIETLY("mkdir /etc/textlcd");
	put_file(SAVED, text_of("%s pcf8574-backpack\t39 rows=1 bus=/panel0/i2c \r\n#", mine));
	CHECK_HAS(SHELL(1, START), "line 3: expected NAME ADDRESS");
	CHECK_TEXT(SHELL(0, "cat /sys/class/misc/lcd/rows"), "1\n");

	/* The running display is borrowed, and ends with what was found. */
	SHELL(0, SAVE);
	CHECK_TEXT(read_file(SAVED), text_of("%s" LINE("/panel0/i2c") "#\n", mine));
	CHECK_TEXT(SHELL(0, "cat /sys/class/misc/lcd/rows"), "2\n");

	put_file(SAVED, "pcf8574-backpack 0x26 ../../x=1 bus=/panel0/i2c\n");
	CHECK_HAS(SHELL(1, START), "line 1: expected");
}

/*
 * Lays a made-up list of buses over the real one. Each is a directory under /tmp/devices, which
 * ends in i2c-N. A directory called usb* on the way is a USB device with that as its serial number.
 */
static void make_up_buses(const char *paths, const char *name)
{
	QUIETLY("rm -rf /tmp/devices " BUSES "/*; for path in %s; do %s; %s; %s; done; %s", paths,
		"bus=/tmp/devices/$path; mkdir -p $bus; ln -s $bus " BUSES,
		text_of("echo '%s' >$bus/name", name), ": >$bus/new_device",
		"for usb in $(find /tmp/devices -name 'usb*'); do cd $usb; echo 10c4 >idVendor;"
		"echo ea90 >idProduct; basename $usb >serial; done");
}

static void test_bus_is_found_by_what_it_is(const void *unused)
{
	static const struct {
		const char *paths, *name, *line, *started;
	} rows[] = {
		{ "port1/usbA/hid.7/i2c-3 port2/usbB/hid.8/i2c-9", "CP2112 SMBus Bridge on hidraw4",
		  LINE("CP2112 SMBus Bridge on hidrawN, on USB 10c4:ea90 usbB"), "i2c-9\n" },
		{ "usb/i2c-12", "i2c-tiny-usb at bus 001 device 005",
		  LINE("i2c-tiny-usb at bus N device N, on USB 10c4:ea90 usb"), "i2c-12\n" },
		{ "pci:01.0/i2c-1 pci:02.0/i2c-2", "i915 gmbus vga",
		  LINE("i915 gmbus vga, on /tmp/devices/pci:02.0/i2c-N"), "i2c-2\n" },
		{ "usbA/i2c-0", "CP2112", LINE("CP2112, on USB 10c4:ea90 usbB"), "\n" },
		/* Two that are alike may have other chips on them. */
		{ "1/usb/i2c-0 2/usb/i2c-1", "CP2112", LINE("CP2112, on USB 10c4:ea90 usb"), "\n" },
	};
	const char *started[ARRAY_SIZE(rows)];

	system_with_bare_backpack();
	QUIETLY("mkdir /etc/textlcd; mount -t tmpfs none " BUSES);
	for (size_t i = 0; i < ARRAY_SIZE(rows); i++) {
		make_up_buses(rows[i].paths, rows[i].name);
		put_file(SAVED, rows[i].line);
		started[i] = SHELL(0, START " 2>/dev/null; cd " BUSES "; %s",
				   "grep -l 0x27 */new_device | cut -d/ -f1 | xargs");
	}
	QUIETLY("umount " BUSES);
	for (size_t i = 0; i < ARRAY_SIZE(rows); i++)
		CHECK_TEXT(started[i], rows[i].started);
}

static void test_borrows_and_gives_back(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);
	const char *declined;

	lcd_show(rig, "mine");
	QUIETLY("textlcd set overflow=wrap");
	declined = SHELL(1, "echo n | textlcd wiring --i2c");
	CHECK_HAS(declined, "Borrow it?");
	CHECK(!strstr(declined, "Check SDA"));
	CHECK_GLASS(rig, "mine");

	CHECK_HAS(SHELL(0, "yes | textlcd wiring --i2c"), "\ndtoverlay=textlcd-i2c");
	CHECK_TEXT(attribute(rig, "overflow"), "wrap");
	check_echo_works(rig);

	/* It is killed at a question. cat ends when the process that gives back has ended too. */
	SHELL(0, ": >/tmp/out; { echo y; %s; kill -9 $(pidof textlcd | tr ' ' '\\n' | %s); } | %s",
	      "until grep -q 'What shows' /tmp/out; do sleep 0.1; done", "sort -n | head -n 1",
	      "textlcd wiring --i2c --address 27 | cat >/tmp/out");
	CHECK_TEXT(attribute(rig, "overflow"), "wrap");
	check_echo_works(rig);
}

/* Only a reboot can change what the device tree says, so the tool must not claim more. */
static void test_device_tree_wins(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	CHECK_HAS(SHELL(1, "rm -rf /boot /etc/textlcd; mkdir -p /etc; " SAVE), "change it there");
	QUIETLY("mkdir -p /boot/firmware; : >/boot/firmware/config.txt");
	CHECK_HAS(SHELL(0, SAVE), "only a\nreboot replaces");
	CHECK_HAS(SHELL(0, SAVE), "The driver is running");
	check_echo_works(rig);
}

static void test_offers_selftest(const void *unused)
{
	int keyboard;
	pid_t pid;

	system_with_bare_backpack();
	pid = start_at_terminal(&keyboard, "exec " WIRING);
	/* The address, the pattern, the change and the offer. */
	type_keys(keyboard, "y\ny\ny\ny\n");
	while (is_running(pid) && !*SHELL(0, "grep -l selftest /proc/%d/cmdline; true", pid))
		sleep_ms(100);
	stop(pid);
}

REGISTER_TESTS()
{
	quick_test_add(test_with_config, NULL, "i2c-save-starts-the-driver");
	quick_test_add(test_without_config, NULL, "i2c-save-needs-no-config-txt");
	slow_test_add(test_users_lines, NULL, "i2c-save-keeps-the-users-lines");
	quick_test_add(test_bus_is_found_by_what_it_is, NULL, "i2c-saved-bus-is-found-again");
	quick_test_add(test_borrows_and_gives_back, NULL, "i2c-borrows-and-gives-back");
	slow_test_add(test_device_tree_wins, NULL, "i2c-save-over-a-device-tree");
	slow_test_add(test_offers_selftest, NULL, "i2c-save-offers-the-selftest");
}
