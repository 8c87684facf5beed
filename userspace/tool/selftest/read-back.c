// SPDX-License-Identifier: GPL-2.0
/* Reads the controller's memory and busy flag, to compare them with what the driver has sent. */
#include <unistd.h>

#include "bench.h"
#include "port.h"
#include "read-back.h"

#define BUSY_FLAG	0x80
#define DOTS_IN_A_ROW	0x1f
/* The instruction "home" takes 1.53 ms at 270 kHz. */
#define HOME_PERIODS	413
#define SLOWEST_HOME_US	6000
#define STEP_US		30
/* An I2C transfer changes the pins only after an address and a byte. */
#define CLOCKS_TO_PINS	18

/* The address of each half of each row. On most 16x1 displays, the two lie apart. */
static int half_starts[MAX_ROWS][2];

/* Reads a byte of CGRAM or DDRAM. *@next is the address that the controller is at, or -1. */
static int read_at(int memory, int address, int *next)
{
	if (address != *next)
		port_write(PANEL_INSTRUCTION, memory | address);
	*next = address + 1;
	return port_read(PANEL_DATA);
}

static int controller_of(int row)
{
	return port_controllers() > 1 ? row / 2 : 0;
}

void read_back_find_rows(void)
{
	for (int row = 0; row < bench.display.rows; row++) {
		port_choose(controller_of(row));
		for (int half = 0; half < 2; half++) {
			port_take_over_at(row, half * (bench.display.columns / 2));
			half_starts[row][half] = port_read(PANEL_INSTRUCTION) & ~BUSY_FLAG;
			port_set(0);
		}
	}
}

static bool holds_row(const struct picture *picture, int row)
{
	int middle = bench.display.columns / 2, next = -1;

	for (int column = 0; column < bench.display.columns; column++) {
		int address = column < middle ? half_starts[row][0] + column :
						half_starts[row][1] + column - middle;

		if (read_at(HD44780_DDRAM, address, &next) != picture->cells[row][column])
			return false;
	}
	return true;
}

static bool holds_glyphs(const struct picture *picture)
{
	int next = -1;

	for (int address = 0; address < GLYPH_SLOTS * GLYPH_ROWS; address++) {
		int slot = address / GLYPH_ROWS, dots = picture->glyphs[slot][address % GLYPH_ROWS];

		if (picture->slots & 1 << slot &&
		    (read_at(HD44780_CGRAM, address, &next) & DOTS_IN_A_ROW) != dots)
			return false;
	}
	return true;
}

bool read_back_by_port(const struct picture *picture)
{
	bool holds = true;

	port_take_over();
	for (int controller = 0; controller < port_controllers() && holds; controller++) {
		port_choose(controller);
		holds = holds_glyphs(picture);
		for (int row = 0; row < bench.display.rows && holds; row++)
			holds = controller_of(row) != controller || holds_row(picture, row);
		port_write(PANEL_INSTRUCTION, HD44780_DDRAM);
	}
	bench.needs_repair = !holds && bench.may_reset;
	return holds;
}

bool read_back_by_driver(const struct picture *picture)
{
	long repairs = bench_counter("repairs");

	if (!bench_repair())
		bench_give_up("the driver did not read the display back when asked.");
	return bench_counter("repairs") == repairs;
}

/*
 * Looks at the busy flag later and later after "home". Only a time at which it was still set
 * counts, so a busy computer cannot make the controller seem slow.
 */
static long long least_home_us(void)
{
	unsigned int clock_hz = bench.setup.clock_hz;
	long long busy_us = 0;
	int misses = 0;

	for (int delay_us = 0; delay_us < SLOWEST_HOME_US && misses < 3; delay_us += STEP_US) {
		long long began_us, waited_us;

		port_write_nibble(PANEL_INSTRUCTION, 0);
		port_write_nibble(PANEL_INSTRUCTION, HD44780_HOME);
		began_us = bench_now_us();
		port_prepare_read(PANEL_INSTRUCTION);
		usleep(delay_us);
		waited_us = bench_now_us() - began_us;
		if (port_read(PANEL_INSTRUCTION) & BUSY_FLAG) {
			busy_us = max(busy_us, waited_us);
			misses = 0;
		} else {
			misses++;
		}
		usleep(SLOWEST_HOME_US);
	}
	return busy_us && clock_hz ? busy_us + CLOCKS_TO_PINS * 1000000LL / clock_hz : busy_us;
}

int read_back_oscillator_hz(void)
{
	long long home_us = 0;

	for (int controller = 0; controller < port_controllers(); controller++) {
		long long us;

		port_choose(controller);
		us = least_home_us();
		home_us = max(home_us, us);
		port_write(PANEL_INSTRUCTION, HD44780_DDRAM);
	}
	return home_us ? HOME_PERIODS * 1000000LL / home_us : 0;
}
