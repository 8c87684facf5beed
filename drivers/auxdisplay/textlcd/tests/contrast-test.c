// SPDX-License-Identifier: GPL-2.0
/* Tests of the curve that gives the contrast voltage for a temperature. */
#include <kunit/test.h>

#include "../peripheral/contrast.h"

static const struct textlcd_curve_point curve[] = {
	{ .celsius = -10, .millivolts = 4600 },
	{ .celsius = 25, .millivolts = 4400 },
	{ .celsius = 50, .millivolts = 4020 },
};

static int millivolts_at(int millicelsius)
{
	return textlcd_curve_millivolts(curve, ARRAY_SIZE(curve), millicelsius);
}

static void follows_the_curve(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, millivolts_at(-10000), 4600);
	KUNIT_EXPECT_EQ(test, millivolts_at(25000), 4400);
	KUNIT_EXPECT_EQ(test, millivolts_at(50000), 4020);

	/* Half way between two points, the voltage is half way too. */
	KUNIT_EXPECT_EQ(test, millivolts_at(7500), 4500);
	KUNIT_EXPECT_EQ(test, millivolts_at(37500), 4210);

	/* Beyond its ends the curve is flat. */
	KUNIT_EXPECT_EQ(test, millivolts_at(INT_MIN), 4600);
	KUNIT_EXPECT_EQ(test, millivolts_at(INT_MAX), 4020);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(follows_the_curve),
	{ }
};

static struct kunit_suite suite = {
	.name = "textlcd-contrast",
	.test_cases = cases,
};

kunit_test_suite(suite);
