// SPDX-License-Identifier: GPL-2.0
/*
 * The benchmark's main tables: this driver beside mainline's on a 20x4, its memory, and long
 * writes. Documentation/performance.md has the method. lib/rig.h explains the rig, the glass
 * and the checks.
 */
#include <fcntl.h>

#include "bench.h"
#include "sequences.h"

#define RUNS		9
/* The period of the guest kernel's timer tick. */
#define TICK_US		4000
#define COLUMNS		20
#define CELLS		(4 * COLUMNS)
/* The cell that changes when only one does: row 1, column 10. */
#define LONE_CELL	30
/* At 100 kHz: one more byte in a transfer, and a whole transfer of one byte. */
#define I2C_BYTE_NS	90000
#define I2C_TRANSFER_NS	200000
/* How long a controller at 270 kHz takes for a character, and to set an address. */
#define DATA_NS		43000.0
#define ADDRESS_NS	39000.0
/* Memory is measured over this many. */
#define DISPLAYS	48

enum driver { MAINLINE, TEXTLCD };
enum change { ONE_CELL, EVERY_CELL };

struct setup {
	const char *name;
	enum bus bus;
	int khz;		/* the controller's oscillator */
	const char *node;	/* as in struct rig_spec */
	const char *panel;	/* likewise */
	int bus_ns;		/* what the bus needs for a byte, at the least */
	int hogs;		/* programs that want all of the CPU */
	int icount_shift;	/* a CPU instruction takes 2 to this many nanoseconds */
};

static const struct setup setups[] = {
	{ "4-bit GPIO", GPIO_4BIT, .khz = 190 },
	{ "8-bit GPIO", GPIO_8BIT, .khz = 190 },
	{ "PCF8574, 100 kHz", PCF8574, .khz = 190, .bus_ns = 4 * I2C_BYTE_NS },
	{ "gpio-pcf857x, 100 kHz", GPIO_PCF857X, .khz = 190, .bus_ns = 4 * I2C_TRANSFER_NS },
	{ "4-bit GPIO, 270 kHz", GPIO_4BIT, .khz = 270,
	  .node = "textlcd,oscillator-hz = <270000>;" },
	{ "4-bit GPIO, 270 kHz, busy flag", GPIO_4BIT, .khz = 270, .node = BUSY_FLAG },
};

/* Boards and CPUs that are kinder or harsher than the usual one. */
static const struct setup other_machines[] = {
	{ "4-bit GPIO, no margin", GPIO_4BIT, .khz = 190, .node = "textlcd,edge-ns = <0>;" },
	{ "4-bit GPIO, unkindest board", GPIO_4BIT, .khz = 190,
	  .panel = "posted-writes; rise-ns = <1000>;" },
	{ "4-bit GPIO, CPU kept busy", GPIO_4BIT, .khz = 190, .hogs = 2 },
	{ "4-bit GPIO, CPU four times slower", GPIO_4BIT, .khz = 190, .icount_shift = 2 },
};

/* What is measured for a frame. */
enum {
	DONE,		/* nanoseconds from write() until the controller has executed it all */
	CPU,		/* nanoseconds of CPU time */
	IN_WRITE,	/* nanoseconds until write() returned */
	BYTES,		/* on the I2C bus if there is one, and else to the controller */
	FIGURES
};

/* Instruction counters: for the whole guest, and for each program that only loads the CPU. */
static int guest_counter, hog_counters[4], hog_count;
static int icount_shift;
static long long breaches;

long long cpu_ns(void)
{
	long long count;

	if (!guest_counter)
		guest_counter = instruction_counter_open(WHOLE_GUEST);
	count = instruction_counter_read(guest_counter);
	for (int i = 0; i < hog_count; i++)
		count -= instruction_counter_read(hog_counters[i]);
	return count << icount_shift;
}

static void spin(void *unused)
{
	/* A child that kept the inherited files would keep the displays open. */
	closefrom(3);
	for (;;)
		;
}

/* A full screen of letters, in which one cell or all differ from those of the run before. */
static char *make_frame(enum change change, int run)
{
	char *frame = calloc(1, 2 * CELLS), *end;

	CHECK(frame);
	end = stpcpy(frame, change == EVERY_CELL ? HOME : "\f");
	for (int cell = 0; cell < CELLS; cell++) {
		bool changes = change == EVERY_CELL || cell == LONE_CELL;

		if (cell && cell % COLUMNS == 0)
			*end++ = '\n';
		*end++ = 'A' + (cell + (changes ? run : 0)) % 26;
	}
	return frame;
}

static void time_frame(struct rig *rig, enum driver driver, const char *frame, long long *figures)
{
	long long cpu, start, written;
	struct glass glass;

	sim_do(rig, "zero");
	cpu = cpu_ns();
	start = now_ns();
	lcd_put(rig, frame);
	written = now_ns();
	if (driver == TEXTLCD)
		MUST(fsync(rig->fd));
	figures[CPU] = cpu_ns() - cpu;

	sim_look(rig, &glass);
	breaches += glass_value(&glass, "breaches");
	/* LONE_CELL changes in every frame, so it shows that this one has arrived. */
	CHECK_EQ(glass.cells[1][10], strchr(frame, '\n')[11]);
	figures[DONE] = glass_value(&glass, "done-at") - start;
	figures[IN_WRITE] = written - start;
	figures[BYTES] = glass_value(&glass, "i2c-bytes") ?:
			 glass_value(&glass, "instructions") + glass_value(&glass, "ddram-writes");
}

static int compare(const void *first, const void *second)
{
	long long difference = *(const long long *)first - *(const long long *)second;

	return (difference > 0) - (difference < 0);
}

long long median(long long *values, size_t count)
{
	qsort(values, count, sizeof(*values), compare);
	return values[count / 2];
}

static void measure(struct rig *rig, enum driver driver, enum change change, double *medians)
{
	long long runs[FIGURES][RUNS], figures[FIGURES];

	/* The first two fill the screen and warm up. */
	for (int run = -2; run < RUNS; run++) {
		/* Mainline's clear sleeps to a tick, so runs start at each phase of one. */
		MUST(usleep(10 * TICK_US - now_ns() / 1000 % TICK_US + run * TICK_US / RUNS));
		time_frame(rig, driver, make_frame(change, run + 2), figures);
		for (int i = 0; run >= 0 && i < FIGURES; i++)
			runs[i][run] = figures[i];
	}
	for (int i = 0; i < FIGURES; i++)
		medians[i] = median(runs[i], RUNS);
}

/* The least time that the controller and the bus allow. Only a lone cell needs an address set. */
static double limit_ns(const struct setup *setup, enum change change)
{
	double data = MAX(DATA_NS * 270 / setup->khz, setup->bus_ns);
	double address = MAX(ADDRESS_NS * 270 / setup->khz, setup->bus_ns);

	return change == EVERY_CELL ? CELLS * data : address + data;
}

/* Times both drivers, each on a panel of its own, and prints a row of the table. */
static void compare_drivers(const struct setup *setup, enum change change)
{
	struct rig_spec spec = {
		/* Mainline can reach a backpack only through gpio-pcf857x. */
		.bus = setup->bus == PCF8574 ? GPIO_PCF857X : setup->bus,
		.columns = COLUMNS,
		.rows = 4,
		.panel = text_of("oscillator-hz = <%d>; %s", setup->khz * 1000, setup->panel ?: ""),
	};
	struct rig *mainline = rig_open_mainline(&spec), *rig;
	double theirs[FIGURES], ours[FIGURES];

	spec.bus = setup->bus;
	spec.node = setup->node;
	rig = rig_open(&spec);
	while (hog_count < setup->hogs)
		hog_counters[hog_count++] = instruction_counter_open(spawn(spin, NULL));
	measure(mainline, MAINLINE, change, theirs);
	measure(rig, TEXTLCD, change, ours);

	printf("| %s | %.2f | %.3f | %.3f | **%.*f** ", setup->name, theirs[DONE] / 1e6,
	       ours[DONE] / 1e6, limit_ns(setup, change) / 1e6, change == EVERY_CELL ? 2 : 0,
	       theirs[DONE] / ours[DONE]);
	for (int i = CPU; i <= IN_WRITE; i++)
		printf("| %.0f / %.0f (1/%.0f) ", theirs[i] / 1e3, ours[i] / 1e3,
		       theirs[i] / ours[i]);
	printf("| %.0f / %.0f | %lld |\n", theirs[BYTES], ours[BYTES], breaches);
	CHECK_EQ(breaches, 0);
}

static void bench_every_cell(const void *setup)
{
	compare_drivers(setup, EVERY_CELL);
}

static void bench_one_cell(const void *setup)
{
	compare_drivers(setup, ONE_CELL);
}

static void print_heading(const void *title)
{
	printf("\n%s. Pairs are mainline / textlcd.\n\n",
	       (const char *)title);
	printf("| Bus | Mainline, ms | textlcd, ms | Limit, ms | Times faster ");
	puts("| CPU, µs | In write(), µs | Bus bytes | Breaches |");
	puts("|---|---|---|---|---|---|---|---|---|");
}

static long kernel_kib(void)
{
	char *info = read_file("/proc/meminfo");

	return atol(strstr(info, "Slab:") + strlen("Slab:")) +
	       atol(strstr(info, "VmallocUsed:") + strlen("VmallocUsed:")) +
	       atol(strstr(info, "KernelStack:") + strlen("KernelStack:"));
}

static void bench_memory(const void *unused)
{
	struct rig *rigs[DISPLAYS];
	long before;

	rig_open(&(struct rig_spec){});
	/* Bind the panels but not the displays, so that only the driver's memory is counted. */
	MUST(write_file("/sys/bus/platform/drivers_autoprobe", "0"));
	for (int i = 0; i < DISPLAYS; i++) {
		rigs[i] = rig_bind(&(struct rig_spec){ .columns = 40, .rows = 4 });
		MUST(write_file("/sys/bus/platform/drivers_probe",
				text_of("panel%d", rigs[i]->number)));
	}
	MUST(write_file("/sys/bus/platform/drivers_autoprobe", "1"));
	sleep_ms(1000);

	before = kernel_kib();
	for (int i = 0; i < DISPLAYS; i++) {
		rig_driver_do(rigs[i], "bind");
		sleep_ms(100);
	}
	printf("\nA 40x4 display takes %.1f KiB, with its device node, attributes and LED.\n",
	       (double)(kernel_kib() - before) / DISPLAYS);
}

static void bench_long_writes(const void *unused)
{
	static char text[10 * 1000 * 1000];
	struct rig *rig = RIG(.columns = 20, .rows = 4);

	for (size_t i = 0; i < sizeof(text); i++)
		text[i] = i % 21 == 20 ? '\n' : 'a' + i % 26;
	lcd_show(rig, "warm up");

	for (size_t size = sizeof(text) / 10; size <= sizeof(text); size *= 10) {
		long before = kernel_kib();
		long long start = now_ns(), took;

		CHECK_EQ(write(rig->fd, text, size), size);
		took = now_ns() - start;
		printf("A write of %zu MB takes %.1f ms, and kernel memory grows by %ld KiB.\n",
		       size / 1000000, took / 1e6, kernel_kib() - before);
	}
	CHECK_NO_BREACH(rig);
}

static void add_other_machines(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(other_machines); i++)
		if (other_machines[i].icount_shift == icount_shift)
			test_add(bench_every_cell, &other_machines[i], "machines/%s",
				 other_machines[i].name);
}

/* A slower CPU takes a boot of its own, which adds its rows to the last table. */
REGISTER_TESTS()
{
	icount_shift = env_number("ICOUNT_SHIFT", 0);
	if (icount_shift) {
		add_other_machines();
		return;
	}

	test_add(print_heading, "Every cell changes", "every-cell");
	for (size_t i = 0; i < ARRAY_SIZE(setups); i++)
		test_add(bench_every_cell, &setups[i], "every-cell/%s", setups[i].name);
	test_add(print_heading, "Clear and rewrite with one cell changed, then fsync", "one-cell");
	for (size_t i = 0; i < ARRAY_SIZE(setups); i++)
		test_add(bench_one_cell, &setups[i], "one-cell/%s", setups[i].name);
	add_products();
	add_neighbours();
	add_inputs();
	test_add(bench_memory, NULL, "memory");
	test_add(bench_long_writes, NULL, "long-writes");
	test_add(print_heading, "Every cell changes, on other machines", "machines/");
	add_other_machines();
}
