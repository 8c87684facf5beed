// SPDX-License-Identifier: GPL-2.0
/*
 * Runs random programs once on a bare simulated panel and once under textlcd adopt. Each must
 * leave the same cells, glyphs, cursor and backlight on both, and read the same answers.
 */
#include "adopt.h"

#define STEPS		60
#define QUICK_SEEDS	2
#define QUICK_COMPARISONS 2
#define ESC		0x1b

#define MJKDZ_MAP	"pin-map = <6 5 4 7 0 1 2 3>;"
#define THIRD_ROW(at)	.panel = "third-row-address = <" #at ">;"

static const struct wiring two_enables = {
	0x27, false, false, 0x01, 0, 0x08, { 0x04, 0x02 }, 0x10
};

struct comparison {
	const char *name;
	const struct wiring *wiring;
	struct rig_spec bare, adopted;
	const char *options;
};

static const struct comparison comparisons[] = {
	{ "20x4", &common_backpack, { PCF8574, 20, 4 }, { PCF8574, 20, 4 } },
	{ "mcp23008", &adafruit_backpack, { MCP23008 }, { MCP23008 } },
	{ "16x2", &common_backpack, { PCF8574 }, { PCF8574, .node = UTF8 } },
	{ "pin-map", &mjkdz_backpack, { PCF8574, .i2c = MJKDZ_MAP "backlight-active-low;" },
	  { PCF8574, .i2c = MJKDZ_MAP "backlight-active-low;",
	    .node = "textlcd," MJKDZ_MAP "textlcd,backlight-active-low;" } },
	{ "on-gpio", &common_backpack, { PCF8574, 40, 2 }, { GPIO_4BIT, 40, 2, .node = UTF8 } },
	{ "named-board", &adafruit_backpack, { MCP23008 }, { GPIO_8BIT },
	  "--board mcp23008 --address 0x20" },
	{ "16x1", &common_backpack, { PCF8574, 16, 1 }, { PCF8574, 16, 1 } },
	{ "16x1-split", &common_backpack, { PCF8574, 16, 1, .panel = "split-line;" },
	  { PCF8574, 16, 1, .panel = "split-line;", .node = "textlcd,split-line;" } },
	{ "16x4-third-row", &common_backpack, { PCF8574, 16, 4, THIRD_ROW(20) },
	  { PCF8574, 16, 4, THIRD_ROW(20), .node = "internal-buffer-width = <20>;" } },
	{ "usual-layout", &common_backpack, { PCF8574, 16, 4 },
	  { PCF8574, 16, 4, THIRD_ROW(20), .node = "internal-buffer-width = <20>;" },
	  "--usual-layout" },
	{ "40x4", &two_enables, { PCF8574, 40, 4, .i2c = "second-enable-pin = <1>;" },
	  { PCF8574, 40, 4, .i2c = "second-enable-pin = <1>;",
	    .node = "textlcd,second-enable-pin = <1>;" } },
	{ "40x4-on-gpio", &two_enables, { PCF8574, 40, 4, .i2c = "second-enable-pin = <1>;" },
	  { GPIO_4BIT, 40, 4 } },
};

/* No byte for /dev/lcd stands for code 0x1b, so that is tested by itself. */
static void write_codes(struct lcd *lcd)
{
	for (int count = 1 + random_below(12); count--;) {
		__u8 code = random_below(random_below(4) ? 256 : 16);

		lcd_data(lcd, code == ESC ? '[' : code);
	}
}

static void write_glyph_rows(struct lcd *lcd, int first, int count)
{
	lcd_command(lcd, LCD_CGRAM | first);
	while (count--)
		lcd_data(lcd, random_below(256));
}

/* RAM can be read only after the address has been set. */
static void read_back(struct lcd *lcd)
{
	printf("status %02x,", lcd_fetch(lcd, false));
	lcd_command(lcd, LCD_CGRAM + random_below(0x100 - LCD_CGRAM));
	for (int count = random_below(4); count--;)
		printf(" %02x", lcd_fetch(lcd, true));
	putchar('\n');
}

/* The display has one set of modes and glyphs, and one cursor, for both controllers of a 40x4. */
static void set_control(struct lcd *lcd, __u8 one, __u8 all)
{
	__u8 control = random_below(8) ? 0x0c : 0x08;

	lcd->enables = all;
	lcd_command(lcd, control);
	lcd->enables = one;
	lcd_command(lcd, control | random_below(4));
}

static void take_step(struct lcd *lcd)
{
	const __u8 *enables = lcd->wiring.enables;
	__u8 all = enables[0] | enables[1], one = enables[enables[1] && random_below(2)];

	/* The other calls take far longer to emulate. */
	lcd->call = random_below(8) ? BY_LONG_WRITE : random_below(CALLS);
	lcd->enables = one;
	switch (random_below(20)) {
	case 0:
		lcd_command(lcd, random_below(4));
		break;
	case 1:
		lcd_command(lcd, 0x04 | random_below(4));
		break;
	case 2:
	case 3:
		set_control(lcd, one, all);
		break;
	case 4:
	case 5:
		lcd_command(lcd, 0x10 | random_below(16));
		break;
	case 6:
		lcd->enables = all;
		lcd_command(lcd, (random_below(2) ? 0x28 : 0x20) | random_below(8));
		break;
	case 7:
		lcd->enables = all;
		/* Both controllers must count the same way, to get the same glyphs. */
		if (enables[1])
			lcd_command(lcd, 0x06);
		write_glyph_rows(lcd, random_below(64), random_below(12));
		if (enables[1] || random_below(2))
			lcd_command(lcd, LCD_DDRAM);
		break;
	case 8:
		lcd_light(lcd, random_below(2));
		break;
	case 9:
		sleep_ms(random_below(300));
		break;
	case 10:
		if (lcd->wiring.rw)
			read_back(lcd);
		break;
	case 11 ... 14:
		lcd_command(lcd, LCD_DDRAM | random_below(128));
		break;
	default:
		write_codes(lcd);
	}
}

PROGRAM(random_program)
{
	const struct wiring *wiring = comparisons[env_number("COMPARISON", 0)].wiring;
	struct lcd lcd = lcd_open(wiring);

	random_seed(env_number("SEED", 0));
	lcd_reset(&lcd);
	lcd.call = BY_LONG_WRITE;
	write_glyph_rows(&lcd, 0, 64);
	lcd_command(&lcd, LCD_DDRAM);
	for (int step = 0; step < env_number("STEPS", STEPS); step++)
		take_step(&lcd);
}

static void test_same_as_bare(const void *row)
{
	const struct comparison *comparison = row;
	struct pair pair = pair_open(&comparison->bare, &comparison->adopted);
	int index = comparison - comparisons;

	env_set_number("COMPARISON", index);
	MUST(setenv("PROGRAM", "random_program", true));
	/* At power-on all pins are high, as in a read, so the first write is always a breach. */
	SHELL(0, "BUS=0 STEPS=0 tests");
	sim_do(pair.bare, "zero");

	for (int seed = 1; seed <= env_number("SEEDS", QUICK_SEEDS); seed++) {
		pair_compare(&pair, comparison->options ?: "",
			     text_of("env SEED=%d tests", 1000 * index + seed));
		CHECK_EQ(sim_value(pair.bare, "breaches"), 0);
	}
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(comparisons); i++)
		part_add(i < QUICK_COMPARISONS ? "quick" : "slow", test_same_as_bare,
			 &comparisons[i], text_of("same-as-bare/%s", comparisons[i].name));
}
