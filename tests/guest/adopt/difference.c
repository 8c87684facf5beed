// SPDX-License-Identifier: GPL-2.0
/*
 * Runs random programs once on a simulated panel with no driver and once under textlcd adopt.
 * Each must leave the same cells, glyphs, cursor, light and contrast on both, and read the same
 * answers. adopt.h explains the set-up.
 */
#include <sys/file.h>

#include "adopt.h"
#include "extras.h"

#define STEPS		60
#define SHORT_RUNS	5
#define SHORT_STEPS	3
#define TURNS		8
/* The quick suite runs so many programs, on so many of comparisons[]. */
#define QUICK_SEEDS	2
#define QUICK_COMPARISONS 4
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

static const struct wiring two_enable_lines = {
	.link = VIA_GPIO, .rs = 0x100, .rw = 0x200, .enables = { 0x400, 0x800 }, .light = 0x1000,
	.d4 = 0x10,
};

/* The same panel twice. */
#define BOTH(...)	.bare = { __VA_ARGS__ }, .adopted = { __VA_ARGS__ }
#define OWN_PORT(chip, width, height) \
	.bus = OWN_I2C, .controller = (chip), .columns = (width), .rows = (height)
/* An AiP31068 with a chip for its backlight, and what tells the driver of that. */
#define WITH_LAMP(chip)	OWN_PORT("aip31068", 16, 2), .i2c = "lamp = \"" chip "\";"
#define LAMP_NODE(chip)	.node = "textlcd,backlight-chip = \"" chip "\";"

struct comparison {
	const char *name;
	const struct wiring *wiring;	/* that the program was written for */
	struct rig_spec bare, adopted;
	const char *options;		/* for textlcd adopt */
	const struct extras *extras;	/* NULL for a plain HD44780 */
	const char *product;		/* if given, this takes the place of @adopted */
};

static const struct comparison comparisons[] = {
	{ "20x4", &common_backpack, { PCF8574_PANEL(20, 4) }, { PCF8574_PANEL(20, 4) } },
	{ "lines", &four_lines, BOTH(.bus = GPIO_4BIT) },
	{ "aqm1602", &own_port, BOTH(OWN_PORT("st7032", 16, 2)), .extras = &st7032_extras },
	{ "plate", &adafruit_plate, BOTH(.bus = PLATE), .extras = &plate_extras },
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
	{ "eight-lines", &eight_lines, BOTH(.bus = GPIO_8BIT, .columns = 20, .rows = 4) },
	{ "four-of-eight-lines", &four_lines, BOTH(.bus = GPIO_8BIT) },
	{ "second-enable-line", &two_enable_lines,
	  BOTH(.bus = GPIO_4BIT, .columns = 40, .rows = 4) },
	{ "ks0073", &four_lines,
	  BOTH(.bus = GPIO_4BIT, .controller = "ks0073", .columns = 20, .rows = 4),
	  .extras = &ks0073_extras },
	{ "ws0010", &four_lines, BOTH(.bus = GPIO_4BIT, .controller = "ws0010"),
	  .extras = &ws0010_extras },
	{ "st7036-16x3", &own_port, BOTH(OWN_PORT("st7036", 16, 3)), .extras = &dogm163_extras },
	{ "us2066-16x2", &own_port, BOTH(OWN_PORT("us2066", 16, 2)), .extras = &us2066_extras },
	{ "us2066-20x4", &own_port, BOTH(OWN_PORT("us2066", 20, 4)),
	  .extras = &us2066_four_line_extras },
	{ "address-of-own-port", &own_port, BOTH(OWN_PORT("aip31068", 16, 2)), "--address 0x3e" },
	{ "grove-rgb-v4", &own_port, { WITH_LAMP("pca9633") }, .product = "grove-rgb-v4",
	  .extras = &pca9633_extras },
	{ "grove-rgb-v5", &own_port, BOTH(WITH_LAMP("sgm31323"), LAMP_NODE("sgm31323")),
	  .extras = &sgm31323_extras },
	{ "waveshare", &own_port, BOTH(WITH_LAMP("sn3193"), LAMP_NODE("sn3193")),
	  .extras = &sn3193_extras },
	{ "dfrobot-rgb-v2", &own_port,
	  BOTH(WITH_LAMP("dfrobot-rgb-v2"), LAMP_NODE("dfrobot-rgb-v2")),
	  .extras = &dfrobot_extras },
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
	/* Text must not go to the glyphs of one controller alone. */
	if (lcd->wiring.enables[1])
		lcd_command(lcd, LCD_DDRAM);
}

/*
 * Turns the display on or off, and sets the cursor. The driver has one such state for both
 * controllers of a 40x4, so @all of the E lines get the first, and only @one gets a cursor.
 */
static void set_control(struct lcd *lcd, __u16 one, __u16 all)
{
	__u8 control = random_below(8) ? LCD_CONTROL | LCD_DISPLAY_ON : LCD_CONTROL;

	lcd->enables = all;
	lcd_command(lcd, control);
	lcd->enables = one;
	lcd_command(lcd, control | random_below(4));
}

/* Does one random thing. A number that is added to an instruction is its flags or address. */
static void take_step(struct lcd *lcd, const struct extras *extras)
{
	const __u16 *enables = lcd->wiring.enables;
	__u16 all = enables[0] | enables[1];
	__u16 one = enables[enables[1] && random_below(2)];

	/* The other calls take far longer to emulate. */
	lcd->call = random_below(8) ? BY_LONG_WRITE : random_below(CALLS);
	lcd->enables = one;
	switch (random_below(20)) {
	case 0:
		/* No instruction, LCD_CLEAR or LCD_HOME. Some relatives mind the unused bits. */
		lcd_command(lcd, random_below(extras ? 3 : 4));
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
		lcd_command(lcd, LCD_SHIFT | (random_below(16) & (extras ? 0xc : 0xf)));
		break;
	case 6:
		lcd->enables = all;
		if (!extras)
			lcd_command(lcd, lcd_function(lcd) | random_below(16));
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
		if (extras)
			extras->change(lcd);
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

static const struct comparison *chosen_comparison(void)
{
	return &comparisons[env_number("COMPARISON", 0)];
}

/* Each seed has its own way to ask for GPIO lines. */
static struct lcd open_for_seed(void)
{
	const struct comparison *comparison = chosen_comparison();
	struct lcd lcd;

	random_seed(env_number("SEED", 0));
	env_set_number("STYLE", env_number("SEED", 0) % GPIO_STYLES);
	lcd = lcd_open(comparison->wiring);
	lcd.clear_ms = comparison->extras ? comparison->extras->clear_ms : 0;
	return lcd;
}

static void take_steps(struct lcd *lcd, int count)
{
	while (count--)
		take_step(lcd, chosen_comparison()->extras);
}

PROGRAM(random_program)
{
	const struct extras *extras = chosen_comparison()->extras;
	struct lcd lcd = open_for_seed();

	if (extras && extras->reset)
		extras->reset(&lcd);
	else
		lcd_reset(&lcd);
	if (extras)
		extras->change(&lcd);
	lcd.call = BY_LONG_WRITE;
	/* CGRAM holds noise after power-on, so both panels need all of it written. */
	write_glyph_rows(&lcd, 0, 64);
	lcd_command(&lcd, LCD_DDRAM);
	take_steps(&lcd, env_number("STEPS", STEPS));
}

/* It sends no reset, and so depends on all that the runs before it have left. */
PROGRAM(short_run)
{
	struct lcd lcd = open_for_seed();

	take_steps(&lcd, SHORT_STEPS);
}

/* Writes at random in the row $ROW, while another program does so in the other. */
PROGRAM(taking_turns)
{
	struct lcd lcd = open_for_seed();
	int row = env_number("ROW", 0) ? LCD_ROW2 : LCD_ROW1;

	random_seed(env_number("SEED", 0) + row);
	/* With a pause in each byte, a program that ignored the lock would get in between. */
	lcd.nibble_us = 1000;
	for (int turn = 0; turn < TURNS; turn++) {
		MUST(flock(lcd.fd, LOCK_EX));
		lcd_command(&lcd, LCD_DDRAM | (row + random_below(8)));
		write_codes(&lcd);
		MUST(flock(lcd.fd, LOCK_UN));
		sleep_ms(random_below(100));
	}
}

static void name_seed(int status, void *unused)
{
	if (status)
		printf("# The random program had SEED=%s.\n", getenv("SEED"));
}

static struct pair open_comparison(const struct comparison *comparison)
{
	const char *product = comparison->product;
	struct pair pair = pair_open(&comparison->bare,
				     product ? &product_named(product)->spec :
					       &comparison->adopted);

	env_set_number("COMPARISON", comparison - comparisons);
	on_exit(name_seed, NULL);
	/*
	 * A backpack starts with all pins high, as in a read, so its first write always
	 * violates the datasheet. Get that over with, and zero the simulator's count.
	 */
	SHELL(0, "BUS=0 STEPS=0 PROGRAM=random_program tests");
	sim_do(pair.bare, "zero");
	return pair;
}

static void compare(const struct pair *pair, int seed, const char *script)
{
	const struct comparison *comparison = chosen_comparison();

	env_set_number("SEED", 1000 * (comparison - comparisons) + seed);
	pair_compare_script(pair, comparison->options ?: "", script);
	CHECK_EQ(sim_value(pair->bare, "breaches"), 0);
}

/* After each whole program come short runs, which are compared one by one. */
static void test_same_as_bare(const void *row)
{
	struct pair pair = open_comparison(row);
	int seeds = env_number("SEEDS", QUICK_SEEDS);

	for (int seed = 1; seed <= seeds; seed++)
		compare(&pair, seed, "PROGRAM=random_program $ADOPT tests");
	for (int run = 1; run <= seeds * SHORT_RUNS / QUICK_SEEDS; run++)
		compare(&pair, seeds + run, "PROGRAM=short_run $ADOPT tests");
}

static void test_two_at_once(const void *name)
{
	const struct comparison *comparison = comparisons;
	struct pair pair;

	while (strcmp(comparison->name, name))
		comparison++;
	pair = open_comparison(comparison);
	for (int seed = 1; seed <= env_number("SEEDS", 1); seed++) {
		compare(&pair, seed, "STEPS=0 PROGRAM=random_program $ADOPT tests");
		compare(&pair, seed,
			"export PROGRAM=taking_turns; $ADOPT tests & ROW=1 $ADOPT tests && wait $!");
	}
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(comparisons); i++)
		part_add(i < QUICK_COMPARISONS ? "quick" : "slow", test_same_as_bare,
			 &comparisons[i], text_of("same-as-bare/%s", comparisons[i].name));
	quick_test_add(test_two_at_once, "20x4", "two-at-once/backpack");
	slow_test_add(test_two_at_once, "aqm1602", "two-at-once/own-port");
	slow_test_add(test_two_at_once, "on-gpio", "two-at-once/missing-bus");
}
