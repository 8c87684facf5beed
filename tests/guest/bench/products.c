// SPDX-License-Identifier: GPL-2.0
/*
 * Times a full frame on each display of products[], and compares its bytes on the bus with the
 * fewest that its protocol allows. lib/rig.h explains the rig, the glass and the checks.
 */
#include "bench.h"
#include "sequences.h"

#define RUNS	5

/* How long a controller takes for a character, at its slowest. Most are like the HD44780. */
#define HD44780_NS	61105
#define ST703X_NS	28555
#define WS0010_NS	50000

struct row {
	const char *product;
	int bus_khz;	/* the I2C clock, or 0 for another bus */
	int data_ns;	/* one of the times above */
};

static const struct row rows[] = {
	{ "40x4", 0, HD44780_NS },
	{ "grove-lcd", 100, HD44780_NS },
	{ "grove-lcd", 400, HD44780_NS },
	{ "aqm1602", 100, ST703X_NS },
	{ "aqm1602", 400, ST703X_NS },
	{ "st7036-16x3", 100, ST703X_NS },
	{ "st7036-16x3", 300, ST703X_NS },
	{ "us2066-20x4", 100, HD44780_NS },
	{ "us2066-20x4", 400, HD44780_NS },
	{ "plate", 100, HD44780_NS },
	{ "plate", 400, HD44780_NS },
	{ "plate", 1000, HD44780_NS },
	{ "40x4-backpack", 100, HD44780_NS },
	{ "40x4-backpack", 400, HD44780_NS },
	{ "ws0010-backpack", 100, WS0010_NS },
	{ "ws0010-backpack", 400, WS0010_NS },
	{ "dogm163-spi", 0, ST703X_NS },
	{ "ws0010", 0, WS0010_NS },
	{ "ks0073", 0, HD44780_NS },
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
	/* A byte on I2C takes nine clocks. So many pass while a character is executed. */
	int busy_bytes = howmany(row->data_ns, 9000000 / row->bus_khz);
	int address_sets, opening_bytes, bytes_per_cell;

	if (spec->columns == 40)
		address_sets = 0;
	else if (spec->rows == 3)
		address_sets = 1;
	else
		address_sets = spec->rows;

	if (spec->bus == OWN_I2C && busy_bytes == 1)
		return cells + 4 * address_sets;
	if (spec->bus == OWN_I2C && busy_bytes == 2)
		return 1 + 2 * (cells + address_sets);
	if (spec->bus == OWN_I2C)
		return 3 * (cells + address_sets);

	/* The I2C address, and for the plate a register's number. */
	opening_bytes = spec->bus == PLATE ? 2 : 1;
	/* Over 80 cells there are two controllers, and one works while the other is written. */
	bytes_per_cell = cells > 80 ? 4 : 3 + busy_bytes;
	return opening_bytes + 4 * address_sets + cells * bytes_per_cell;
}

/* Returns the nanoseconds from write() until the controller has executed a change of every cell. */
static long long time_frame(struct rig *rig, int run)
{
	char frame[4 * 41 + 4], *end = stpcpy(frame, HOME);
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
	/* The first frame fills the screen, and is not counted. */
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
