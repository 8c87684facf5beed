// SPDX-License-Identifier: GPL-2.0
/* Tests of charset/glyph.c: which characters have a glyph, and that glyphs differ. */

#include <linux/bits.h>
#include <linux/math.h>

#include "../charset/glyph-data.h"
#include "../charset/sign-data.h"
#include "charset-test.h"

struct text_case {
	const char *name;
	const u16 *text;
};

/* The glyph as one number, the top row first. */
static u64 draw(struct kunit *test, u32 ch)
{
	u8 rows[TEXTLCD_GLYPH_ROWS];
	u64 dots = 0;
	int y;

	memset(rows, 0xff, sizeof(rows));
	KUNIT_EXPECT_TRUE_MSG(test, textlcd_glyph_draw(ch, rows), "U+%04X", ch);
	for (y = 0; y < TEXTLCD_GLYPH_ROWS; y++)
		dots = dots << 8 | rows[y];
	return dots;
}

/* Each pair of characters in the text is the first and the last of a range. */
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

static void blocks_grow_by_eighths(struct kunit *test)
{
	u64 height = 0;
	int n, width;

	for (n = 1; n <= 8; n++) {
		height = height << 8 | 0x1f;
		KUNIT_EXPECT_EQ(test, draw(test, 0x2580 + n), height);

		width = DIV_ROUND_CLOSEST(n * 5, 8);
		KUNIT_EXPECT_EQ(test, draw(test, 0x2590 - n),
				GENMASK(4, 5 - width) * 0x0101010101010101ULL);
	}
}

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

static void expect_well_formed(struct kunit *test, const struct strip *strip)
{
	size_t width = wide_length(strip->labels) - 1 + GLYPH_WIDTH;
	unsigned int x, y;

	KUNIT_EXPECT_EQ_MSG(test, width % GLYPH_PITCH, GLYPH_WIDTH, "U+%04X", *strip->labels);
	for (x = 0; strip->labels[x]; x++)
		KUNIT_EXPECT_EQ_MSG(test, strip->labels[x] != ' ', x % GLYPH_PITCH == 0,
				    "U+%04X, column %u", *strip->labels, x);

	for (y = 0; y < TEXTLCD_GLYPH_ROWS && strip->rows[y]; y++) {
		KUNIT_EXPECT_EQ_MSG(test, strlen(strip->rows[y]), width,
				    "U+%04X, row %u", *strip->labels, y);
		for (x = 0; x < width && strip->rows[y][x]; x += GLYPH_PITCH)
			KUNIT_EXPECT_EQ_MSG(test, strspn(strip->rows[y] + x, ".#"), GLYPH_WIDTH,
					    "U+%04X, row %u", strip->labels[x], y);
	}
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

static void signs_differ_and_kin_share(struct kunit *test)
{
	static const u32 promised_signs[] = {
		0x2600, 0x2601, 0x26c5, 0x1f327, 0x26c8, 0x2744, 0x1f32b, 0x1f321, 0x1f4a7, 0x1f319,
		0x23ee, 0x23ed, 0x23f9, 0x23ef, 0x1f501, 0x1f500, 0x1f50a, 0x1f507, 0x25b6, 0x23f8,
		0x1f50b, 0x1f512, 0x1f513, 0x1f514, 0x23f0, 0x1f4f6, 0x26a0, 0x26a1, 0x1f3e0,
		0x263a,
	};
	const struct sign_strip *strip;
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(promised_signs); i++) {
		for (j = 0; j < i; j++) {
			u64 unlike = draw(test, promised_signs[i]) ^ draw(test, promised_signs[j]);
			int dots = hweight64(unlike);

			KUNIT_EXPECT_GE_MSG(test, dots, 3, "U+%04X and U+%04X", promised_signs[i],
					    promised_signs[j]);
		}
	}
	KUNIT_EXPECT_EQ(test, draw(test, 0x1f31e), draw(test, 0x2600));
	KUNIT_EXPECT_EQ(test, draw(test, 0x2614), draw(test, 0x1f327));

	for (strip = signs; strip < signs + ARRAY_SIZE(signs); strip++) {
		for (i = 0; i < SIGNS_PER_STRIP && strip->labels[i];)
			i++;
		for (j = 0; j < TEXTLCD_GLYPH_ROWS; j++)
			KUNIT_EXPECT_EQ(test, strlen(strip->rows[j]), i * GLYPH_PITCH - 1);
	}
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
