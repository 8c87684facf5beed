// SPDX-License-Identifier: GPL-2.0
/* Tests of text/terminal.c and the escape sequences that it parses. */
#include <linux/prandom.h>

#include "../text/terminal.h"
#include "fixtures.h"

#define ROUNDS		100
#define STREAM_BYTES	200

struct stream {
	const char *name;
	const char *input;
	const char *rows;	/* of an 8x2 with ROM A00 */
};

static const struct stream streams[] = {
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
	{ "huge numbers", "a\e[Lx99999999999999;b\e[4294967297;1Hc", "a|c" },
	{ "bad goto", "a\e[Lxy1;b\e[Lx1z;c\e[Lx-1;d", "abcd|" },
	{ "bad glyph", "a\e[LG8ff;b\e[LG;c\e[LG0zz;d", "abcd|" },
	{ "title ended by BEL", "\e]0;títle\aok", "ok|" },
	{ "link ended by ST", "\e]8;;file:///x\e\\ok\e]8;;\e\\", "ok|" },
	{ "title ended by a newline", "a\e]0;title\nb", "a|b" },
	{ "console palette", "\e]Ra\e]P0123456b", "ab|" },
	{ "console colours off", "\e[m\017a", "a|" },
	{ "long colours", "\e[38;2;255;255;255;48;2;255;255;255;1;4mok", "ok|" },
	{ "unknown private mode", "\e[?2004ha\e[>0cb\e[ qc", "abc|" },
	{ "ESC ends a sequence", "\e[12\e[2Ha\e[Lx1\e[Hb", "b|a" },
	{ "newline ends a sequence", "a\e[LG01f\nb\e", "a|b" },
	{ "text after a lone ESC", "\eé\e[é\e[Lé", "ééé|" },
	{ "text after an unfinished goto", "\e[Lx1Hé!\nb", "Hé!|b" },
	{ "truncated UTF-8", "\xe4\xb1x\xe1", "μｱxä|" },
	{ "overlong UTF-8", "\xc0\xb1\xe0\x80x", "ﾀｱα\ufffdx|" },
	{ "surrogate", "\xed\xb1\xb2", "£ｱｲ|" },
	{ "lead byte before a character", "\xdfé", "°é|" },
	{ "next and previous line", "ab\e[Ec\e[9Fd", "db|c" },
	{ "insert drops at the edge", "abcdefgh\e[3G\e[2@", "ab  cdef|" },
	{ "delete a line", "ab\ncd\e[H\e[Mx", "xd|" },
	{ "reverse index scrolls", "ab\eMc", "  c|ab" },
	{ "a repeat stops at the edge", "a\e[99999b\e[2H\e[b", "aaaaaaaa|" },
	{ "a repeat has its accent", "e\u0301\e[2b", "ééé|" },
	{ "line drawing", "\e(0lqk\e(Bq\e(0\e7\e(B\e8x", "┌─┐q│|" },
	{ "a voiced kana is two cells", "デテ\u3099ぱ", "テ゛テ゛は゜|" },
	{ "a short field is padded", "12345678\r<\e[Lw3;a\e[LW>", "<a  >678|" },
	{ "a long one starts at its start", "<\e[Lw3;abcdef\e[LW>", "<abc>|" },
	{ "a field to the row's end", "12\e[Lw;abcdefghi\nx", "12abcdef|x" },
	{ "a control ends a field", "\e[Lw2;abc\tx", "ab x|" },
	{ "so does a move", "\e[Lw2;abc\e[Cx", "ab x|" },
	{ "but not a colour", "\e[Lw3;a\e[1mb\e[LWx", "ab x|" },
	{ "a bad field", "\e[Lw2x;abc", "abc|" },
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

	test_write(screen, "\e[?12;25h");
	KUNIT_EXPECT_TRUE(test, screen->modes.cursor);
	test_write(screen, "\e[LB\e[25l\e[?7l");
	KUNIT_EXPECT_TRUE(test, screen->modes.cursor && screen->modes.blink);
	test_write(screen, "\e[?25l");
	KUNIT_EXPECT_FALSE(test, screen->modes.cursor || screen->modes.blink);
}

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
	KUNIT_EXPECT_STREQ(test, after_filler(test, "\e[", '0', 31, "2Ca"), "  a|");
	KUNIT_EXPECT_STREQ(test, after_filler(test, "\e[", '0', 32, "2Ca"), "a|");
	KUNIT_EXPECT_STREQ(test, after_filler(test, "\e[Lx", '0', 30, "2;a"), "  a|");
	KUNIT_EXPECT_STREQ(test, after_filler(test, "\e[Lx", '0', 31, "2;a"), "2;a|");
	KUNIT_EXPECT_STREQ(test, after_filler(test, "\e]", 'x', 1024, "\aa"), "a|");
	KUNIT_EXPECT_STREQ(test, after_filler(test, "\e]", 'x', 1024, "ab"), "ab|");
}

/* Each piece as NFC, then as NFD where that differs. */
static const char *const pieces[][2] = {
	{ "é", "e\u0301" }, { "Å", "A\u030a" }, { "ệ", "e\u0323\u0302" }, { "й", "и\u0306" },
	{ "ΐ", "ι\u0308\u0301" }, { "ガ", "カ\u3099" }, { "ž", "z\u030c" },
	{ "a" }, { "word " }, { "€" }, { "🦊" }, { "\n" }, { "\r" }, { "\r\n" },
	{ "\b" }, { "\t" },
	{ "\e[2;3H" }, { "\e[K" }, { "\e[1m" }, { "\e[LL" }, { "\e[L<" }, { "\e[L>" }, { "\e[LS" },
	{ "\e[Ls" }, { "\e[Lx2y1;" }, { "\e[LG1011f;" }, { "\e7" }, { "\e8" }, { "\e]0;t\a" },
};

static const char *const *random_piece(struct rnd_state *random)
{
	return pieces[prandom_u32_state(random) % ARRAY_SIZE(pieces)];
}

static void expect_same(struct kunit *test, struct textlcd_screen *first,
			struct textlcd_screen *second, unsigned int round)
{
	KUNIT_ASSERT_EQ_MSG(test, memcmp(first->cells, second->cells, sizeof(first->cells)), 0,
			    "round %u", round);
	KUNIT_ASSERT_EQ_MSG(test, memcmp(test_view(test, first), test_view(test, second),
					 sizeof(struct textlcd_view)), 0, "round %u", round);
}

static void any_cutting_gives_the_same_screen(struct kunit *test)
{
	u8 bytes[STREAM_BYTES + 16];
	struct rnd_state random;
	unsigned int round;

	prandom_seed_state(&random, 1);
	for (round = 0; round < ROUNDS; round++) {
		struct textlcd_screen *whole = test_screen(test, 10, 4, round % 4);
		struct textlcd_screen *cut = test_screen(test, 10, 4, round % 4);
		struct textlcd_terminal first = {}, second = {};
		size_t length = 0, at, step;

		while (length < STREAM_BYTES) {
			length += sprintf(bytes + length, "%s", random_piece(&random)[0]);
			/* Now and then, damage what has just been added. */
			if (prandom_u32_state(&random) % 8 == 0)
				bytes[length - 1] = prandom_u32_state(&random);
		}

		textlcd_terminal_write(&first, whole, bytes, length);
		for (at = 0; at < length; at += step) {
			step = min_t(size_t, 1 + prandom_u32_state(&random) % (1 + round % 7),
				     length - at);
			textlcd_terminal_write(&second, cut, bytes + at, step);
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
		struct textlcd_screen *composed = test_screen(test, 10, 4, round % 4);
		struct textlcd_screen *decomposed = test_screen(test, 10, 4, round % 4);

		for (i = 0; i < 40; i++) {
			const char *const *piece = random_piece(&random);

			test_write(composed, piece[0]);
			test_write(decomposed, piece[1] ?: piece[0]);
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
