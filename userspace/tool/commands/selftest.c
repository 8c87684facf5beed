// SPDX-License-Identifier: GPL-2.0
/* textlcd selftest: tests the running driver on the user's own display. */
#include "../command.h"
#include "../process/session.h"
#include "../selftest/bench.h"
#include "../selftest/by-eye.h"
#include "../selftest/causes.h"
#include "../selftest/port.h"
#include "../selftest/read-back.h"
#include "../selftest/repair.h"
#include "../selftest/wires.h"

/* On a slow bus the rounds stop after this long, so that the whole test takes under a minute. */
#define ROUNDS_MS 30000

/* Each option as the user wrote it, or NULL if it is absent. */
static struct {
	const char *repair;
} given;

/* @explain ends the program, for a round that went wrong. */
static void read_rounds_back(bool (*holds)(const struct picture *), void (*explain)(int round))
{
	long long until_ms = session_now_ms() + ROUNDS_MS;
	int frames = 0;

	say("Reading the display back. This takes up to a minute.");
	for (int round = 0; round < ROUNDS && session_now_ms() < until_ms; round++) {
		struct picture picture;
		bool whole;

		frames += frames_send_round(round, &picture);
		whole = holds(&picture);
		bench_check_undisturbed();
		if (!whole)
			explain(round);
	}
	bench_note("frames", format("%d read back whole, each with a glyph", frames));
}

static int oscillator_hz;

/* Noise is unlikely to strike the same round again. */
static void explain_by_port(int round)
{
	struct picture picture;

	if (bench.may_reset)
		bench_repair();
	else
		say("Without --repair, noise can pass for a fault that comes every time.");
	read_back_find_rows();
	frames_send_round(round, &picture);
	fail_by_timing(oscillator_hz, !read_back_by_port(&picture));
}

static void explain_by_driver(int round)
{
	fail_unmeasured("the driver reads back something other than it has sent.", round > 0);
}

/* Returns NULL, or why the display cannot be read through its expander. */
static const char *start_reading_by_port(void)
{
	const char *obstacle = setup_has_expander(&bench.setup) ? port_open() : NULL;

	if (bench.setup.link != LINK_PCF8574 || setup_is_oled(&bench.setup))
		return "reading it is not known to be safe";
	if (obstacle)
		return obstacle;
	if (!port_pins[LINE_RW])
		return "it has no R/W line";

	obstacle = wires_check();
	if (!obstacle)
		oscillator_hz = read_back_oscillator_hz();
	if (oscillator_hz)
		bench_note("oscillator", format("%d kHz at most", oscillator_hz / 1000));
	if (bench.needs_repair)
		bench_repair();
	return obstacle;
}

/* The driver mends a failed transfer at once, so only its counter tells. */
static void check_transfers(long errors_before)
{
	long errors = bench_counter("bus_errors") - errors_before;

	if (!errors)
		return;
	bench_fault(format("%ld of the driver's transfers failed.", errors));
	advise("Look for a loose cable or a weak supply, and shorten the wires.");
	exit(EXIT_FAILURE);
}

static int run_selftest(int count, char **operands)
{
	bool (*shows)(const struct picture *picture);
	const char *obstacle;
	bool driver_reads;
	long errors;

	bench_open(given.repair);
	errors = bench_counter("bus_errors");
	driver_reads = setup_has(&bench.setup, "textlcd,busy-flag");
	obstacle = start_reading_by_port();
	if (!obstacle) {
		shows = read_back_by_port;
		read_back_find_rows();
		read_rounds_back(shows, explain_by_port);
	} else if (driver_reads && bench_has_counters()) {
		shows = read_back_by_driver;
		read_rounds_back(shows, explain_by_driver);
	} else {
		say("This needs you to look at the display, since %s.",
		    driver_reads ? "reading it takes sudo and debugfs" : obstacle);
		shows = eye_sees;
		eye_test_frames();
	}
	frames_note_speed();
	repair_test(shows);
	check_transfers(errors);

	say("Passed.%s", shows == eye_sees ? "" : " If it shows nothing, change the contrast.");
	bench_note("selftest", "passed");
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	{ "repair", 0, NULL, "test the repair even on what may be an OLED", &given.repair },
	{}
};

const struct command selftest_command = {
	.name = "selftest",
	.summary = "Test the driver on this display, and print a report",
	.details = "It reads the display back where that is safe, and elsewhere asks what shows.\n"
		   "Text and settings stay as they were. It exits with 1 for a fault, and with 2\n"
		   "if it can neither read nor ask.\n"
		   "\n"
		   "Example: sudo textlcd selftest\n",
	.options = options,
	.run = run_selftest,
};
