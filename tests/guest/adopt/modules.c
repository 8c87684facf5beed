// SPDX-License-Identifier: GPL-2.0
/*
 * Tests textlcd adopt on the displays that are sold as modules: those with an I2C port of their
 * own, and Adafruit's plate. adopt.h explains the set-up. difference.c has random programs.
 */
#include "adopt.h"

/* The driver polls the plate's buttons every 40 ms. A person notices a delay of 100. */
#define BUTTON_MS	100
#define PLATE_KEYS	5

static struct rig *open_product(const char *name)
{
	return rig_open(&product_named(name)->spec);
}

/* A control byte comes before each byte, or before all the rest. */
static void test_own_port(const void *name)
{
	struct rig *rig = open_product(name);

	CHECK_HAS(SHELL(1, "i2cset -y 0 0x3e 0x40 0x41"), "busy");
	CHECK_TEXT(SHELL(0, "textlcd adopt i2cset -y 0 0x3e 0x40 0x41"), "");
	SHELL(0, "textlcd adopt i2ctransfer -y 0 w7@0x3e 0xc0 0x42 0x80 0xc0 0x40 0x43 0x44");
	CHECK_GLASS(rig, "AB|CD");
}

/* As programs for the SO1602A do, it chooses no line mode and writes row 2 at 0x20. */
static void test_second_row_of_an_oled(const void *unused)
{
	struct rig *rig = open_product("us2066-16x2");

	SHELL(0, "textlcd adopt i2ctransfer -y 0 w6@0x3e 0xc0 0x41 0x80 0xa1 0x40 0x42");
	CHECK_GLASS(rig, "A| B");
}

/* After power-on an MCP23017 has its ports' registers in pairs. The LCD's pins are at 0x13. */
static void test_plate_by_i2cset(const void *unused)
{
	struct rig *rig = open_product("plate");

	/* "A" is 4 and 1, each with RS and E and then without E. D4 to D7 are in reverse. */
	SHELL(0, "for b in a4 84 b0 90; do textlcd adopt i2cset -y 0 0x20 0x13 0x$b; done");
	CHECK_GLASS(rig, "A");
	SHELL(0, "textlcd adopt i2cset -y 0 0x20 0x12 0x80 0x01 i");
	CHECK_TEXT(sim_colour(rig), "255 0 0");
	SHELL(0, "textlcd adopt --keep-light i2cset -y 0 0x20 0x12 0x40");
	CHECK_TEXT(sim_colour(rig), "255 0 0");
}

static int read_buttons(const struct lcd *lcd)
{
	union i2c_smbus_data data;

	MUST(smbus(lcd->fd, I2C_SMBUS_READ, PLATE_PINS, I2C_SMBUS_BYTE_DATA, &data));
	return ~data.byte & PLATE_BUTTONS;
}

/* The first button is down before the program starts. */
PROGRAM(buttons)
{
	struct lcd lcd = lcd_open(&adafruit_plate);

	for (int button = 0; button < PLATE_KEYS; button++) {
		CHECK_EQ(read_buttons(&lcd), 1 << button);
		sim_do(FIRST_RIG, "release %d", button);
		sim_do(FIRST_RIG, "press %d", button + 1);
		sleep_ms(BUTTON_MS);
	}
	CHECK_EQ(read_buttons(&lcd), 0);
}

static void as_a_user(void *unused)
{
	become_user(true);
	CHECK_HAS(SHELL(0, "textlcd adopt i2cget -y 0 0x20 0x12"), "must be in group input");
}

static void test_buttons(const void *unused)
{
	struct rig *rig = open_product("plate");

	sim_do(rig, "press 0");
	sleep_ms(BUTTON_MS);
	ADOPT("", buttons);

	SHELL(0, "chmod 666 /tmp/output; chmod 755 / /tmp");
	SHELL(0, "chgrp %d /dev/lcd; chmod 660 /dev/lcd", VIDEO_GROUP);
	join(spawn(as_a_user, NULL));
}

PROGRAM(red_page)
{
	struct lcd lcd = lcd_open(&own_port);

	lcd_set_register(&lcd, 0x2d, 2, 0);
	lcd_set_register(&lcd, 0x2d, 3, 0);
	lcd_text(&lcd, LCD_ROW1, "Alarm");
	await_glass(FIRST_RIG, "Alarm");
	sleep_ms(BUTTON_MS);
	CHECK_TEXT(sim_colour(FIRST_RIG), "255 0 0");
}

static void test_colour_ends_with_page(const void *unused)
{
	struct rig *rig = open_product("dfrobot-rgb-v2");

	SHELL(0, "textlcd set colour=blue");
	ADOPT("--page", red_page);
	CHECK_GLASS(rig, "");
	CHECK_TEXT(sim_colour(rig), "0 0 255");
}

REGISTER_TESTS()
{
	slow_test_add(test_own_port, "aqm1602", "modules/i2cset/aqm1602");
	slow_test_add(test_own_port, "grove-rgb-v4", "modules/i2cset/grove");
	slow_test_add(test_own_port, "us2066-16x2", "modules/i2cset/us2066");
	slow_test_add(test_second_row_of_an_oled, NULL, "modules/i2cset/so1602a");
	slow_test_add(test_plate_by_i2cset, NULL, "modules/i2cset/plate");
	quick_test_add(test_buttons, NULL, "modules/buttons-of-the-plate");
	slow_test_add(test_colour_ends_with_page, NULL, "modules/colour-ends-with-the-page");
}
