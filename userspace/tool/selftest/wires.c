// SPDX-License-Identifier: GPL-2.0
/* Finds a stuck, open or swapped line between a PCF8574 and its display. */
#include <strings.h>
#include <unistd.h>

#include "bench.h"
#include "frames.h"
#include "port.h"
#include "wires.h"

/* Outlasts a clear, at the slowest oscillator that the driver allows for. */
#define SLOWEST_US	5000
#define LISTENS		6
#define CURSOR_RIGHT	0x14
/* Counting this far moves each bit of a nibble but the last. */
#define STEPS		4
/* Each of the four data lines has one of four pins. */
#define ARRANGEMENTS	(4 * 4 * 4 * 4)

static const char *const line_names[LINE_COUNT] = {
	"RS", "R/W", "E", "the backlight", "D4", "D5", "D6", "D7", "the second E",
};

static int pin_number(int pins)
{
	return ffs(pins) - 1;
}

[[gnu::noreturn]] static void fail_at_line(enum line line, const char *symptom)
{
	bench_fault(format("%s, on the backpack's pin P%d, %s.", line_names[line],
			   pin_number(port_pins[line]), symptom));
	advise("Look for a solder bridge or a bad joint on that line.");
	exit(EXIT_FAILURE);
}

/* Any line may prove to be E. Two pulses with the rest low are a harmless instruction. */
static bool rises(enum line line)
{
	int levels = 0;

	for (int pulse = 0; pulse < 2; pulse++) {
		port_set(port_pins[line]);
		levels |= port_get();
		port_set(0);
	}
	usleep(SLOWEST_US);
	return levels & port_pins[line];
}

static void check_levels(void)
{
	int stuck_high;

	port_set(0);
	stuck_high = port_get();
	for (enum line line = 0; line < LINE_COUNT; line++)
		if (stuck_high & port_pins[line])
			fail_at_line(line, "does not go low");
	for (enum line line = 0; line < LINE_COUNT; line++)
		if (line != LINE_LIGHT && line != LINE_RW && port_pins[line] && !rises(line))
			fail_at_line(line, "does not go high");
}

/* The datasheet's reset by instruction, which works from any state. */
static void reset(void)
{
	for (int i = 0; i < 4; i++) {
		usleep(SLOWEST_US);
		port_write_nibble(PANEL_INSTRUCTION,
				  (HD44780_FUNCTION | (i < 3 ? HD44780_FUNCTION_8BIT : 0)) >> 4);
	}
	usleep(SLOWEST_US);
	port_write(PANEL_INSTRUCTION, HD44780_FUNCTION | HD44780_FUNCTION_TWO_LINES);
	port_write(PANEL_INSTRUCTION, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
}

/* Text reads back whole over swapped data lines, but the address counter counts wrongly. */
static bool counts(void)
{
	if (bench.may_reset)
		reset();
	port_write(PANEL_INSTRUCTION, HD44780_DDRAM);
	for (int step = 1; step <= STEPS; step++) {
		port_write(PANEL_INSTRUCTION, CURSOR_RIGHT);
		if (port_read(PANEL_INSTRUCTION) != step)
			return false;
	}
	return true;
}

/* Ends the program if the data lines work in another order. R/W stays on its pin, so it is safe. */
static void try_other_orders(void)
{
	int *data = &port_pins[LINE_D4], declared[4], all = port_data_pins(0xf);
	const char *parameters = "";

	memcpy(declared, data, sizeof(declared));
	for (int order = 0; order < ARRANGEMENTS && !*parameters; order++) {
		for (int bit = 0; bit < 4; bit++)
			data[bit] = declared[order >> 2 * bit & 3];
		if (port_data_pins(0xf) != all || !counts())
			continue;
		for (int bit = 0; bit < 4; bit++)
			if (data[bit] != declared[bit])
				parameters = format("%s,pin_d%d=%d", parameters, 4 + bit,
						    pin_number(data[bit]));
	}
	if (!*parameters)
		return;
	bench_fault("the data lines are in another order.");
	advise("Swap them back, or give the overlay %s and reboot.", parameters + 1);
	exit(EXIT_FAILURE);
}

[[gnu::noreturn]] static void fail_miswired(void)
{
	bench_fault("the display answers, but not on the right pins.");
	advise("A line is swapped or open, or this backpack has another pin order.");
	advise("sudo textlcd wiring --i2c tries those of other makes.");
	exit(EXIT_FAILURE);
}

static const char *check_controller(void)
{
	int answering = 0;

	/* Some boards tie R/W to ground, which is no fault. */
	if (!rises(LINE_RW))
		return "its R/W is grounded";
	/* A read of text is valid only after an address has been set. */
	port_write(PANEL_INSTRUCTION, HD44780_DDRAM);
	/* A miswired display holds garbage, so one read may happen to pull no line low. */
	for (int i = 0; i < LISTENS && !answering; i++) {
		port_set(0);
		answering = port_listen();
	}
	if (!answering)
		return "it does not answer a read (R/W is grounded, or E is open)";
	if (answering & ~port_data_pins(0xf))
		fail_miswired();
	if (!counts()) {
		if (!bench.may_reset)
			return "it answers a read wrongly (--repair finds out why)";
		try_other_orders();
		fail_miswired();
	}
	/* Reading text moves the counter on, and without RS it would read the status. */
	port_read(PANEL_DATA);
	if (port_read(PANEL_INSTRUCTION) != STEPS + 1)
		fail_at_line(LINE_RS, "does not reach the display");
	return NULL;
}

const char *wires_check(void)
{
	/* Reading this code pulls every data line low. */
	struct picture picture = frames_plain_rows("\1");
	const char *obstacle = NULL;

	frames_send(&picture);
	port_take_over();
	bench.needs_repair = bench.may_reset;
	check_levels();
	for (int controller = 0; controller < port_controllers() && !obstacle; controller++) {
		port_choose(controller);
		obstacle = check_controller();
		port_write(PANEL_INSTRUCTION, HD44780_DDRAM);
	}
	return obstacle;
}
