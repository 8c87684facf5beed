// SPDX-License-Identifier: GPL-2.0
/*
 * Tests of text/screen.c: what a screen, the text in memory, holds after writes and changes
 * of mode. The expected rows are separated by |, and have no trailing blanks.
 */
#include "../text/print.h"
#include "fixtures.h"
#include "sequences.h"

struct editing {
	const char *name;
	enum textlcd_overflow overflow;
	const char *input;	/* written to a screen of 4 columns and 2 rows */
	const char *rows;	/* what that shows then */
};

static const struct editing editings[] = {
	{ "clips", TEXTLCD_CLIP, "abcdef\ngh", "abcd|gh" },
	{ "newline erases the rest", TEXTLCD_CLIP, "abcd\rx\n", "x|" },
	{ "returns before a newline erase nothing", TEXTLCD_CLIP, "ab\r\r\ncd\r\n", "ab|cd" },
	{ "CRLF erases the rest", TEXTLCD_CLIP, "abcd\rx\r\n", "x|" },
	{ "backspace at home erases", TEXTLCD_CLIP, "ab\r\b", " b|" },
	{ "newline from an outside row", TEXTLCD_CLIP, LCD_ROW(2) "a\nb", "|b" },
	{ "wraps to the top", TEXTLCD_WRAP, "abcdefghi", "ibcd|efgh" },
	{ "no wrap from outside", TEXTLCD_WRAP, LCD_COLUMN(4) "ab", "|" },
	{ "backspace undoes a pending wrap", TEXTLCD_WRAP, "abcd\bx", "abcx|" },
	/* U+0301 is a combining acute accent. */
	{ "accent joins the last column", TEXTLCD_WRAP, "abce\u0301x", "abcé|x" },
	{ "accent of a clipped letter goes", TEXTLCD_CLIP, "abcee\u0301", "abce|" },
	{ "accent after a move goes", TEXTLCD_CLIP, "e\e[C\u0301", "e|" },
	{ "scrolls when wrapping", TEXTLCD_SCROLL, "abcdefghi", "efgh|i" },
	/* A newline in the last row leaves the cursor below it. Only more text scrolls. */
	{ "full last row wastes none", TEXTLCD_SCROLL, "a\nbcde\n", "a|bcde" },
	{ "blank line scrolls", TEXTLCD_SCROLL, "a\nb\n\nc", "|c" },
	{ "erase below the last row", TEXTLCD_SCROLL, "a\nb\r\n\e[K\r", "a|b" },
	{ "up from below", TEXTLCD_SCROLL, "a\nb\n\e[Ac", "a|c" },
	{ "right from below", TEXTLCD_SCROLL, "a\nb\n\e[Cc", "b| c" },
	{ "no scroll from outside", TEXTLCD_SCROLL, "a" LCD_ROW(2) "b", "a|" },
	{ "leftwards", TEXTLCD_CLIP, LCD_RIGHT_TO_LEFT "\fabcde\nf", "dcba|   f" },
	{ "leftwards wraps", TEXTLCD_WRAP, LCD_RIGHT_TO_LEFT "\rabcde", "dcba|   e" },
	{ "turning round in a full row", TEXTLCD_CLIP, "abcd" LCD_RIGHT_TO_LEFT "xy", "abyx|" },
	{ "leftwards with shift", TEXTLCD_CLIP,
	  LCD_RIGHT_TO_LEFT LCD_SHIFT_ON_WRITE "abc", " cba|" },
	{ "reset ends the entry modes", TEXTLCD_CLIP,
	  LCD_RIGHT_TO_LEFT LCD_SHIFT_ON_WRITE LCD_RESET "ab", "ab|" },
	{ "one line hides the second", TEXTLCD_CLIP, "a\nb" LCD_ONE_LINE, "a|" },
	{ "two lines bring it back", TEXTLCD_CLIP,
	  "a\n" LCD_ONE_LINE "b" LCD_TWO_LINES, "a|b" },
};

KUNIT_ARRAY_PARAM_DESC(editings, editings, name);

static void edits(struct kunit *test)
{
	const struct editing *row = test->param_value;
	struct textlcd_screen *screen = test_screen(test, 4, 2, row->overflow);

	test_write(screen, row->input);
	KUNIT_EXPECT_STREQ(test, test_rows(test, screen), row->rows);
}

static void reset_leaves_what_is_not_a_mode(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 4, 2, TEXTLCD_WRAP);

	test_write(screen, LCD_LIGHT_OFF LCD_CURSOR_ON LCD_BLINK_ON LCD_DISPLAY_OFF
		   LCD_TALL_FONT LCD_ONE_LINE LCD_SHIFT_LEFT LCD_GLYPH(3, "1f") LCD_RESET);
	KUNIT_EXPECT_TRUE(test, screen->modes.display && screen->modes.two_lines);
	KUNIT_EXPECT_FALSE(test, screen->modes.cursor || screen->modes.blink || screen->modes.tall);
	KUNIT_EXPECT_EQ(test, screen->shift, 0);
	KUNIT_EXPECT_EQ(test, screen->program_slots, 0);

	/* The backlight, the settings and a glyph's dots are not modes, so they stay. */
	KUNIT_EXPECT_FALSE(test, screen->light.on);
	KUNIT_EXPECT_TRUE(test, screen->utf8);
	KUNIT_EXPECT_EQ(test, screen->overflow, TEXTLCD_WRAP);
	KUNIT_EXPECT_EQ(test, screen->glyphs[3 * TEXTLCD_GLYPH_ROWS], 0x1f);
}

/*
 * Codes 0 to 7 show the eight glyph slots, and 8 to 15 show them again, so 14 is slot 6. Code
 * 16 is in the ROM. A slot stays the program's after a clear.
 */
static void printing_a_code_claims_its_slot(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 4, 2, TEXTLCD_CLIP);

	textlcd_print_cell(screen, textlcd_code_cell(2));
	textlcd_print_cell(screen, textlcd_code_cell(14));
	textlcd_print_cell(screen, textlcd_code_cell(16));
	textlcd_screen_clear(screen);
	KUNIT_EXPECT_EQ(test, screen->program_slots, BIT(2) | BIT(6));
}

static void eleven_rows_need_the_tall_font(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 4, 1, TEXTLCD_CLIP);
	static const u8 rows[] = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 };

	/* In the small font, the last three rows must not spill into what follows the slot. */
	textlcd_screen_define(screen, 7, rows, sizeof(rows));
	textlcd_screen_define(screen, 0, rows, sizeof(rows));
	KUNIT_EXPECT_EQ(test, screen->glyphs[TEXTLCD_GLYPH_ROWS], 0);

	/* A tall glyph fills a pair of slots, so that of slot 7 starts in slot 6. */
	screen->modes.tall = true;
	textlcd_screen_define(screen, 7, rows, sizeof(rows));
	KUNIT_EXPECT_MEMEQ(test, &screen->glyphs[6 * TEXTLCD_GLYPH_ROWS], rows, sizeof(rows));
}

/*
 * Only scroll mode lets the cursor wait below the last row. ESC 7 saves it there, and when
 * ESC 8 restores it in another mode, it must be in the top row.
 */
static void leaving_scroll_mode_brings_the_cursor_back(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 4, 2, TEXTLCD_SCROLL);

	test_write(screen, "a\nb\n\e7");
	textlcd_screen_set_overflow(screen, TEXTLCD_CLIP);
	test_write(screen, "\e8c");
	KUNIT_EXPECT_STREQ(test, test_rows(test, screen), "c|b");
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(edits, editings_gen_params),
	KUNIT_CASE(reset_leaves_what_is_not_a_mode),
	KUNIT_CASE(printing_a_code_claims_its_slot),
	KUNIT_CASE(eleven_rows_need_the_tall_font),
	KUNIT_CASE(leaving_scroll_mode_brings_the_cursor_back),
	{ }
};

static struct kunit_suite suite = {
	.name = "textlcd-screen",
	.test_cases = cases,
};

kunit_test_suite(suite);
