// SPDX-License-Identifier: GPL-2.0
/*
 * Tests that runs of textlcd adopt add up, one after another or at once, and what becomes of the
 * memory that they share for that. adopt.h explains the set-up.
 */
#include <fcntl.h>
#include <glob.h>
#include <sys/file.h>

#include "adopt.h"

#define SHARED_FILES	"/run/lock/textlcd-adopt-*"
#define SHIFT_LEFT	0x18

/* Sends the instruction $INSTRUCTION and then $TEXT, each if it is given, with no reset. */
PROGRAM(send)
{
	struct lcd lcd = lcd_open(&common_backpack);

	if (getenv("INSTRUCTION"))
		lcd_command(&lcd, env_number("INSTRUCTION", 0));
	for (const char *text = getenv("TEXT") ?: ""; *text; text++)
		lcd_data(&lcd, *text);
}

static void send_text(const char *text)
{
	CHECK_TEXT(SHELL(0, "TEXT=%s PROGRAM=send textlcd adopt tests", text), "");
}

static void send_instruction(int instruction)
{
	CHECK_TEXT(SHELL(0, "INSTRUCTION=%d PROGRAM=send textlcd adopt tests", instruction), "");
}

PROGRAM(flip_light)
{
	struct lcd lcd = lcd_open(&common_backpack);
	__u8 port;

	MUST(read(lcd.fd, &port, 1));
	lcd_light(&lcd, !(port & common_backpack.light));
}

static void test_one_after_another(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	send_text("ab");
	send_text("cd");
	CHECK_GLASS(rig, "abcd");
	send_instruction(SHIFT_LEFT);
	CHECK_GLASS(rig, "bcd");
	for (int flips = 1; flips <= 3; flips++) {
		ADOPT("", flip_light);
		CHECK_EQ(sim_value(rig, "backlight"), flips % 2 ? 0 : 100);
	}
	send_instruction(LCD_CONTROL);
	send_text("e");
	CHECK_EQ(sim_value(rig, "display-offs"), 1);
	send_instruction(LCD_CONTROL | LCD_DISPLAY_ON);
	CHECK_GLASS(rig, "bcde");
}

/* Text that something else has replaced stays away, but a notice on top replaces nothing. */
static void test_after_another_writer(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	send_text("old");
	lcd_show(rig, "\f\nother");
	send_text("n");
	CHECK_GLASS(rig, "n|other");

	lcd_show(rig, "\033[?1049hDoorbell");
	send_text("e");
	lcd_show(rig, "\033[?1049l");
	send_text("w");
	CHECK_GLASS(rig, "new|other");
}

/* The other run is no child of this one, as it would not be of a daemon. */
static void run_cron_job(void *unused)
{
	await_glass(FIRST_RIG, "one|two");
	SHELL(0, "INSTRUCTION=%d TEXT=cron PROGRAM=send textlcd adopt tests", LCD_DDRAM | LCD_ROW2);
}

PROGRAM(daemon_of_two_rows)
{
	struct lcd lcd = lcd_start();

	lcd_text(&lcd, LCD_ROW1, "one");
	lcd_text(&lcd, LCD_ROW2, "two");
	await_glass(FIRST_RIG, "one|cron");
	lcd_text(&lcd, LCD_ROW1, "ONE");
}

static void test_daemon_and_cron(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);
	pid_t cron = spawn(run_cron_job, NULL);

	ADOPT("", daemon_of_two_rows);
	join(cron);
	CHECK_GLASS(rig, "ONE|cron");
}

/* The test, which is not adopted, has a lock on bus 0 if there is one. */
PROGRAM(locks)
{
	struct lcd first = lcd_open(&common_backpack), second = lcd_open(&common_backpack);

	if (getenv("LOCKED")) {
		CHECK_ERRNO(flock(first.fd, LOCK_EX | LOCK_NB), EWOULDBLOCK);
		return;
	}
	MUST(flock(first.fd, LOCK_EX));
	CHECK_ERRNO(flock(second.fd, LOCK_EX | LOCK_NB), EWOULDBLOCK);
	close(first.fd);
	MUST(flock(second.fd, LOCK_EX | LOCK_NB));
}

static void close_at_exit(int status, void *fd)
{
	close((long)fd);
}

static void test_flock(const void *unused)
{
	int bus;

	RIG(.bus = PCF8574);
	ADOPT("", locks);
	SHELL(0, "BUS=1 PROGRAM=locks textlcd adopt --bus 1 tests");
	bus = MUST(open("/dev/i2c-0", O_RDWR | O_CLOEXEC));
	/* The rig cannot be removed while its bus is open, even after a failed check. */
	on_exit(close_at_exit, (void *)(long)bus);
	MUST(flock(bus, LOCK_EX));
	SHELL(0, "LOCKED=1 PROGRAM=locks textlcd adopt tests");
}

static void remove_shared_files(void)
{
	SHELL(0, "rm -f " SHARED_FILES);
}

static char *shared_file(void)
{
	glob_t found;

	CHECK_EQ(glob(SHARED_FILES, 0, NULL, &found), 0);
	CHECK_EQ(found.gl_pathc, 1);
	return found.gl_pathv[0];
}

static void send_as_a_user(void *text)
{
	become_user(true);
	send_text(text);
}

static void test_two_users(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	remove_shared_files();
	SHELL(0, "chmod 666 /tmp/output; chmod 755 / /tmp");
	SHELL(0, "chgrp %d /dev/lcd; chmod 660 /dev/lcd", VIDEO_GROUP);
	join(spawn(send_as_a_user, "a"));
	send_text("b");
	join(spawn(send_as_a_user, "c"));
	CHECK_GLASS(rig, "abc");
	CHECK_TEXT(SHELL(0, "stat -c '%%a %%g' %s", shared_file()),
		   text_of("660 %d\n", VIDEO_GROUP));
}

/* A file that a stranger could have put there is left alone, and the program runs all the same. */
static void test_strangers_file(const void *unused)
{
	static const char *const tamperings[] = {
		"chown 1234:1234 $f", ": >$f", "mv $f /tmp/moved; ln -s /tmp/moved $f",
	};
	struct rig *rig = RIG(.bus = PCF8574);

	for (size_t i = 0; i < ARRAY_SIZE(tamperings); i++) {
		remove_shared_files();
		send_text("a");
		SHELL(0, "f=%s; %s", shared_file(), tamperings[i]);
		CHECK_HAS(SHELL(0, "TEXT=b PROGRAM=send textlcd adopt tests"), "will not add to");
		CHECK_GLASS(rig, "b");
	}
	remove_shared_files();
}

/* The file begins with its lock, which is held while it is odd. */
static void test_holder_has_died(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	remove_shared_files();
	send_text("a");
	SHELL(0, "printf '\\1' | dd of=%s conv=notrunc", shared_file());
	send_text("b");
	CHECK_GLASS(rig, "ab");
}

REGISTER_TESTS()
{
	quick_test_add(test_one_after_another, NULL, "runs/one-after-another");
	slow_test_add(test_after_another_writer, NULL, "runs/after-another-writer");
	slow_test_add(test_daemon_and_cron, NULL, "runs/daemon-and-cron-job");
	slow_test_add(test_flock, NULL, "runs/flock");
	slow_test_add(test_two_users, NULL, "runs/of-two-users");
	slow_test_add(test_strangers_file, NULL, "runs/strangers-file");
	slow_test_add(test_holder_has_died, NULL, "runs/holder-of-the-lock-has-died");
}
