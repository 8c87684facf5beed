// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the pacing of what the driver does by itself (sliding text, repairs, a blinking
 * backlight): it must stop when not needed, and starve nothing. bench/neighbour.c measures what
 * it costs. lib/rig.h explains the rig, the glass and the checks.
 */
#include "rig.h"
#include "sequences.h"

#define LONG_ROWS	"The quick brown fox jumps over the lazy dog\n" \
			"Pack my box with five dozen liquor jugs"

static void start_sliding(struct rig *rig)
{
	attribute_set(rig, "overflow", "marquee");
	attribute_set(rig, "marquee_ms", "1");
	lcd_show(rig, LONG_ROWS);
}

/* While the display is switched off, its marquee stands still and the bus is idle. */
static void test_no_sliding_while_off(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);
	char *before;

	start_sliding(rig);
	sleep_ms(300);
	lcd_show(rig, DISPLAY_OFF);
	before = lcd_read(rig);
	sim_do(rig, "zero");
	sleep_ms(1000);
	CHECK_EQ(sim_value(rig, "i2c-transfers"), 0);
	CHECK_TEXT(lcd_read(rig), before);

	lcd_show(rig, DISPLAY_ON);
	sleep_ms(1000);
	CHECK(sim_value(rig, "ddram-writes") > 0);
}

/* Pacing must slow the greediest settings down, and starve none of them. */
static void test_all_get_their_turn(const void *unused)
{
	struct rig *rigs[] = { RIG(.bus = PCF8574), RIG(.bus = PCF8574), RIG(.bus = GPIO_4BIT) };
	long repairs[ARRAY_SIZE(rigs)], frames[ARRAY_SIZE(rigs)];

	for (size_t i = 0; i < ARRAY_SIZE(rigs); i++) {
		start_sliding(rigs[i]);
		attribute_set(rigs[i], "refresh_ms", "1");
	}
	sleep_ms(1000);
	for (size_t i = 0; i < ARRAY_SIZE(rigs); i++) {
		repairs[i] = lcd_counter(rigs[i], "repairs");
		frames[i] = lcd_counter(rigs[i], "frames");
	}
	sleep_ms(3000);
	for (size_t i = 0; i < ARRAY_SIZE(rigs); i++) {
		CHECK(lcd_counter(rigs[i], "repairs") > repairs[i]);
		CHECK(lcd_counter(rigs[i], "frames") > frames[i]);
		CHECK_TEXT(attribute(rigs[i], "refresh_ms"), "1");
		CHECK_NO_BREACH(rigs[i]);
	}
}

/* A program's writes do not count against the driver's share of the bus, so repairs go on. */
static void test_writes_leave_no_debt(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574, .columns = 20, .rows = 4);
	long repairs;

	attribute_set(rig, "refresh_ms", "1000");
	MUST(write_file(LED_DIR "trigger", "timer"));
	MUST(write_file(LED_DIR "delay_on", "10"));
	MUST(write_file(LED_DIR "delay_off", "10"));
	/*
	 * Twelve seconds of frames in which nearly every cell changes, so twelve repairs are
	 * due.
	 */
	for (int frame = 0; frame < 400; frame++) {
		lcd_put(rig, "\f");
		for (int row = 0; row < 4; row++)
			lcd_put(rig, text_of("%020lld\n", frame % 8 * 1111111111111111111LL));
		sleep_ms(25 + frame % 11);
	}
	repairs = lcd_counter(rig, "repairs");
	CHECK(repairs >= 12);
	sleep_ms(3000);
	CHECK(lcd_counter(rig, "repairs") >= repairs + 3);
}

static void check_colour(struct rig *rig, const char *levels)
{
	sleep_ms(100);
	CHECK_TEXT(sim_colour(rig), levels);
}

/* Choosing a colour through the LED neither switches the light on nor off, in either order. */
static void test_colour_keeps_the_setting(const void *unused)
{
	struct rig *rig = RIG(.bus = PLATE);

	lcd_show(rig, "quiet" LIGHT_OFF);
	lcd_put(rig, "\f" LIGHT_ON "ALARM");
	MUST(write_file(LED_DIR "multi_intensity", "100 0 0"));
	check_colour(rig, "255 0 0");

	lcd_put(rig, "\f" LIGHT_OFF "quiet");
	MUST(write_file(LED_DIR "multi_intensity", "0 100 0"));
	check_colour(rig, "0 0 0");

	MUST(write_file(LED_DIR "multi_intensity", "0 0 100"));
	lcd_put(rig, LIGHT_ON);
	check_colour(rig, "0 0 255");
}

REGISTER_TESTS()
{
	test_add(test_no_sliding_while_off, NULL, "neighbour/nothing-slides-while-off");
	test_add(test_all_get_their_turn, NULL, "neighbour/all-get-their-turn");
	test_add(test_writes_leave_no_debt, NULL, "neighbour/writes-leave-no-debt");
	test_add(test_colour_keeps_the_setting, NULL, "neighbour/a-colour-keeps-the-setting");
}
