// SPDX-License-Identifier: GPL-2.0
/*
 * Runs random programs once on a simulated panel with no driver and once under textlcd adopt.
 * Each must leave the same cells, glyphs, cursor and backlight on both, and read the same
 * answers. adopt.h explains the set-up.
 */
#include "adopt.h"

#define STEPS		60
/* The quick suite runs so many programs, on so many of comparisons[]. */
#define QUICK_SEEDS	2
#define QUICK_COMPARISONS 2
#define ESC		0x1b

#define SPLIT_LINE	.panel = "split-line;"
/* A 16x4 whose third row starts where that of a 20x4 does, and what tells the driver so. */
#define WIDE_16X4	PCF8574_PANEL(16, 4), .panel = "third-row-address = <20>;"
#define WIDE_NODE	"internal-buffer-width = <20>;"
/* A 40x4 has two controllers. The second one's E takes the pin that R/W usually has. */
#define BACKPACK_40X4	PCF8574_PANEL(40, 4), .i2c = "second-enable-pin = <1>;"

static const struct wiring two_enables = {
	.address = 0x27, .rs = 0x01, .enables = { 0x04, 0x02 }, .light = 0x08, .d4 = 0x10,
};

struct comparison {
	const char *name;
	const struct wiring *wiring;	/* that the program was written for */
	struct rig_spec bare, adopted;
	const char *options;		/* for textlcd adopt */
};

static const struct comparison comparisons[] = {
	{ "20x4", &common_backpack, { PCF8574_PANEL(20, 4) }, { PCF8574_PANEL(20, 4) } },
	{ "mcp23008", &adafruit_backpack, { .bus = MCP23008 }, { .bus = MCP23008 } },
	{ "16x2", &common_backpack, { .bus = PCF8574 }, { .bus = PCF8574, .node = UTF8 } },
	{ "pin-map", &mjkdz_backpack, { .bus = PCF8574, .i2c = MJKDZ_BOARD },
	  { .bus = PCF8574, .i2c = MJKDZ_BOARD, .node = MJKDZ_NODE } },
	{ "on-gpio", &common_backpack, { PCF8574_PANEL(40, 2) },
	  { .bus = GPIO_4BIT, .columns = 40, .rows = 2, .node = UTF8 } },
	{ "named-board", &adafruit_backpack, { .bus = MCP23008 }, { .bus = GPIO_8BIT },
	  "--board mcp23008 --address 0x20" },
	{ "16x1", &common_backpack, { PCF8574_PANEL(16, 1) }, { PCF8574_PANEL(16, 1) } },
	{ "16x1-split", &common_backpack, { PCF8574_PANEL(16, 1), SPLIT_LINE },
	  { PCF8574_PANEL(16, 1), SPLIT_LINE, .node = "textlcd,split-line;" } },
	{ "16x4-third-row", &common_backpack, { WIDE_16X4 }, { WIDE_16X4, .node = WIDE_NODE } },
	{ "usual-layout", &common_backpack, { PCF8574_PANEL(16, 4) },
	  { WIDE_16X4, .node = WIDE_NODE }, "--usual-layout" },
	{ "40x4", &two_enables, { BACKPACK_40X4 },
	  { BACKPACK_40X4, .node = "textlcd,second-enable-pin = <1>;" } },
	{ "40x4-on-gpio", &two_enables, { BACKPACK_40X4 },
	  { .bus = GPIO_4BIT, .columns = 40, .rows = 4 } },
};

/*
 * Writes random codes, with the glyphs' 0 to 15 favoured. It leaves out ESC, which no byte for
 * /dev/lcd stands for; characters.c tests that.
 */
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
	printf("status %02x,", lcd_fetch(lcd, INSTRUCTION_REGISTER));
	lcd_command(lcd, LCD_CGRAM + random_below(0x100 - LCD_CGRAM));
	for (int count = random_below(4); count--;)
		printf(" %02x", lcd_fetch(lcd, DATA_REGISTER));
	putchar('\n');
}

/*
 * Turns the display on or off, and sets the cursor. The driver has one such state for both
 * controllers of a 40x4, so @all of the E lines get the first, and only @one gets a cursor.
 */
static void set_control(struct lcd *lcd, __u8 one, __u8 all)
{
	__u8 control = random_below(8) ? LCD_CONTROL | LCD_DISPLAY_ON : LCD_CONTROL;

	lcd->enables = all;
	lcd_command(lcd, control);
	lcd->enables = one;
	lcd_command(lcd, control | random_below(4));
}

/* Does one random thing. A number that is added to an instruction is its flags or address. */
static void take_step(struct lcd *lcd)
{
	const __u8 *enables = lcd->wiring.enables;
	__u8 all = enables[0] | enables[1];
	__u8 one = enables[enables[1] && random_below(2)];

	/* The other calls take far longer to emulate. */
	lcd->call = random_below(8) ? BY_LONG_WRITE : random_below(CALLS);
	lcd->enables = one;
	switch (random_below(20)) {
	case 0:
		/* No instruction, LCD_CLEAR or LCD_HOME. */
		lcd_command(lcd, random_below(4));
		break;
	case 1:
		lcd_command(lcd, LCD_ENTRY_MODE | random_below(4));
		break;
	case 2:
	case 3:
		set_control(lcd, one, all);
		break;
	case 4:
	case 5:
		lcd_command(lcd, LCD_SHIFT | random_below(16));
		break;
	case 6:
		lcd->enables = all;
		lcd_command(lcd, (random_below(2) ? LCD_FUNCTION | LCD_TWO_LINES : LCD_FUNCTION) |
				 random_below(8));
		break;
	case 7:
		lcd->enables = all;
		/* Both controllers must count the same way, to get the same glyphs. */
		if (enables[1])
			lcd_command(lcd, LCD_ENTRY_MODE | LCD_INCREMENT);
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
	/* CGRAM holds noise after power-on, so both panels need all of it written. */
	write_glyph_rows(&lcd, 0, 64);
	lcd_command(&lcd, LCD_DDRAM);
	for (int step = 0; step < env_number("STEPS", STEPS); step++)
		take_step(&lcd);
}

static void name_seed(int status, void *unused)
{
	if (status)
		printf("# The random program had SEED=%s.\n", getenv("SEED"));
}

static void test_same_as_bare(const void *row)
{
	const struct comparison *comparison = row;
	struct pair pair = pair_open(&comparison->bare, &comparison->adopted);
	int index = comparison - comparisons;

	env_set_number("COMPARISON", index);
	MUST(setenv("PROGRAM", "random_program", true));
	/*
	 * A backpack starts with all pins high, as in a read, so its first write always
	 * violates the datasheet. Get that over with, and zero the simulator's count.
	 */
	SHELL(0, "BUS=0 STEPS=0 tests");
	sim_do(pair.bare, "zero");

	on_exit(name_seed, NULL);
	for (int seed = 1; seed <= env_number("SEEDS", QUICK_SEEDS); seed++) {
		env_set_number("SEED", 1000 * index + seed);
		pair_compare(&pair, comparison->options ?: "", "tests");
		CHECK_EQ(sim_value(pair.bare, "breaches"), 0);
	}
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(comparisons); i++)
		part_add(i < QUICK_COMPARISONS ? "quick" : "slow", test_same_as_bare,
			 &comparisons[i], text_of("same-as-bare/%s", comparisons[i].name));
}
