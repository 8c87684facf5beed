// SPDX-License-Identifier: GPL-2.0
/*
 * Tests of text/marquee.c, which slides a text that is too long for its place. The offset is
 * how many cells the text has slid. It grows by one at each step, but at both ends the text
 * stands still for three more steps, TEXTLCD_MARQUEE_PAUSE.
 */
#include <kunit/test.h>

#include "../text/marquee.h"

#define VISIBLE_CELLS	4

/*
 * Runs a marquee while a program rewrites its text. Both strings have a character for each
 * step. @text_at_step says which text is there: a for texts[0], b for texts[1], and so on.
 * @offset_at_step has the offset that is expected, as a digit.
 */
static void expect_offsets(struct kunit *test, const char *const *texts, const char *text_at_step,
			   const char *offset_at_step)
{
	struct textlcd_marquee *marquee = kunit_kzalloc(test, sizeof(*marquee), GFP_KERNEL);
	char offsets[32] = "";
	unsigned int step, i;
	u32 cells[16];

	KUNIT_ASSERT_NOT_NULL(test, marquee);
	for (step = 0; text_at_step[step]; step++) {
		const char *text = texts[text_at_step[step] - 'a'];
		struct textlcd_strip strip = {
			.cells = cells,
			.width = VISIBLE_CELLS,
			.overhang = cells + VISIBLE_CELLS,
			.excess = strlen(text) - VISIBLE_CELLS,
		};

		for (i = 0; text[i]; i++)
			cells[i] = text[i];
		offsets[step] = '0' + textlcd_marquee_offset(marquee, &strip);
		textlcd_marquee_step(marquee, &strip);
	}
	KUNIT_EXPECT_STREQ(test, offsets, offset_at_step);
}

/* Each is three cells too long, so its last offset is 3. */
static const char *const unrelated_texts[] = { "1234567", "abcdefg" };

static void pauses_at_each_end(struct kunit *test)
{
	expect_offsets(test, unrelated_texts,
		       "aaaaaaaaaaaaaaaa",
		       "0000123333000012");
}

static void new_text_starts_afresh(struct kunit *test)
{
	expect_offsets(test, unrelated_texts,
		       "aaaaaabbbbbb",
		       "000012000012");
}

/* A step may catch a program half way through writing the same text again. */
static void one_glimpse_of_other_text_does_not_restart(struct kunit *test)
{
	expect_offsets(test, unrelated_texts,
		       "aaaaabaa",
		       "00001023");
}

/*
 * A text slides on if at most a quarter of its cells change at once, as when a clock in it
 * ticks. If more change, it is a new text and goes back to offset 0.
 */
static void a_quarter_may_change(struct kunit *test)
{
	static const char *const ticking[] = {
		"9 Title 9:58",		/* a */
		"9 Title 9:59",		/* b: 1 cell of 12 changes */
		"9 Title 0:00",		/* c: 3 of 12, just a quarter */
		"10 Title 0:00",	/* d: 2 of 13, since the rest has only moved */
		"10 Tiger 0:01",	/* e: 4 of 13, which is too many */
	};

	expect_offsets(test, ticking,
		       "ababbcdde",
		       "000012340");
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
