// SPDX-License-Identifier: GPL-2.0
/*
 * Tests each row of tests/cases.tsv, written whole and a byte at a time, on each kind of bus.
 * lib/rig.h explains the rig, the glass and the checks.
 */
#include "cases.h"

static void check_case(const struct lcd_case *row, enum bus bus, size_t bytes_per_write)
{
	struct rig_spec spec = row->spec;
	struct rig *rig;

	spec.bus = bus;
	rig = rig_open(&spec);
	attribute_set(rig, "overflow", row->overflow);
	for (size_t at = 0; at < row->length; at += bytes_per_write) {
		CHECK_EQ(write(rig->fd, row->input + at, bytes_per_write), bytes_per_write);
		MUST(fsync(rig->fd));
	}
	CHECK_GLASS(rig, row->glass);
	/* The driver never reads from the controller unless its node allows that. */
	CHECK_EQ(sim_value(rig, "rw-rises"), 0);
}

static void test_case(const void *argument)
{
	const struct lcd_case *row = argument;

	check_case(row, GPIO_4BIT, row->length);
	check_case(row, GPIO_8BIT, 1);
	check_case(row, PCF8574, row->length);
}

REGISTER_TESTS()
{
	for (const struct lcd_case *row = cases_load(); row->name; row++)
		test_add(test_case, row, "cases/%s", row->name);
}
