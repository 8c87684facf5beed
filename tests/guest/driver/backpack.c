// SPDX-License-Identifier: GPL-2.0
/* Tests I2C backpacks at each clock rate, on limited adapters and with other pin orders. */
#include "rig.h"

#define ROWS	"The quick brown fox\njumps over the lazy\ndog, 0123456789 and\nback again once more"
#define GLASS	"The quick brown fox|jumps over the lazy|dog, 0123456789 and|back again once more"

struct adapter {
	const char *name;
	const char *properties;
	int most_transfers;	/* for a full screen */
};

static const struct adapter adapters[] = {
	{ "100khz", "", 4 },
	{ "400khz", "clock-frequency = <400000>;", 3 },
	{ "1mhz", "clock-frequency = <1000000>;", 4 },
	{ "10khz", "clock-frequency = <10000>;", 40 },
	{ "unstated-clock", "/delete-property/ clock-frequency;", 30 },
	{ "short-writes", "max-write-length = <7>; clock-frequency = <400000>;", 90 },
	{ "smbus", "smbus-only; clock-frequency = <400000>;", 16 },
	{ "smbus-bytes", "smbus-bytes-only; clock-frequency = <1000000>;", 900 },
};

static void test_adapter(const void *row)
{
	const struct adapter *adapter = row;

	for (enum bus bus = PCF8574; bus <= MCP23008; bus++) {
		struct rig *rig = RIG(.bus = bus, .columns = 20, .rows = 4,
				      .i2c = adapter->properties);

		lcd_show(rig, ROWS);
		CHECK_GLASS(rig, GLASS);
		CHECK_RANGE(sim_value(rig, "i2c-transfers"), 1, adapter->most_transfers);
		CHECK_RANGE(sim_value(rig, "i2c-longest-ns"), 1, 11000000);

		lcd_show(rig, "\f");
		lcd_show(rig, "x\033[LL\033[LR\033[LC");
		CHECK_GLASS(rig, "x");
		CHECK_EQ(sim_value(rig, "rw-rises"), 0);
	}
}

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
	CHECK_EQ(sim_value(rig, "i2c-strobed-ports") & 0xffff, 0x4441);
	CHECK_EQ(sim_value(rig, "backlight"), 100);
	lcd_show(rig, "\033[L-A");
	CHECK_EQ(sim_value(rig, "i2c-strobed-ports") & 0xffff, 0xc4c1);
	CHECK_EQ(sim_value(rig, "backlight"), 0);
	CHECK_GLASS(rig, "AA");
}

static void test_dark_stays_dark(const void *bus)
{
	struct rig *rig = RIG(.bus = (uintptr_t)bus, .columns = 20, .rows = 4);

	lcd_show(rig, "\033[L-");
	attribute_set(rig, "refresh_ms", "200");
	lcd_show(rig, ROWS);
	sleep_ms(1000);
	CHECK(lcd_counter(rig, "repairs") > 0);
	CHECK_EQ(sim_value(rig, "lightings"), 0);
	CHECK_GLASS(rig, GLASS);
}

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
