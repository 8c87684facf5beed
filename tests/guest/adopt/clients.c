// SPDX-License-Identifier: GPL-2.0
/*
 * Runs the programs of tests/clients/, which use Debian's own libraries and tools, on a
 * panel with no driver and under textlcd adopt. Both must show the same. adopt.h explains the
 * set-up.
 */
#include "adopt.h"

#define COMMON_20X4	{ PCF8574_PANEL(20, 4) }
/* The wiring of the backpack that lcd4linux drives. */
#define LCDXIO_MAP	"pin-map = <4 5 6 7 0 1 2 3>;"
#define LCDXIO_PINS	LCDXIO_MAP "backlight-active-low;"

struct client {
	const char *name, *command;
	const char *cells;	/* what it must show, as for CHECK_GLASS() */
	const char *output;	/* what it must print */
	struct rig_spec bare, adopted;
	const char *options;	/* for textlcd adopt */
};

static const struct client clients[] = {
	{ "smbus", "python3 /clients/with_smbus.py", "smbus {000a1f1f0e040000}|||21<df>C", "",
	  COMMON_20X4, COMMON_20X4 },
	{ "smbus-on-gpio", "python3 /clients/with_smbus.py", "smbus {a}|||21<df>C", "",
	  COMMON_20X4, { .bus = GPIO_4BIT, .columns = 20, .rows = 4 } },
	{ "smbus2", "python3 /clients/with_smbus2.py", "thread|child", "address 0x46\n",
	  COMMON_20X4, COMMON_20X4 },
	{ "luma", "python3 /clients/with_luma.py", "luma|{a}{b}", "", COMMON_20X4, COMMON_20X4 },
	{ "i2cset", "/clients/with-i2cset", "sh", "0x89\n", COMMON_20X4, COMMON_20X4 },
	{ "gpioset", "/clients/with-gpioset", "io", "0 1 0\n15\n", { .bus = GPIO_8BIT },
	  { .bus = GPIO_8BIT }, "" },
	{ "gpiod-and-luma", "python3 /clients/with_gpiod.py", "gpiod|and luma", "luma True\n",
	  { .bus = GPIO_4BIT }, { .bus = GPIO_4BIT } },
	/*
	 * Its reset works only from 8-bit mode, hence --power-on. It never waits, so the bare
	 * panel needs a slow bus.
	 */
	{ "lcd4linux", "/clients/with-lcd4linux", "lcd4linux|<ff>{a}", "",
	  { PCF8574_PANEL(20, 4), .i2c = LCDXIO_PINS "clock-frequency = <8000>;" },
	  { PCF8574_PANEL(20, 4), .i2c = LCDXIO_PINS,
	    .node = "textlcd," LCDXIO_MAP "textlcd,backlight-active-low;" }, "--power-on" },
};

static void test_client(const void *row)
{
	const struct client *client = row;
	struct pair pair = pair_open(&client->bare, &client->adopted);

	/* The bare panel needs that long after power-on. */
	sleep_ms(100);
	CHECK_TEXT(pair_compare(&pair, client->options ?: "", client->command), client->output);
	CHECK_GLASS(pair.adopted, client->cells);
}

/* tests/slow-suites/johnny-five puts that library and its program in /peers. */
static void test_johnny_five(const void *unused)
{
	static const struct rig_spec bare = {
		.bus = OWN_I2C, .controller = "aip31068", .i2c = "lamp = \"pca9633\";",
	};
	struct pair pair = pair_open(&bare, &product_named("grove-rgb-v4")->spec);

	pair_compare(&pair, "",
		     "env I2C_BUS=$BUS node /peers/grove.js '#ff8000' Grove 'I :heart: node'");
	CHECK_GLASS(pair.adopted, "Grove|I {000a1f1f1f0e0400} node");
}

REGISTER_TESTS()
{
	part_add("johnny-five", test_johnny_five, NULL, "clients/johnny-five");
	for (size_t i = 0; i < ARRAY_SIZE(clients); i++)
		part_add("clients", test_client, &clients[i],
			 text_of("clients/%s", clients[i].name));
}
