// SPDX-License-Identifier: GPL-2.0
/*
 * Tests of charset/glyph.c and sign.c: which characters have a glyph, and that glyphs differ.
 * A glyph is a drawing of 5x8 dots for a character that the controller's ROM lacks. To be
 * shown it needs one of the controller's eight slots.
 */

#include <linux/bits.h>
#include <linux/math.h>

#include "../charset/glyph-data.h"
#include "../charset/sign-data.h"
#include "charset-test.h"

struct text_case {
	const char *name;
	const u16 *text;
};

/* Returns the glyph of @ch, which must have one, as a byte for each row. The top is highest. */
static u64 draw(struct kunit *test, u32 ch)
{
	u8 rows[TEXTLCD_GLYPH_ROWS];
	u64 dots = 0;
	int y;

	/* A row that is not written will show. */
	memset(rows, 0xff, sizeof(rows));
	KUNIT_EXPECT_TRUE_MSG(test, textlcd_glyph_draw(ch, rows), "U+%04X", ch);
	for (y = 0; y < TEXTLCD_GLYPH_ROWS; y++)
		dots = dots << 8 | rows[y];
	return dots;
}

/*
 * The characters that every display must be able to show. Each pair in a text is the first
 * and the last of a range.
 */
static const struct text_case promised[] = {
	{ "ASCII", L"!~" },
	{ "Latin-1 letters", L"Àÿªªµµºº" },
	{ "Latin Extended-A", L"Āſ" },
	{ "Romanian", L"Șț" },
	{ "Greek", L"ΆΆΈΊΌΌΎΡΣώ" },
	{ "Cyrillic", L"ЀџҐґ" },
	{ "Vietnamese", L"ƠơƯưẠỹ" },
	{ "Hebrew", L"את" },
	{ "signs", L"€€°³♥♥✓✓……••™™" },
	{ "arrows", L"←↙" },
	{ "blocks", L"▀▕" },
};

KUNIT_ARRAY_PARAM_DESC(promised_rows, promised, name);

/* @ch must be in the ROM or have a glyph, and have a look-alike for when the slots run out. */
static void expect_shown(struct kunit *test, u32 ch)
{
	u8 rows[TEXTLCD_GLYPH_ROWS];
	bool drawn = textlcd_glyph_draw(ch, rows);
	int rom;

	for (rom = 0; rom < TEXTLCD_ROM_COUNT; rom++) {
		KUNIT_EXPECT_TRUE_MSG(test, drawn || textlcd_rom_code(rom, ch) >= 0,
				      "U+%04X on %s", ch, textlcd_rom_names[rom]);
		KUNIT_EXPECT_TRUE_MSG(test, ch == '?' || textlcd_lookalike_code(rom, ch) != '?',
				      "U+%04X on %s", ch, textlcd_rom_names[rom]);
	}
}

static void shown_on_every_rom_with_or_without_a_slot(struct kunit *test)
{
	const struct text_case *row = test->param_value;
	const u16 *range;
	u32 ch;

	for (range = row->text; *range; range += 2)
		for (ch = range[0]; ch <= range[1]; ch++)
			expect_shown(test, ch);
}

/* Characters without a glyph: either the ROM serves well enough, or none has been drawn. */
static const struct text_case not_drawn[] = {
	{ "spaces", L" \xa0\x2002\x2009\x202f\x3000" },
	{ "quotes", L"‘’‚“”„" },
	{ "dashes and minus", L"‐‑‒–—―−" },
	{ "what every ROM has", L"aeAEаеΑο" },
	{ "a pair of marks with no drawing", L"ǖṓ" },
	{ "a mark with no drawing", L"ȁḁ" },
	{ "unknown", L"漢\x01\xfffd" },
};

KUNIT_ARRAY_PARAM_DESC(not_drawn_rows, not_drawn, name);

static void takes_no_slot(struct kunit *test)
{
	const struct text_case *row = test->param_value;
	u8 rows[TEXTLCD_GLYPH_ROWS];
	const u16 *ch;

	for (ch = row->text; *ch; ch++)
		KUNIT_EXPECT_FALSE_MSG(test, textlcd_glyph_draw(*ch, rows), "U+%04X", *ch);
}

/* Every character of @text must have these @dots, in the form that draw() returns. */
static const struct dots_case {
	const char *name;
	const u16 *text;
	u64 dots;
} drawings[] = {
	{ "the left dot is bit 4", L"\\", 0x0010080402010000 },
	{ "letter and accent", L"é", 0x02040e111f100e00 },
	{ "i loses its dot", L"ïї", 0x0a000c0404040e00 },
	{ "a Greek letter and its tonos", L"ά\x1f71", 0x02040d1212120d00 },
	{ "twins share a drawing", L"ГΓ", 0x1f10101010101000 },
	{ "the Angstrom sign", L"Å\x212b", 0x040a040e111f1100 },
	{ "full block", L"█", 0x1f1f1f1f1f1f1f1f },
	{ "upper half", L"▀", 0x1f1f1f1f00000000 },
};

KUNIT_ARRAY_PARAM_DESC(drawings_rows, drawings, name);

static void has_these_dots(struct kunit *test)
{
	const struct dots_case *row = test->param_value;
	const u16 *ch;

	for (ch = row->text; *ch; ch++)
		KUNIT_EXPECT_EQ_MSG(test, draw(test, *ch), row->dots, "U+%04X", *ch);
}

/*
 * From ▁ the code points go up to █, a row at a time. From ▏ they go down to it, by an eighth
 * of the width, which is rounded to whole dots.
 */
static void blocks_grow_by_eighths(struct kunit *test)
{
	const u32 lowest_block = 0x2581, thinnest_block = 0x258f;	/* ▁ and ▏ */
	const u64 in_every_row = 0x0101010101010101ULL;
	const u8 full_row = GENMASK(GLYPH_WIDTH - 1, 0);
	u64 bottom_rows = 0;
	int eighths, width;

	for (eighths = 1; eighths <= 8; eighths++) {
		bottom_rows = bottom_rows << 8 | full_row;
		KUNIT_EXPECT_EQ(test, draw(test, lowest_block + (eighths - 1)), bottom_rows);

		width = DIV_ROUND_CLOSEST(eighths * GLYPH_WIDTH, 8);
		KUNIT_EXPECT_EQ(test, draw(test, thinnest_block - (eighths - 1)),
				GENMASK(GLYPH_WIDTH - 1, GLYPH_WIDTH - width) * in_every_row);
	}
}

/* Letters that may meet in one text, so that no two may have the same dots. */
static const struct text_case alphabets[] = {
	{ "Western", L"àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿœß" },
	{ "Western capitals", L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞŸŒ" },
	{ "Central European",
	  L"áăâąäćčçďđéěęíîĺľłńňóôöőŕřśšșťțúůüűýźżž" },
	{ "Central European capitals",
	  L"ÁĂÂĄÄĆČÇĎĐÉĚĘÍÎĹĽŁŃŇÓÔÖŐŔŘŚŠȘŤȚÚŮÜŰÝŹŻŽ" },
	{ "Baltic and Turkish",
	  L"āąēėęģğīįıķļņõşūųĀĄĒĖĘĢĞĪĮİĶĻŅÕŞŪŲ" },
	{ "Cyrillic",
	  L"бвгґѓдђёєжзийїкќлљмнњптћўфцчџшщъыьэюя" },
	{ "Cyrillic capitals",
	  L"БГҐЃДЂЁЄЖЗИЙЇЌЛЉЊПЋУЎФЦЧЏШЩЪЫЭЮЯ" },
	{ "capitals and their small letters",
	  L"ÓóÒòÔôÕõÖöÚúÙùÛûÜüĆćČčŚśŠšŹźŻżŽžŴŵ" },
	{ "Vietnamese",
	  L"àảãáạăằẳẵắặâầẩẫấậèẻẽéẹêềểễếệìỉĩíịòỏõóọôồổỗốộơờởỡớợùủũúụưừửữứựỳỷỹýỵ",
	},
	{ "Vietnamese capitals",
	  L"ÀẢÃÁẠĂẰẲẴẮẶÂẦẨẪẤẬÈẺẼÉẸÊỀỂỄẾỆÌỈĨÍỊÒỎÕÓỌÔỒỔỖỐỘƠỜỞỠỚỢÙỦŨÚỤƯỪỬỮỨỰỲỶỸÝỴ",
	},
	{ "Hebrew", L"אבגדהוזחטיךכלםמןנסעףפץצקרשת" },
	{ "kanji", L"年月日火水木金土曜時分" },
	{ "Greek",
	  L"αάβγδεέζηήθιίϊΐκλμνξόπρσςτυύϋΰφχψωώΆΓΔΈΉΘΊΪΛΞΌΠΣΎΫΦΨΩΏ",
	},
};

KUNIT_ARRAY_PARAM_DESC(alphabets_rows, alphabets, name);

static void letters_differ(struct kunit *test)
{
	const struct text_case *row = test->param_value;
	u64 *dots = kunit_kcalloc(test, wide_length(row->text), sizeof(*dots), GFP_KERNEL);
	unsigned int i, j;

	KUNIT_ASSERT_NOT_NULL(test, dots);
	for (i = 0; row->text[i]; i++) {
		dots[i] = draw(test, row->text[i]);
		for (j = 0; j < i; j++)
			KUNIT_EXPECT_NE_MSG(test, dots[i], dots[j], "U+%04X and U+%04X",
					    row->text[i], row->text[j]);
	}
}

/* Each of the @rows must be five dots for each drawing. Returns how many rows there are. */
static size_t expect_rows(struct kunit *test, const char *rows, unsigned int drawings, u32 name)
{
	size_t length = strlen(rows), row_length = drawings * GLYPH_PITCH, at;

	KUNIT_ASSERT_EQ_MSG(test, length % row_length, 0, "U+%04X", name);
	KUNIT_EXPECT_LE_MSG(test, length / row_length, TEXTLCD_GLYPH_ROWS, "U+%04X", name);
	for (at = 0; at < length; at += GLYPH_PITCH) {
		char after = (at + GLYPH_PITCH) % row_length ? ' ' : '\n';

		KUNIT_EXPECT_EQ_MSG(test, strspn(rows + at, ".#"), GLYPH_WIDTH, "U+%04X", name);
		KUNIT_EXPECT_EQ_MSG(test, rows[at + GLYPH_WIDTH], after, "U+%04X", name);
	}
	return length / row_length;
}

/*
 * A strip is several drawings side by side, as glyph-data.h has them. Each label must stand
 * above the first column of its drawing, and each row must be five dots for every label.
 */
static void expect_well_formed(struct kunit *test, const struct strip *strip)
{
	size_t width = wide_length(strip->labels) - 1 + GLYPH_WIDTH;
	unsigned int x;

	KUNIT_EXPECT_EQ_MSG(test, width % GLYPH_PITCH, GLYPH_WIDTH, "U+%04X", *strip->labels);
	for (x = 0; strip->labels[x]; x++)
		KUNIT_EXPECT_EQ_MSG(test, strip->labels[x] != ' ', x % GLYPH_PITCH == 0,
				    "U+%04X, column %u", *strip->labels, x);

	expect_rows(test, strip->rows, (width + 1) / GLYPH_PITCH, *strip->labels);
}

static void strips_are_well_formed(struct kunit *test)
{
	const struct strip *const fonts[] = {
		whole_glyphs, small_letters, capitals, squat_capitals, marks_above, marks_below,
		mark_pairs,
	};
	const struct strip *strip;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(fonts); i++)
		for (strip = fonts[i]; strip->labels; strip++)
			expect_well_formed(test, strip);
	expect_aligned(test, spacing_accents.from, spacing_accents.to);
}

/* Pictographs that a reader must be able to tell apart. */
static const u32 distinct_signs[] = {
	/* sun, cloud, sun and cloud, rain, storm, snow, fog, thermometer, drop, moon */
	0x2600, 0x2601, 0x26c5, 0x1f327, 0x26c8, 0x2744, 0x1f32b, 0x1f321, 0x1f4a7, 0x1f319,
	/* previous, next, stop, play or pause, repeat, shuffle, loud, mute, play, pause */
	0x23ee, 0x23ed, 0x23f9, 0x23ef, 0x1f501, 0x1f500, 0x1f50a, 0x1f507, 0x25b6, 0x23f8,
	/* battery, locked, unlocked, bell, alarm clock, signal, warning, lightning, house, smile */
	0x1f50b, 0x1f512, 0x1f513, 0x1f514, 0x23f0, 0x1f4f6, 0x26a0, 0x26a1, 0x1f3e0, 0x263a,
};

static void expect_three_dots_apart(struct kunit *test, u32 first, u32 second)
{
	u64 differing_dots = draw(test, first) ^ draw(test, second);
	int count = hweight64(differing_dots);

	KUNIT_EXPECT_GE_MSG(test, count, 3, "U+%04X and U+%04X", first, second);
}

static void expect_one_drawing_per_label(struct kunit *test, const struct sign_strip *strip)
{
	unsigned int labels = 0;

	while (labels < SIGNS_PER_STRIP && strip->labels[labels])
		labels++;
	KUNIT_EXPECT_EQ(test, expect_rows(test, strip->rows, labels, 0), TEXTLCD_GLYPH_ROWS);
}

static void signs_differ_and_kin_share(struct kunit *test)
{
	const u32 sun = 0x2600, sun_with_face = 0x1f31e, rain = 0x1f327, umbrella = 0x2614;
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(distinct_signs); i++)
		for (j = 0; j < i; j++)
			expect_three_dots_apart(test, distinct_signs[i], distinct_signs[j]);

	/* Signs with one meaning share a drawing. */
	KUNIT_EXPECT_EQ(test, draw(test, sun_with_face), draw(test, sun));
	KUNIT_EXPECT_EQ(test, draw(test, umbrella), draw(test, rain));

	for (i = 0; i < ARRAY_SIZE(signs); i++)
		expect_one_drawing_per_label(test, &signs[i]);
}

static struct kunit_case glyph_cases[] = {
	KUNIT_CASE(signs_differ_and_kin_share),
	KUNIT_CASE(strips_are_well_formed),
	KUNIT_CASE_PARAM(shown_on_every_rom_with_or_without_a_slot, promised_rows_gen_params),
	KUNIT_CASE_PARAM(takes_no_slot, not_drawn_rows_gen_params),
	KUNIT_CASE_PARAM(has_these_dots, drawings_rows_gen_params),
	KUNIT_CASE(blocks_grow_by_eighths),
	KUNIT_CASE_PARAM(letters_differ, alphabets_rows_gen_params),
	{}
};

static struct kunit_suite glyph_suite = {
	.name = "textlcd-glyph",
	.test_cases = glyph_cases,
};

kunit_test_suite(glyph_suite);
