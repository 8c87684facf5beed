// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>

#include "../charset.h"

static void acute_composes(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, textlcd_compose('e', 0x301), 0xe9);
}

static struct kunit_case unicode_cases[] = {
	KUNIT_CASE(acute_composes),
	{}
};

static struct kunit_suite unicode_suite = {
	.name = "textlcd-unicode",
	.test_cases = unicode_cases,
};

kunit_test_suite(unicode_suite);
