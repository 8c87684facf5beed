// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the simulator itself, since every other test relies on it. It must report a host that
 * breaks the datasheet's rules, and show the right text for recordings of real buses. lib/rig.h
 * explains the rig, the glass and the checks.
 */
#include "rig.h"

/* The control pins, as masks for the simulator. */
#define RS	0x100
#define RW	0x200
#define E	0x400

struct offence {
	const char *name;
	const char *pins;	/* for the simulator's command of that name; see sim_do() */
	const char *breach;	/* the counter that must rise, or NULL if nothing is wrong */
};

/*
 * Each is pairs of a mask in hex and the nanoseconds to hold it, for a controller in 8-bit
 * mode. "141 541 141" pulses E to write the letter A, "80 480 80" sets an address, and "8200
 * 8600 8200" reads the busy flag. The first row meets each limit exactly: RS is set 100 ns
 * before E and held for 20, E is high for 450, and the data is set 195 ns before E falls. Each
 * other row breaks one rule, several by a single nanosecond.
 */
static const struct offence offences[] = {
	{ "limits-exactly-met", "141 100 500 255 541 195 141 20 0 61105", NULL },
	{ "short-e-pulse", "141 1000 541 449 141 1000", "breach-e-width" },
	{ "write-while-busy", "141 1000 541 500 141 61000 541 500 141 1000", "breach-busy" },
	{ "bus-fight", "200 1000 600 500 200 1000", "breach-fight" },
	{ "short-e-cycle", "8200 100 8600 450 8200 900 8600 450 8200 1000", "breach-e-cycle" },
	{ "late-rs", "41 1000 141 99 541 500 141 1000", "breach-setup" },
	{ "early-rs", "141 1000 541 500 141 19 41 1000", "breach-hold" },
	{ "late-data", "100 1000 500 400 541 194 141 1000", "breach-data-setup" },
	{ "early-data", "141 1000 541 500 141 9 100 1000", "breach-data-hold" },
	{ "right-after-the-flag",
	  "80 1000 480 500 80 55000 8200 500 8600 500 8200 500 80 500 480 500 80 1000",
	  "breach-after-flag" },
	{ "read-after-write", "141 1000 541 500 141 70000 8300 500 8700 500 8300 1000",
	  "breach-stale-read" },
};

/* A panel with no driver, past its power-on wait, whose pins the test drives itself. */
static struct rig *bare_panel(struct rig_spec spec)
{
	struct rig *rig;

	spec.no_display = true;
	module_load("textlcd-sim", "");
	rig = rig_apply(&spec);
	sleep_ms(50);
	return rig;
}

static void test_offence(const void *row)
{
	const struct offence *offence = row;
	struct rig *rig = bare_panel((struct rig_spec){});

	sim_do(rig, "pins %s", offence->pins);
	CHECK_EQ(sim_value(rig, "breaches"), !!offence->breach);
	CHECK_EQ(sim_value(rig, offence->breach ?: "ddram-writes"), 1);
}

/*
 * The host switches the display on and writes A, B and C, but B while A keeps the controller
 * busy.
 */
static void test_missed_strobe_is_lost(const void *unused)
{
	struct rig *rig = bare_panel((struct rig_spec){});
	struct glass glass;

	sim_do(rig, "pins c 100 40c 500 c 70000 141 100 541 500 141 2000 542 500 142 70000");
	sim_do(rig, "pins 543 500 143 70000");
	sim_look(rig, &glass);
	CHECK_TEXT(glass_describe(&glass), "AC|");
}

/* A driver told of a faster oscillator than the panel has must be caught. */
static void test_hasty_driver(const void *unused)
{
	struct rig *rig = rig_bind(&(struct rig_spec){
		.node = "textlcd,oscillator-hz = <230000>;" });

	sleep_ms(100);
	CHECK(sim_value(rig, "breach-busy") > 0);
}

/* A recording of a real bus (Documentation/testing.md), and how it must leave the panel. */
struct capture {
	const char *name;
	const char *glass;
	int underline, blink;
	bool display_off;
};

static const struct capture captures[] = {
	{ "blink", .glass = "hello, world!", .blink = 1 },
	{ "cursor", .glass = "hello, world!", .underline = 1 },
	{ "customcharacter", .glass = "I {a} Arduino! {b}|    {c}" },
	{ "font", .glass = "<f0><f1><f2><f3><f4><f5><f6><f7><f8><f9><fa><fb><fc><fd><fe><ff>" },
	{ "power", .glass = "hello, world!", .display_off = true },
	{ "reset-init-hello", .glass = "Hello LCD|00unter 0x0" },
	{ "scroll", .glass = "d!" },
	{ "shiftcursor", .glass = "Hello, World?" },
	{ "test_204", .glass =
	  "0123456789!'\"$%&/()=|abcdefghijklmnopqrst|uvwxyzABCDEFGHIJKLMN|OPQRSTUVWXYZ,;.:-_+*" },
	{ "textdirection", .glass = "abcdefghijklyz", .underline = 1 },
};

/* A capture has only the falling edges, so each pulse is made a short legal one. */
static void replay(struct rig *rig, const char *path)
{
	char *text = read_file(path), *line, steps[4000] = "";
	int rs, rw, nibble, levels = 0, length = 0;
	double us, last_us = 0;

	while ((line = strsep(&text, "\n"))) {
		if (sscanf(line, "%lf %d %d %x", &us, &rs, &rw, &nibble) != 4)
			continue;
		length += sprintf(steps + length, " %x %.0f", levels,
				  MAX((us - last_us) * 1000 - 1000, 1000));
		/* Send the steps so far before they outgrow the buffer. */
		if (length > 3800) {
			sim_do(rig, "pins%s", steps);
			length = 0;
		}
		levels = rs * RS | rw * RW | nibble << 4;
		length += sprintf(steps + length, " %x 500 %x 500", levels, levels | E);
		last_us = us;
	}
	sim_do(rig, "pins%s %x 0", steps, levels);
}

static void test_capture(const void *row)
{
	const struct capture *capture = row;
	char *path = text_of("/captures/%s.tsv", capture->name);
	bool four_rows = !strcmp(capture->name, "test_204");
	struct glass glass;
	struct rig *rig;

	if (access(path, R_OK))
		test_skip("no captures: set CAPTURES to their directory");

	/* The hosts that were recorded allow for a typical oscillator, not the slowest. */
	rig = bare_panel((struct rig_spec){
		.columns = four_rows ? 20 : 16,
		.rows = four_rows ? 4 : 2,
		.panel = "oscillator-hz = <270000>;",
	});
	replay(rig, path);
	sim_look(rig, &glass);
	CHECK_EQ(glass.modes[0].display, !capture->display_off);
	CHECK_EQ(glass.underline, capture->underline);
	CHECK_EQ(glass.blink, capture->blink);

	/* Switch the display on (0x0c, in two nibbles) to see the text that it has kept. */
	if (capture->display_off) {
		sim_do(rig, "pins 0 100000 400 500 0 1000 4c0 500 c0 1000");
		sim_look(rig, &glass);
	}
	/* The three glyphs are in slots 0, 1 and 3. */
	if (!strcmp(capture->name, "customcharacter"))
		CHECK(glass.cells[0][2] == 0 && glass.cells[0][13] == 1 && glass.cells[1][4] == 3);
	/* Three of this row's glyphs were never defined, so only its codes are known. */
	if (!strcmp(capture->name, "font")) {
		for (int code = 0; code < 16; code++) {
			CHECK_EQ(glass.cells[1][code], code);
			glass.cells[1][code] = ' ';
		}
	}
	if (!glass_matches(&glass, capture->glass))
		FAIL("the glass shows [%s]", glass_describe(&glass));
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(offences); i++)
		test_add(test_offence, &offences[i], "simulator/%s", offences[i].name);
	test_add(test_missed_strobe_is_lost, NULL, "simulator/missed-strobe-is-lost");
	test_add(test_hasty_driver, NULL, "simulator/hasty-driver-is-caught");
	for (size_t i = 0; i < ARRAY_SIZE(captures); i++)
		test_add(test_capture, &captures[i], "captures/%s", captures[i].name);
}
