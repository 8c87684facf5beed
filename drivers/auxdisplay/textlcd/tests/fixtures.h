/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests share: screens to write on, and a fake bus that records each access. */
#ifndef TEXTLCD_FIXTURES_H
#define TEXTLCD_FIXTURES_H

#include <kunit/test.h>

#include "../bus/bus.h"
#include "../text/view.h"

/* Makes a screen that takes UTF-8. It is freed when the test ends. */
struct textlcd_screen *test_screen(struct kunit *test, u8 columns, u8 rows,
				   enum textlcd_overflow overflow);
/* Writes a whole stream, with a parser of its own. */
void test_write(struct textlcd_screen *screen, const char *text);
struct textlcd_view *test_view(struct kunit *test, struct textlcd_screen *screen);
/* Returns the rows, separated by |, without trailing blanks. */
const char *test_rows(struct kunit *test, struct textlcd_screen *screen);

#define FAKE_BUS_NOTES	400

/**
 * struct fake_bus - a bus that keeps what it is given
 * @bus: for the layer under test
 * @notes: each access, reads included
 * @count: how many there were
 * @runs: how many writes brought them
 * @busy_reads: how many more status reads say busy
 * @error: what writes return
 */
struct fake_bus {
	struct textlcd_bus bus;
	struct textlcd_access notes[FAKE_BUS_NOTES];
	unsigned int count;
	unsigned int runs;
	unsigned int busy_reads;
	int error;
};

struct fake_bus *test_bus(struct kunit *test);
/*
 * Returns the accesses and forgets them: an instruction as [xx], data as a letter or as
 * <xx>, and a read as ?.
 */
const char *test_bus_take(struct kunit *test, struct fake_bus *fake);

#endif
