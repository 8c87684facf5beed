// SPDX-License-Identifier: GPL-2.0
/*
 * Tests of charset/rom.c: from characters to the codes of a controller's built-in character
 * set, its ROM, and back. Also of look-alikes, which are shown for what a ROM lacks.
 */

#include "../charset/rom-data.h"
#include "charset-test.h"

#define A00		TEXTLCD_ROM_A00
#define A02		TEXTLCD_ROM_A02
#define ST7066_0B	TEXTLCD_ROM_ST7066_0B
#define CYRILLIC	TEXTLCD_ROM_CYRILLIC
#define KS0073		TEXTLCD_ROM_KS0073
#define US2066_C	TEXTLCD_ROM_US2066_C

/* A character that is too high for a wide string. A00 lacks it. */
#define BELL		0x1f514

/* @codes has the code that @rom should give for each character of @text. */
struct text_case {
	const char *name;
	enum textlcd_rom rom;
	const u16 *text;
	const char *codes;
};

/* Characters that a ROM has, or has in the same shape from another alphabet. */
static const struct text_case in_rom[] = {
	{ "a00 signs", A00, L"°¥→←µΩ█·", "\xdf\x5c\x7e\x7f\xe4\xf4\xff\xa5" },
	{ "a00 German", A00, L"äöüß", "\xe1\xef\xf5\xe2" },
	{ "a00 kana of either width", A00,
	  L"アｱンﾝ。ーﾟ", "\xb1\xb1\xdd\xdd\xa1\xb0\xdf" },
	{ "a00 Cyrillic shaped like Latin", A00,
	  L"АВСЕНІЈаеорсух", "ABCEHIJaeopcyx" },
	{ "a00 Greek shaped like Latin", A00,
	  L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo" },
	{ "a02 Latin-1", A02, L"°æøåÿ\\~", "\xb0\xe6\xf8\xe5\xff\\~" },
	{ "a02 below the space", A02, L"▶“▼", "\x10\x12\x1f" },
	{ "a02 twins", A02, L"ЁЇГΓПΠФΦĐ", "\xcb\xcf\x92\x92\x87\x87\xd8\xd8\xd0" },
	{ "a02 Ohm, Kelvin, Angstrom", A02, L"\x2126\x212a\x212b", "\x9aK\xc5" },
	{ "0b letters", ST7066_0B, L"ÇØßλ±", "\x80\xae\xe0\xe9\x10" },
	{ "0b Cyrillic from Greek", ST7066_0B, L"ГПФкё", "\xd4\xd9\xdc\xe8\x89" },
	{ "cyrillic Russian", CYRILLIC, L"Привет", "\xa8p\xb8\xb3\x65\xbf" },
	{ "cyrillic Greek and Latin", CYRILLIC, L"ΓΠΦËë", "\xa1\xa8\xaa\xa2\xb5" },
	{ "ks0073 ASCII", KS0073, L"$@[\\]^_{|}~",
	  "\xa2\xa0\xfa\xfb\xfc\x1d\xc4\xfd\xfe\xff\xce" },
	{ "ks0073 letters", KS0073, L"ÄÖÑÜäöñüßÅå",
	  "\x5b\x5c\x5d\x5e\x7b\x7c\x7d\x7e\xbe\xae\xaf" },
	{ "ks0073 signs", KS0073, L"°§«»↑→↓←█",
	  "\x80\x5f\x14\x15\xde\xdf\xe0\xe1\xd6" },
	{ "us2066-c", US2066_C, L"オン゜é°≥≤", "\xb5\xdd\xdf\x82\xf2\xf9\xfa" },
};

KUNIT_ARRAY_PARAM_DESC(in_rom_rows, in_rom, name);

static void rom_has(struct kunit *test)
{
	const struct text_case *row = test->param_value;
	unsigned int i;

	KUNIT_ASSERT_EQ(test, wide_length(row->text), strlen(row->codes));
	for (i = 0; row->text[i]; i++)
		KUNIT_EXPECT_EQ_MSG(test, textlcd_rom_code(row->rom, row->text[i]),
				    (u8)row->codes[i], "U+%04X", row->text[i]);
}

static const struct text_case not_in_rom[] = {
	{ "a00", A00, L"\\~éЖ€\x7f\xa0\xfffd" },
	{ "a02", A02, L"Ø█¨¬¯´¸\xa0\x10" },
	{ "0b", ST7066_0B, L"█ÀЯ" },
	{ "cyrillic", CYRILLIC, L"\\{|}~°" },
};

KUNIT_ARRAY_PARAM_DESC(not_in_rom_rows, not_in_rom, name);

static void rom_lacks(struct kunit *test)
{
	const struct text_case *row = test->param_value;
	const u16 *ch;

	for (ch = row->text; *ch; ch++)
		KUNIT_EXPECT_LT_MSG(test, textlcd_rom_code(row->rom, *ch), 0, "U+%04X", *ch);
	/* Neither the 0 that ends a table's string nor the low 16 bits alone may match. */
	KUNIT_EXPECT_LT(test, textlcd_rom_code(row->rom, 0), 0);
	KUNIT_EXPECT_LT(test, textlcd_rom_code(row->rom, 0x10000 + 'A'), 0);
}

/* Characters and the codes of their look-alikes. A question mark means that there is none. */
static const struct text_case lookalikes[] = {
	{ "accents", A00, L"éÀçłØőșİ", "eAclOosI" },
	{ "Vietnamese", A00, L"ếệữẶơđ", "eeuAod" },
	{ "as many accents as the ROM has", A02, L"ếǘǻ", "\xea\xfc\xe5" },
	{ "quotes", A00, L"‘’‚“”„«»", "'',\"\"\"<>" },
	{ "dashes and minus", A00, L"‐‑‒–—―−", "-------" },
	{ "spaces", A02, L"\xa0\x2000\x2003\x2009\x202f\x3000", "      " },
	{ "full width", A00, L"！Ａｚ０＼", "!Az0/" },
	{ "ASCII that a00 lacks", A00, L"\\~", "/-" },
	{ "ASCII that cyrillic lacks", CYRILLIC, L"\\~{|}", "/\xe9(\xd7)" },
	{ "Cyrillic by shape", A00, L"бвзйнтчяЁ", "6B3uHT4RE" },
	{ "Cyrillic in capitals", A02, L"жйяґ", "\x82\x85\xad\x92" },
	{ "Greek", A00, L"Δλώάς", "Dlw\xe0s" },
	{ "hiragana and voiced kana", A00, L"あガぱ", "\xb1\xb6\xca" },
	{ "Japanese brackets", A00, L"『』【】", "\xa2\xa3[]" },
	{ "boxes", A00, L"┌─┬═│╝", "+-+=|+" },
	{ "a bar", A00, L"▏▍▌▉", "  \xff\xff" },
	{ "a bar with no full block", A02, L"▏▍▌▉█", "  ###" },
	{ "a sparkline", A02, L"▁▂▃▄▅▆▇█", "__---###" },
	/* Arabic 0 and 9, Persian 4, Devanagari 1, Thai 9 and Meetei Mayek 9. */
	{ "digits of other scripts", A00, L"\x660\x669\x6f4\x967\xe59\xabf9", "094199" },
	{ "what lies beside digits", A00, L"\x6fa\x965\xe5a", "???" },
	/* Without its stroke, each of these would say the opposite. */
	{ "a negation is not dropped", A00, L"≠≮∉", "#??" },
	{ "nothing near", A00, L"漢ب\x80\xfffd", "????" },
};

KUNIT_ARRAY_PARAM_DESC(lookalike_rows, lookalikes, name);

static void looks_like(struct kunit *test)
{
	const struct text_case *row = test->param_value;
	unsigned int i;

	KUNIT_ASSERT_EQ(test, wide_length(row->text), strlen(row->codes));
	for (i = 0; row->text[i]; i++)
		KUNIT_EXPECT_EQ_MSG(test, textlcd_lookalike_code(row->rom, row->text[i]),
				    (u8)row->codes[i], "U+%04X", row->text[i]);
}

/* The Unicode character, @ch, that each @code of a ROM shows. */
static const struct code_case {
	const char *name;
	enum textlcd_rom rom;
	u8 code;
	u32 ch;
} codes[] = {
	{ "space", A00, 0x20, ' ' },
	{ "degree sign", A00, 0xdf, 0xb0 },
	{ "yen sign", A00, 0x5c, 0xa5 },
	{ "kana take one column", A00, 0xb1, 0xff71 },
	{ "blank", A00, 0x80, TEXTLCD_NO_CHARACTER },
	{ "CGRAM", A02, 0x0f, TEXTLCD_NO_CHARACTER },
	{ "Cyrillic Ef", A02, 0xd8, 0x424 },
	{ "bell", CYRILLIC, 0xed, BELL },
};

KUNIT_ARRAY_PARAM_DESC(codes_rows, codes, name);

static void code_reads_as(struct kunit *test)
{
	const struct code_case *row = test->param_value;

	KUNIT_EXPECT_EQ(test, textlcd_rom_char(row->rom, row->code), row->ch);
}

/* Text that is read from a display must show the same when it is written back. */
static void every_code_comes_back(struct kunit *test)
{
	int rom, code;
	u32 ch;

	for (rom = 0; rom < TEXTLCD_ROM_COUNT; rom++)
		for (code = 0x10; code <= 0xff; code++) {
			ch = textlcd_rom_char(rom, code);
			if (ch != TEXTLCD_NO_CHARACTER)
				KUNIT_EXPECT_EQ_MSG(test, textlcd_rom_code(rom, ch), code,
						    "%s", textlcd_rom_names[rom]);
		}
}

static void tables_are_well_formed(struct kunit *test)
{
	int rom, line;

	for (rom = 0; rom < TEXTLCD_ROM_COUNT; rom++) {
		for (line = 1; line < 16; line++)
			KUNIT_EXPECT_EQ_MSG(test, wide_length(charts[rom][line]), 16,
					    "%s, line %x", textlcd_rom_names[rom], line);
		expect_aligned(test, stand_ins[rom].from, stand_ins[rom].to);
	}
	expect_aligned(test, full_width_kana.from, full_width_kana.to);
}

static void pictographs_have_codes(struct kunit *test)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pictographs); i++)
		KUNIT_EXPECT_EQ(test, textlcd_rom_char(pictographs[i].rom, pictographs[i].code),
				pictographs[i].ch);
	KUNIT_EXPECT_EQ(test, textlcd_lookalike_code(A00, BELL), '?');
}

static struct kunit_case rom_cases[] = {
	KUNIT_CASE_PARAM(rom_has, in_rom_rows_gen_params),
	KUNIT_CASE_PARAM(rom_lacks, not_in_rom_rows_gen_params),
	KUNIT_CASE_PARAM(looks_like, lookalike_rows_gen_params),
	KUNIT_CASE_PARAM(code_reads_as, codes_rows_gen_params),
	KUNIT_CASE(every_code_comes_back),
	KUNIT_CASE(tables_are_well_formed),
	KUNIT_CASE(pictographs_have_codes),
	{}
};

static struct kunit_suite rom_suite = {
	.name = "textlcd-rom",
	.test_cases = rom_cases,
};

kunit_test_suite(rom_suite);
