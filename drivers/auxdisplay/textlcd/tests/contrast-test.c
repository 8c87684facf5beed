// SPDX-License-Identifier: GPL-2.0
/* Tests of the curve that gives the contrast voltage for a temperature. */
#include <kunit/test.h>

#include "../peripheral/contrast.h"

static void follows_the_curve(struct kunit *test)
{
	static const struct textlcd_curve_point curve[] = {
		{ -10, 4600 }, { 25, 4400 }, { 50, 4020 },
	};
	static const int expected[][2] = {
		{ INT_MIN, 4600 }, { -10000, 4600 }, { 7500, 4500 }, { 25000, 4400 },
		{ 37500, 4210 }, { 50000, 4020 }, { INT_MAX, 4020 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(expected); i++)
		KUNIT_EXPECT_EQ(test, textlcd_curve_millivolts(curve, ARRAY_SIZE(curve),
							       expected[i][0]), expected[i][1]);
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
