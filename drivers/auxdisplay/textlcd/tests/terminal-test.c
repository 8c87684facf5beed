// SPDX-License-Identifier: GPL-2.0
/*
 * Tests of text/terminal.c and the escape sequences that it parses. Their syntax is what is
 * tested, so they are written out; Documentation/byte-stream.md lists them. The expected rows
 * are separated by |, and have no trailing blanks.
 */
#include <linux/prandom.h>

#include "../text/terminal.h"
#include "fixtures.h"
#include "sequences.h"

#define ROUNDS		100
#define STREAM_BYTES	200

struct stream {
	const char *name;
	const char *input;	/* written to a screen of 8 columns and 2 rows */
	const char *rows;	/* what that shows then */
};

static const struct stream streams[] = {
	/* A terminal's moves (H, f, A to D), erasing (K, J), save (7, 8) and reset (c). */
	{ "position clamps", "\e[99;99Hx\e[;2fy", " y|       x" },
	{ "moves stop at the edges", "\e[9A\e[9Da\e[9B\e[99Cb", "a|       b" },
	{ "left from a full row", "abcdefgh\e[Dx", "abcdefxh|" },
	{ "erase in a full row keeps it", "abcdefgh\e[K", "abcdefgh|" },
	{ "erase a whole row", "ab\ncd\e[2Kx", "ab|  x" },
	{ "erase down", "abc\ndef\e[1;2H\e[J", "a|" },
	{ "erase up", "abc\ndef\e[2;2H\e[1J", "|  f" },
	{ "erase with history keeps the cursor", "ab\e[3Jc", "  c|" },
	{ "save and restore", "a\e7\nb\e8c", "ac|b" },
	{ "full reset", "a\nb\ecc", "c|" },

	/* ESC[Lx goes to a column, and ESC[LG defines a glyph. Bad arguments do no harm. */
	{ "huge numbers", "a\e[Lx99999999999999;b\e[4294967297;1Hc", "a|c" },
	{ "bad goto", "a\e[Lxy1;b\e[Lx1z;c\e[Lx-1;d", "abcd|" },
	{ "bad glyph", "a\e[LG8ff;b\e[LG;c\e[LG0zz;d", "abcd|" },

	/* What programs send to a real terminal is dropped, and the text around it is kept. */
	{ "title ended by BEL", "\e]0;títle\aok", "ok|" },
	{ "link ended by ST", "\e]8;;file:///x\e\\ok\e]8;;\e\\", "ok|" },
	{ "title ended by a newline", "a\e]0;title\nb", "a|b" },
	{ "console palette", "\e]Ra\e]P0123456b", "ab|" },
	{ "console colours off", "\e[m\017a", "a|" },
	{ "long colours", "\e[38;2;255;255;255;48;2;255;255;255;1;4mok", "ok|" },
	{ "unknown private mode", "\e[?2004ha\e[>0cb\e[ qc", "abc|" },

	/* A sequence that is cut short loses none of the text that follows. */
	{ "ESC ends a sequence", "\e[12\e[2Ha\e[Lx1\e[Hb", "b|a" },
	{ "newline ends a sequence", "a\e[LG01f\nb\e", "a|b" },
	{ "text after a lone ESC", "\eé\e[é\e[Lé", "ééé|" },
	{ "text after an unfinished goto", "\e[Lx1Hé!\nb", "Hé!|b" },

	/*
	 * A byte that is not valid UTF-8 is a code of the ROM, A00. There 0xe4 is μ, 0xb1 is
	 * ｱ, 0xe1 is ä, 0xdf is °, and 0x80 is blank, which reads back as U+FFFD.
	 */
	{ "truncated UTF-8", "\xe4\xb1x\xe1", "μｱxä|" },
	{ "overlong UTF-8", "\xc0\xb1\xe0\x80x", "ﾀｱα\ufffdx|" },
	{ "surrogate", "\xed\xb1\xb2", "£ｱｲ|" },
	{ "lead byte before a character", "\xdfé", "°é|" },

	/* More of a terminal's editing. ESC[nb repeats a character, and ESC(0 draws lines. */
	{ "next and previous line", "ab\e[Ec\e[9Fd", "db|c" },
	{ "insert drops at the edge", "abcdefgh\e[3G\e[2@", "ab  cdef|" },
	{ "delete a line", "ab\ncd\e[H\e[Mx", "xd|" },
	{ "reverse index scrolls", "ab\eMc", "  c|ab" },
	{ "a repeat stops at the edge", "a\e[99999b\e[2H\e[b", "aaaaaaaa|" },
	{ "a repeat has its accent", "e\u0301\e[2b", "ééé|" },
	{ "line drawing", "\e(0lqk\e(Bq\e(0\e7\e(B\e8x", "┌─┐q│|" },
	{ "a voiced kana is two cells", "デテ\u3099ぱ", "テ゛テ゛は゜|" },

	/* ESC[Lwn; opens a field of n cells, which pads or cuts its text. ESC[LW ends it. */
	{ "a short field is padded", "12345678\r<\e[Lw3;a\e[LW>", "<a  >678|" },
	{ "a long one starts at its start", "<\e[Lw3;abcdef\e[LW>", "<abc>|" },
	{ "a field to the row's end", "12\e[Lw;abcdefghi\nx", "12abcdef|x" },
	{ "a control ends a field", "\e[Lw2;abc\tx", "ab x|" },
	{ "so does a move", "\e[Lw2;abc\e[Cx", "ab x|" },
	{ "but not a colour", "\e[Lw3;a\e[1mb\e[LWx", "ab x|" },
	{ "a bad field", "\e[Lw2x;abc", "abc|" },

	/* A byte-order mark, a zero-width space, a variation selector and a joiner. */
	{ "zero width", "\ufeffa\u200bb\ufe0f\u200d", "ab|" },
};

KUNIT_ARRAY_PARAM_DESC(streams, streams, name);

static void shows(struct kunit *test)
{
	const struct stream *row = test->param_value;
	struct textlcd_screen *screen = test_screen(test, 8, 2, TEXTLCD_CLIP);

	test_write(screen, row->input);
	KUNIT_EXPECT_STREQ(test, test_rows(test, screen), row->rows);
}

static void cursor_sequences(struct kunit *test)
{
	struct textlcd_screen *screen = test_screen(test, 8, 2, TEXTLCD_CLIP);

	/* Private mode 25 shows the cursor, even as one of several in a list. */
	test_write(screen, "\e[?12;25h");
	KUNIT_EXPECT_TRUE(test, screen->modes.cursor);
	/* Without the question mark, or with another number, it is another mode. */
	test_write(screen, LCD_BLINK_ON "\e[25l\e[?7l");
	KUNIT_EXPECT_TRUE(test, screen->modes.cursor && screen->modes.blink);
	/* Hiding the cursor hides the blinking block too. */
	test_write(screen, "\e[?25l");
	KUNIT_EXPECT_FALSE(test, screen->modes.cursor || screen->modes.blink);
}

/* Writes @start, @count times @filler, and @end to a new screen, and returns its rows. */
static const char *after_filler(struct kunit *test, const char *start, char filler, size_t count,
				const char *end)
{
	struct textlcd_screen *screen = test_screen(test, 8, 2, TEXTLCD_CLIP);
	char *text = kunit_kzalloc(test, count + 16, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, text);
	memset(text + sprintf(text, "%s", start), filler, count);
	sprintf(text + strlen(text), "%s", end);
	test_write(screen, text);
	return test_rows(test, screen);
}

static void longest_sequences(struct kunit *test)
{
	/* A move of two columns works with 32 bytes of parameters, and is dropped with 33. */
	KUNIT_EXPECT_STREQ(test, after_filler(test, "\e[", '0', 31, "2Ca"), "  a|");
	KUNIT_EXPECT_STREQ(test, after_filler(test, "\e[", '0', 32, "2Ca"), "a|");
	/* ESC[L has the same limit, counting the x, but what goes beyond it is text. */
	KUNIT_EXPECT_STREQ(test, after_filler(test, "\e[Lx", '0', 30, "2;a"), "  a|");
	KUNIT_EXPECT_STREQ(test, after_filler(test, "\e[Lx", '0', 31, "2;a"), "2;a|");
	/* A window title may have 1024 bytes. If it has not ended by then, the rest is text. */
	KUNIT_EXPECT_STREQ(test, after_filler(test, "\e]", 'x', 1024, "\aa"), "a|");
	KUNIT_EXPECT_STREQ(test, after_filler(test, "\e]", 'x', 1024, "ab"), "ab|");
}

/*
 * What the random streams are made of. A letter with marks is given twice: as one character
 * (Unicode's NFC), and as a letter followed by combining marks (NFD).
 */
static const struct piece {
	const char *text;
	const char *decomposed;
} pieces[] = {
	{ "é", "e\u0301" }, { "Å", "A\u030a" }, { "ệ", "e\u0323\u0302" }, { "й", "и\u0306" },
	{ "ΐ", "ι\u0308\u0301" }, { "ガ", "カ\u3099" }, { "ž", "z\u030c" },
	{ "a" }, { "word " }, { "€" }, { "🦊" }, { "\n" }, { "\r" }, { "\r\n" },
	{ "\b" }, { "\t" },
	{ "\e[2;3H" }, { "\e[K" }, { "\e[1m" }, { LCD_SHIFT_LEFT }, { LCD_RIGHT_TO_LEFT },
	{ LCD_LEFT_TO_RIGHT }, { LCD_SHIFT_ON_WRITE }, { LCD_NO_SHIFT_ON_WRITE },
	{ "\e[Lx2y1;" }, { LCD_GLYPH(1, "011f") }, { "\e7" }, { "\e8" }, { "\e]0;t\a" },
};

static const struct piece *random_piece(struct rnd_state *random)
{
	return &pieces[prandom_u32_state(random) % ARRAY_SIZE(pieces)];
}

/* The rounds take the ways to treat a long row in turn: clip, wrap, scroll and marquee. */
static struct textlcd_screen *screen_for_round(struct kunit *test, unsigned int round)
{
	return test_screen(test, 10, 4, round % TEXTLCD_OVERFLOW_COUNT);
}

static void expect_same(struct kunit *test, struct textlcd_screen *first,
			struct textlcd_screen *second, unsigned int round)
{
	KUNIT_ASSERT_EQ_MSG(test, memcmp(first->cells, second->cells, sizeof(first->cells)), 0,
			    "round %u", round);
	KUNIT_ASSERT_EQ_MSG(test, memcmp(test_view(test, first), test_view(test, second),
					 sizeof(struct textlcd_view)), 0, "round %u", round);
}

/* A stream must give the same screen in one write as in many writes of 1 to 7 bytes. */
static void any_cutting_gives_the_same_screen(struct kunit *test)
{
	u8 bytes[STREAM_BYTES + 16];
	struct rnd_state random;
	unsigned int round;

	prandom_seed_state(&random, 1);
	for (round = 0; round < ROUNDS; round++) {
		struct textlcd_screen *whole = screen_for_round(test, round);
		struct textlcd_screen *cut = screen_for_round(test, round);
		struct textlcd_terminal whole_parser = {}, cut_parser = {};
		unsigned int longest_write = 1 + round % 7;
		size_t length = 0, at, step;

		while (length < STREAM_BYTES) {
			length += sprintf(bytes + length, "%s", random_piece(&random)->text);
			/* Now and then, damage what has just been added. */
			if (prandom_u32_state(&random) % 8 == 0)
				bytes[length - 1] = prandom_u32_state(&random);
		}

		textlcd_terminal_write(&whole_parser, whole, bytes, length);
		for (at = 0; at < length; at += step) {
			step = min_t(size_t, 1 + prandom_u32_state(&random) % longest_write,
				     length - at);
			textlcd_terminal_write(&cut_parser, cut, bytes + at, step);
		}
		expect_same(test, whole, cut, round);
	}
}

static void composed_and_decomposed_give_the_same_cells(struct kunit *test)
{
	struct rnd_state random;
	unsigned int round, i;

	prandom_seed_state(&random, 2);
	for (round = 0; round < ROUNDS; round++) {
		struct textlcd_screen *composed = screen_for_round(test, round);
		struct textlcd_screen *decomposed = screen_for_round(test, round);

		for (i = 0; i < 40; i++) {
			const struct piece *piece = random_piece(&random);

			test_write(composed, piece->text);
			test_write(decomposed, piece->decomposed ?: piece->text);
		}
		expect_same(test, composed, decomposed, round);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(shows, streams_gen_params),
	KUNIT_CASE(cursor_sequences),
	KUNIT_CASE(longest_sequences),
	KUNIT_CASE(any_cutting_gives_the_same_screen),
	KUNIT_CASE(composed_and_decomposed_give_the_same_cells),
	{ }
};

static struct kunit_suite suite = {
	.name = "textlcd-terminal",
	.test_cases = cases,
};

kunit_test_suite(suite);
