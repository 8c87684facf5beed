// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>

#include "../charset.h"

static void backslash_is_drawn(struct kunit *test)
{
	u8 rows[TEXTLCD_GLYPH_ROWS];

	KUNIT_EXPECT_TRUE(test, textlcd_glyph_draw('\\', rows));
}

static struct kunit_case glyph_cases[] = {
	KUNIT_CASE(backslash_is_drawn),
	{}
};

static struct kunit_suite glyph_suite = {
	.name = "textlcd-glyph",
	.test_cases = glyph_cases,
};

kunit_test_suite(glyph_suite);
