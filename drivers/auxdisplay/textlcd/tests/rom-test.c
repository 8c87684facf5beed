// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>

#include "../charset.h"

static void degree_sign(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, textlcd_rom_code(TEXTLCD_ROM_A00, 0xb0), 0xdf);
}

static struct kunit_case rom_cases[] = {
	KUNIT_CASE(degree_sign),
	{}
};

static struct kunit_suite rom_suite = {
	.name = "textlcd-rom",
	.test_cases = rom_cases,
};

kunit_test_suite(rom_suite);
