// SPDX-License-Identifier: GPL-2.0
/*
 * Measures what the driver takes from the rest of the system: bus time and CPU time while no
 * program writes, and how long another device's open() must wait. lib/rig.h explains the rig,
 * the glass and the checks.
 */
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <sys/wait.h>

#include "bench.h"
#include "properties.h"
#include "sequences.h"

#define USUAL_SECONDS	10
#define WRITERS		100
#define OPENERS		20

/* What the display is set up to do while it is watched. */
enum { SLIDES = 1, OFF = 2, REPAIRS = 4, BLINKS = 8, UNPLUGGED = 16, WRITTEN = 32 };

struct load {
	const char *name;
	struct rig_spec spec;
	int flags;
	int seconds;	/* for which it is watched, if not the usual time */
};

static const struct load loads[] = {
	{ "PCF8574, as it starts", { .bus = PCF8574, .columns = 20, .rows = 4 } },
	{ "PCF8574, `marquee_ms=1`", { .bus = PCF8574, .columns = 20, .rows = 4 },
	  .flags = SLIDES },
	{ "the same after `ESC[Ld`", { .bus = PCF8574, .columns = 20, .rows = 4 },
	  .flags = SLIDES | OFF },
	{ "PCF8574, `refresh_ms=1`", { .bus = PCF8574, .columns = 20, .rows = 4 },
	  .flags = REPAIRS },
	{ "the same, unplugged", { .bus = PCF8574, .columns = 20, .rows = 4 },
	  .flags = REPAIRS | UNPLUGGED },
	{ "PCF8574, both settings", { .bus = PCF8574, .columns = 20, .rows = 4 },
	  .flags = SLIDES | REPAIRS },
	{ "the same, on a bus that the CPU clocks",
	  { .bus = PCF8574, .columns = 20, .rows = 4, .i2c = SPINS }, .flags = SLIDES | REPAIRS },
	{ "unplugged from that bus, where a try spins for 0.9 s; a write a second",
	  { .bus = PCF8574, .columns = 20, .rows = 4, .i2c = SPINS "hang-ms = <900>;" },
	  .flags = UNPLUGGED | WRITTEN, .seconds = 100 },
	{ "gpio-pcf857x, both", { .bus = GPIO_PCF857X, .columns = 20, .rows = 4 },
	  .flags = SLIDES | REPAIRS },
	{ "4-bit GPIO, both", { .bus = GPIO_4BIT, .columns = 40, .rows = 4 },
	  .flags = SLIDES | REPAIRS },
	{ "4-bit GPIO, both, `edge-ns=5000`",
	  { .bus = GPIO_4BIT, .columns = 40, .rows = 4, .node = "textlcd,edge-ns = <5000>;" },
	  .flags = SLIDES | REPAIRS },
	{ "plate, as it starts", { .bus = PLATE } },
	{ "plate, both, and a LED trigger at 1 ms", { .bus = PLATE },
	  .flags = SLIDES | REPAIRS | BLINKS },
	{ "the same, with reads, at 40% of the clock",
	  { .bus = PLATE, .i2c = SLOW_CLOCK, .node = BUSY_FLAG },
	  .flags = SLIDES | REPAIRS | BLINKS, .seconds = 60 },
};

static struct rig *start_load(const struct load *load)
{
	struct rig *rig = rig_open(&load->spec);

	attribute_set(rig, "refresh_ms", load->flags & REPAIRS ? "1" : "5000");
	if (load->flags & SLIDES) {
		attribute_set(rig, "overflow", "marquee");
		attribute_set(rig, "marquee_ms", "1");
	}
	/* Rows of 200 letters, which are long enough to keep sliding. */
	for (int cell = 0; cell < 200 * rig->spec.rows; cell++)
		lcd_put(rig, text_of("%s%c", cell && cell % 200 == 0 ? "\n" : "", 'a' + cell % 26));
	lcd_show(rig, load->flags & OFF ? DISPLAY_OFF : "");

	if (load->flags & BLINKS) {
		MUST(write_file(LED_DIR "trigger", "timer"));
		MUST(write_file(LED_DIR "delay_on", "1"));
		MUST(write_file(LED_DIR "delay_off", "1"));
	}
	if (load->flags & UNPLUGGED)
		sim_do(rig, "plug 0");
	return rig;
}

static void bench_load(const void *row)
{
	const struct load *load = row;
	struct rig *rig = start_load(load);
	long long began, cpu, bus, transfers;
	double elapsed;

	sleep_ms(1000);
	began = now_ns();
	sim_do(rig, "zero");
	cpu = cpu_ns();
	for (int second = 0; second < (load->seconds ?: USUAL_SECONDS); second++) {
		if (load->flags & WRITTEN)
			lcd_put(rig, text_of(HOME "%d", second));
		sleep_ms(1000);
	}
	cpu = cpu_ns() - cpu;
	bus = sim_value(rig, "i2c-busy-ns");
	transfers = sim_value(rig, "i2c-transfers");
	elapsed = now_ns() - began;
	/* An unplugged display is expected to log a warning. */
	log_take();

	printf("| %s | %.1f | %.0f | %.1f |\n", load->name, 100 * bus / elapsed,
	       transfers * 1e9 / elapsed, 100 * cpu / elapsed);
	/* The limits that Documentation/reliability.md promises. */
	CHECK(bus <= elapsed / 2);
	CHECK(cpu <= elapsed / 8);
}

static void print_heading(const void *unused)
{
	puts("\nWhat the driver does unasked.\n");
	puts("| Display and settings | I2C bus, % | Transfers a second | CPU, % |");
	puts("|---|---|---|---|");
}

static void clear_for_ever(void *rig)
{
	int fd = MUST(rig_open_node(rig, O_WRONLY));
	char bytes[4096];

	for (size_t i = 0; i < sizeof(bytes); i++)
		bytes[i] = i % 2 ? '\f' : 'a';
	for (;;)
		MUST(write(fd, bytes, sizeof(bytes)));
}

static void open_for_ever(void *rig)
{
	for (;;)
		close(MUST(rig_open_node(rig, O_WRONLY)));
}

/* All misc devices share a lock at open(), so a busy display must not hold up another's. */
static void bench_open(const void *unused)
{
	static const struct sched_param real_time = { .sched_priority = 1 };
	struct rig *busy = RIG(.columns = 40, .rows = 4), *other = RIG();
	pid_t pids[WRITERS + OPENERS];
	long long longest = 0;

	attribute_set(busy, "backlight_timeout_s", "10");
	/* The others run only when this process waits, so the time is spent waiting for locks. */
	MUST(sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &real_time));
	for (size_t i = 0; i < ARRAY_SIZE(pids); i++)
		pids[i] = spawn(i < WRITERS ? clear_for_ever : open_for_ever, busy);
	sleep_ms(1000);

	for (int i = 0; i < 9; i++) {
		long long began = now_ns(), took;

		close(MUST(rig_open_node(other, O_RDONLY)));
		took = now_ns() - began;
		longest = MAX(longest, took);
		sleep_ms(50);
	}
	for (size_t i = 0; i < ARRAY_SIZE(pids); i++)
		MUST(kill(pids[i], SIGKILL));
	while (wait(NULL) > 0)
		;
	printf("\nWith %d writers and %d openers on one display, ", WRITERS, OPENERS);
	printf("another misc device opens within %.2f ms.\n", longest / 1e6);
}

void add_neighbours(void)
{
	test_add(print_heading, NULL, "unasked");
	for (size_t i = 0; i < ARRAY_SIZE(loads); i++)
		test_add(bench_load, &loads[i], "unasked/%s", loads[i].name);
	test_add(bench_open, NULL, "open");
}
