// SPDX-License-Identifier: GPL-2.0
/*
 * Tests how textlcd adopt shows a program's character codes, and shares the display with
 * others. adopt.h explains the set-up. A00 and A02 are the HD44780's two character ROMs. In
 * A00, <df> is the degree sign, and <e1>, <ef> and <f5> are ä, ö and ü.
 */
#include "adopt.h"

/* The quick suite runs only so many of samples[]. */
#define QUICK_SAMPLES	2
#define A02		"textlcd,character-rom = \"a02\";"

struct sample {
	const char *name;
	const char *node;	/* the display's ROM: UTF8 names A00, and NULL leaves it raw */
	const char *options;	/* --rom says which ROM the program was written for */
	const char *codes;	/* what the program sends */
	const char *cells;	/* what must show, as for CHECK_GLASS() */
};

static const struct sample samples[] = {
	{ "utf-8", UTF8, "--rom latin-1", "Björk 21°C €", "Bj<ef>rk 21<df>C {a}" },
	/* To an HD44780, ESC is a character like any other, which is blank in A00. */
	{ "escape-is-text", UTF8, "", "a\033[2Jb\033[L-", "a [2Jb [L-" },
	{ "codes-of-the-rom", UTF8, "", "21\337C\xff\xc3\xa9\\", "21<df>C<ff><c3><a9><5c>" },
	{ "escape-in-a02", A02, "", "\033c\x1a", "<1b>c<1a>" },
	{ "escape-is-text-in-raw", NULL, "", "a\033[Ld", "a [Ld" },
	{ "another-rom", UTF8, "--rom a02", "21\260C \xe4\xe9\x1a", "21<df>C <e1>{a}<7e>" },
	{ "a00-on-a02", A02, "--rom a00", "21\337C \xe1", "21<b0>C <e4>" },
	{ "latin-1", UTF8, "--rom latin-1", "Bj\366rk 21\260C \351", "Bj<ef>rk 21<df>C {a}" },
	{ "latin-1-on-raw", NULL, "--rom latin-1", "Bj\366rk", "Bj<ef>rk" },
	{ "utf-8-beside-latin-1", UTF8, "--rom latin-1", "ö\366\303", "<ef><ef>{a}" },
	{ "utf-8-past-the-edge", UTF8, "--rom latin-1", "ääää567890123456",
	  "<e1><e1><e1><e1>567890123456" },
	/* The ü is two codes but one cell. The time stays where the program put it. */
	{ "utf-8-keeps-columns", UTF8, "--rom latin-1", "Kühl     12:48", "K<f5>hl      12:48" },
	{ "utf-8-combines", UTF8, "--rom latin-1", "o\xcc\x88l", "<ef>l" },
	{ "utf-8-controls", UTF8, "--rom latin-1", "a\302\2332J\033c", "a 2J<7f>c" },
};

PROGRAM(show_codes)
{
	struct lcd lcd = lcd_start();

	lcd_text(&lcd, LCD_ROW1, getenv("CODES"));
}

static void test_sample(const void *row)
{
	const struct sample *sample = row;
	struct rig *rig = RIG(.bus = PCF8574, .node = sample->node);
	char *encoding = attribute(rig, "encoding");

	MUST(setenv("CODES", sample->codes, true));
	ADOPT(sample->options, show_codes);
	CHECK_GLASS(rig, sample->cells);
	CHECK_TEXT(attribute(rig, "encoding"), encoding);
	CHECK_EQ(sim_value(rig, "backlight"), 100);
}

/* Fills all eight slots. Each row of dots in slot N has the value N + 1. */
static void define_glyphs(struct lcd *lcd)
{
	lcd_command(lcd, LCD_CGRAM);
	for (int row = 0; row < 64; row++)
		lcd_data(lcd, 1 + row / 8);
}

/*
 * Shows all eight glyphs, and then text whose é needs one of their slots, as LCDproc does
 * between its big clock and a title.
 */
PROGRAM(glyphs_then_an_accent)
{
	struct lcd lcd = lcd_start();

	define_glyphs(&lcd);
	/* Code 8 shows slot 0, which a C string cannot hold as code 0. */
	lcd_text(&lcd, LCD_ROW1, "\10\1\2\3\4\5\6\7        ");
	lcd_text(&lcd, LCD_ROW2, "                ");
	await_glass(FIRST_RIG, "{a}{b}{c}{d}{e}{f}{g}{h}");
	lcd_text(&lcd, LCD_ROW1, "Caf\351\1   ");
	await_glass(FIRST_RIG, "Caf{a}{0202020202020202}");
}

static void test_slots_come_back(const void *unused)
{
	RIG(.bus = PCF8574, .node = UTF8);
	ADOPT("--rom latin-1", glyphs_then_an_accent);
}

PROGRAM(only_glyphs)
{
	struct lcd lcd = lcd_open(&common_backpack);

	define_glyphs(&lcd);
}

PROGRAM(second_row)
{
	struct lcd lcd = lcd_open(&common_backpack);

	lcd_text(&lcd, LCD_ROW2 + 2, "\2ok");
}

PROGRAM(only_light)
{
	struct lcd lcd = lcd_open(&common_backpack);

	lcd_light(&lcd, false);
}

/* People split their work among scripts, which on a real panel build on each other. */
static void test_runs_add_up(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	lcd_show(rig, "First\n>");
	ADOPT("", only_glyphs);
	ADOPT("", second_row);
	CHECK_GLASS(rig, "First|> {0303030303030303}ok");
	ADOPT("", only_light);
	SHELL(0, "textlcd adopt i2cdetect -y 0");
	CHECK_GLASS(rig, "First|> {0303030303030303}ok");
	CHECK_EQ(sim_value(rig, "backlight"), 0);
}

PROGRAM(among_others)
{
	struct lcd lcd = lcd_start();
	FILE *notice;

	lcd_text(&lcd, LCD_ROW1, "Temp 20");
	await_glass(FIRST_RIG, "Temp 20");

	/*
	 * Another program clears the display and writes on row 2. It leaves right-to-left and
	 * line drawing on, and the light off. None of that may spoil this program's text.
	 */
	MUST(write_file("/dev/lcd", "\f\033[2;1Hother\033[L<\033(0\033[L-"));
	lcd_text(&lcd, LCD_ROW1 + 6, "1");
	await_glass(FIRST_RIG, "Temp 21|other");
	CHECK_EQ(sim_value(FIRST_RIG, "backlight"), 0);

	/* ESC [ ?1049h covers the display with a page, until the file is closed. */
	notice = fopen("/dev/lcd", "w");
	CHECK(notice);
	MUST(fputs("\033[?1049hDoorbell", notice));
	MUST(fflush(notice));
	lcd_text(&lcd, LCD_ROW1 + 6, "2");
	sleep_ms(500);
	CHECK_GLASS(FIRST_RIG, "Doorbell");
	fclose(notice);
	await_glass(FIRST_RIG, "Temp 22|other");

	lcd_command(&lcd, LCD_CLEAR);
	await_glass(FIRST_RIG, "");
}

static void test_among_others(const void *unused)
{
	RIG(.bus = PCF8574);
	ADOPT("", among_others);
}

PROGRAM(dark_page)
{
	struct lcd lcd = lcd_start();

	lcd_light(&lcd, false);
	lcd_text(&lcd, LCD_ROW1, "Page");
	await_glass(FIRST_RIG, "Page");
	CHECK_EQ(sim_value(FIRST_RIG, "backlight"), 0);
	lcd_text(&lcd, LCD_ROW1 + 4, "!");
	await_glass(FIRST_RIG, "Page!");
	CHECK_EQ(sim_value(FIRST_RIG, "backlight"), 0);
}

/* With --page, the text and the light are as before once the program has ended. */
static void test_page(const void *options)
{
	struct rig *rig = RIG(.bus = PCF8574);

	lcd_show(rig, "before");
	ADOPT((const char *)options, dark_page);
	await_glass(rig, "before");
	MUST(fsync(rig->fd));
	CHECK_EQ(sim_value(rig, "backlight"), 100);
}

/* Its text comes back after the panel loses power, and after the driver is unbound. */
PROGRAM(through_faults)
{
	struct lcd lcd = lcd_start();

	lcd_text(&lcd, LCD_ROW1, "Steady");
	await_glass(FIRST_RIG, "Steady");
	attribute_set(FIRST_RIG, "refresh_ms", "1000");
	sim_do(FIRST_RIG, "power-cycle");
	await_glass(FIRST_RIG, "Steady");

	MUST(write_file("/sys/bus/i2c/drivers/textlcd/unbind", "0-0027"));
	lcd_text(&lcd, LCD_ROW1 + 6, " still");
	sleep_ms(2500);
	MUST(write_file("/sys/bus/i2c/drivers/textlcd/bind", "0-0027"));
	await_glass(FIRST_RIG, "Steady still");
}

static void test_faults(const void *unused)
{
	RIG(.bus = PCF8574);
	CHECK_TEXT(SHELL(0, "PROGRAM=through_faults textlcd adopt tests"),
		   "textlcd: /dev/lcd: No such device. The program runs on, and is shown when the display is back\n");
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(samples); i++)
		part_add(i < QUICK_SAMPLES ? "quick" : "slow", test_sample, &samples[i],
			 text_of("characters/%s", samples[i].name));
	slow_test_add(test_slots_come_back, NULL, "characters/slots-come-back");
	slow_test_add(test_runs_add_up, NULL, "runs-add-up");
	quick_test_add(test_among_others, NULL, "among-other-programs");
	slow_test_add(test_page, "--page", "page/codes");
	slow_test_add(test_page, "--page --rom latin-1", "page/latin-1");
	slow_test_add(test_faults, NULL, "repair-and-rebind");
}
