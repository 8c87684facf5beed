// SPDX-License-Identifier: GPL-2.0
/*
 * Measures what the driver takes from the rest of the system: bus time and CPU time while no
 * program writes, and how long another device's open() must wait.
 */
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <sys/wait.h>

#include "bench.h"

#define WATCH_MS	10000
#define MAX_DISPLAYS	4
#define WRITERS		100
#define OPENERS		20

/* What the display is set up to do while it is watched. */
enum { SLIDES = 1, OFF = 2, REPAIRS = 4, BLINKS = 8, UNPLUGGED = 16 };

struct load {
	const char *name;
	struct rig_spec spec;
	int flags;
	int displays;
};

static const struct load loads[] = {
	{ "PCF8574, as it starts", { PCF8574, 20, 4 } },
	{ "PCF8574, `marquee_ms=1`", { PCF8574, 20, 4 }, SLIDES },
	{ "the same after `ESC[Ld`", { PCF8574, 20, 4 }, SLIDES | OFF },
	{ "PCF8574, `refresh_ms=1`", { PCF8574, 20, 4 }, REPAIRS },
	{ "the same, unplugged", { PCF8574, 20, 4 }, REPAIRS | UNPLUGGED },
	{ "four PCF8574s, both settings", { PCF8574, 20, 4 }, SLIDES | REPAIRS, 4 },
	{ "gpio-pcf857x, both", { GPIO_PCF857X, 20, 4 }, SLIDES | REPAIRS },
	{ "4-bit GPIO, both", { GPIO_4BIT, 40, 4 }, SLIDES | REPAIRS },
	{ "4-bit GPIO, both, `edge-ns=5000`",
	  { GPIO_4BIT, 40, 4, .node = "textlcd,edge-ns = <5000>;" }, SLIDES | REPAIRS },
	{ "plate, as it starts", { PLATE } },
	{ "plate, both, and a LED trigger at 1 ms", { PLATE }, SLIDES | REPAIRS | BLINKS },
};

static struct rig *start(const struct load *load)
{
	struct rig *rig = rig_open(&load->spec);

	attribute_set(rig, "refresh_ms", load->flags & REPAIRS ? "1" : "5000");
	if (load->flags & SLIDES) {
		attribute_set(rig, "overflow", "marquee");
		attribute_set(rig, "marquee_ms", "1");
	}
	for (int cell = 0; cell < 200 * rig->spec.rows; cell++)
		lcd_put(rig, text_of("%s%c", cell && cell % 200 == 0 ? "\n" : "", 'a' + cell % 26));
	lcd_show(rig, load->flags & OFF ? "\033[Ld" : "");

	if (load->flags & BLINKS) {
		MUST(write_file(LED_DIR "trigger", "timer"));
		MUST(write_file(LED_DIR "delay_on", "1"));
		MUST(write_file(LED_DIR "delay_off", "1"));
	}
	if (load->flags & UNPLUGGED)
		sim_do(rig, "plug 0");
	return rig;
}

/* Each panel has an adapter of its own, so their shares are added up as if they had one. */
static void bench_load(const void *row)
{
	const struct load *load = row;
	long long began, cpu, bus = 0, transfers = 0;
	int count = load->displays ?: 1;
	struct rig *rigs[MAX_DISPLAYS];
	double elapsed;

	for (int i = 0; i < count; i++)
		rigs[i] = start(load);
	sleep_ms(1000);

	began = now_ns();
	for (int i = 0; i < count; i++)
		sim_do(rigs[i], "zero");
	cpu = cpu_ns();
	sleep_ms(WATCH_MS);
	cpu = cpu_ns() - cpu;
	for (int i = 0; i < count; i++) {
		bus += sim_value(rigs[i], "i2c-busy-ns");
		transfers += sim_value(rigs[i], "i2c-transfers");
	}
	elapsed = now_ns() - began;
	log_take();

	printf("| %s | %.1f | %.0f | %.1f |\n", load->name, 100 * bus / elapsed,
	       transfers * 1e9 / elapsed, 100 * cpu / elapsed);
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

static void bench_open(const void *unused)
{
	struct rig *busy = RIG(.columns = 40, .rows = 4), *other = RIG();
	pid_t pids[WRITERS + OPENERS];
	long long longest = 0;

	attribute_set(busy, "backlight_timeout_s", "10");
	/* The others run only when this process waits, so the time is spent waiting for locks. */
	MUST(sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &(struct sched_param){ 1 }));
	for (size_t i = 0; i < ARRAY_SIZE(pids); i++)
		pids[i] = spawn(i < WRITERS ? clear_for_ever : open_for_ever, busy);
	sleep_ms(1000);

	for (int i = 0; i < 9; i++) {
		long long began = now_ns();

		close(MUST(rig_open_node(other, O_RDONLY)));
		began = now_ns() - began;
		longest = MAX(longest, began);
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
