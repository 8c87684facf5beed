// SPDX-License-Identifier: GPL-2.0
/*
 * Tests displays on the I2C buses of real boards: one that the CPU clocks itself, one that hangs
 * when its backpack is unplugged, one that a neighbour keeps busy, and one that runs slow.
 * lib/rig.h explains the rig, the glass and the checks.
 */
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <sched.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/wait.h>

#include "properties.h"
#include "rig.h"

#define MS			1000000LL
#define DEFAULT_MARQUEE_MS	400
#define DEFAULT_REFRESH_MS	5000
/* Long enough for two repairs at the default setting, or for three retries. */
#define WATCH_MS		12000
#define LOOK_EVERY_MS		20

#define NEIGHBOUR_ADDRESS	0x50

/* The first row slides. The second takes all eight glyphs, which makes a repair long. */
static void start_sliding(struct rig *rig)
{
	attribute_set(rig, "encoding", "utf-8");
	attribute_set(rig, "overflow", "marquee");
	for (int cell = 0; cell < 200; cell++)
		lcd_put(rig, text_of("%c", 'a' + cell % 26));
	lcd_show(rig, "\nàáâãèéêë");
	/* A marquee waits for some steps before it moves. */
	sleep_ms(5 * DEFAULT_MARQUEE_MS);
}

/* Returns the longest time for which @rig's first row stood still. @writer is written meanwhile. */
static long long longest_standstill_ms(struct rig *rig, struct rig *writer)
{
	static const struct sched_param real_time = { .sched_priority = 1 };
	long long began = now_ns(), moved_at = began, longest = 0;
	struct glass glass;
	int shown = DARK;

	/* The looks must come on time, even while a bus takes the CPU. */
	MUST(sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &real_time));
	for (int look = 0; now_ns() < began + WATCH_MS * MS; look++) {
		if (writer && look % 10 == 0)
			lcd_put(writer, text_of("\r%d", look));
		sleep_ms(LOOK_EVERY_MS);
		sim_look(rig, &glass);
		if (glass.cells[0][0] != shown)
			moved_at = now_ns();
		shown = glass.cells[0][0];
		longest = MAX(longest, now_ns() - moved_at);
	}
	return longest / MS;
}

/* The unplugged display is written five times a second, and each try to reach it spins. */
static void test_hung_bus(const void *spec)
{
	struct rig_spec hanging = *(const struct rig_spec *)spec;
	struct rig *other = RIG(), *unplugged;

	hanging.i2c = text_of(SPINS "hang-ms = <100>; %s", hanging.i2c ?: "");
	unplugged = rig_open(&hanging);
	attribute_set(unplugged, "refresh_ms", text_of("%d", DEFAULT_REFRESH_MS));
	start_sliding(other);

	sim_do(unplugged, "plug 0");
	lcd_put(unplugged, "0123456789abcdef\nghijklmnopqrstuv");
	CHECK_RANGE(longest_standstill_ms(other, unplugged), 0, DEFAULT_MARQUEE_MS + UNSEEN_MS);
	CHECK_TEXT(attribute(unplugged, "state"), "offline");
	/* On this bus, the time of the transfers is CPU time. */
	CHECK_RANGE(sim_value(unplugged, "i2c-busy-ns"), 1, WATCH_MS * MS / 8);

	sim_do(unplugged, "plug 1");
	lcd_show(unplugged, "\fback");
	sim_do(unplugged, "zero");
	CHECK_GLASS(unplugged, "back");
	/* The warning that it was offline is expected. */
	log_take();
}

static void send_long_transfers(void *rig)
{
	static const char bytes[1024];
	/* A client's name begins with the number of its bus. */
	int fd = MUST(open(text_of("/dev/i2c-%d", atoi(((struct rig *)rig)->device)), O_WRONLY));

	MUST(ioctl(fd, I2C_SLAVE, NEIGHBOUR_ADDRESS));
	for (;;)
		MUST(write(fd, bytes, sizeof(bytes)));
}

/* With the default settings, a step of sliding text is late by one repair's time at most. */
static void test_repair_and_sliding(const void *adapter)
{
	struct rig *rig = RIG(.bus = PCF8574, .columns = 20, .rows = 4, .i2c = adapter);
	pid_t neighbour = strstr(adapter, NEIGHBOUR) ? spawn(send_long_transfers, rig) : 0;
	long long repair_ms;

	start_sliding(rig);
	/* Repairs have been off for longer than their interval, so the first begins at once. */
	sleep_ms(DEFAULT_REFRESH_MS);
	repair_ms = -now_ns() / MS;
	attribute_set(rig, "refresh_ms", text_of("%d", DEFAULT_REFRESH_MS));
	MUST(fsync(rig->fd));
	repair_ms += now_ns() / MS;
	CHECK_EQ(lcd_counter(rig, "repairs"), 1);

	CHECK_RANGE(longest_standstill_ms(rig, NULL), 0, DEFAULT_MARQUEE_MS + repair_ms);
	CHECK(lcd_counter(rig, "repairs") >= 1 + WATCH_MS / DEFAULT_REFRESH_MS);
	CHECK_NO_BREACH(rig);
	if (neighbour) {
		MUST(kill(neighbour, SIGKILL));
		MUST(waitpid(neighbour, NULL, 0));
	}
}

static long tries_while_written(struct rig *rig, int seconds)
{
	long before = lcd_counter(rig, "bus_errors");

	for (int i = 0; i < 10 * seconds; i++) {
		lcd_put(rig, text_of("\r%d", i));
		sleep_ms(100);
	}
	return lcd_counter(rig, "bus_errors") - before;
}

/* Writes do not make the driver try an offline display. Its own tries come ever less often. */
static void test_retries(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);
	long at_first, later;

	sim_do(rig, "plug 0");
	lcd_put(rig, "x");
	CHECK_ERRNO(fsync(rig->fd), EIO);
	at_first = tries_while_written(rig, 10);
	later = tries_while_written(rig, 10);
	CHECK_RANGE(at_first, 1, 10);
	CHECK_RANGE(later, 10 * 1000 / BACK_WITHIN_MS, at_first - 1);

	/* An fsync does not wait for the next try. */
	sim_do(rig, "plug 1");
	MUST(fsync(rig->fd));
	log_take();
}

/* The cable comes back at the worst moment: after a long absence, and just after a try. */
static void test_slow_clock(const void *row)
{
	struct rig_spec spec = ((const struct product *)row)->spec;
	struct rig *rig;
	long tries;

	spec.i2c = text_of(SLOW_CLOCK "%s", spec.i2c ?: "");
	rig = rig_open(&spec);
	lcd_show(rig, "café");
	CHECK_NO_BREACH(rig);

	sim_do(rig, "plug 0");
	lcd_put(rig, "\fback");
	sleep_ms(60000);
	for (tries = lcd_counter(rig, "bus_errors"); lcd_counter(rig, "bus_errors") == tries;)
		sleep_ms(LOOK_EVERY_MS);
	sim_do(rig, "plug 1");
	sim_do(rig, "zero");
	sleep_ms(BACK_WITHIN_MS);
	CHECK_GLASS(rig, "back");
	log_take();
}

REGISTER_TESTS()
{
	static const struct rig_spec backpack = { .bus = PCF8574 };
	static const struct rig_spec expander = { .bus = GPIO_PCF857X };

	test_add(test_hung_bus, &backpack, "hard-buses/hung-backpack-delays-no-other");
	test_add(test_hung_bus, &expander, "hard-buses/hung-gpio-expander-delays-no-other");
	test_add(test_hung_bus, &product_named("plate")->spec,
		 "hard-buses/hung-plate-delays-no-other");
	test_add(test_hung_bus, &product_named("grove-rgb-v5")->spec,
		 "hard-buses/hung-grove-delays-no-other");

	test_add(test_repair_and_sliding, SPINS, "hard-buses/text-slides-on-a-bus-that-spins");
	test_add(test_repair_and_sliding, NEIGHBOUR, "hard-buses/text-slides-by-a-busy-neighbour");
	test_add(test_repair_and_sliding, SLOW_CLOCK, "hard-buses/text-slides-on-a-slow-clock");
	test_add(test_retries, NULL, "hard-buses/offline-is-tried-ever-less-often");

	for (const struct product *product = products; product->name; product++)
		if (bus_is_i2c(product->spec.bus))
			test_add(test_slow_clock, product, "hard-buses/slow-clock-on-%s",
				 product->name);
}
