// SPDX-License-Identifier: GPL-2.0
/* Tests of text/marquee.c: how far an overlong text has slid at each step. */
#include <kunit/test.h>

#include "../text/marquee.h"

/* Each of @texts is a strip with four cells in sight. @offsets has a digit for each step. */
static void expect_offsets(struct kunit *test, const char *const *texts, const char *order,
			   const char *offsets)
{
	struct textlcd_marquee *marquee = kunit_kzalloc(test, sizeof(*marquee), GFP_KERNEL);
	char got[32] = "";
	unsigned int i, j;
	u32 cells[16];

	KUNIT_ASSERT_NOT_NULL(test, marquee);
	for (i = 0; order[i]; i++) {
		const char *text = texts[order[i] - 'a'];
		struct textlcd_strip strip = { cells, 4, cells + 4, strlen(text) - 4 };

		for (j = 0; text[j]; j++)
			cells[j] = text[j];
		got[i] = '0' + textlcd_marquee_offset(marquee, &strip);
		textlcd_marquee_step(marquee, &strip);
	}
	KUNIT_EXPECT_STREQ(test, got, offsets);
}

static const char *const unlike[] = { "1234567", "abcdefg" };

static void pauses_at_each_end(struct kunit *test)
{
	expect_offsets(test, unlike, "aaaaaaaaaaaaaaaa", "0000123333000012");
}

static void new_text_starts_afresh(struct kunit *test)
{
	expect_offsets(test, unlike, "aaaaaabbbbbb", "000012000012");
}

static void one_glimpse_of_other_text_does_not_restart(struct kunit *test)
{
	expect_offsets(test, unlike, "aaaaabaa", "00001023");
}

static void a_quarter_may_change(struct kunit *test)
{
	static const char *const ticking[] = {
		"9 Title 9:58", "9 Title 9:59", "9 Title 0:00", "10 Title 0:00", "10 Tiger 0:01",
	};

	expect_offsets(test, ticking, "ababbcdde", "000012340");
}

static struct kunit_case cases[] = {
	KUNIT_CASE(pauses_at_each_end),
	KUNIT_CASE(new_text_starts_afresh),
	KUNIT_CASE(one_glimpse_of_other_text_does_not_restart),
	KUNIT_CASE(a_quarter_may_change),
	{ }
};

static struct kunit_suite suite = {
	.name = "textlcd-marquee",
	.test_cases = cases,
};

kunit_test_suite(suite);
