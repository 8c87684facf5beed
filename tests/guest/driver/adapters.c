// SPDX-License-Identifier: GPL-2.0
/*
 * Tests I2C adapters with limits, buses that are too fast, and displays that share pins.
 * lib/rig.h explains the rig, the glass and the checks.
 */
#include <fcntl.h>

#include "properties.h"
#include "rig.h"
#include "sequences.h"

/* This USB adapter says neither how fast it runs nor that it refuses more than 61 bytes. */
#define CP2112		"/delete-property/ clock-frequency; refuses-over = <61>;"
#define ROW		"0123456789abcdefghij"

/* A full screen, and eight new glyphs, are each too long for one of this adapter's transfers. */
static void test_cp2112(const void *spec)
{
	struct rig *rig = rig_open(spec);

	lcd_show(rig, ROW "\n" ROW);
	CHECK_GLASS(rig, ROW "|" ROW);
	lcd_show(rig, "\fąćęłńśźż");
	CHECK_GLASS(rig, "{a}{b}{c}{d}{e}{f}{g}{h}");
}

/* If the adapter refuses a transfer, the log must blame the adapter and not the address. */
static void test_refusal_is_not_silence(const void *unused)
{
	struct rig *rig = rig_bind(&(struct rig_spec){ .bus = PCF8574,
						       .i2c = "refuses-over = <8>;" });
	char *log;

	rig->fd = MUST(rig_open_node(rig, O_RDWR));
	CHECK_ERRNO(fsync(rig->fd), EIO);
	log = log_take();
	CHECK_HAS(log, "offline: the adapter refuses the transfer");
	CHECK(!strstr(log, "address"));
}

/* An ST7036 takes 300 kHz at 3.3 V, and 400 kHz only at 5 V. */
static void test_i2c_too_fast(const void *unused)
{
	struct rig_spec spec = { .bus = OWN_I2C, .columns = 16, .rows = 2, .controller = "st7036",
				 .i2c = "clock-frequency = <400000>;" };

	CHECK(rig_bind(&spec)->name);
	CHECK_HAS(log_take(), "the bus runs at 400000 Hz, but this controller takes 300000");

	/* Any warning from here on fails the test. */
	spec.panel = "five-volts;";
	spec.node = "textlcd,five-volts;";
	rig_open(&spec);
}

static void test_spi_too_fast(const void *unused)
{
	struct rig *rig = RIG(.bus = OWN_SPI, .columns = 16, .rows = 2, .controller = "st7036",
			      .node = "spi-max-frequency = <5000000>;");

	CHECK_HAS(log_take(), "spi-max-frequency: this controller takes 3125000 Hz at most");
	lcd_show(rig, "slowed");
	CHECK_GLASS(rig, "slowed");
}

static void test_reset_on_i2c(const void *unused)
{
	struct rig *rig = RIG(.bus = OWN_I2C, .columns = 16, .rows = 2, .controller = "us2066",
			      .node = RESET_LINE);

	/* Without a supply to switch, an unbind leaves the text, and only a bind resets. */
	lcd_show(rig, "stays");
	rig_driver_do(rig, "unbind");
	CHECK_GLASS(rig, "stays");
	rig_driver_do(rig, "bind");
	CHECK_EQ(sim_value(rig, "power-ons"), 1);
	rig_reopen(rig);
	lcd_show(rig, "again");
	CHECK_GLASS(rig, "again");
}

/* Two 16x2 modules that share every pin but E are one display of four rows, with one cursor. */
static void test_all_but_e_shared(const void *spec)
{
	struct rig *rig = rig_open(spec);
	struct glass glass;

	lcd_show(rig, "first\nmodule\nsecond\none" UNDERLINE_ON);
	CHECK_GLASS(rig, "first|module|second|one");
	sim_look(rig, &glass);
	CHECK_EQ(glass.modes[1].display, 1);
	CHECK_EQ(glass.cursors, 1);
}

REGISTER_TESTS()
{
	static const struct rig_spec on_cp2112[] = {
		{ .bus = PCF8574, .columns = 20, .i2c = CP2112, .node = UTF8 },
		{ .bus = MCP23008, .columns = 20, .i2c = CP2112, .node = UTF8 },
		{ .bus = OWN_I2C, .columns = 20, .rows = 2, .controller = "st7032", .i2c = CP2112 },
	};
	static const struct rig_spec sharing[] = {
		{ .bus = GPIO_4BIT, .columns = 16, .rows = 4, .panel = "two-controllers;",
		  .node = TWO_ENABLE_LINES },
		{ .bus = PCF8574, .columns = 16, .rows = 4, .panel = "two-controllers;",
		  .i2c = "second-enable-pin = <1>;",
		  .node = "textlcd,second-enable-pin = <1>;" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(on_cp2112); i++)
		test_add(test_cp2112, &on_cp2112[i], "adapters/cp2112-and-%s",
			 on_cp2112[i].controller ?: bus_names[on_cp2112[i].bus]);
	test_add(test_refusal_is_not_silence, NULL, "adapters/a-refusal-is-not-silence");
	test_add(test_i2c_too_fast, NULL, "adapters/i2c-too-fast-binds-with-a-warning");
	test_add(test_spi_too_fast, NULL, "adapters/spi-too-fast-is-slowed-with-a-warning");
	test_add(test_reset_on_i2c, NULL, "adapters/reset-line-on-i2c");
	for (size_t i = 0; i < ARRAY_SIZE(sharing); i++)
		test_add(test_all_but_e_shared, &sharing[i], "adapters/two-modules-share-%s",
			 bus_names[sharing[i].bus]);
}
