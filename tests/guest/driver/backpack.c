// SPDX-License-Identifier: GPL-2.0
/*
 * Tests backpacks, the I2C expander boards that drive a display's pins: at each clock rate, on
 * limited adapters and with other pin orders. lib/rig.h explains the rig, the glass and the
 * checks.
 */
#include "rig.h"
#include "sequences.h"

/* Text that nearly fills a 20x4, and the glass that it makes. */
#define ROWS	"The quick brown fox\njumps over the lazy\ndog, 0123456789 and\nback again once more"
#define GLASS	"The quick brown fox|jumps over the lazy|dog, 0123456789 and|back again once more"

/* The driver promises this, so that other devices on the bus get a turn. */
#define LONGEST_TRANSFER_NS	10000000

struct adapter {
	const char *name;
	const char *properties;
	int longest_write;	/* that fits in the adapter, in 10 ms, and in the driver's buffer */
};

static const struct adapter adapters[] = {
	{ "100khz", "", .longest_write = 109 },
	{ "400khz", "clock-frequency = <400000>;", .longest_write = 256 },
	{ "1mhz", "clock-frequency = <1000000>;", .longest_write = 256 },
	{ "10khz", "clock-frequency = <10000>;", .longest_write = 9 },
	{ "unstated-clock", "/delete-property/ clock-frequency;", .longest_write = 32 },
	{ "short-writes", "max-write-length = <7>; clock-frequency = <400000>;",
	  .longest_write = 7 },
	{ "smbus", "smbus-only; clock-frequency = <400000>;", .longest_write = 33 },
	{ "smbus-bytes", "smbus-bytes-only; clock-frequency = <1000000>;", .longest_write = 2 },
};

static void test_adapter(const void *row)
{
	const struct adapter *adapter = row;

	for (enum bus bus = PCF8574; bus <= MCP23008; bus++) {
		struct rig *rig = RIG(.bus = bus, .columns = 20, .rows = 4,
				      .i2c = adapter->properties);

		lcd_show(rig, ROWS);
		CHECK_GLASS(rig, GLASS);
		/* Every transfer but the last is as long as it may be. Each has an address too. */
		CHECK_RANGE(sim_value(rig, "i2c-transfers"), 1,
			    howmany(sim_value(rig, "i2c-bytes"), 1 + adapter->longest_write));
		CHECK_RANGE(sim_value(rig, "i2c-longest-ns"), 1, LONGEST_TRANSFER_NS);

		/*
		 * A clear, a shift and a cursor keep to the timing too, and nothing is ever
		 * read.
		 */
		lcd_show(rig, "\f");
		lcd_show(rig, "x" SHIFT_LEFT SHIFT_RIGHT UNDERLINE_ON);
		CHECK_GLASS(rig, "x");
		CHECK_EQ(sim_value(rig, "rw-rises"), 0);
	}
}

/* A row of adjacent cells goes out in a single I2C transfer. */
static void test_run_is_one_transfer(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	lcd_show(rig, "\nsixteen letters!");
	CHECK_EQ(sim_value(rig, "i2c-transfers"), 1);
}

/* RS=P6, R/W=P5, E=P4, D4-D7=P0-P3, and the backlight on P7, active low. */
static void test_other_pin_order(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574,
			      .i2c = "pin-map = <6 5 4 7 0 1 2 3>; backlight-active-low;",
			      .node = "textlcd,pin-map = <6 5 4 7 0 1 2 3>;"
				      "textlcd,backlight-active-low;");

	lcd_show(rig, "A");
	/* The port at the last two falls of E: the nibbles 4 and 1 of "A", each with RS (0x40). */
	CHECK_EQ(sim_value(rig, "i2c-strobed-ports") & 0xffff, 0x4441);
	CHECK_EQ(sim_value(rig, "backlight"), 100);
	lcd_show(rig, LIGHT_OFF "A");
	/* The same with P7 (0x80) high, for a light that is off. */
	CHECK_EQ(sim_value(rig, "i2c-strobed-ports") & 0xffff, 0xc4c1);
	CHECK_EQ(sim_value(rig, "backlight"), 0);
	CHECK_GLASS(rig, "AA");
}

/* The backlight's pin shares the port with the data, so no frame or repair may flash it. */
static void test_dark_stays_dark(const void *bus)
{
	struct rig *rig = RIG(.bus = (uintptr_t)bus, .columns = 20, .rows = 4);

	lcd_show(rig, LIGHT_OFF);
	attribute_set(rig, "refresh_ms", "200");
	lcd_show(rig, ROWS);
	sleep_ms(1000);
	lcd_stop_repairs(rig);
	CHECK(lcd_counter(rig, "repairs") > 0);
	CHECK_EQ(sim_value(rig, "lightings"), 0);
	CHECK_GLASS(rig, GLASS);
}

/* A controller with a very slow oscillator works, if its node says how slow. */
static void test_slow_clone(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574, .columns = 20, .rows = 4,
			      .panel = "oscillator-hz = <100000>;",
			      .node = "textlcd,oscillator-hz = <100000>;");

	lcd_show(rig, ROWS);
	CHECK_GLASS(rig, GLASS);
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(adapters); i++)
		test_add(test_adapter, &adapters[i], "backpack/%s", adapters[i].name);
	test_add(test_run_is_one_transfer, NULL, "backpack/a-run-is-one-transfer");
	test_add(test_other_pin_order, NULL, "backpack/other-pin-order");
	for (uintptr_t bus = PCF8574; bus < PLAIN_BUSES; bus++)
		test_add(test_dark_stays_dark, (void *)bus, "backpack/dark-stays-dark-on-%s",
			 bus_names[bus]);
	test_add(test_slow_clone, NULL, "backpack/slow-clone");
}
