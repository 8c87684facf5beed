// SPDX-License-Identifier: GPL-2.0
/* Writes to and reads from a display's controller through its expander. port.h says more. */
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../files/inspect.h"
#include "../hardware/i2c.h"
#include "bench.h"
#include "port.h"

#define PARAMETERS	"/sys/module/textlcd/parameters"
#define ALL_PINS	0xff
#define MCP23008_OLAT	0x0a
/* Port B's, once the driver has set IOCON.BANK. */
#define MCP23017_OLAT	0x1a
/* Any instruction but clear and home, at the slowest oscillator that the driver allows for. */
#define BYTE_US		120

int port_pins[LINE_COUNT];

static struct i2c i2c = { .fd = -1 };
static int lit;		/* the backlight's pin as the page holds it */
static int enable;	/* the chosen controller's E */
static int last_levels;

/* Without a device tree, the driver took the map from its module's parameters. */
static void read_pin_map(const struct setup *setup)
{
	static const unsigned int usual[][LINE_E2] = {
		[LINK_PCF8574] = { 0, 1, 2, 3, 4, 5, 6, 7 },
		[LINK_MCP23008] = { 1, 0, 2, 7, 3, 4, 5, 6 },
		[LINK_PLATE] = { 7, 6, 5, 0, 4, 3, 2, 1 },
	};
	struct cells map = dt_cells(setup->properties, "textlcd,pin-map");
	char *list = format("%s", setup->node ? "" : attribute(PARAMETERS, "pin_map"));
	bool active_low = setup->node ? setup_has(setup, "textlcd,backlight-active-low") :
					attribute_is(PARAMETERS, "backlight_active_low", "Y");

	for (int line = 0; line < LINE_E2; line++) {
		unsigned int pin = usual[setup->link][line];

		if (map.count == LINE_E2)
			pin = map.values[line];
		if (list && *list)
			pin = atoi(strsep(&list, ","));
		port_pins[line] = 1 << pin % 8;
	}
	if (setup_has(setup, "textlcd,second-enable-pin"))
		port_pins[LINE_E2] = 1 << setup_number(setup, "textlcd,second-enable-pin", 0);
	for (int line = 0; line < LINE_E2; line++)
		port_pins[line] &= ~port_pins[LINE_E2];
	lit = active_low || setup->link == LINK_PLATE ? 0 : port_pins[LINE_LIGHT];
}

/* After port_take_over(), the last nibble was that of the instruction "display on". */
static bool map_is_the_drivers(void)
{
	port_take_over();
	return port_get() == port_data_pins(HD44780_CONTROL | HD44780_CONTROL_DISPLAY);
}

const char *port_open(void)
{
	const struct setup *setup = &bench.setup;
	const char *path = format("/dev/i2c-%d", setup->bus), *obstacle = NULL;

	if (!exists(path) && (geteuid() || system("modprobe i2c-dev </dev/null >/dev/null 2>&1")))
		return format("%s is missing (sudo modprobe i2c-dev)", path);
	i2c = (struct i2c){ .bus = setup->bus, .address = setup->address };
	i2c.fd = open(path, O_RDWR | O_CLOEXEC);
	if (i2c.fd < 0)
		return format("%s cannot be opened (%m; use sudo)", path);

	read_pin_map(setup);
	port_choose(0);
	if (ioctl(i2c.fd, I2C_SLAVE_FORCE, i2c.address))
		obstacle = format("%s refuses its address (%m)", path);
	/* The parameters may have changed since, for another display. */
	else if (!setup->node && (setup->link != LINK_PCF8574 || !map_is_the_drivers()))
		obstacle = "its pin map is not known for certain";
	if (obstacle) {
		close(i2c.fd);
		i2c.fd = -1;
	}
	return obstacle;
}

bool port_is_open(void)
{
	return i2c.fd >= 0;
}

/* The driver sends an address only where it needs one, as it does to show the cursor. */
void port_take_over_at(int row, int column)
{
	bench_show(format("\033[%d;%dH" SHOW_CURSOR, row + 1, column + 1));
	bench_show(HIDE_CURSOR);
	usleep(BYTE_US);
	last_levels = 0;
}

void port_take_over(void)
{
	for (int controller = 0; controller < port_controllers(); controller++)
		port_take_over_at(2 * controller, 0);
}

void port_choose(int controller)
{
	enable = port_pins[controller ? LINE_E2 : LINE_E];
}

int port_controllers(void)
{
	return port_pins[LINE_E2] ? 2 : 1;
}

int port_data_pins(int nibble)
{
	int pins = 0;

	for (int bit = 0; bit < 4; bit++)
		if (nibble & 1 << bit)
			pins |= port_pins[LINE_D4 + bit];
	return pins;
}

void port_set(int levels)
{
	int latch = bench.setup.link == LINK_PLATE ? MCP23017_OLAT : MCP23008_OLAT;

	last_levels = levels;
	if (bench.setup.link == LINK_PCF8574)
		i2c_write(&i2c, levels | lit);
	else
		i2c_write_register(&i2c, latch, levels | lit);
}

int port_get(void)
{
	int levels = i2c_read(&i2c);

	if (levels < 0)
		fail("0x%02x on I2C bus %d: %m", i2c.address, i2c.bus);
	/* A transistor's base holds its pin low, whatever was written. */
	return levels & ~port_pins[LINE_LIGHT];
}

/* RS and R/W must settle before E rises. */
static void settle(int levels)
{
	if ((levels ^ last_levels) & (port_pins[LINE_RS] | port_pins[LINE_RW]))
		port_set(levels);
}

static int rs_pin(enum panel_register reg)
{
	return reg == PANEL_DATA ? port_pins[LINE_RS] : 0;
}

void port_write_nibble(enum panel_register reg, int nibble)
{
	int levels = rs_pin(reg) | port_data_pins(nibble);

	settle(levels);
	port_set(levels | enable);
	port_set(levels);
}

void port_write(enum panel_register reg, int byte)
{
	port_write_nibble(reg, byte >> 4);
	port_write_nibble(reg, byte);
	usleep(BYTE_US);
}

void port_prepare_read(enum panel_register reg)
{
	settle(rs_pin(reg) | port_pins[LINE_RW] | port_data_pins(0xf));
}

/* Returns the pins' levels while E was high. */
static int pulse(void)
{
	int idle = last_levels, levels;

	port_set(idle | enable);
	levels = port_get();
	port_set(idle);
	return levels;
}

int port_read(enum panel_register reg)
{
	int byte = 0;

	port_prepare_read(reg);
	for (int shift = 4; shift >= 0; shift -= 4) {
		int levels = pulse();

		for (int bit = 0; bit < 4; bit++)
			byte |= !!(levels & port_pins[LINE_D4 + bit]) << (shift + bit);
	}
	usleep(BYTE_US);
	return byte;
}

int port_listen(void)
{
	int high = ALL_PINS & ~port_pins[LINE_E] & ~port_pins[LINE_E2], levels;

	port_set(high);
	levels = pulse();
	levels &= pulse();
	usleep(BYTE_US);
	return (high | enable) & ~levels & ~port_pins[LINE_LIGHT];
}
