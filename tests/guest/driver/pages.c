// SPDX-License-Identifier: GPL-2.0
/* A page on top of the shared screen. */
#include <fcntl.h>
#include <signal.h>
#include <sys/wait.h>

#include "rig.h"

#define ENTER	"\033[?1049h"
#define LEAVE	"\033[?1049l"

static struct rig *another_file(const struct rig *rig)
{
	struct rig *other = malloc(sizeof(*other));

	CHECK(other);
	*other = *rig;
	other->fd = MUST(rig_open_node(rig, O_RDWR));
	return other;
}

static void close_file(struct rig *file, struct rig *rig)
{
	close(file->fd);
	MUST(fsync(rig->fd));
}

static void test_stack(const void *unused)
{
	struct rig *clock = RIG(), *bell = another_file(clock), *alarm = another_file(clock);

	lcd_show(clock, "12:00");
	lcd_show(bell, ENTER "ding");
	sim_do(clock, "zero");
	lcd_show(clock, "\f12:01");
	CHECK_EQ(sim_value(clock, "strobes"), 0);
	CHECK_GLASS(clock, "ding");
	CHECK_HAS(lcd_read(clock), "ding ");

	lcd_show(alarm, ENTER "fire");
	lcd_show(bell, " dong");
	CHECK_GLASS(clock, "fire");
	lcd_show(alarm, LEAVE);
	CHECK_GLASS(clock, "ding dong");

	/* One from the middle goes unseen, and asking again makes a blank one on top. */
	lcd_show(alarm, ENTER "fire");
	lcd_show(bell, ENTER "again");
	CHECK_GLASS(clock, "again");
	close_file(alarm, clock);
	CHECK_GLASS(clock, "again");
	lcd_show(bell, LEAVE LEAVE ":30");
	CHECK_GLASS(clock, "12:01:30");
}

static void test_own_state(const void *unused)
{
	struct rig *rig = RIG(), *page = another_file(rig);
	struct glass before, after;

	lcd_show(rig, "\033[LG11f001f001f001f00;\001 shared\033[LC\033[LR");
	sim_look(rig, &before);
	lcd_show(page, ENTER "\033%G\033[LG10404040404040404;\001°\033[LB\033[L-");
	CHECK_GLASS(rig, "{0404040404040404}<df>");
	sim_look(rig, &after);
	CHECK(after.blink && !after.underline && after.cursor_column == 2);
	CHECK_TEXT(attribute(rig, "encoding"), "raw");

	lcd_show(page, "\033[LI\033[Ld");
	close_file(page, rig);
	sim_look(rig, &after);
	CHECK(glass_equal(&before, &after));
	CHECK_EQ(sim_value(rig, "backlight"), 0);
	CHECK_NO_BREACH(rig);
}

static void test_settings(const void *unused)
{
	struct rig *rig = RIG(.columns = 8);

	attribute_set(rig, "overflow", "wrap");
	lcd_show(rig, ENTER "0123456789");
	CHECK_GLASS(rig, "01234567|89");
	attribute_set(rig, "overflow", "clip");
	attribute_set(rig, "encoding", "utf-8");
	attribute_set(rig, "rom", "a02");
	lcd_show(rig, "\f°123456789");
	CHECK_GLASS(rig, "<b0>1234567");
}

/* Even where the text comes in a write of its own. */
static void test_no_flicker(const void *unused)
{
	struct rig *rig = RIG(), *page = another_file(rig);

	lcd_show(rig, "Front door: shut");
	sim_do(rig, "zero");
	lcd_put(page, ENTER);
	sleep_ms(5);
	lcd_show(page, "Front door: open");
	close_file(page, rig);
	CHECK_GLASS(rig, "Front door: shut");
	CHECK_EQ(sim_value(rig, "ddram-writes"), 8);
	CHECK_EQ(sim_value(rig, "blankings") + sim_value(rig, "clears"), 0);
}

static void hold_page(void *rig)
{
	lcd_show(another_file(rig), ENTER "doomed");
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

REGISTER_TESTS()
{
	test_add(test_stack, NULL, "pages/stack");
	test_add(test_own_state, NULL, "pages/own-cursor-modes-and-glyphs");
	test_add(test_settings, NULL, "pages/follow-sysfs");
	test_add(test_no_flicker, NULL, "pages/no-flicker");
	test_add(test_killed, NULL, "pages/go-with-a-killed-program");
}
