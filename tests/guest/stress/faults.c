// SPDX-License-Identifier: GPL-2.0
/* Tests that the driver mends stray and lost pulses, lost power and a pulled cable by itself. */
#include <fcntl.h>
#include <poll.h>

#include "stress.h"

/* How often the driver tries again to reach a display that is offline. */
#define RETRY_MS	1000
/* The longest that an HD44780 ignores the bus after its power comes back. */
#define DEAF_MS		40

static struct rig *rich_rig(const struct setup *setup, struct glass *good)
{
	struct rig *rig = RIG(.bus = setup->bus, .node = setup->node);

	lcd_show(rig, RICH_SCREEN);
	CHECK_GLASS(rig, "{a}sum{a} {1f111f111f111f11} ok|econd row");
	sim_look(rig, good);
	CHECK_EQ(good->cursors, 1);
	return rig;
}

/*
 * Returns whether there was anything to mend. It looks several times, since a
 * later repair may be under way at any one moment.
 */
static bool check_mended_in_time(struct rig *rig, const struct glass *good, long long fault_at,
				 const char *fault)
{
	struct glass now;

	for (int quarter = 0; quarter <= 4; quarter++) {
		usleep(MAX(fault_at / 1000 + quarter * REFRESH_MS * 250 - now_ns() / 1000, 0));
		sim_look(rig, &now);
		if (glass_is_restored(&now, good))
			return quarter > 0;
	}
	check_restored(&now, good, fault);
	return true;
}

static void test_pulses(const struct setup *setup, const char *fault)
{
	struct glass good;
	struct rig *rig = rich_rig(setup, &good);
	int harmful = 0;

	attribute_set(rig, "refresh_ms", text_of("%d", REFRESH_MS));
	for (int strobe = 0; strobe < 10; strobe++) {
		long long fault_at;

		lcd_show(rig, "\0337\033[Hother\033[LG70102;\033[LR\0338");
		sim_do(rig, "%s %d", fault, strobe);
		fault_at = now_ns();
		lcd_show(rig, "\0337\033[HRésum\033[LG71f11;\033[LL\0338");
		harmful += check_mended_in_time(rig, &good, fault_at,
						text_of("%s %d", fault, strobe));
	}
	/* Out of step, the busy flag may look stuck, and that is mended before fsync returns. */
	CHECK(harmful > 0 || lcd_counter(rig, "bus_errors") > 0);
}

static void test_stray_pulse(const void *setup)
{
	test_pulses(setup, "stray-pulse");
}

static void test_lost_pulse(const void *setup)
{
	test_pulses(setup, "lose-pulse");
}

static void test_power_loss(const void *setup)
{
	struct glass good;
	struct rig *rig = rich_rig(setup, &good);

	attribute_set(rig, "refresh_ms", text_of("%d", REFRESH_MS));
	for (int phase_ms = 0; phase_ms < REFRESH_MS; phase_ms += REFRESH_MS / 8) {
		sleep_ms(phase_ms);
		sim_do(rig, "power-cycle");
		CHECK(check_mended_in_time(rig, &good, now_ns(), "a loss of power"));
	}
}

/* The worst time for a repair: the controller misses its reset, and hears only the rest. */
static void test_repair_just_after_power_loss(const void *setup)
{
	struct glass good;
	struct rig *rig = rich_rig(setup, &good);

	for (int delay_ms = 0; delay_ms < DEAF_MS; delay_ms += 8) {
		long long fault_at, repairs;

		/* With repairs off for so long, one begins as soon as they are switched on. */
		attribute_set(rig, "refresh_ms", "0");
		sleep_ms(2 * REFRESH_MS);
		repairs = lcd_counter(rig, "repairs");
		sim_do(rig, "power-cycle");
		fault_at = now_ns();
		sleep_ms(delay_ms);
		attribute_set(rig, "refresh_ms", text_of("%d", REFRESH_MS));

		/* This waits for that repair, which may fail and leave the display offline. */
		fsync(rig->fd);
		CHECK(lcd_counter(rig, "repairs") > repairs);
		check_mended_in_time(rig, &good, fault_at, "a loss of power");
		free(log_take());
	}
}

/* Leaves the controller in each state that a crash could, then binds the driver. */
static void test_starts_clean(const void *row)
{
	const struct setup *setup = row;
	struct rig *rig = RIG(.bus = setup->bus, .node = setup->node);

	for (int state = -2; state < 16; state++) {
		int nibble = MAX(state, 0) << 4;

		rig_driver_do(rig, "unbind");
		sim_do(rig, "power-cycle");
		/* Odd modes in 8-bit mode; then 4-bit mode; then half a byte. */
		sim_do(rig, "pins 7 50000000 407 500 7 100000 40f 500 f 100000 41c 500 1c 100000");
		if (state >= -1)
			sim_do(rig, "pins 420 500 20 100000");
		if (state >= 0)
			sim_do(rig, "pins %x 500 %x 100000", nibble | 0x400, nibble);
		sim_do(rig, "pins 0 1000");
		sim_do(rig, "zero");

		rig_driver_do(rig, "bind");
		rig_reopen(rig);
		lcd_show(rig, "clean\nstart");
		/* The stray instruction may be an address that does not exist. */
		CHECK_EQ(sim_value(rig, "breaches"), 0);
		sim_do(rig, "zero");
		CHECK_GLASS(rig, "clean|start");
	}
}

static void wait_for_state(int fd, const char *expected)
{
	struct pollfd watch = { .fd = fd, .events = POLLPRI };
	char state[16] = "";

	CHECK_EQ(poll(&watch, 1, 2 * RETRY_MS), 1);
	MUST(pread(fd, state, sizeof(state) - 1, 0));
	CHECK_TEXT(state, expected);
}

static void test_unplugged(const void *bus)
{
	static const char *const complaints[PLAIN_BUSES] = {
		[PCF8574] = "no answer at 0x27; the other usual address is 0x3f",
		[MCP23008] = "no answer at 0x20; the other usual address is 0x27",
		[GPIO_PCF857X] = "the GPIO controller does not answer",
	};
	struct rig *rig = RIG(.bus = (uintptr_t)bus, .node = UTF8);
	int state = MUST(open(attribute_path(rig, "state"), O_RDONLY));
	int synchronous = MUST(rig_open_node(rig, O_WRONLY | O_SYNC));
	char text[16];

	MUST(read(state, text, sizeof(text)));
	lcd_show(rig, "café");
	sim_do(rig, "plug 0");
	lcd_put(rig, "\nfirst");
	wait_for_state(state, "offline\n");
	CHECK_ERRNO(fsync(rig->fd), EIO);
	CHECK_ERRNO(write(synchronous, "\rlate", 5), EIO);
	lcd_put(rig, "st");
	sleep_ms(10000);
	CHECK(lcd_counter(rig, "bus_errors") > 5);
	CHECK_EQ(count_of(log_take(), complaints[(uintptr_t)bus]), 1);

	sim_do(rig, "plug 1");
	wait_for_state(state, "ok\n");
	sim_do(rig, "zero");
	CHECK_GLASS(rig, "caf{a}|latest");
	CHECK_EQ(sim_value(rig, "backlight"), 100);
	MUST(fsync(rig->fd));
}

static void test_unplugged_while_idle(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	attribute_set(rig, "refresh_ms", text_of("%d", REFRESH_MS));
	sim_do(rig, "plug 0");
	sleep_ms(REFRESH_MS);
	CHECK_TEXT(attribute(rig, "state"), "offline");
	log_take();
}

static void test_absent_at_boot(const void *unused)
{
	struct rig *rig = rig_bind(&(struct rig_spec){
		.bus = PCF8574, .i2c = "unplugged; address = <0x3f>;", .node = "reg = <0x3f>;" });

	rig->fd = MUST(rig_open_node(rig, O_WRONLY));
	lcd_put(rig, "waiting");
	CHECK_ERRNO(fsync(rig->fd), EIO);
	CHECK_TEXT(attribute(rig, "state"), "offline");
	CHECK_HAS(log_take(), "no answer at 0x3f; the other usual address is 0x27");

	sim_do(rig, "plug 1");
	sim_do(rig, "zero");
	sleep_ms(1500);
	CHECK_GLASS(rig, "waiting");
}

static void test_random_bytes(const void *row)
{
	static const char *const overflows[] = { "clip", "wrap", "scroll", "marquee" };
	static char bytes[64 * 1024];
	const struct setup *setup = row;
	struct rig *rig = RIG(.bus = setup->bus, .columns = 20, .rows = 4, .node = setup->node);

	random_seed(setup->bus);
	for (int part = 0; part < 32; part++) {
		if (part % 3)
			for (size_t i = 0; i < sizeof(bytes); i++)
				bytes[i] = random_below(256);
		else
			random_stream(bytes, sizeof(bytes) / 8);
		attribute_set(rig, "overflow", overflows[part % 4]);
		attribute_set(rig, "encoding", part % 5 ? "raw" : "utf-8");
		CHECK_EQ(write(rig->fd, bytes, sizeof(bytes)), sizeof(bytes));
	}
	lcd_show(rig, "\033[LIstill\nhere");
	CHECK_GLASS(rig, "still|here");
}

REGISTER_TESTS()
{
	for (const struct setup *setup = setups; setup < setups + ALL_SETUPS; setup++) {
		test_add(test_stray_pulse, setup, "faults/stray-pulse-on-%s", setup->name);
		test_add(test_lost_pulse, setup, "faults/lost-pulse-on-%s", setup->name);
		test_add(test_power_loss, setup, "faults/power-loss-on-%s", setup->name);
		test_add(test_repair_just_after_power_loss, setup,
			 "faults/repair-just-after-power-loss-on-%s", setup->name);
	}
	for (const struct setup *setup = setups; setup < setups + PLAIN_SETUPS; setup++) {
		test_add(test_starts_clean, setup, "faults/starts-clean-on-%s", setup->name);
		test_add(test_random_bytes, setup, "faults/random-bytes-on-%s", setup->name);
	}
	for (uintptr_t bus = PCF8574; bus < PLAIN_BUSES; bus++)
		test_add(test_unplugged, (void *)bus, "faults/unplugged-%s", bus_names[bus]);
	test_add(test_unplugged_while_idle, NULL, "faults/unplugged-while-idle");
	test_add(test_absent_at_boot, NULL, "faults/absent-at-boot");
}
