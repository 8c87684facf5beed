// SPDX-License-Identifier: GPL-2.0
/*
 * Tests of text/view.c: which part of a screen is visible. The expected rows are separated by
 * |, and have no trailing blanks. A field is a part of a row whose text slides by itself. A
 * text that is too long for its row or field stands still for TEXTLCD_MARQUEE_PAUSE steps,
 * slides a cell at each step, and then pauses again. LCD_COLUMN() and LCD_ROW() count from 0,
 * but the terminal's ESC[nG and the comments count from 1.
 */
#include "../text/field.h"
#include "fixtures.h"
#include "sequences.h"

#define OUT_OF_SIGHT	(-1)

struct placing {
	const char *name;
	const char *input;	/* written to a screen of 4 columns and 2 rows */
	int cursor;		/* the cursor's cell then: 0 to 3 in the top row, 4 to 7 below */
};

static const struct placing placings[] = {
	{ "after text", "a\nb", 5 },
	{ "in a full row", "abcdef", 3 },
	{ "sent past the row", LCD_COLUMN(4), OUT_OF_SIGHT },
	{ "sent past the row and shifted in", LCD_COLUMN(4) LCD_SHIFT_LEFT, 3 },
	{ "shifted out", LCD_SHIFT_LEFT, OUT_OF_SIGHT },
	{ "sent below", LCD_ROW(2), OUT_OF_SIGHT },
	/* One-line mode switches the second row off. */
	{ "on a dark line", "\n" LCD_ONE_LINE, OUT_OF_SIGHT },
	{ "in a full row, leftwards", "a" LCD_RIGHT_TO_LEFT "bcd", 0 },
};

KUNIT_ARRAY_PARAM_DESC(placings, placings, name);

static void places_the_cursor(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 4, 2, TEXTLCD_CLIP);
	const struct placing *placing = test->param_value;

	test_write(screen, placing->input);
	KUNIT_EXPECT_EQ(test, test_view(test, screen)->cursor, placing->cursor);
}

/* Slides the long rows and fields on by @steps, and returns what is visible then. */
static const char *slide(struct kunit *test, struct textlcd_screen *screen, unsigned int steps)
{
	while (steps--)
		textlcd_view_slide(screen);
	return test_rows(test, screen);
}

static void slides_long_rows_only(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 4, 2, TEXTLCD_MARQUEE);

	/* Trailing spaces do not make a row too long. */
	test_write(screen, "fits    \e[2H");
	KUNIT_EXPECT_FALSE(test, textlcd_view_is_sliding(screen));
	test_write(screen, "too long");
	KUNIT_EXPECT_TRUE(test, textlcd_view_is_sliding(screen));
	KUNIT_EXPECT_STREQ(test, slide(test, screen, TEXTLCD_MARQUEE_PAUSE + 2), "fits|o lo");
}

/* The steps until the longest text, of 256 cells, has slid through @width cells and paused. */
static unsigned int steps_to_end(unsigned int width)
{
	return 256 - width + 2 * TEXTLCD_MARQUEE_PAUSE;
}

static void a_marquee_row_holds_256_cells(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 4, 1, TEXTLCD_MARQUEE);

	test_write(screen, LCD_COLUMN(253) "endlost");
	KUNIT_EXPECT_STREQ(test, slide(test, screen, steps_to_end(4)), " end");
}

/* There is only one row here, so the | is a character on it, like the 1 and the 9. */
static void fields_slide_between_fixed_text(struct kunit *test)
{
	static const char text[] = "\f1" LCD_FIELD(2) "abcdef" LCD_FIELD_END
				   "|" LCD_FIELD(3) "UVWXY" LCD_FIELD_END "9";
	struct textlcd_screen *screen = test_screen(test, 8, 1, TEXTLCD_CLIP);

	test_write(screen, text);
	KUNIT_EXPECT_STREQ(test, slide(test, screen, TEXTLCD_MARQUEE_PAUSE + 1), "1bc|VWX9");

	/* Clearing and writing the same again does not restart the fields. */
	test_write(screen, text);
	KUNIT_EXPECT_STREQ(test, slide(test, screen, 2), "1de|WXY9");

	/* Writing in column 6 ends the second field, which goes back to its start. */
	test_write(screen, "\e[6G!");
	KUNIT_EXPECT_STREQ(test, slide(test, screen, 1), "1ef|U!W9");

	/* Erasing the cell in column 2 ends the first. */
	test_write(screen, "\e[2G\e[X");
	KUNIT_EXPECT_STREQ(test, slide(test, screen, 2), "1 b|U!W9");
	KUNIT_EXPECT_FALSE(test, textlcd_view_is_sliding(screen));
}

static void fields_are_limited(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 18, 1, TEXTLCD_CLIP);
	unsigned int i;

	/* Sixteen fields slide from a to b. The seventeenth is one too many, and stays at a. */
	for (i = 0; i <= TEXTLCD_MAX_FIELDS; i++)
		test_write(screen, LCD_FIELD(1) "ab");
	test_write(screen, "c");
	KUNIT_EXPECT_STREQ(test, slide(test, screen, TEXTLCD_MARQUEE_PAUSE + 1),
			   "bbbbbbbbbbbbbbbbac");

	/* ESC[254b repeats the dash, so z is the last cell that a field holds, and ! is lost. */
	test_write(screen, "\f" LCD_FIELD(3) "-\e[254bz!");
	KUNIT_EXPECT_STREQ(test, slide(test, screen, steps_to_end(3)), "--z");
}

/*
 * As codes of ROM A00, é is its look-alike e, ° is 0xdf, and the fox becomes ?. The byte 0xff
 * is not UTF-8, so it is a code already: that of the full block. test_rows() reads as UTF-8.
 */
static void text_in_each_encoding(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 4, 1, TEXTLCD_CLIP);
	u8 *text = kunit_kzalloc(test, TEXTLCD_VIEW_TEXT_BYTES, GFP_KERNEL);
	size_t length;

	KUNIT_ASSERT_NOT_NULL(test, text);
	test_write(screen, "é°🦊\xff");
	length = textlcd_view_text(test_view(test, screen), false /* utf8 */, text);
	KUNIT_EXPECT_EQ(test, length, 5);
	KUNIT_EXPECT_STREQ(test, (char *)text, "e\xdf?\xff\n");
	KUNIT_EXPECT_STREQ(test, test_rows(test, screen), "é°🦊█");
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(places_the_cursor, placings_gen_params),
	KUNIT_CASE(slides_long_rows_only),
	KUNIT_CASE(a_marquee_row_holds_256_cells),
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
