// SPDX-License-Identifier: GPL-2.0
/* Each row of cases.tsv, written whole and a byte at a time, on each kind of bus. */
#include "cases.h"

static void play(const struct lcd_case *row, enum bus bus, size_t step)
{
	struct rig_spec spec = row->spec;
	struct rig *rig;

	spec.bus = bus;
	rig = rig_open(&spec);
	attribute_set(rig, "overflow", row->overflow);
	for (size_t at = 0; at < row->length; at += step) {
		CHECK_EQ(write(rig->fd, row->input + at, step), step);
		MUST(fsync(rig->fd));
	}
	CHECK_GLASS(rig, row->glass);
	CHECK_EQ(sim_value(rig, "rw-rises"), 0);
}

static void test_case(const void *argument)
{
	const struct lcd_case *row = argument;

	play(row, GPIO_4BIT, row->length);
	play(row, GPIO_8BIT, 1);
	play(row, PCF8574, row->length);
}

REGISTER_TESTS()
{
	for (const struct lcd_case *row = cases_load(); row->name; row++)
		test_add(test_case, row, "cases/%s", row->name);
}
