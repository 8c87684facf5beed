// SPDX-License-Identifier: GPL-2.0
/*
 * Tests of render/flush.c and render/shadow.c: which bytes an HD44780 is sent when the text
 * changes. They go to a fake bus, and test_bus_take() in fixtures.h explains how they are
 * written here. The rows of a 20x4 start at the addresses [80], [c0], [94] and [d4].
 */
#include "../render/flush.h"
#include "fixtures.h"
#include "sequences.h"

#define FULL_ROW	"abcdefghijklmnopqrst\n"

struct change {
	const char *name;
	const char *before;	/* written to a 20x4 and flushed first */
	const char *input;	/* written next */
	const char *sent;	/* what the flush after that sends */
};

static const struct change changes[] = {
	{ "nothing", "abc", "\fabc", "" },
	{ "appending needs no address", "ab", "cd", "cd" },
	{ "only what differs", "abcdef", "\faXcdYZ", "[81]X[84]YZ" },
	/* In memory row 3 follows row 1, and the address goes on from its end to row 2. */
	{ "address order, through the counter's wrap", "x",
	  "\e[2Hd\e[3;20Hc\e[3Hb\e[1;20Ha", "[93]ab[a7]cd" },
	{ "a little text is blanked", "ab", "\f", "[80]  " },
	{ "a lot is cleared", FULL_ROW FULL_ROW FULL_ROW, "\f", "[01]" },
	/* A clear that is followed by text would be seen to flicker. */
	{ "but never before text", FULL_ROW FULL_ROW, "\fa",
	  "[81]                   [c0]                    " },
	/* In the order of addresses, the display would be blank for a moment. */
	{ "new text before the last of the old goes", "a", "\f\nb", "[c0]b[80] " },
	{ "a hidden cursor is not placed", "a", "\e[2H", "" },
	{ "a cursor is placed, then shown", "a", "\e[2H" LCD_CURSOR_ON, "[c0][0e]" },
	{ "display off comes first", "a", "b" LCD_DISPLAY_OFF, "[08]b" },
	{ "display on comes last", "a" LCD_DISPLAY_OFF, LCD_DISPLAY_ON "b", "b[0c]" },
	/* Two shifts right give the same as 38 shifts left. */
	{ "shift the short way", "a", LCD_SHIFT_RIGHT LCD_SHIFT_RIGHT, "[1c][1c]" },
	{ "only the rows of a glyph that differ",
	  LCD_GLYPH(1, "0102"), LCD_GLYPH(1, "0103"), "[49]<03>" },
	/*
	 * A reset frees slots 0 and 1, and the program then claims 1 to 7, so the driver must
	 * draw both blocks in slot 0. The cell is blank while that slot changes, so that it
	 * never shows half a glyph.
	 */
	{ "a cell leaves a slot before it changes",
	  LCD_GLYPH(0, "1f") "\001" LCD_RESET
	  LCD_GLYPH(1, "") LCD_GLYPH(2, "") LCD_GLYPH(3, "") LCD_GLYPH(4, "")
	  LCD_GLYPH(5, "") LCD_GLYPH(6, "") LCD_GLYPH(7, "") "▁",
	  "\r▂", "[80] [46]<1f>[80]<00>" },
};

KUNIT_ARRAY_PARAM_DESC(changes, changes, name);

struct fake_display {
	struct textlcd_screen *screen;
	struct fake_bus *fake;
	struct textlcd_flush flush;
};

/* Writes @input to the screen, flushes, and returns what the bus was sent. */
static const char *flush(struct kunit *test, struct fake_display *lcd, const char *input,
			 enum textlcd_flush_kind kind)
{
	test_write(lcd->screen, input);
	KUNIT_EXPECT_EQ(test, textlcd_flush(&lcd->flush, test_view(test, lcd->screen), kind), 0);
	return test_bus_take(test, lcd->fake);
}

static struct fake_display *make_display(struct kunit *test, u8 columns, u8 rows)
{
	struct fake_display *lcd = kunit_kzalloc(test, sizeof(*lcd), GFP_KERNEL);
	struct textlcd_setup setup = { .family = &textlcd_hd44780 };

	KUNIT_ASSERT_NOT_NULL(test, lcd);
	lcd->screen = test_screen(test, columns, rows, TEXTLCD_CLIP);
	lcd->fake = test_bus(test);
	setup.geometry = lcd->screen->geometry;
	textlcd_flush_init(&lcd->flush, &lcd->fake->bus, &setup);
	return lcd;
}

static void sends_the_least(struct kunit *test)
{
	const struct change *row = test->param_value;
	struct fake_display *lcd = make_display(test, 20, 4);

	flush(test, lcd, row->before, TEXTLCD_FLUSH_START);
	KUNIT_EXPECT_STREQ(test, flush(test, lcd, row->input, TEXTLCD_FLUSH_UPDATE), row->sent);
}

static void starts_and_repairs(struct kunit *test)
{
	struct fake_display *lcd = make_display(test, 2, 2);

	/* The reset is five instructions. The display then stays off until it has the text. */
	KUNIT_EXPECT_STREQ(test, flush(test, lcd, "a", TEXTLCD_FLUSH_START),
			   "[38][38][38][28][28][06][08][01][80]a[0c]");
	/*
	 * This bus cannot read, so a check becomes a repair: the same reset, and every cell
	 * again. The display is neither turned off nor cleared, since that would flicker.
	 */
	KUNIT_EXPECT_STREQ(test, flush(test, lcd, "", TEXTLCD_FLUSH_VERIFY),
			   "[38][38][38][28][28][06][0c][80]a [c0]  [02]");
}

/*
 * On an I2C expander at 100 kHz a byte takes 360 us. Blanking seven letters then takes longer
 * than the 2.2 ms of a clear instruction, though on a fast bus it would not.
 */
static void a_slow_bus_clears_sooner(struct kunit *test)
{
	struct fake_display *lcd = make_display(test, 20, 4);

	lcd->fake->bus.byte_ns = 360 * NSEC_PER_USEC;
	flush(test, lcd, "eight ch", TEXTLCD_FLUSH_START);
	KUNIT_EXPECT_STREQ(test, flush(test, lcd, "\f", TEXTLCD_FLUSH_UPDATE), "[01]");
	KUNIT_EXPECT_STREQ(test, flush(test, lcd, "a", TEXTLCD_FLUSH_UPDATE), "[80]a");
}

static void reports_a_bus_error(struct kunit *test)
{
	struct fake_display *lcd = make_display(test, 2, 2);

	lcd->fake->error = -ENXIO;
	KUNIT_EXPECT_EQ(test, textlcd_flush(&lcd->flush, test_view(test, lcd->screen),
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
