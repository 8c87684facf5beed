// SPDX-License-Identifier: GPL-2.0
/*
 * Runs the programs of tests/clients/, which use Debian's own I2C libraries and tools, on a
 * bare panel and under textlcd adopt. Both must show the same.
 */
#include "adopt.h"

#define COMMON_20X4	{ PCF8574, 20, 4 }
#define LCDXIO_MAP	"pin-map = <4 5 6 7 0 1 2 3>;"
#define LCDXIO_PINS	LCDXIO_MAP "backlight-active-low;"

struct client {
	const char *name, *command;
	const char *cells, *output;
	struct rig_spec bare, adopted;
	const char *options;
};

static const struct client clients[] = {
	{ "smbus", "python3 /clients/with_smbus.py", "smbus {000a1f1f0e040000}|||21<df>C", "",
	  COMMON_20X4, COMMON_20X4 },
	{ "smbus-on-gpio", "python3 /clients/with_smbus.py", "smbus {a}|||21<df>C", "",
	  COMMON_20X4, { GPIO_4BIT, 20, 4 } },
	{ "smbus2", "python3 /clients/with_smbus2.py", "thread|child", "address 0x46\n",
	  COMMON_20X4, COMMON_20X4 },
	{ "luma", "python3 /clients/with_luma.py", "luma|{a}{b}", "", COMMON_20X4, COMMON_20X4 },
	{ "i2cset", "/clients/with-i2cset", "sh", "0x89\n", COMMON_20X4, COMMON_20X4 },
	/* Its reset works only from 8-bit mode, and it leaves all its waits to a slow bus. */
	{ "lcd4linux", "/clients/with-lcd4linux", "lcd4linux|<ff>{a}", "",
	  { PCF8574, 20, 4, .i2c = LCDXIO_PINS "clock-frequency = <8000>;" },
	  { PCF8574, 20, 4, .i2c = LCDXIO_PINS,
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

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(clients); i++)
		part_add("clients", test_client, &clients[i],
			 text_of("clients/%s", clients[i].name));
}
