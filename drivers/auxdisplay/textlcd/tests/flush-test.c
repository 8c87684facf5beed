// SPDX-License-Identifier: GPL-2.0
/* Tests of render/flush.c and render/shadow.c: the bytes that a change of text costs. */
#include "../render/flush.h"
#include "fixtures.h"

#define FULL_ROW	"abcdefghijklmnopqrst\n"

struct change {
	const char *name;
	const char *before;
	const char *input;
	const char *sent;	/* to a 20x4 */
};

static const struct change changes[] = {
	{ "nothing", "abc", "\fabc", "" },
	{ "appending needs no address", "ab", "cd", "cd" },
	{ "only what differs", "abcdef", "\faXcdYZ", "[81]X[84]YZ" },
	{ "address order, through the counter's wrap", "x",
	  "\e[2Hd\e[3;20Hc\e[3Hb\e[1;20Ha", "[93]ab[a7]cd" },
	{ "a little text is blanked", "ab", "\f", "[80]  " },
	{ "a lot is cleared", FULL_ROW FULL_ROW FULL_ROW, "\f", "[01]" },
	{ "but never before text", FULL_ROW FULL_ROW, "\fa",
	  "[81]                   [c0]                    " },
	{ "new text before the last of the old goes", "a", "\f\nb", "[c0]b[80] " },
	{ "a hidden cursor is not placed", "a", "\e[2H", "" },
	{ "a cursor is placed, then shown", "a", "\e[2H\e[LC", "[c0][0e]" },
	{ "display off comes first", "a", "b\e[Ld", "[08]b" },
	{ "display on comes last", "a\e[Ld", "\e[LDb", "b[0c]" },
	{ "shift the short way", "a", "\e[LR\e[LR", "[1c][1c]" },
	{ "only the rows of a glyph that differ", "\e[LG10102;", "\e[LG10103;", "[49]<03>" },
	{ "a cell leaves a slot before it changes", "\e[LG01f;\001\e[LI\e[LG1;\e[LG2;\e[LG3;\e[LG4;"
	  "\e[LG5;\e[LG6;\e[LG7;▁", "\r▂", "[80] [46]<1f>[80]<00>" },
};

KUNIT_ARRAY_PARAM_DESC(changes, changes, name);

struct bench {
	struct textlcd_screen *screen;
	struct fake_bus *fake;
	struct textlcd_flush flush;
};

static const char *flush(struct kunit *test, struct bench *bench, const char *input,
			 enum textlcd_flush_kind kind)
{
	test_write(bench->screen, input);
	KUNIT_EXPECT_EQ(test, textlcd_flush(&bench->flush, test_view(test, bench->screen), kind),
			0);
	return test_bus_take(test, bench->fake);
}

static struct bench *make_bench(struct kunit *test, u8 columns, u8 rows)
{
	struct bench *bench = kunit_kzalloc(test, sizeof(*bench), GFP_KERNEL);
	struct textlcd_setup setup = { .family = &textlcd_hd44780 };

	KUNIT_ASSERT_NOT_NULL(test, bench);
	bench->screen = test_screen(test, columns, rows, TEXTLCD_CLIP);
	bench->fake = test_bus(test);
	setup.geometry = bench->screen->geometry;
	textlcd_flush_init(&bench->flush, &bench->fake->bus, &setup);
	return bench;
}

static void sends_the_least(struct kunit *test)
{
	const struct change *row = test->param_value;
	struct bench *bench = make_bench(test, 20, 4);

	flush(test, bench, row->before, TEXTLCD_FLUSH_START);
	KUNIT_EXPECT_STREQ(test, flush(test, bench, row->input, TEXTLCD_FLUSH_UPDATE), row->sent);
}

static void starts_and_repairs(struct kunit *test)
{
	struct bench *bench = make_bench(test, 2, 2);

	KUNIT_EXPECT_STREQ(test, flush(test, bench, "a", TEXTLCD_FLUSH_START),
			   "[38][38][38][28][28][06][08][01][80]a[0c]");
	KUNIT_EXPECT_STREQ(test, flush(test, bench, "", TEXTLCD_FLUSH_VERIFY),
			   "[38][38][38][28][28][06][0c][80]a [c0]  [02]");
}

static void a_slow_bus_clears_sooner(struct kunit *test)
{
	struct bench *bench = make_bench(test, 20, 4);

	bench->fake->bus.byte_ns = 360 * NSEC_PER_USEC;
	flush(test, bench, "eight ch", TEXTLCD_FLUSH_START);
	KUNIT_EXPECT_STREQ(test, flush(test, bench, "\f", TEXTLCD_FLUSH_UPDATE), "[01]");
	KUNIT_EXPECT_STREQ(test, flush(test, bench, "a", TEXTLCD_FLUSH_UPDATE), "[80]a");
}

static void reports_a_bus_error(struct kunit *test)
{
	struct bench *bench = make_bench(test, 2, 2);

	bench->fake->error = -ENXIO;
	KUNIT_EXPECT_EQ(test, textlcd_flush(&bench->flush, test_view(test, bench->screen),
					    TEXTLCD_FLUSH_START), -ENXIO);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(sends_the_least, changes_gen_params),
	KUNIT_CASE(starts_and_repairs),
	KUNIT_CASE(a_slow_bus_clears_sooner),
	KUNIT_CASE(reports_a_bus_error),
	{ }
};

static struct kunit_suite suite = {
	.name = "textlcd-flush",
	.test_cases = cases,
};

kunit_test_suite(suite);
