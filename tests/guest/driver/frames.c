// SPDX-License-Identifier: GPL-2.0
/*
 * Tests that a change of text sends only the difference, and never blanks the panel. A repair,
 * the driver's periodic rewrite of the whole panel, must not be visible either. lib/rig.h
 * explains the rig, the glass and the checks.
 */
#include "rig.h"
#include "sequences.h"

#define LONG_RESET_WAIT_NS	4100000

/* What the controller has received since the counters were zeroed. */
static long long bytes_sent(struct rig *rig)
{
	return sim_value(rig, "instructions") + sim_value(rig, "ddram-writes") +
	       sim_value(rig, "cgram-writes");
}

static void test_rewrite_sends_the_difference(const void *unused)
{
	struct rig *rig = RIG(.bus = GPIO_4BIT);

	lcd_show(rig, "Time 12:00\nDate 1 May");
	sim_do(rig, "zero");
	lcd_put(rig, "\f");
	sleep_ms(5);
	lcd_put(rig, "Time 12:01\n");
	sleep_ms(5);
	lcd_put(rig, "Date 1 May");
	sleep_ms(30);
	CHECK_GLASS(rig, "Time 12:01|Date 1 May");
	/* An address, and the digit that changed. */
	CHECK_EQ(bytes_sent(rig), 2);
}

/* A clear is held back for 20 ms in case new text follows, and is then carried out. */
static void test_lone_clear_lands(const void *clear)
{
	struct rig *rig = RIG(.bus = GPIO_4BIT);

	lcd_show(rig, "text");
	lcd_put(rig, clear);
	sleep_ms(15);
	CHECK_GLASS(rig, "text");
	sleep_ms(10);
	CHECK_GLASS(rig, "");
}

/* Whatever its pace, a clear-and-rewrite loop shows whole frames, and recent ones. */
static void test_clear_loop_never_blanks(const void *unused)
{
	struct rig *rig = RIG(.bus = GPIO_4BIT);
	struct glass glass;

	lcd_show(rig, "0\nsteady");
	for (int frame = 1; frame < 300; frame++) {
		lcd_put(rig, "\f");
		usleep(random_below(6000));
		lcd_put(rig, text_of("%d\n", frame / 20));
		usleep(random_below(6000));
		lcd_put(rig, "steady");
		/* Now and then, pause for longer than the driver holds a clear back. */
		usleep(random_below(frame % 50 ? 2000 : 40000));
		sim_look(rig, &glass);
		CHECK_HAS(glass_describe(&glass), "|steady");
		/* The number changes every 20 frames, and must show before the next one. */
		if (frame % 20 == 19)
			CHECK_EQ(atoi(glass_describe(&glass)), frame / 20);
	}
	CHECK_EQ(sim_value(rig, "blankings"), 0);
}

static void test_moving_text_never_blanks(const void *unused)
{
	struct rig *rig = RIG(.columns = 20, .rows = 4);

	lcd_show(rig, "first");
	lcd_show(rig, "\f\n\n\nlast");
	lcd_show(rig, "\ffirst");
	CHECK_GLASS(rig, "first");
	CHECK_EQ(sim_value(rig, "blankings"), 0);
}

/* With repairs off, neither an idle minute nor the same text again causes any traffic. */
static void test_idle(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);
	long frames, bytes;

	lcd_show(rig, "still");
	frames = lcd_counter(rig, "frames");
	sim_do(rig, "zero");
	sleep_ms(60000);
	lcd_show(rig, "\fstill");
	CHECK_EQ(sim_value(rig, "i2c-transfers"), 0);
	CHECK_EQ(lcd_counter(rig, "frames"), frames);

	bytes = lcd_counter(rig, "bytes");
	attribute_set(rig, "refresh_ms", "5000");
	sleep_ms(59000);
	/* One at once, and one a little sooner than every five seconds, so a 13th may fit. */
	CHECK_RANGE(lcd_counter(rig, "repairs"), 12, 13);
	/* The driver's count of bytes must include what its repairs have sent. */
	CHECK(bytes_sent(rig) > 0);
	CHECK(lcd_counter(rig, "bytes") - bytes >= bytes_sent(rig));
	CHECK_EQ(lcd_counter(rig, "bus_errors"), 0);
}

/*
 * A repair resets the controller. On a 4-bit bus, that briefly leaves it with the wrong number
 * of lines, which would flicker if it lasted. The datasheet's long wait of 4.1 ms, a third of a
 * scan of the glass, must not be spent like that. An 8-bit reset keeps the line mode.
 */
static void test_repair_is_unseen(const void *argument)
{
	enum bus bus = (uintptr_t)argument;
	struct rig *rig = RIG(.bus = bus, .node = UTF8);
	struct glass before, after;
	long long wrong_mode_ns;

	lcd_show(rig, "café\nsteady" UNDERLINE_ON);
	sim_do(rig, "zero");
	sim_look(rig, &before);
	attribute_set(rig, "refresh_ms", "300");
	sleep_ms(2000);
	lcd_stop_repairs(rig);

	sim_look(rig, &after);
	CHECK(glass_equal(&before, &after));
	CHECK(lcd_counter(rig, "repairs") >= 6);
	CHECK_EQ(glass_value(&after, "clears"), 0);
	CHECK_EQ(glass_value(&after, "display-offs"), 0);
	CHECK_EQ(glass_value(&after, "blankings"), 0);
	CHECK_EQ(glass_value(&after, "glyph-changes"), 0);
	/* Nor may a repair read, since a 5 V module would then drive the host's pins. */
	CHECK_EQ(glass_value(&after, "rw-rises"), 0);
	wrong_mode_ns = glass_value(&after, "away-ns");
	if (bus == GPIO_8BIT)
		CHECK_EQ(wrong_mode_ns, 0);
	else
		CHECK_RANGE(wrong_mode_ns, 1, LONG_RESET_WAIT_NS);
	CHECK_NO_BREACH(rig);
}

/* With more accented letters than CGRAM has slots, no slot is redrawn while a cell shows it. */
static void test_glyphs_never_morph(const void *unused)
{
	/* Each is two bytes of UTF-8. */
	static const char letters[] = "àáâãèéêëìíîïòóôõùúûýÿçšž";
	struct rig *rig = RIG(.columns = 8, .node = UTF8);

	for (int frame = 0; frame < 200; frame++) {
		lcd_put(rig, text_of(GO_TO_FORMAT, random_below(8), random_below(2)));
		for (int count = random_below(8); count >= 0; count--)
			lcd_put(rig, strndupa(letters + 2 * random_below(sizeof(letters) / 2), 2));
		MUST(fsync(rig->fd));
	}
	/* A program's own glyph takes a slot that a letter may be using. */
	lcd_show(rig, DEFINE_GLYPH(3, "1f1f1f1f1f1f1f1f"));
	/* All eight slots take 64 writes, so this proves that they were reused many times. */
	CHECK(sim_value(rig, "cgram-writes") > 200);
	CHECK_EQ(sim_value(rig, "glyph-changes"), 0);
	CHECK_NO_BREACH(rig);
}

static void test_own_glyph_animates_in_place(const void *unused)
{
	struct rig *rig = RIG(.bus = GPIO_4BIT);

	lcd_show(rig, DEFINE_GLYPH(1, "0102030405060708") "\001\001\001");
	sim_do(rig, "zero");
	lcd_show(rig, DEFINE_GLYPH(1, "0102031f05060708"));
	CHECK_GLASS(rig, "{0102031f05060708}{0102031f05060708}{0102031f05060708}");
	/* An address, and the row of dots that changed. */
	CHECK_EQ(bytes_sent(rig), 2);
}

REGISTER_TESTS()
{
	test_add(test_rewrite_sends_the_difference, NULL, "frames/rewrite-sends-the-difference");
	test_add(test_lone_clear_lands, "\f", "frames/form-feed-is-held-then-lands");
	test_add(test_lone_clear_lands, HOME ERASE_REST_OF_SCREEN,
		 "frames/console-clear-is-held-then-lands");
	test_add(test_clear_loop_never_blanks, NULL, "frames/clear-loop-never-blanks");
	test_add(test_moving_text_never_blanks, NULL, "frames/moving-text-never-blanks");
	test_add(test_idle, NULL, "frames/idle-costs-only-repairs");
	for (uintptr_t bus = 0; bus < PLAIN_BUSES; bus++)
		test_add(test_repair_is_unseen, (void *)bus, "frames/repair-is-unseen-on-%s",
			 bus_names[bus]);
	test_add(test_glyphs_never_morph, NULL, "frames/glyphs-never-morph");
	test_add(test_own_glyph_animates_in_place, NULL, "frames/own-glyph-animates-in-place");
}
