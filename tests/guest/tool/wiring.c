// SPDX-License-Identifier: GPL-2.0
/*
 * Tests textlcd wiring on GPIO lines. With no driver, it draws a test pattern and prints the
 * overlay's line for config.txt. faults.c has the miswirings that it finds by reading. The
 * simulator's lines 0 to 7 are D0 to D7, 8 is RS, 9 is R/W, 10 is E, 11 is the second E and 12
 * is the backlight. tool.h explains the set-up.
 */
#include "tool.h"

/* A user should not have to wait longer for the next prompt. */
#define PROMPT_MS 1000

#define RW_LINE 9

static const struct pattern_case {
	const char *name;
	int columns, rows;
	const char *properties;	/* of the simulated panel */
	const char *options;
	const char *glass;	/* the pattern that must show */
	const char *overlay;	/* a part of the line that must be printed */
} patterns[] = {
	{ "by-name", 16, 2, NULL, PINS " --rw RW --bl BL", PATTERN,
	  "pin_en=10,pin_rw=9,pin_rs=8,pin_d4=4,pin_d5=5,pin_d6=6\ndtparam=pin_d7=7,pin_bl=12\n" },
	{ "by-number", 16, 2, "oscillator-hz = <140000>; low-voltage;",
	  "--chip panel0 --rs 8 --en 10 --d4 4 --d5 5 --d6 6 --d7 7", PATTERN,
	  "pin_en=10,pin_rs=8,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7\n" },
	{ "8bit-20x4", 20, 4, NULL, PINS8 " --size 20x4",
	  "1 ABCDEFGHIJKLMNOPQ>|2 abcdefghijklmnopq>|3 ABCDEFGHIJKLMNOPQ>|4 abcdefghijklmnopq>",
	  "pin_d7=7,display_width=20,display_height=4\n" },
	{ "split-16x1", 16, 1, "split-line;", PINS " --size 16x1 --split-line", "1 ABCDEFGHIJKLM>",
	  "display_height=1,split_line\n" },
	{ "40x4", 40, 4, NULL, PINS READS " --size 40x4 --en2 E2",
	  "1 ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijk>|2 abcdefghijklmnopqrstuvwxyzABCDEFGHIJK>|3 ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijk>|4 abcdefghijklmnopqrstuvwxyzABCDEFGHIJK>",
	  "pin_en2=11" },
	{ "reads-4bit", 16, 2, NULL, PINS READS, PATTERN, "busy_flag\n" },
	{ "reads-8bit", 16, 2, NULL, PINS8 READS, PATTERN, "busy_flag\n" },
};

/* Each parameter in the tool's @output must be one that the overlay's source defines. */
static void check_overlay_takes(char *output)
{
	char *source = SHELL(0, "cat /dts/textlcd-overlay.dts /dts/*.dtsi");
	char *lines = strstr(output, "dtoverlay=textlcd,"), *end;

	CHECK(lines);
	end = strstr(lines, "That overlay is for");
	CHECK(end);
	*end = '\0';
	for (char *word = strtok(strchr(lines, ','), ",\n"); word; word = strtok(NULL, ",\n")) {
		if (!strncmp(word, "dtparam=", strlen("dtparam=")))
			word += strlen("dtparam=");
		CHECK_HAS(source, text_of("\n\t\t%.*s = <", (int)strcspn(word, "="), word));
	}
}

static void test_pattern(const void *argument)
{
	const struct pattern_case *row = argument;
	struct rig *rig = bare_panel(row->columns, row->rows, row->properties);
	char *output = SHELL(0, "textlcd wiring %s", row->options);

	check_pattern(rig, row->glass);
	CHECK_HAS(output, text_of("│%.*s│", row->columns, row->glass));
	CHECK_HAS(output, row->overlay);
	/* R/W rises, and the backlight comes on, only if the options say so. */
	CHECK_EQ(sim_value(rig, "rw-rises") > 0, !!strstr(row->options, "--reads"));
	CHECK_EQ(sim_value(rig, "lightings"), !!strstr(row->options, "--bl"));
	check_overlay_takes(output);
}

/* The simulated header has too few lines for most of the defaults. */
static void test_pi_defaults(const void *unused)
{
	char *output;

	add_pi_header();
	output = SHELL(0, "textlcd wiring --rs 8 --en 10 --d6 4 --d7 5");
	CHECK_TEXT(strstr(output, "dtoverlay="),
		   "dtoverlay=textlcd,pin_en=10,pin_rs=8,pin_d6=4,pin_d7=5\n");
	CHECK_HAS(SHELL(2, "textlcd wiring"), "--en takes a whole number from 0 to 14, not '21'");
}

/* In a read, a 5 V display drives the data lines, which can harm a 3.3 V board. */
static void test_never_reads_unasked(const void *unused)
{
	struct rig *rig = bare_panel(16, 2, NULL);

	sim_do(rig, "cut 7");
	SHELL(0, "yes | textlcd wiring " PINS " --rw RW --step");
	CHECK_HAS(SHELL(2, "textlcd wiring " PINS " --reads-are-safe"), "give --rw");
	CHECK_HAS(SHELL(2, "textlcd wiring " PINS " --rw RW --re"), "is not an option");
	CHECK_EQ(sim_value(rig, "rw-rises"), 0);
}

/* --step raises one line at a time, for a user with a meter. This plays that user. */
static void test_step(const void *options)
{
	static const struct {
		int line;
		const char *where;
	} steps[] = {
		{ 10, "pin 6 of the display (E)" },  { RW_LINE, "pin 5 of the display (R/W)" },
		{ 8, "pin 4 of the display (RS)" },  { 4, "pin 11 of the display (D4)" },
		{ 5, "pin 12 of the display (D5)" }, { 6, "pin 13 of the display (D6)" },
		{ 7, "pin 14 of the display (D7)" }, { 12, "the backlight's transistor" },
	};
	struct rig *rig = bare_panel(16, 2, NULL);
	FILE *keys = popen(text_of("textlcd wiring " PINS " --bl BL --step %s >/tmp/steps",
				   (char *)options), "w");

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		bool high = steps[i].line != RW_LINE || strstr(options, "--reads");
		/* D0 to D3 are not wired, and the rest are let go while R/W is high. */
		int floating = steps[i].line == RW_LINE && high ? 0xff : 0x0f;

		sleep_ms(PROMPT_MS);
		CHECK_HAS(SHELL(0, "tail -n 1 /tmp/steps"),
			  text_of("is %s: measure %s,", high ? "high" : "kept low",
				  steps[i].where));
		CHECK_EQ(sim_value(rig, "pins"), floating | high << steps[i].line);
		fputs("\n", keys);
		fflush(keys);
	}
	CHECK_EQ(pclose(keys), 0);
	check_pattern(rig, PATTERN);
}

/* When its lines are taken, it says by whom, and how to free them from the driver. */
static void test_holders(const void *unused)
{
	struct rig *rig = RIG();
	char *output, *remedy;
	pid_t holder, holding_tool;

	lcd_show(rig, "mine");
	output = SHELL(1, "textlcd wiring " PINS);
	CHECK_EQ(count_of(output, "is held by the textlcd driver, for /display0"), 6);
	CHECK_GLASS(rig, "mine");
	remedy = strstr(output, "echo display0");
	CHECK(remedy);
	run_advice(strsep(&remedy, ")"));

	holder = start("sleep 60 | /gpiod2/usr/bin/textlcd wiring " PINS " --step >/dev/null");
	sleep_ms(PROMPT_MS);
	output = SHELL(1, "textlcd wiring " PINS);
	CHECK_HAS(output, "--rs: line 8 (RS) of gpiochip");
	holding_tool = atoi(SHELL(0, "pidof textlcd"));
	CHECK_HAS(output,
		  text_of("is held by \"textlcd wiring\", process %d (textlcd).", holding_tool));
	stop(holder);
}

static void test_bad_options(const void *unused)
{
	static const struct trial rows[] = {
		{ "", "pins have defaults only on a Raspberry Pi" },
		{ PINS " --rs 8", "pin numbers need --chip" },
		{ PINS " --rs GPIO8", "no line is named 'GPIO8'" },
		{ PINS " --rs ''", "no line is named ''" },
		{ PINS " --rs E", "--en and --rs are both line 10" },
		{ PINS " --chip nine", "there is no GPIO chip 'nine'" },
		{ PINS " --chip panel0 --rs 15", "from 0 to 14" },
		{ PINS " --d0 D0", "needs all of --d0" },
		{ PINS " --size 16", "--size takes" },
		{ PINS " --size 41x2", "--size takes" },
		{ PINS " --size 40x4", "give the second E" },
		{ PINS " --i2c", "takes no option about GPIO lines" },
		{ PINS " --address 27", "go with --i2c" },
		{ PINS " --split-line", "a display of one row" },
	};
	struct rig *rig = bare_panel(16, 2, NULL);

	for (size_t i = 0; i < ARRAY_SIZE(rows); i++)
		CHECK_HAS(SHELL(2, "textlcd wiring %s", rows[i].given), rows[i].expected);
	CHECK_EQ(sim_value(rig, "strobes"), 0);
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++)
		gpio_test_add(test_pattern, &patterns[i], text_of("wiring-%s", patterns[i].name));
	gpio_test_add(test_pi_defaults, NULL, "wiring-has-defaults-on-a-pi");
	gpio_test_add(test_never_reads_unasked, NULL, "wiring-never-raises-rw-unasked");
	gpio_test_add(test_step, "--rw RW", "wiring-step");
	tool_test_add(test_step, READS, "wiring-step-with-reads");
	gpio_test_add(test_holders, NULL, "wiring-names-holders");
	tool_test_add(test_bad_options, NULL, "wiring-refuses-bad-options");
}
