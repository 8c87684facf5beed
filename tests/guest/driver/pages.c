// SPDX-License-Identifier: GPL-2.0
/*
 * Tests pages: private screens that an open file lays over the shared one with ESC[?1049h.
 * lib/rig.h explains the rig, the glass and the checks.
 */
#include <fcntl.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include "rig.h"
#include "sequences.h"

/* TEXTLCD_IOC_IN_VIEW_SINCE. The number is written out, since programs depend on it. */
#define IN_VIEW_SINCE	0x80084c40

/* What Documentation/byte-stream.md allows on one display. */
#define MAX_PAGES	128
#define MAX_OPEN_FILES	1024

/* The same display through a file of its own, as another program would have it. */
static struct rig *another_file(const struct rig *rig)
{
	struct rig *other = malloc(sizeof(*other));

	CHECK(other);
	*other = *rig;
	other->fd = MUST(rig_open_node(rig, O_RDWR));
	return other;
}

/* Closes @file, and waits through @rig until the glass has followed. */
static void close_file(struct rig *file, struct rig *rig)
{
	close(file->fd);
	MUST(fsync(rig->fd));
}

/* The newest page shows. What is written under it causes no traffic, and shows when uncovered. */
static void test_stack(const void *unused)
{
	struct rig *clock = RIG(), *bell = another_file(clock), *alarm = another_file(clock);

	lcd_show(clock, "12:00");
	lcd_show(bell, ENTER_PAGE "ding");
	sim_do(clock, "zero");
	lcd_show(clock, "\f12:01");
	CHECK_EQ(sim_value(clock, "strobes"), 0);
	CHECK_GLASS(clock, "ding");
	CHECK_HAS(lcd_read(clock), "ding ");

	lcd_show(alarm, ENTER_PAGE "fire");
	lcd_show(bell, " dong");
	CHECK_GLASS(clock, "fire");
	lcd_show(alarm, LEAVE_PAGE);
	CHECK_GLASS(clock, "ding dong");

	/* Entering again gives a blank page on top. Closing a covered page changes nothing. */
	lcd_show(alarm, ENTER_PAGE "fire");
	lcd_show(bell, ENTER_PAGE "again");
	CHECK_GLASS(clock, "again");
	close_file(alarm, clock);
	CHECK_GLASS(clock, "again");
	lcd_show(bell, LEAVE_PAGE LEAVE_PAGE ":30");
	CHECK_GLASS(clock, "12:01:30");
}

/* A page has its own glyphs, cursor, shift and encoding. Only the backlight's setting is shared. */
static void test_own_state(const void *unused)
{
	struct rig *rig = RIG(), *page = another_file(rig);
	struct glass before, after;

	lcd_show(rig, DEFINE_GLYPH(1, "1f001f001f001f00") "\001 shared" UNDERLINE_ON SHIFT_RIGHT);
	sim_look(rig, &before);
	lcd_show(page, ENTER_PAGE ENCODING_UTF8 DEFINE_GLYPH(1, "0404040404040404")
		 "\001°" BLINK_ON LIGHT_OFF);
	CHECK_GLASS(rig, "{0404040404040404}<df>");
	sim_look(rig, &after);
	CHECK(after.blink && !after.underline && after.cursor_column == 2);
	CHECK_TEXT(attribute(rig, "encoding"), "raw");

	lcd_show(page, REINITIALISE DISPLAY_OFF);
	close_file(page, rig);
	sim_look(rig, &after);
	CHECK(glass_equal(&before, &after));
	CHECK_EQ(sim_value(rig, "backlight"), 0);
	CHECK_NO_BREACH(rig);
}

/* A change in sysfs applies to a page that is open already. */
static void test_settings(const void *unused)
{
	struct rig *rig = RIG(.columns = 8);

	attribute_set(rig, "overflow", "wrap");
	lcd_show(rig, ENTER_PAGE "0123456789");
	CHECK_GLASS(rig, "01234567|89");
	attribute_set(rig, "overflow", "clip");
	attribute_set(rig, "encoding", "utf-8");
	attribute_set(rig, "rom", "a02");
	lcd_show(rig, "\f°123456789");
	CHECK_GLASS(rig, "<b0>1234567");
}

/* A new page must not blank the panel, even if its text comes in a later write. */
static void test_no_flicker(const void *unused)
{
	struct rig *rig = RIG(), *page = another_file(rig);

	lcd_show(rig, "Front door: shut");
	sim_do(rig, "zero");
	lcd_put(page, ENTER_PAGE);
	sleep_ms(5);
	lcd_show(page, "Front door: open");
	close_file(page, rig);
	CHECK_GLASS(rig, "Front door: shut");
	/* Four letters for "open", and four for "shut". */
	CHECK_EQ(sim_value(rig, "ddram-writes"), 8);
	CHECK_EQ(sim_value(rig, "blankings") + sim_value(rig, "clears"), 0);
}

static void hold_page(void *rig)
{
	lcd_show(another_file(rig), ENTER_PAGE "doomed");
	pause();
}

static void test_killed(const void *unused)
{
	struct rig *rig = RIG();
	pid_t pid = spawn(hold_page, rig);

	lcd_show(rig, "under");
	sleep_ms(100);
	CHECK_GLASS(rig, "doomed");
	MUST(kill(pid, SIGKILL));
	MUST(waitpid(pid, NULL, 0));
	sleep_ms(100);
	CHECK_GLASS(rig, "under");
}

/* When the file's screen last came to the top, on the clock of now_ns(), or 0 if it is covered. */
static long long in_view_since(const struct rig *file)
{
	long long since;

	MUST(ioctl(file->fd, IN_VIEW_SINCE, &since));
	return since;
}

static void test_in_view(const void *unused)
{
	struct rig *rig = RIG(), *menu = another_file(rig), *notice = another_file(rig);
	long long before = now_ns(), since;

	CHECK_RANGE(in_view_since(rig), 1, before);
	lcd_put(menu, ENTER_PAGE);
	since = in_view_since(menu);
	CHECK_RANGE(since, before, now_ns());
	CHECK_EQ(in_view_since(rig), 0);
	lcd_show(menu, "\fmenu");
	lcd_show(rig, "\fhidden");
	CHECK_EQ(in_view_since(menu), since);

	lcd_put(notice, ENTER_PAGE);
	CHECK_EQ(in_view_since(menu), 0);
	before = now_ns();
	close(notice->fd);
	CHECK_RANGE(in_view_since(menu), before, now_ns());

	/* The new page is likely to get the memory of the old one, and is new all the same. */
	before = now_ns();
	lcd_put(menu, LEAVE_PAGE ENTER_PAGE);
	CHECK_RANGE(in_view_since(menu), before, now_ns());

	CHECK_ERRNO(ioctl(menu->fd, IN_VIEW_SINCE, NULL), EFAULT);
	CHECK(!isatty(menu->fd) && errno == ENOTTY);
	rig_driver_do(rig, "unbind");
	CHECK_ERRNO(ioctl(menu->fd, IN_VIEW_SINCE, &since), ENODEV);
}

static void test_limit_on_pages(const void *unused)
{
	struct rig *rig = RIG(), *first = another_file(rig), *refused = another_file(rig);

	lcd_put(first, ENTER_PAGE);
	for (int page = 1; page < MAX_PAGES; page++)
		lcd_put(another_file(rig), ENTER_PAGE HOLD_LIGHT_ON "top");

	/* The write stops at the sequence's last byte, and the next one is refused. */
	CHECK_EQ(write(refused->fd, ENTER_PAGE "new", strlen(ENTER_PAGE "new")),
		 strlen(ENTER_PAGE) - 1);
	CHECK_ERRNO(write(refused->fd, "hnew", 4), ENOSPC);
	MUST(fsync(rig->fd));
	CHECK_GLASS(rig, "top");

	/* A file can still exchange its page for a new one, and giving one up makes room. */
	lcd_show(first, ENTER_PAGE "again");
	CHECK_GLASS(rig, "again");
	close_file(first, rig);
	lcd_show(refused, "hnew");
	CHECK_GLASS(rig, "new");
}

static void test_limit_on_files(const void *unused)
{
	static const struct rlimit plenty = { 2 * MAX_OPEN_FILES, 2 * MAX_OPEN_FILES };
	struct rig *rig = RIG(), *other = RIG();
	int last = -1;

	MUST(setrlimit(RLIMIT_NOFILE, &plenty));
	/* The rig has one open already. */
	for (int file = 1; file < MAX_OPEN_FILES; file++)
		last = MUST(rig_open_node(rig, O_RDONLY));
	CHECK_ERRNO(rig_open_node(rig, O_RDONLY), EUSERS);
	MUST(rig_open_node(other, O_RDONLY));
	close(last);
	MUST(rig_open_node(rig, O_RDONLY));
}

/*
 * The top page's hold overrides the backlight's setting and leaves it unchanged. On the shared
 * screen, a hold does nothing.
 */
static void test_light(const void *unused)
{
	struct rig *rig = RIG(), *dark = another_file(rig), *lit = another_file(rig);

	lcd_show(rig, HOLD_LIGHT_OFF);
	CHECK_EQ(sim_value(rig, "backlight"), 100);
	lcd_show(dark, ENTER_PAGE HOLD_LIGHT_OFF);
	CHECK_EQ(sim_value(rig, "backlight"), 0);
	CHECK_TEXT(attribute(rig, "backlight"), "100");

	lcd_show(rig, LIGHT_OFF);
	lcd_show(lit, ENTER_PAGE HOLD_LIGHT_ON);
	CHECK_EQ(sim_value(rig, "backlight"), 100);
	CHECK_TEXT(attribute(rig, "backlight"), "0");
	lcd_show(rig, LIGHT_ON);
	close_file(lit, rig);
	CHECK_EQ(sim_value(rig, "backlight"), 0);
	lcd_show(dark, RELEASE_LIGHT);
	CHECK_EQ(sim_value(rig, "backlight"), 100);
}

/* A page that holds the light on outlasts the timeout, but does not restart it. */
static void test_light_and_timeout(const void *unused)
{
	struct rig *rig = RIG(), *notice = another_file(rig);

	attribute_set(rig, "backlight_timeout_s", "2");
	lcd_show(rig, "idle");
	lcd_show(notice, ENTER_PAGE HOLD_LIGHT_ON "door");
	sleep_ms(6000);
	CHECK_EQ(sim_value(rig, "backlight"), 100);

	/* Neither the page's text, nor its end, nor the same text under it is activity. */
	lcd_show(notice, "\fbell");
	lcd_put(rig, "\f");
	sleep_ms(5);
	lcd_show(rig, "idle");
	close_file(notice, rig);
	CHECK_EQ(sim_value(rig, "backlight"), 0);

	/* A program can restart the timeout, but that does not light a backlight that is off. */
	lcd_show(rig, RESTART_LIGHT_TIMEOUT);
	sleep_ms(1900);
	CHECK_EQ(sim_value(rig, "backlight"), 100);
	sleep_ms(200);
	CHECK_EQ(sim_value(rig, "backlight"), 0);
	lcd_show(rig, LIGHT_OFF RESTART_LIGHT_TIMEOUT);
	CHECK_EQ(sim_value(rig, "backlight"), 0);
}

REGISTER_TESTS()
{
	test_add(test_stack, NULL, "pages/stack");
	test_add(test_own_state, NULL, "pages/own-cursor-modes-and-glyphs");
	test_add(test_settings, NULL, "pages/follow-sysfs");
	test_add(test_no_flicker, NULL, "pages/no-flicker");
	test_add(test_in_view, NULL, "pages/know-since-when-they-are-in-view");
	test_add(test_light, NULL, "pages/hold-the-light");
	test_add(test_light_and_timeout, NULL, "pages/leave-the-timeout-alone");
	test_add(test_limit_on_pages, NULL, "pages/are-limited");
	test_add(test_limit_on_files, NULL, "pages/open-files-are-limited");
	test_add(test_killed, NULL, "pages/go-with-a-killed-program");
}
