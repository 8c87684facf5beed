// SPDX-License-Identifier: GPL-2.0
/* Tests of render/frame.c: which codes and glyph slots a text is given. */
#include "../render/frame.h"
#include "fixtures.h"

struct allotment {
	const char *name;
	const char *before;
	const char *input;
	const char *codes;	/* of a 12x1; a digit for a slot */
};

static const struct allotment allotments[] = {
	{ "ROM first", "", "aä", "a\xe1" },
	{ "one slot for one shape", "", "éГéΓ", "0101" },
	{ "reading order when short", "", "àáâèéêìíòà", "01234567o0" },
	{ "a newcomer in front wins", "\e[Cáâèéêìíò", "\e[Hà", "70123456o" },
	{ "the unreadable first", "", "àáâèéêìíж☀", "234567ii01" },
	{ "a shape that misleads is unreadable", "", "бгзпчшнтьля", "234567HTb01" },
	{ "glyphs stay in their slots", "àáâ", "\fâà", "20" },
	{ "an empty slot before a used one", "àá", "\fè", "2" },
	{ "a defined slot is left alone", "", "\e[LG01f;\e[LG21f;àá", "13" },
	{ "so is a printed one", "", "\001\fàá", "02" },
	{ "until a reset", "", "\001\e[LIàá", "01" },
	{ "a program takes a slot in use", "à", "\e[LG01f;", "1" },
	{ "four tall glyphs", "", "\e[LFàáâèé", "0246e" },
	{ "a tall glyph claims its pair", "", "\e[LF\003\fàá", "04" },
};

KUNIT_ARRAY_PARAM_DESC(allotments, allotments, name);

static const struct textlcd_setup setup = { .family = &textlcd_hd44780 };

static void allots_slots(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 12, 1, TEXTLCD_CLIP);
	struct textlcd_frame *frames = kunit_kcalloc(test, 3, sizeof(*frames), GFP_KERNEL);
	const struct allotment *row = test->param_value;
	char codes[13] = "";
	unsigned int i;

	KUNIT_ASSERT_NOT_NULL(test, frames);
	test_write(screen, row->before);
	textlcd_frame_render(&frames[1], test_view(test, screen), &setup, 0, &frames[0]);
	test_write(screen, row->input);
	textlcd_frame_render(&frames[2], test_view(test, screen), &setup, 0, &frames[1]);

	for (i = 0; i < 12; i++)
		codes[i] = frames[2].ddram[i] + (frames[2].ddram[i] < TEXTLCD_SLOTS ? '0' : 0);
	KUNIT_EXPECT_STREQ(test, strim(codes), row->codes);
}

static void shows_only_addresses_in_sight(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 16, 4, TEXTLCD_CLIP);
	struct textlcd_frame *frames = kunit_kcalloc(test, 2, sizeof(*frames), GFP_KERNEL);
	char shown[64];

	KUNIT_ASSERT_NOT_NULL(test, frames);
	test_write(screen, "\e[LR");
	textlcd_frame_render(&frames[1], test_view(test, screen), &setup, 0, &frames[0]);
	snprintf(shown, sizeof(shown), "%*pbl", TEXTLCD_DDRAM_END, frames[1].shown);
	KUNIT_EXPECT_STREQ(test, shown, "0-30,39,64-94,103");
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(allots_slots, allotments_gen_params),
	KUNIT_CASE(shows_only_addresses_in_sight),
	{ }
};

static struct kunit_suite suite = {
	.name = "textlcd-frame",
	.test_cases = cases,
};

kunit_test_suite(suite);
