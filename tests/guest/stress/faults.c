// SPDX-License-Identifier: GPL-2.0
/*
 * Tests that the driver mends stray and lost pulses on E, lost power and a pulled cable by
 * itself, within refresh_ms. lib/rig.h explains the rig, the glass and the checks.
 */
#include <fcntl.h>
#include <poll.h>

#include "sequences.h"
#include "stress.h"

/* The longest that an HD44780 ignores the bus after its power comes back. */
#define DEAF_MS		40

/*
 * Shows all that a repair must bring back: text, a glyph that the driver draws, one that the
 * program defines, a cursor and a shift. Leaves the result in @good.
 */
static struct rig *rich_rig(const struct setup *setup, struct glass *good)
{
	struct rig *rig = RIG(.bus = setup->bus, .node = setup->node);

	lcd_show(rig, DEFINE_GLYPH(7, "1f111f111f111f11") "Résumé \007 ok\nsecond row"
		      GO_TO_COLUMN(4) BLINK_ON SHIFT_LEFT);
	CHECK_GLASS(rig, "{a}sum{a} {1f111f111f111f11} ok|econd row");
	sim_look(rig, good);
	CHECK_EQ(good->cursors, 1);
	return rig;
}

/*
 * Expects the glass to be @good within refresh_ms of the fault, and returns whether there was
 * anything to mend. It looks several times, since a later repair may be under way at any one
 * moment.
 */
static bool check_mended_in_time(struct rig *rig, const struct glass *good, long long fault_at,
				 const char *fault)
{
	struct glass now;

	for (int quarter = 0; quarter <= 4; quarter++) {
		long long look_at_us = fault_at / 1000 + quarter * REFRESH_MS * 1000 / 4;

		usleep(MAX(look_at_us - now_ns() / 1000, 0));
		sim_look(rig, &now);
		if (glass_is_restored(&now, good))
			return quarter > 0;
	}
	check_restored(&now, good, fault);
	return true;
}

/* Makes the simulator's @fault hit each of the first ten pulses of a frame in turn. */
static void test_pulses(const struct setup *setup, const char *fault)
{
	struct glass good;
	struct rig *rig = rich_rig(setup, &good);
	int harmful = 0;

	attribute_set(rig, "refresh_ms", text_of("%d", REFRESH_MS));
	for (int strobe = 0; strobe < 10; strobe++) {
		long long fault_at;

		/*
		 * Change the text, the glyph and the shift, so that the next frame must undo
		 * all.
		 */
		lcd_show(rig, SAVE_CURSOR HOME "other" DEFINE_GLYPH(7, "0102") SHIFT_RIGHT
			 RESTORE_CURSOR);
		sim_do(rig, "%s %d", fault, strobe);
		fault_at = now_ns();
		lcd_show(rig, SAVE_CURSOR HOME "Résum" DEFINE_GLYPH(7, "1f11") SHIFT_LEFT
			 RESTORE_CURSOR);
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

/* The power fails at eight different times between two repairs. */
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

/* A program that maps the GPIO registers can make lines inputs, as RPi.GPIO's cleanup() does. */
static void test_lines_made_inputs(const void *spec)
{
	struct rig *rig = rig_open(spec);
	struct glass good;
	int outputs;

	lcd_show(rig, "steady");
	sim_look(rig, &good);
	outputs = glass_value(&good, "outputs");
	for (int line = 0; outputs >> line; line++)
		sim_do(rig, "make-input %d", line);
	CHECK_EQ(sim_value(rig, "outputs"), 0);

	attribute_set(rig, "refresh_ms", text_of("%d", REFRESH_MS));
	sleep_ms(REFRESH_MS);
	attribute_set(rig, "refresh_ms", "0");
	lcd_show(rig, "\falive");
	CHECK_EQ(sim_value(rig, "outputs"), outputs);
	CHECK_EQ(sim_value(rig, "backlight"), glass_value(&good, "backlight"));
	/* The lines that floated have breached the timing. */
	sim_do(rig, "zero");
	CHECK_GLASS(rig, "alive");
}

/* Leaves the controller in each state that a crash could, then binds the driver. */
static void test_starts_clean(const void *row)
{
	/* A state from 0 to 15 is 4-bit mode, with that nibble taken as half of a byte. */
	enum { IN_8BIT_MODE = -2, IN_4BIT_MODE = -1 };
	const struct setup *setup = row;
	struct rig *rig = RIG(.bus = setup->bus, .node = setup->node);

	for (int state = IN_8BIT_MODE; state < 16; state++) {
		int nibble = MAX(state, 0) << 4;

		rig_driver_do(rig, "unbind");
		sim_do(rig, "power-cycle");
		/* After the power-on wait: shift on write (07), both cursors (0f), a shift (1c). */
		sim_do(rig, "pins 7 50000000 407 500 7 100000 40f 500 f 100000 41c 500 1c 100000");
		/* The instruction 20 chooses 4-bit mode. */
		if (state >= IN_4BIT_MODE)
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

/* Waits until poll() reports a change of the "state" attribute, which @fd has open. */
static void wait_for_state(int fd, const char *expected)
{
	struct pollfd watch = { .fd = fd, .events = POLLPRI };
	char state[16] = "";

	CHECK_EQ(poll(&watch, 1, BACK_WITHIN_MS), 1);
	MUST(pread(fd, state, sizeof(state) - 1, 0));
	CHECK_TEXT(state, expected);
}

/*
 * While the cable is out, the display is offline, waiting for it fails, and one line is logged
 * however often the driver tries. What was written meanwhile shows when the cable is back.
 */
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
	long errors;

	/* A sysfs file reports only the changes since it was last read. */
	MUST(read(state, text, sizeof(text)));
	lcd_show(rig, "café");
	sim_do(rig, "plug 0");
	lcd_put(rig, "\nfirst");
	wait_for_state(state, "offline\n");
	CHECK_ERRNO(fsync(rig->fd), EIO);
	CHECK_ERRNO(write(synchronous, "\rlate", 5), EIO);
	lcd_put(rig, "st");
	errors = lcd_counter(rig, "bus_errors");
	sleep_ms(10000);
	CHECK(lcd_counter(rig, "bus_errors") > errors);
	CHECK_EQ(count_of(log_take(), complaints[(uintptr_t)bus]), 1);

	sim_do(rig, "plug 1");
	wait_for_state(state, "ok\n");
	sim_do(rig, "zero");
	CHECK_GLASS(rig, "caf{a}|latest");
	CHECK_EQ(sim_value(rig, "backlight"), 100);
	MUST(fsync(rig->fd));
}

/* With nothing to write, the next repair is what notices the pulled cable. */
static void test_unplugged_while_idle(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	attribute_set(rig, "refresh_ms", text_of("%d", REFRESH_MS));
	sim_do(rig, "plug 0");
	sleep_ms(REFRESH_MS);
	CHECK_TEXT(attribute(rig, "state"), "offline");
	/* The warning that it is offline is expected. */
	log_take();
}

/* A display that does not answer at the probe still binds, and shows its text once plugged in. */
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
	sleep_ms(BACK_WITHIN_MS);
	CHECK_TEXT(attribute(rig, "state"), "ok");
	lcd_stop_repairs(rig);
	CHECK_GLASS(rig, "waiting");
}

/* After 2 MiB of random input, one reinitialisation makes the display usable again. */
static void test_random_bytes(const void *row)
{
	static const char *const overflows[] = { "clip", "wrap", "scroll", "marquee" };
	static char bytes[64 * 1024];
	const struct setup *setup = row;
	struct rig *rig = RIG(.bus = setup->bus, .columns = 20, .rows = 4, .node = setup->node);

	random_seed(setup->bus);
	for (int part = 0; part < 32; part++) {
		/* Parts of pure noise, and parts that begin with likelier input, in every mode. */
		if (part % 3) {
			for (size_t i = 0; i < sizeof(bytes); i++)
				bytes[i] = random_below(256);
		} else {
			random_stream(bytes, sizeof(bytes) / 8);
		}
		attribute_set(rig, "overflow", overflows[part % 4]);
		attribute_set(rig, "encoding", part % 5 ? "raw" : "utf-8");
		CHECK_EQ(write(rig->fd, bytes, sizeof(bytes)), sizeof(bytes));
	}
	lcd_show(rig, REINITIALISE "still\nhere");
	CHECK_GLASS(rig, "still|here");
}

REGISTER_TESTS()
{
	/* Between them, these have every kind of line. */
	static const char *const on_gpio_lines[] = { "40x4", "ws0010-8bit", "display-o-tron" };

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
	for (size_t i = 0; i < ARRAY_SIZE(on_gpio_lines); i++)
		test_add(test_lines_made_inputs, &product_named(on_gpio_lines[i])->spec,
			 "faults/lines-made-inputs-on-%s", on_gpio_lines[i]);
	test_add(test_unplugged_while_idle, NULL, "faults/unplugged-while-idle");
	test_add(test_absent_at_boot, NULL, "faults/absent-at-boot");
}
