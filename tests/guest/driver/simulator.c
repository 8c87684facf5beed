// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the simulator itself, since every other test relies on it. It must report a host that
 * breaks the datasheet's rules, and show the right text for recordings of real buses.
 */
#include "rig.h"

#define RS	0x100
#define RW	0x200
#define E	0x400

struct offence {
	const char *name;
	const char *pins;
	const char *breach;	/* NULL for a host that does nothing wrong */
};

/* Masks in hex and holds in ns. The controller is in 8-bit mode; 80 sets an address. */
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

struct capture {
	const char *name;
	const char *glass;
	int cursor, blink;
	bool display_off;
};

static const struct capture captures[] = {
	{ .name = "blink", "hello, world!", .blink = 1 },
	{ .name = "cursor", "hello, world!", .cursor = 1 },
	{ .name = "customcharacter", "I {a} Arduino! {b}|    {c}" },
	{ .name = "font", "<f0><f1><f2><f3><f4><f5><f6><f7><f8><f9><fa><fb><fc><fd><fe><ff>" },
	{ .name = "power", "hello, world!", .display_off = true },
	{ .name = "reset-init-hello", "Hello LCD|00unter 0x0" },
	{ .name = "scroll", "d!" },
	{ .name = "shiftcursor", "Hello, World?" },
	{ .name = "test_204",
	  "0123456789!'\"$%&/()=|abcdefghijklmnopqrst|uvwxyzABCDEFGHIJKLMN|OPQRSTUVWXYZ,;.:-_+*" },
	{ .name = "textdirection", "abcdefghijklyz", .cursor = 1 },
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
	CHECK_EQ(glass.underline, capture->cursor);
	CHECK_EQ(glass.blink, capture->blink);

	if (capture->display_off) {
		sim_do(rig, "pins 0 100000 400 500 0 1000 4c0 500 c0 1000");
		sim_look(rig, &glass);
	}
	if (!strcmp(capture->name, "customcharacter"))
		CHECK(glass.cells[0][2] == 0 && glass.cells[0][13] == 1 && glass.cells[1][4] == 3);
	/* Three of this row's glyphs were never defined, so only its codes are known. */
	for (int code = 0; !strcmp(capture->name, "font") && code < 16; code++) {
		CHECK_EQ(glass.cells[1][code], code);
		glass.cells[1][code] = ' ';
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
