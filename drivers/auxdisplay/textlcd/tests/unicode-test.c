// SPDX-License-Identifier: GPL-2.0
/* Tests of charset/unicode.c: joining accents to letters, and which characters take no cell. */

#include "../charset/shape-data.h"
#include "../charset/unicode-data.h"
#include "charset-test.h"

#define ACUTE	0x301

/*
 * @text is a character and the combining marks that follow it, which are written in hex since
 * they have no width. @cell is the one character that they should make.
 */
static const struct compose_case {
	const char *name;
	const u16 *text;
	const u16 *cell;
} composed[] = {
	{ "diaeresis", L"u\x308", L"ü" },
	{ "cedilla", L"C\x327", L"Ç" },
	{ "comma below", L"s\x326", L"ș" },
	{ "Cyrillic", L"и\x306", L"й" },
	{ "Greek", L"ι\x308\x301", L"ΐ" },
	{ "three marks", L"α\x314\x342\x345", L"ᾇ" },
	{ "Vietnamese", L"e\x323\x302", L"ệ" },
	{ "Vietnamese as typed", L"ê\x323", L"ệ" },
	{ "a horn after the tone", L"o\x301\x31b", L"ớ" },
	/* A macron and a diaeresis both go above, so their order gives two different letters. */
	{ "order matters within a class", L"u\x304\x308", L"ṻ" },
	{ "the other order", L"u\x308\x304", L"ǖ" },
	{ "voiced kana", L"カ\x3099", L"ガ" },
	{ "half-voiced kana", L"は\x309a", L"ぱ" },
	{ "negation", L"=\x338", L"≠" },
	{ "Angstrom sign as Å", L"\x212b\x301", L"Ǻ" },
	{ "acute tone as acute", L"e\x341", L"é" },
	{ "two marks in one", L"υ\x344", L"ΰ" },
	/* A mark that makes no character is dropped. */
	{ "no such letter", L"q\x301", L"q" },
	{ "a mark too many", L"e\x301\x301", L"é" },
	{ "an unknown mark between", L"e\x316\x301", L"é" },
	{ "a selector", L"♥\xfe0f", L"♥" },
	{ "Ohm sign is kept", L"\x2126\x200d", L"\x2126" },
};

KUNIT_ARRAY_PARAM_DESC(composed_rows, composed, name);

static void marks_compose(struct kunit *test)
{
	const struct compose_case *row = test->param_value;
	u32 cell = row->text[0];
	const u16 *mark;

	for (mark = row->text + 1; *mark; mark++) {
		KUNIT_EXPECT_TRUE(test, textlcd_is_zero_width(*mark));
		cell = textlcd_compose(cell, *mark);
	}
	KUNIT_EXPECT_EQ(test, cell, row->cell[0]);
}

/* Takes all the marks off @ch, which must be one to three, and puts them back on. */
static void expect_recomposed(struct kunit *test, u32 ch)
{
	unsigned int count = 0;
	u32 marks[4], cell = ch;

	while (count < ARRAY_SIZE(marks) && textlcd_decompose(cell, &cell, &marks[count]))
		count++;
	KUNIT_EXPECT_TRUE_MSG(test, count >= 1 && count <= 3, "U+%04X", ch);

	while (count--) {
		KUNIT_EXPECT_TRUE(test, textlcd_is_zero_width(marks[count]));
		cell = textlcd_compose(cell, marks[count]);
	}
	KUNIT_EXPECT_EQ(test, cell, ch);
}

static void every_decomposed_character_comes_back(struct kunit *test)
{
	unsigned int i;
	const u16 *ch;

	for (i = 0; i < ARRAY_SIZE(compositions); i++)
		for (ch = compositions[i].map.to; *ch; ch++)
			expect_recomposed(test, *ch);
}

/* A pair that is out of its place in a table would not be found. */
static void every_reordered_pair_composes(struct kunit *test)
{
	const struct composition *entry;
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(reordered_compositions); i++) {
		entry = &reordered_compositions[i];
		for (j = 0; entry->map.from[j]; j++)
			KUNIT_EXPECT_EQ(test, textlcd_compose(entry->map.from[j], entry->mark),
					entry->map.to[j]);
	}
}

/* The tables have 16 bits for a character and end with 0. Neither may cause a false match. */
static void only_the_whole_code_point_composes(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, textlcd_compose(0x10000 + 'e', ACUTE), 0x10000 + 'e');
	KUNIT_EXPECT_EQ(test, textlcd_compose('e', 0x10000 + ACUTE), 'e');
	KUNIT_EXPECT_EQ(test, textlcd_compose(0, ACUTE), 0);
}

/* Each character from @first to @last must take this many @cells. */
static const struct width_case {
	const char *name;
	u32 first;
	u32 last;
	unsigned int cells;
} widths[] = {
	{ "ASCII and early Latin-1", 0, 0xac, 1 },
	{ "soft hyphen", 0xad, 0xad, 0 },
	{ "Latin", 0xae, 0x2ff, 1 },
	{ "combining marks", 0x300, 0x36f, 0 },
	{ "Greek and Cyrillic", 0x370, 0x482, 1 },
	{ "Hebrew points", 0x5b0, 0x5bd, 0 },
	{ "Hangul vowels and finals", 0x1160, 0x11ff, 0 },
	{ "spaces", 0x2000, 0x200a, 1 },
	{ "zero-width space, joiners, direction marks", 0x200b, 0x200f, 0 },
	{ "embeddings", 0x202a, 0x202e, 0 },
	{ "narrow no-break space", 0x202f, 0x202f, 1 },
	{ "word joiner to isolates", 0x2060, 0x2069, 0 },
	{ "keycap", 0x20e3, 0x20e3, 0 },
	{ "combining voicing marks", 0x3099, 0x309a, 0 },
	{ "spacing voicing marks", 0x309b, 0x309c, 1 },
	{ "variation selectors", 0xfe00, 0xfe0f, 0 },
	{ "byte-order mark", 0xfeff, 0xfeff, 0 },
	{ "half-width kana", 0xff61, 0xff9f, 1 },
	{ "skin tones", 0x1f3fb, 0x1f3ff, 0 },
	{ "emoji", 0x1f400, 0x1f64f, 1 },
	{ "tags and more selectors", 0xe0001, 0xe01ef, 0 },
	{ "the end of Unicode", 0x10ffff, 0x110000, 1 },
};

KUNIT_ARRAY_PARAM_DESC(widths_rows, widths, name);

static void has_width(struct kunit *test)
{
	const struct width_case *row = test->param_value;
	u32 ch;

	for (ch = row->first; ch <= row->last; ch++)
		KUNIT_ASSERT_EQ_MSG(test, textlcd_is_zero_width(ch), row->cells == 0, "U+%04X", ch);
}

static void tables_are_well_formed(struct kunit *test)
{
	unsigned int i, script;

	for (i = 0; i < ARRAY_SIZE(compositions); i++)
		expect_aligned(test, compositions[i].map.from, compositions[i].map.to);
	for (i = 0; i < ARRAY_SIZE(lookalikes); i++)
		expect_aligned(test, lookalikes[i].from, lookalikes[i].to);
	for (i = 0; i < ARRAY_SIZE(same_shapes); i++)
		for (script = 1; script < TEXTLCD_MAX_TWINS; script++)
			expect_aligned(test, same_shapes[i][0], same_shapes[i][script]);

	/* These must be sorted and must not overlap, or a search could miss an entry. */
	for (i = 1; i < ARRAY_SIZE(singletons); i++)
		KUNIT_EXPECT_LT(test, singletons[i - 1].ch, singletons[i].ch);
	for (i = 1; i < ARRAY_SIZE(zero_width); i++)
		KUNIT_EXPECT_LT(test, zero_width[i - 1].last, zero_width[i].first);
	for (i = 1; i < ARRAY_SIZE(digit_zeros); i++)
		KUNIT_EXPECT_LT(test, digit_zeros[i - 1] + 9, digit_zeros[i]);
	for (i = 1; i < ARRAY_SIZE(lookalike_ranges); i++)
		KUNIT_EXPECT_LT(test, lookalike_ranges[i - 1].last, lookalike_ranges[i].first);
}

static struct kunit_case unicode_cases[] = {
	KUNIT_CASE(tables_are_well_formed),
	KUNIT_CASE_PARAM(marks_compose, composed_rows_gen_params),
	KUNIT_CASE(every_decomposed_character_comes_back),
	KUNIT_CASE(every_reordered_pair_composes),
	KUNIT_CASE(only_the_whole_code_point_composes),
	KUNIT_CASE_PARAM(has_width, widths_rows_gen_params),
	{}
};

static struct kunit_suite unicode_suite = {
	.name = "textlcd-unicode",
	.test_cases = unicode_cases,
};

kunit_test_suite(unicode_suite);
