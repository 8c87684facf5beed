/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the tests share: screens to write on, and a fake bus that records each access. A
 * screen is the driver's copy in memory of what programs have written. All that these
 * functions return is freed when the test ends.
 */
#ifndef TEXTLCD_FIXTURES_H
#define TEXTLCD_FIXTURES_H

#include <kunit/test.h>

#include "../bus/bus.h"
#include "../text/view.h"

/* Makes a screen that takes UTF-8, for a display with the usual character ROM, A00. */
struct textlcd_screen *test_screen(struct kunit *test, u8 columns, u8 rows,
				   enum textlcd_overflow overflow);
/* Writes @text as a program would that opens the display, writes once and closes it. */
void test_write(struct textlcd_screen *screen, const char *text);
/* Returns a copy of the part of @screen that is visible. */
struct textlcd_view *test_view(struct kunit *test, struct textlcd_screen *screen);
/* Returns the visible rows, separated by |, without trailing blanks. */
const char *test_rows(struct kunit *test, struct textlcd_screen *screen);

#define FAKE_BUS_ACCESSES	400

/**
 * struct fake_bus - a bus that keeps what it is given
 * @bus: for the layer under test
 * @accesses: each byte written or read, in order
 * @count: how many there were
 * @runs: how many calls of write() brought them, not counting empty ones
 * @busy_reads: how many more status reads say busy
 * @error: what writes return
 */
struct fake_bus {
	struct textlcd_bus bus;
	struct textlcd_access accesses[FAKE_BUS_ACCESSES];
	unsigned int count;
	unsigned int runs;
	unsigned int busy_reads;
	int error;
};

struct fake_bus *test_bus(struct kunit *test);
/*
 * Returns the accesses as text, and forgets them. An instruction is [xx] in hex, data is a
 * printable character or else <xx>, and a read is ?. The HD44780's instructions are:
 *
 *	[01]		clear
 *	[02]		home, which also undoes a shift
 *	[06]		the address goes up after each byte
 *	[08] [0c] [0e]	display off, on, on with a cursor
 *	[1c]		shift the display right
 *	[28] [38]	two lines, on a 4-bit or an 8-bit bus
 *	[40] + n	data goes to glyph memory from address n; a glyph has 8 bytes
 *	[80] + n	data goes to text memory from address n
 */
const char *test_bus_take(struct kunit *test, struct fake_bus *fake);

#endif
