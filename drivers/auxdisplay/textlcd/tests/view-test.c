// SPDX-License-Identifier: GPL-2.0
/* Tests of text/view.c: which part of a screen is visible. */
#include "../text/field.h"
#include "fixtures.h"

struct placing {
	const char *name;
	const char *input;
	int cursor;	/* on a 4x2 */
};

static const struct placing placings[] = {
	{ "after text", "a\nb", 5 },
	{ "in a full row", "abcdef", 3 },
	{ "sent past the row", "\e[Lx4;", -1 },
	{ "sent past the row and shifted in", "\e[Lx4;\e[LL", 3 },
	{ "shifted out", "\e[LL", -1 },
	{ "sent below", "\e[Ly2;", -1 },
	{ "on a dark line", "\n\e[Ln", -1 },
	{ "in a full row, leftwards", "a\e[L<bcd", 0 },
};

KUNIT_ARRAY_PARAM_DESC(placings, placings, name);

static void places_the_cursor(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 4, 2, TEXTLCD_CLIP);
	const struct placing *row = test->param_value;

	test_write(screen, row->input);
	KUNIT_EXPECT_EQ(test, test_view(test, screen)->cursor, row->cursor);
}

static void slides_long_rows_only(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 4, 2, TEXTLCD_MARQUEE);
	unsigned int step;

	test_write(screen, "fits    \e[2H");
	KUNIT_EXPECT_FALSE(test, textlcd_view_is_sliding(screen));
	test_write(screen, "too long");
	KUNIT_EXPECT_TRUE(test, textlcd_view_is_sliding(screen));
	for (step = 0; step < TEXTLCD_MARQUEE_PAUSE + 2; step++)
		textlcd_view_slide(screen);
	KUNIT_EXPECT_STREQ(test, test_rows(test, screen), "fits|o lo");
}

static void a_marquee_row_holds_256(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 4, 1, TEXTLCD_MARQUEE);
	unsigned int step;

	test_write(screen, "\e[Lx253;endlost");
	for (step = 0; step < 2 * TEXTLCD_MARQUEE_PAUSE + 252; step++)
		textlcd_view_slide(screen);
	KUNIT_EXPECT_STREQ(test, test_rows(test, screen), " end");
}

static const char *slid(struct kunit *test, struct textlcd_screen *screen, unsigned int steps)
{
	while (steps--)
		textlcd_view_slide(screen);
	return test_rows(test, screen);
}

static void fields_slide_between_fixed_text(struct kunit *test)
{
	static const char frame[] = "\f1\e[Lw2;abcdef\e[LW|\e[Lw3;UVWXY\e[LW9";
	struct textlcd_screen *screen = test_screen(test, 8, 1, TEXTLCD_CLIP);

	test_write(screen, frame);
	KUNIT_EXPECT_STREQ(test, slid(test, screen, TEXTLCD_MARQUEE_PAUSE + 1), "1bc|VWX9");
	test_write(screen, frame);
	KUNIT_EXPECT_STREQ(test, slid(test, screen, 2), "1de|WXY9");
	test_write(screen, "\e[6G!");
	KUNIT_EXPECT_STREQ(test, slid(test, screen, 1), "1ef|U!W9");
	test_write(screen, "\e[2G\e[X");
	KUNIT_EXPECT_STREQ(test, slid(test, screen, 2), "1 b|U!W9");
	KUNIT_EXPECT_FALSE(test, textlcd_view_is_sliding(screen));
}

static void fields_are_limited(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 18, 1, TEXTLCD_CLIP);
	unsigned int i;

	for (i = 0; i <= TEXTLCD_MAX_FIELDS; i++)
		test_write(screen, "\e[Lw1;ab");
	test_write(screen, "c");
	KUNIT_EXPECT_STREQ(test, slid(test, screen, TEXTLCD_MARQUEE_PAUSE + 1),
			   "bbbbbbbbbbbbbbbbac");

	test_write(screen, "\f\e[Lw3;-\e[254bz!");
	KUNIT_EXPECT_STREQ(test, slid(test, screen, 2 * TEXTLCD_MARQUEE_PAUSE + 253), "--z");
}

static void text_in_each_encoding(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 4, 1, TEXTLCD_CLIP);
	u8 *text = kunit_kzalloc(test, TEXTLCD_VIEW_TEXT_BYTES, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, text);
	test_write(screen, "é°🦊\xff");
	KUNIT_EXPECT_EQ(test, textlcd_view_text(test_view(test, screen), false, text), 5);
	KUNIT_EXPECT_STREQ(test, (char *)text, "e\xdf?\xff\n");
	KUNIT_EXPECT_STREQ(test, test_rows(test, screen), "é°🦊█");
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(places_the_cursor, placings_gen_params),
	KUNIT_CASE(slides_long_rows_only),
	KUNIT_CASE(a_marquee_row_holds_256),
	KUNIT_CASE(fields_slide_between_fixed_text),
	KUNIT_CASE(fields_are_limited),
	KUNIT_CASE(text_in_each_encoding),
	{ }
};

static struct kunit_suite suite = {
	.name = "textlcd-view",
	.test_cases = cases,
};

kunit_test_suite(suite);
