// SPDX-License-Identifier: GPL-2.0
/*
 * Tests of render/frame.c: which code each character is given. One that the ROM lacks is
 * drawn as a glyph in one of the controller's eight slots, and has that slot's number as its
 * code. When the slots run out it gets a look-alike, such as o for ò. The ROM here is A00,
 * which has ä at 0xe1, but none of the other letters beyond ASCII that are used below.
 */
#include "../render/frame.h"
#include "fixtures.h"
#include "sequences.h"

#define COLUMNS	12

struct slot_case {
	const char *name;
	const char *before;	/* written and rendered first */
	const char *input;	/* written next */
	const char *codes;	/* the row after that, with a slot's code as a digit */
};

static const struct slot_case slot_cases[] = {
	{ "ROM first", "", "aä", "a\xe1" },
	/* The Cyrillic and the Greek capital look the same. */
	{ "one slot for one shape", "", "éГéΓ", "0101" },
	{ "reading order when short", "", "àáâèéêìíòà", "01234567o0" },
	/* à comes first in reading order, so the last letter has to give up slot 7. */
	{ "a newcomer in front wins", "\e[Cáâèéêìíò", "\e[Hà", "70123456o" },
	/* ж and ☀ have no good look-alike, so they get slots before ì and í. */
	{ "the unreadable first", "", "àáâèéêìíж☀", "234567ii01" },
	/* л and я would be l and R, which read as other letters, so they get slots first. */
	{ "a shape that misleads is unreadable", "", "бгзпчшнтьля", "234567HTb01" },
	{ "glyphs stay in their slots", "àáâ", "\fâà", "20" },
	{ "an empty slot before a used one", "àá", "\fè", "2" },
	/* The driver draws nothing in a slot that a program has defined or printed. */
	{ "a defined slot is left alone", "", LCD_GLYPH(0, "1f") LCD_GLYPH(2, "1f") "àá", "13" },
	{ "so is a printed one", "", "\001\fàá", "02" },
	{ "until a reset", "", "\001" LCD_RESET "àá", "01" },
	{ "a program takes a slot in use", "à", LCD_GLYPH(0, "1f"), "1" },
	/* A tall glyph takes an even slot and the one after it. */
	{ "four tall glyphs", "", LCD_TALL_FONT "àáâèé", "0246e" },
	{ "a tall glyph claims its pair", "", LCD_TALL_FONT "\003\fàá", "04" },
};

KUNIT_ARRAY_PARAM_DESC(slot, slot_cases, name);

static const struct textlcd_setup setup = { .family = &textlcd_hd44780 };

/* Renders @screen for a controller that holds the frame @held, or nothing if that is NULL. */
static struct textlcd_frame *render(struct kunit *test, struct textlcd_screen *screen,
				    const struct textlcd_frame *held)
{
	static const struct textlcd_frame empty;
	struct textlcd_frame *frame = kunit_kzalloc(test, sizeof(*frame), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, frame);
	textlcd_frame_render(frame, test_view(test, screen), &setup, 0 /* controller */,
			     held ?: &empty);
	return frame;
}

static void allots_slots(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, COLUMNS, 1, TEXTLCD_CLIP);
	const struct slot_case *row = test->param_value;
	struct textlcd_frame *before, *after;
	char codes[COLUMNS + 1] = "";
	unsigned int i;

	test_write(screen, row->before);
	before = render(test, screen, NULL);
	test_write(screen, row->input);
	after = render(test, screen, before);

	for (i = 0; i < COLUMNS; i++) {
		u8 code = after->ddram[i];

		codes[i] = code < TEXTLCD_SLOTS ? '0' + code : code;
	}
	KUNIT_EXPECT_STREQ(test, strim(codes), row->codes);
}

/*
 * A 16x4 shows the first 32 addresses of two lines of 40, which start at 0 and at 64. A shift
 * to the right hides the last of those 32, and brings in the last address of the line.
 */
static void shows_only_addresses_in_sight(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 16, 4, TEXTLCD_CLIP);
	struct textlcd_frame *frame;
	char shown[64];

	test_write(screen, LCD_SHIFT_RIGHT);
	frame = render(test, screen, NULL);
	snprintf(shown, sizeof(shown), "%*pbl", TEXTLCD_DDRAM_END, frame->shown);
	KUNIT_EXPECT_STREQ(test, shown, "0-30,39,64-94,103");
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(allots_slots, slot_gen_params),
	KUNIT_CASE(shows_only_addresses_in_sight),
	{ }
};

static struct kunit_suite suite = {
	.name = "textlcd-frame",
	.test_cases = cases,
};

kunit_test_suite(suite);
