// SPDX-License-Identifier: GPL-2.0
/*
 * Tests textlcd print and textlcd show. tool.h explains the set-up. In the ROM of these
 * displays, <df> is the degree sign and <f5> is ü.
 */
#include "tool.h"

/* What the display holds before a command, so that a check sees which cells it left alone. */
#define OLD "\fabcdefghijklmnop\nABCDEFGHIJKLMNOP"
#define OLD_ROW2 "|ABCDEFGHIJKLMNOP"
/* The driver's default for marquee_ms. */
#define MARQUEE_STEP_MS 400

/* Runs each command on a display that holds OLD, and checks what it then shows. */
static void check_rows(const struct trial *rows, size_t count)
{
	struct rig *rig = RIG(.node = UTF8);

	for (size_t i = 0; i < count; i++) {
		lcd_show(rig, OLD);
		QUIETLY("%s", rows[i].given);
		CHECK_GLASS(rig, rows[i].expected);
	}
}

static void test_places(const void *unused)
{
	static const struct trial rows[] = {
		{ "textlcd print Hello world", "Hello world" OLD_ROW2 },
		{ "textlcd print -r 2 -c 4 Hi", "abcdefghijklmnop|ABCHi" },
		{ "textlcd print --align centre 23°C", "      23<df>C" OLD_ROW2 },
		{ "textlcd print -5 --align=right", "              -5" OLD_ROW2 },
		/* A letter and its combining accent take one cell. */
		{ "textlcd print -a right 'Mu\u0308ller'", "          M<f5>ller" OLD_ROW2 },
		{ "textlcd print -c 3 -w 5 -a right x", "ab    xhijklmnop" OLD_ROW2 },
		{ "textlcd print -c 3 -w 2 'xu\u0308z'", "abx<f5>efghijklmnop" OLD_ROW2 },
		{ "textlcd print -- --help", "--help" OLD_ROW2 },
		{ "textlcd print ''", OLD_ROW2 },
		{ "textlcd print --clear -r 2 x", "|x" },
		{ "printf 'one\\r\\ntwo \\r\\n\\r\\n' | textlcd print -a right -w 4",
		  " oneefghijklmnop| twoEFGHIJKLMNOP" },
	};

	check_rows(rows, ARRAY_SIZE(rows));
}

static void test_layout(const void *unused)
{
	static const struct trial rows[] = {
		{ "textlcd print --wrap The quick brown fox", "The quick brown|fox" },
		{ "textlcd print --wrap short", "short|" },
		{ "textlcd print --wrap -c 9 -w 6 one two three four",
		  "abcdefghone   op|ABCDEFGHtwo{a}  OP" },
		{ "textlcd print --wrap 0123456789abcdefXYZ", "0123456789abcdef|XYZ" },
		/*
		 * The ROM has the voicing mark of デ as a character of its own, so this is 3
		 * cells.
		 */
		{ "textlcd print -a right デモ", "             <c3><de><d3>" OLD_ROW2 },
		/*
		 * Text that runs right to left, by its letters or by the mark U+200F, is
		 * reordered.
		 */
		{ "textlcd print 'אב 12'", "           12 {a}{b}" OLD_ROW2 },
		{ "textlcd print '\u200fabc!'", "            !abc" OLD_ROW2 },
		/* Another program has left line drawing on, in which lqk would be a box's top. */
		{ "printf '\\033(0' >/dev/lcd; textlcd print lqk; printf '\\033(B' >/dev/lcd",
		  "lqk" OLD_ROW2 },
	};

	check_rows(rows, ARRAY_SIZE(rows));
	QUIETLY("textlcd print -a left 'שלום 12 (ok)'; textlcd bar -r 2 --max 85 42,5");
	CHECK_HAS(read_file("/dev/lcd"), "(ok) 12 םולש    ");
	CHECK_HAS(read_file("/dev/lcd"), "\n████████·");
}

static void test_slide(const void *unused)
{
	struct rig *rig = RIG(.node = UTF8);

	lcd_show(rig, OLD);
	QUIETLY("textlcd print --slide -c 3 -w 4 123456; textlcd print --slide -r 2 -a right x");
	CHECK_GLASS(rig, "ab1234ghijklmnop|               x");
	/* It rests for three steps, and then slides by two cells. */
	sleep_ms(5 * MARQUEE_STEP_MS + 200);
	CHECK_GLASS(rig, "ab3456ghijklmnop|               x");
	CHECK_HAS(SHELL(2, "textlcd print --slide --wrap x"), "only one of");
}

/* Control characters show as "?", and a tab as a blank, unless --raw lets them act. */
static void test_controls(const void *unused)
{
	static const struct trial rows[] = {
		{ "printf 'a\\fb\\033[2Jc\\b\\0\\t\\177\\302\\233z' | textlcd print",
		  "a?b?[2Jc?? ??z" OLD_ROW2 },
		{ "textlcd print '%s$(x)`y`'", "%s$(x)`y`" OLD_ROW2 },
		{ "printf 'a\\fb\\033[2;3H\\337' | textlcd print --raw", "b|  <df>" },
		{ "printf 'x\\033[' | textlcd print --raw -c 2", "axcdefghijklmnop" OLD_ROW2 },
		{ "printf '\\377\\376\\f\\0\\260\\0' | textlcd print --raw", "<df>" },
	};

	check_rows(rows, ARRAY_SIZE(rows));
}

/* Colours and links (ESC ] 8) are dropped. Ligatures and styled letters become plain ones. */
static void test_plain_text(const void *unused)
{
	static const struct trial rows[] = {
		{ "echo a x b | /usr/bin/grep --color=always x | textlcd print",
		  "a x b" OLD_ROW2 },
		{ "printf '\\033[38;5;9ma\\033(B\\033[m\\017b' | textlcd print -a right -w 3",
		  " abdefghijklmnop" OLD_ROW2 },
		{ "printf '\\033]8;;file:///x\\033\\\\a\\033]8;;\\ab' | textlcd print",
		  "ab" OLD_ROW2 },
		{ "printf 'a\\033[1' | textlcd print", "a?[1" OLD_ROW2 },
		{ "textlcd print -a right ﬁ𝗟𝗼𝗙𝗶 Ⅳ ⓐ㎏",
		  "   fiLoFi IV akg" OLD_ROW2 },
		{ "textlcd print --wrap ﬃﬃﬃﬃﬃ ﬄ", "ffiffiffiffiffi|ffl" },
		{ "textlcd print µ ｱ", "<e4> <b1>" OLD_ROW2 },
		{ "textlcd bar -w 4 -l ﬁ 100", "fi <ff>efghijklmnop" OLD_ROW2 },
	};

	check_rows(rows, ARRAY_SIZE(rows));
}

/* With --glyphs, {0} to {7} and the codes 0 to 7 show the user's glyphs. {8} is only text. */
static void test_own_glyphs(const void *unused)
{
	struct rig *rig = RIG();

	QUIETLY("textlcd glyph 0 0x10; textlcd glyph 7 0x01");
	QUIETLY("printf '{0}\\007{8}' | textlcd print --glyphs -a right -w 6");
	CHECK_GLASS(rig, " {1000000000000000}{0100000000000000}<7b>8<7d>");
	QUIETLY("textlcd print --glyphs --slide -w 2 'a{7}bc'");
	sleep_ms(5 * MARQUEE_STEP_MS - 200);
	CHECK_HAS(lcd_read(rig), "\007b");
	/* Without --glyphs, neither code 1 nor U+FDD1, the tool's own mark for slot 1, shows it. */
	QUIETLY("printf '\\001\\357\\267\\221' | textlcd print");
	CHECK_GLASS(rig, "??");
}

/* Text that starts with a dash is refused with advice, even if it could be read as options. */
static void test_dashes(const void *unused)
{
	static const char *const titles[] = {
		"-M- live", "-hello", "-rain", "-egg", "-fun", "-dog", "-away", "--- hits ---",
	};
	struct rig *rig = RIG();

	for (size_t i = 0; i < ARRAY_SIZE(titles); i++) {
		CHECK_HAS(SHELL(0, "! textlcd print --slide '%s'", titles[i]), "put -- before it");
		CHECK_HAS(SHELL(0, "! textlcd menu '%s'", titles[i]), "put -- before it");
		QUIETLY("textlcd print --slide -- '%s'", titles[i]);
		CHECK_GLASS(rig, titles[i]);
	}
}

static void test_encodings(const void *unused)
{
	/* Each is "5€ ü" and "b" on two lines, as a format for printf. */
	static const char *const files[] = {
		/* UTF-8, and the same with a byte order mark, a combining accent and CR LF. */
		"5\\342\\202\\254 \\303\\274\\nb\\n",
		"\\357\\273\\2775\\342\\202\\254 u\\314\\210\\r\\nb",
		/* Windows-1252, with DOS's line ends and Ctrl-Z, and with CR alone. */
		"5\\200 \\374\\r\\nb\\r\\n\\032",
		"5\\200 \\374\\rb\\r",
		/* UTF-16 in both byte orders, with a byte order mark and without. */
		"\\377\\3765\\0\\254  \\0\\374\\0\\r\\0\\n\\0b\\0",
		"\\376\\377\\0005 \\254\\0 \\0\\374\\0\\n\\0b",
		"5\\0\\254  \\0\\374\\0\\n\\0b\\0",
		"\\0005 \\254\\0 \\0\\374\\0\\n\\0b",
	};
	struct rig *rig = RIG(.node = UTF8);

	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		lcd_show(rig, OLD);
		QUIETLY("printf '%s' >/tmp/text; textlcd print -a right -w 5 -f /tmp/text",
			files[i]);
		CHECK_TEXT(lcd_read(rig), " 5€ üfghijklmnop\n    bFGHIJKLMNOP\n");
	}
	QUIETLY("printf '\\304\\340' | textlcd print --clear --encoding cp1251");
	CHECK_HAS(lcd_read(rig), "Да  ");
	/* Russian in cp1251, with no --encoding, gets a hint. */
	CHECK_HAS(SHELL(0, "printf '\\314\\350\\360\\363' | textlcd print"), "another code page");
	/* UTF-8 that is cut inside its last character is still UTF-8. */
	QUIETLY("printf 'é€€' | head -c 6 | textlcd print");
	CHECK_GLASS(rig, "{a}{b}?");
}

/* A long line is cut, whatever the overflow setting, except that "marquee" slides it. */
static void test_overflow(const void *unused)
{
	static const char *const modes[] = { "clip", "wrap", "scroll" };
	struct rig *rig = RIG();

	for (size_t i = 0; i < ARRAY_SIZE(modes); i++) {
		attribute_set(rig, "overflow", modes[i]);
		lcd_show(rig, OLD);
		QUIETLY("textlcd print --row 2 0123456789abcdefXYZ");
		CHECK_GLASS(rig, "abcdefghijklmnop|0123456789abcdef");
	}
	CHECK_HAS(SHELL(0, "seq 5 | textlcd print"), "has 5 lines, and there is room for 2");
	CHECK_GLASS(rig, "1|2");

	attribute_set(rig, "overflow", "marquee");
	QUIETLY("textlcd print 0123456789abcdefXYZ");
	for (int tries = 0; !strstr(lcd_read(rig), "XYZ\n"); tries++) {
		CHECK(tries < 100);
		sleep_ms(100);
	}
	QUIETLY("textlcd print short");
	sleep_ms(3000);
	CHECK_GLASS(rig, "short|2");
}

static void test_devices(const void *unused)
{
	struct rig *first = RIG(), *second = RIG(.bus = PCF8574, .columns = 20, .rows = 4);

	QUIETLY("ln -sf /dev/lcd1 /tmp/link; textlcd print -d /tmp/link -r 4 -a right x");
	QUIETLY("TEXTLCD_DEVICE=/dev/lcd1 textlcd print y");
	QUIETLY("textlcd -d /dev/lcd1 print -r 2 z; textlcd --device=/dev/lcd1 print -r 3 w");
	CHECK_GLASS(first, "");
	CHECK_GLASS(second, "y|z|w|                   x");
	CHECK_HAS(SHELL(1, "textlcd print -d /dev/lcd2 x"), "/dev/lcd2: No such file");
	CHECK(access("/dev/lcd2", F_OK));
}

static void test_show(const void *unused)
{
	struct rig *rig = RIG(.columns = 8);

	/* The ROM has a degree sign at 0xdf, a yen for the backslash and a kana at 0xb1. */
	lcd_show(rig, "23\xdf\\\x01\n\xb1");
	for (int utf8 = 0; utf8 < 2; utf8++) {
		attribute_set(rig, "encoding", utf8 ? "utf-8" : "raw");
		CHECK_TEXT(SHELL(0, "textlcd show"),
			   "┌────────┐\n│23°¥₁   │\n│ｱ       │\n└────────┘\n");
	}
	lcd_show(rig, "\fé€");
	CHECK_HAS(SHELL(0, "textlcd show"), "│é€      │");
}

/* It draws one box at the start, and one for the change. */
static void test_watch(const void *unused)
{
	struct rig *rig = RIG(.columns = 8);
	pid_t watcher = start("textlcd show --watch >/tmp/watched");

	sleep_ms(1000);
	lcd_show(rig, "new");
	sleep_ms(1000);
	stop(watcher);
	CHECK_EQ(count_of(read_file("/tmp/watched"), "┌"), 2);
	CHECK_HAS(read_file("/tmp/watched"), "│new     │");
}

REGISTER_TESTS()
{
	tool_test_add(test_places, NULL, "print-places-and-aligns");
	tool_test_add(test_layout, NULL, "print-wraps-and-reorders");
	tool_test_add(test_slide, NULL, "print-slides");
	tool_test_add(test_controls, NULL, "print-controls-act-only-if-raw");
	tool_test_add(test_plain_text, NULL, "print-drops-colours-and-folds");
	tool_test_add(test_own_glyphs, NULL, "print-shows-glyph-slots");
	tool_test_add(test_dashes, NULL, "print-gives-the-cure-for-a-dash");
	tool_test_add(test_encodings, NULL, "print-encodings-show-the-same");
	tool_test_add(test_overflow, NULL, "print-under-each-overflow");
	tool_test_add(test_devices, NULL, "print-picks-a-device");
	tool_test_add(test_show, NULL, "show-in-both-encodings");
	tool_test_add(test_watch, NULL, "show-watch-follows");
}
