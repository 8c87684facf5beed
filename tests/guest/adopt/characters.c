// SPDX-License-Identifier: GPL-2.0
/* Tests how textlcd adopt shows a program's character codes, and shares the display with others. */
#include "adopt.h"

#define QUICK_SAMPLES	2
#define A02		"textlcd,character-rom = \"a02\";"

struct sample {
	const char *name, *node, *options, *codes;
	const char *cells;	/* as for CHECK_GLASS() */
};

static const struct sample samples[] = {
	{ "utf-8", UTF8, "--rom latin-1", "Björk 21°C €", "Bj<ef>rk 21<df>C {a}" },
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
	{ "utf-8-keeps-columns", UTF8, "--rom latin-1", "Kühl     12:48", "K<f5>hl      12:48" },
	{ "utf-8-combines", UTF8, "--rom latin-1", "o\xcc\x88l", "<ef>l" },
	{ "utf-8-controls", UTF8, "--rom latin-1", "a\302\2332J\033c", "a 2J<7f>c" },
};

PROGRAM(show_codes)
{
	struct lcd lcd = lcd_start();

	lcd_text(&lcd, 0, getenv("CODES"));
}

static void test_sample(const void *row)
{
	const struct sample *sample = row;
	struct rig *rig = RIG(PCF8574, .node = sample->node);
	char *encoding = attribute(rig, "encoding");

	MUST(setenv("CODES", sample->codes, true));
	ADOPT(sample->options, show_codes);
	CHECK_GLASS(rig, sample->cells);
	CHECK_TEXT(attribute(rig, "encoding"), encoding);
	CHECK_EQ(sim_value(rig, "backlight"), 100);
}

static void define_glyphs(struct lcd *lcd)
{
	lcd_command(lcd, LCD_CGRAM);
	for (int row = 0; row < 64; row++)
		lcd_data(lcd, 1 + row / 8);
}

/* As LCDproc does between its big clock and a title. */
PROGRAM(glyphs_then_an_accent)
{
	struct lcd lcd = lcd_start();

	define_glyphs(&lcd);
	lcd_text(&lcd, 0, "\10\1\2\3\4\5\6\7        ");
	lcd_text(&lcd, 0x40, "                ");
	await_glass(FIRST_RIG, "{a}{b}{c}{d}{e}{f}{g}{h}");
	lcd_text(&lcd, 0, "Caf\351\1   ");
	await_glass(FIRST_RIG, "Caf{a}{0202020202020202}");
}

static void test_slots_come_back(const void *unused)
{
	RIG(PCF8574, .node = UTF8);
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

	lcd_text(&lcd, 0x42, "\2ok");
}

PROGRAM(only_light)
{
	struct lcd lcd = lcd_open(&common_backpack);

	lcd_light(&lcd, false);
}

/* People split their work among scripts, which on a real panel build on each other. */
static void test_runs_add_up(const void *unused)
{
	struct rig *rig = RIG(PCF8574);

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

	lcd_text(&lcd, 0, "Temp 20");
	await_glass(FIRST_RIG, "Temp 20");

	MUST(write_file("/dev/lcd", "\f\033[2;1Hother\033[L<\033(0\033[L-"));
	lcd_text(&lcd, 6, "1");
	await_glass(FIRST_RIG, "Temp 21|other");
	CHECK_EQ(sim_value(FIRST_RIG, "backlight"), 0);

	notice = fopen("/dev/lcd", "w");
	CHECK(notice && fputs("\033[?1049hDoorbell", notice) >= 0 && !fflush(notice));
	lcd_text(&lcd, 6, "2");
	sleep_ms(500);
	CHECK_GLASS(FIRST_RIG, "Doorbell");
	fclose(notice);
	await_glass(FIRST_RIG, "Temp 22|other");

	lcd_command(&lcd, LCD_CLEAR);
	await_glass(FIRST_RIG, "");
}

static void test_among_others(const void *unused)
{
	RIG(PCF8574);
	ADOPT("", among_others);
}

PROGRAM(dark_page)
{
	struct lcd lcd = lcd_start();

	lcd_light(&lcd, false);
	lcd_text(&lcd, 0, "Page");
	await_glass(FIRST_RIG, "Page");
	CHECK_EQ(sim_value(FIRST_RIG, "backlight"), 0);
	lcd_text(&lcd, 4, "!");
	await_glass(FIRST_RIG, "Page!");
	CHECK_EQ(sim_value(FIRST_RIG, "backlight"), 0);
}

static void test_page(const void *options)
{
	struct rig *rig = RIG(PCF8574);

	lcd_show(rig, "before");
	ADOPT((const char *)options, dark_page);
	await_glass(rig, "before");
	MUST(fsync(rig->fd));
	CHECK_EQ(sim_value(rig, "backlight"), 100);
}

PROGRAM(through_faults)
{
	struct lcd lcd = lcd_start();

	lcd_text(&lcd, 0, "Steady");
	await_glass(FIRST_RIG, "Steady");
	attribute_set(FIRST_RIG, "refresh_ms", "1000");
	sim_do(FIRST_RIG, "power-cycle");
	await_glass(FIRST_RIG, "Steady");

	MUST(write_file("/sys/bus/i2c/drivers/textlcd/unbind", "0-0027"));
	lcd_text(&lcd, 6, " still");
	sleep_ms(2500);
	MUST(write_file("/sys/bus/i2c/drivers/textlcd/bind", "0-0027"));
	await_glass(FIRST_RIG, "Steady still");
}

static void test_faults(const void *unused)
{
	RIG(PCF8574);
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
