// SPDX-License-Identifier: GPL-2.0
/*
 * Tests of peripheral/light.c: how flashes and timeouts change the backlight. No time passes;
 * each check tells the code what time it is, in seconds.
 */
#include "../peripheral/light.h"
#include "fixtures.h"
#include "sequences.h"

#define NEVER	(-1)

/* At @now_s the backlight must be at @level percent, and be due to change at @until_s. */
static void expect_light(struct kunit *test, struct textlcd_light *light,
			 struct textlcd_screen *screen, int now_s, u8 level, int until_s)
{
	struct textlcd_brightness brightness;
	ktime_t changes_at;

	textlcd_light_watch_text(light, screen);
	changes_at = textlcd_light_brightness(light, screen, ktime_set(now_s, 0), &brightness);
	KUNIT_EXPECT_EQ_MSG(test, brightness.level, level, "at %d s", now_s);
	KUNIT_EXPECT_EQ_MSG(test, changes_at, until_s == NEVER ? KTIME_MAX : ktime_set(until_s, 0),
			    "at %d s", now_s);
}

/* A flash lasts 4 s even if the light is switched off, and a second flash starts that again. */
static void a_flash_outlasts_off(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 4, 1, TEXTLCD_CLIP);
	struct textlcd_light light = {};

	screen->light.level = 30;
	test_write(screen, LCD_LIGHT_FLASH LCD_LIGHT_OFF);
	expect_light(test, &light, screen, 10, 30, 14);
	test_write(screen, LCD_LIGHT_FLASH);
	expect_light(test, &light, screen, 12, 30, 16);
	expect_light(test, &light, screen, 16, 0, NEVER);
}

static void only_a_change_puts_off_the_timeout(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 4, 1, TEXTLCD_MARQUEE);
	struct textlcd_light light = {};

	test_write(screen, "long text");
	light.timeout_s = 5;
	expect_light(test, &light, screen, 10, 100, 15);
	/* The same text again, and "on" for a light that is on, change nothing. */
	test_write(screen, "\flong text" LCD_LIGHT_ON);
	expect_light(test, &light, screen, 12, 100, 15);
	expect_light(test, &light, screen, 15, 0, NEVER);
	/* One more letter is a change, even beyond the four visible columns. */
	test_write(screen, "s");
	expect_light(test, &light, screen, 20, 100, 25);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(a_flash_outlasts_off),
	KUNIT_CASE(only_a_change_puts_off_the_timeout),
	{ }
};

static struct kunit_suite suite = {
	.name = "textlcd-light",
	.test_cases = cases,
};

kunit_test_suite(suite);
