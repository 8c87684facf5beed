// SPDX-License-Identifier: GPL-2.0
#include <kunit/test.h>

#include "../text/marquee.h"

/* Steps once for each letter of @texts, and expects the digit of @offsets before each. */
static void expect_offsets(struct kunit *test, const char *texts, const char *offsets)
{
	struct textlcd_marquee marquee = {};
	char got[32] = "";
	unsigned int i;

	for (i = 0; texts[i]; i++) {
		got[i] = '0' + textlcd_marquee_offset(&marquee, texts[i], 3);
		textlcd_marquee_step(&marquee, texts[i], 3);
	}
	KUNIT_EXPECT_STREQ(test, got, offsets);
}

static void pauses_at_each_end(struct kunit *test)
{
	expect_offsets(test, "aaaaaaaaaaaaaaaa", "0000123333000012");
}

static void new_text_starts_afresh(struct kunit *test)
{
	expect_offsets(test, "aaaaaabbbbbb", "000012000012");
}

static void one_glimpse_of_other_text_does_not_restart(struct kunit *test)
{
	expect_offsets(test, "aaaaabaa", "00001023");
}

static struct kunit_case cases[] = {
	KUNIT_CASE(pauses_at_each_end),
	KUNIT_CASE(new_text_starts_afresh),
	KUNIT_CASE(one_glimpse_of_other_text_does_not_restart),
	{ }
};

static struct kunit_suite suite = {
	.name = "textlcd-marquee",
	.test_cases = cases,
};

kunit_test_suite(suite);
