// SPDX-License-Identifier: GPL-2.0
/*
 * Times a full frame on each display of products[], and compares its bytes on the bus with the
 * fewest that its protocol allows.
 */
#include "bench.h"

#define RUNS	5

struct row {
	const char *product;
	int bus_khz;
	/* How long the controller takes for a character, at its slowest. */
	int data_ns;
};

static const struct row rows[] = {
	{ "40x4", 0, 61105 },
	{ "grove-lcd", 100, 61105 }, { "grove-lcd", 400, 61105 },
	{ "aqm1602", 100, 28555 }, { "aqm1602", 400, 28555 },
	{ "st7036-16x3", 100, 28555 }, { "st7036-16x3", 300, 28555 },
	{ "us2066-20x4", 100, 61105 }, { "us2066-20x4", 400, 61105 },
	{ "plate", 100, 61105 }, { "plate", 400, 61105 }, { "plate", 1000, 61105 },
	{ "40x4-backpack", 100, 61105 }, { "40x4-backpack", 400, 61105 },
	{ "ws0010-backpack", 100, 50000 }, { "ws0010-backpack", 400, 50000 },
	{ "dogm163-spi", 0, 28555 },
	{ "ws0010", 0, 50000 },
	{ "ks0073", 0, 61105 },
};

/*
 * An expander takes four bytes a character, and more while a lone controller is busy.
 * A controller's own port takes one if it keeps up, two with a control byte between,
 * and else three, as a transfer of its own. A row that does not follow the last one
 * in memory needs an address set, after which a stream has to start anew.
 */
static int fewest_bytes(const struct rig_spec *spec, const struct row *row)
{
	int cells = spec->columns * spec->rows;
	int busy_bytes = howmany(row->data_ns, 9000000 / row->bus_khz);
	int sets = spec->columns == 40 ? 0 : spec->rows == 3 ? 1 : spec->rows;

	if (spec->bus == OWN_I2C && busy_bytes == 1)
		return cells + 4 * sets;
	if (spec->bus == OWN_I2C)
		return (cells + sets) * MIN(busy_bytes, 3) + (busy_bytes == 2);
	return 1 + (spec->bus == PLATE) + 4 * sets + cells * (cells > 80 ? 4 : 3 + busy_bytes);
}

static long long time_frame(struct rig *rig, int run)
{
	char frame[4 * 41 + 4], *end = stpcpy(frame, "\033[H");
	long long start;

	for (int cell = 0; cell < rig->spec.columns * rig->spec.rows; cell++) {
		if (cell && cell % rig->spec.columns == 0)
			*end++ = '\n';
		*end++ = 'A' + (cell + run) % 26;
	}
	*end = '\0';

	sleep_ms(50);
	sim_do(rig, "zero");
	start = now_ns();
	lcd_show(rig, frame);
	CHECK_NO_BREACH(rig);
	return sim_value(rig, "done-at") - start;
}

static void bench_product(const void *argument)
{
	const struct row *row = argument;
	struct rig_spec spec = product_named(row->product)->spec;
	long long times[RUNS];
	struct rig *rig;

	spec.i2c = text_of("%s clock-frequency = <%d>;", spec.i2c ?: "", row->bus_khz * 1000);
	rig = rig_open(&spec);
	time_frame(rig, RUNS);
	for (int run = 0; run < RUNS; run++)
		times[run] = time_frame(rig, run);

	printf("| %s | %dx%d | %s ", row->product, spec.columns, spec.rows,
	       row->bus_khz ? text_of("%d kHz", row->bus_khz) : bus_names[spec.bus]);
	printf("| %.2f ", median(times, RUNS) / 1e6);
	if (row->bus_khz)
		printf("| %lld | %d |\n", sim_value(rig, "i2c-bytes"), fewest_bytes(&spec, row));
	else
		puts("| | |");
}

static void print_heading(const void *unused)
{
	puts("\nEvery cell changes, on the other displays, with no breach.\n");
	puts("| Display | Size | Bus | ms | I2C bytes | Fewest |\n|---|---|---|---|---|---|");
}

void add_products(void)
{
	test_add(print_heading, NULL, "products");
	for (size_t i = 0; i < ARRAY_SIZE(rows); i++)
		test_add(bench_product, &rows[i], "products/%s-%d", rows[i].product,
			 rows[i].bus_khz);
}
