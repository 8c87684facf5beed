// SPDX-License-Identifier: GPL-2.0
/*
 * Tests textlcd selftest: it must pass on every sound display, and name each fault. Where it
 * asks, the tests answer by looking at the simulated panel. tool.h explains the set-up.
 */
#include <fcntl.h>
#include <pty.h>
#include <signal.h>

#include "tool.h"

#define MINUTE_NS	60000000000LL
#define FAST_BUS	"clock-frequency = <400000>;"
#define IDLE_PI_BUS	"actual-frequency = <40000>;"
#define SLOW_CLONE	"oscillator-hz = <140000>;"
#define MAP(pins)	"pin-map = <" pins ">;"
#define DRIVER_MAP(pins) "textlcd,pin-map = <" pins ">;"

/* The simulator's numbers for the display's lines. */
enum { D0, D4 = 4, D5, D6, D7, RS, RW, E };

static const char *const line_names[] = {
	"D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "RS", "R/W", "E",
};

static bool shows_boxes(const struct glass *glass)
{
	for (int row = 0; row < glass->rows; row++) {
		for (int column = 0; column < glass->columns; column++) {
			const unsigned char *dots = glass_glyph(glass, row, column);

			if (!dots || memcmp(dots, "\x1f\x11\x11\x11\x11\x11\x1f", 8))
				return false;
		}
	}
	return true;
}

/* Plays the user. @picture is what the tool has last printed in a box. */
static bool answer(const struct rig *rig, const char *question, const char *picture)
{
	struct glass glass;

	if (strstr(question, "steady")) {
		long repairs = lcd_counter(rig, "frames");

		/* There must be something to see. The test's own time limit ends this if not. */
		while (lcd_counter(rig, "frames") == repairs)
			sleep_ms(PATIENCE_MS);
		return true;
	}
	sim_look(rig, &glass);
	return strstr(question, "box") ? shows_boxes(&glass) : glass_matches(&glass, picture);
}

/* Runs it at a terminal with a user, expects that exit status, and returns all that it printed. */
static char *run_watched(const struct rig *rig, const char *options, int status)
{
	char *printed = "", *picture = "", line[1024];
	long long began = now_ns();
	int terminal;
	pid_t pid = MUST(forkpty(&terminal, NULL, NULL, NULL));
	FILE *screen;

	if (!pid)
		MUST(execlp("sh", "sh", "-c", text_of("exec textlcd selftest %s", options), NULL));
	screen = fdopen(terminal, "r");
	while (fgets(line, sizeof(line), screen)) {
		*strchrnul(line, '\r') = '\0';
		printed = text_of("%s%s\n", printed, line);
		if (strstr(line, "┌"))
			picture = "";
		if (strstr(line, "│"))
			picture = text_of("%s%s%.*s", picture, *picture ? "|" : "",
					  rig->spec.columns, line + strlen("│"));
		if (strstr(line, "[y/n]"))
			MUST(write(terminal, answer(rig, line, picture) ? "y\n" : "n\n", 2));
	}
	if (status_of(pid) != status)
		FAIL("it did not end with status %d:\n%s", status, printed);
	fclose(screen);
	CHECK_RANGE(now_ns() - began, 0, MINUTE_NS);
	CHECK_HAS(printed, "\nselftest:   ");
	return printed;
}

/* A display as a user has it: with text, and with repairs on unless it is an OLED. */
static struct rig *in_use(const struct rig_spec *spec)
{
	struct rig *rig = rig_bind(spec);

	sleep_ms(PATIENCE_MS);
	CHECK(rig_find(rig));
	rig_reopen(rig);
	lcd_put(rig, "Hello");
	/* A faulty one may be offline. */
	fsync(rig->fd);
	sim_do(rig, "zero");
	return rig;
}

#define IN_USE(...) in_use(&(struct rig_spec){ __VA_ARGS__ })

static void check_left_alone(const struct rig *rig, const char *refresh_ms)
{
	struct glass glass;

	sim_look(rig, &glass);
	if (!glass_matches(&glass, "Hello"))
		FAIL("it has left %s", glass_describe(&glass));
	CHECK_EQ(glass.cursors, 0);
	CHECK_TEXT(attribute(rig, "refresh_ms"), refresh_ms);
	log_take();
}

static double figure_after(const char *text, const char *words)
{
	CHECK_HAS(text, words);
	return atof(strstr(text, words) + strlen(words));
}

enum eyes { NEEDS_EYES, NO_EYES };

static char *check_passes(const struct rig_spec *spec, enum eyes eyes)
{
	struct rig *rig = in_use(spec);
	char *refresh_ms = attribute(rig, "refresh_ms");
	char *printed = run_watched(rig, "", 0);

	CHECK_HAS(printed, "selftest:   passed");
	CHECK_EQ(count_of(printed, "Does the display show") > 0, eyes == NEEDS_EYES);
	CHECK_NO_BREACH(rig);
	if (eyes == NEEDS_EYES)
		CHECK_EQ(sim_value(rig, "rw-rises"), 0);
	if (!atoi(refresh_ms))
		CHECK_EQ(lcd_counter(rig, "repairs"), 0);
	else
		CHECK_HAS(printed, "a repair cannot be seen");
	check_left_alone(rig, refresh_ms);
	return printed;
}

static void test_product(const void *argument)
{
	const struct product *product = argument;
	bool reads = !strcmp(product->name, "ks0073") ||
		     !strcmp(product->name, "40x4-backpack-unlit");
	char *printed = check_passes(&product->spec, reads ? NO_EYES : NEEDS_EYES);
	double simulated = figure_after(printed, " gives ");

	/* A figure that is off by half would have users suspect a sound display. */
	CHECK_RANGE(100 * figure_after(printed, "speed:") / simulated, 67, 150);
}

static const struct sound_case {
	const char *name;
	enum eyes eyes;
	struct rig_spec spec;
} sound_cases[] = {
	{ "4bit", NEEDS_EYES, {} },
	{ "8bit-80x1", NEEDS_EYES, { .bus = GPIO_8BIT, .columns = 80, .rows = 1 } },
	{ "mcp23008", NEEDS_EYES, { .bus = MCP23008 } },
	{ "gpio-pcf857x", NEEDS_EYES, { .bus = GPIO_PCF857X } },
	{ "busy-flag-slow-clone", NO_EYES, { .node = BUSY_FLAG, .panel = SLOW_CLONE } },
	{ "pcf8574-20x4", NO_EYES, { .bus = PCF8574, .columns = 20, .rows = 4 } },
	{ "pcf8574-busy-flag", NO_EYES, { .bus = PCF8574, .node = BUSY_FLAG } },
	{ "pcf8574-400khz", NO_EYES, { .bus = PCF8574, .i2c = FAST_BUS } },
	{ "pcf8574-40khz", NO_EYES,
	  { .bus = PCF8574, .columns = 20, .rows = 4, .i2c = IDLE_PI_BUS } },
	{ "pcf8574-smbus", NO_EYES, { .bus = PCF8574, .i2c = "smbus-bytes-only;" } },
	{ "pcf8574-split", NO_EYES,
	  { .bus = PCF8574, .rows = 1, .panel = "split-line;", .node = "textlcd,split-line;" } },
	{ "pcf8574-third-row-at-20", NO_EYES,
	  { .bus = PCF8574, .rows = 4, .panel = "third-row-address = <20>;",
	    .node = "internal-buffer-width = <20>;" } },
	{ "pcf8574-ks0073", NO_EYES,
	  { .bus = PCF8574, .columns = 20, .rows = 4, .controller = "ks0073" } },
	{ "mjkdz", NO_EYES,
	  { .bus = PCF8574, .i2c = MAP("6 5 4 7 0 1 2 3") "backlight-active-low;",
	    .node = DRIVER_MAP("6 5 4 7 0 1 2 3") "textlcd,backlight-active-low;" } },
	{ "pcf8574-rw-not-wired", NEEDS_EYES, { .bus = PCF8574, .i2c = MAP("0 8 2 3 4 5 6 7") } },
	{ "mcp23008-busy-flag-40khz", NO_EYES,
	  { .bus = MCP23008, .columns = 20, .rows = 4,
	    .i2c = MAP("4 5 7 6 0 1 2 3") IDLE_PI_BUS,
	    .node = DRIVER_MAP("4 5 7 6 0 1 2 3") BUSY_FLAG } },
	{ "mcp23008-busy-flag", NO_EYES,
	  { .bus = MCP23008, .i2c = MAP("4 5 7 6 0 1 2 3"),
	    .node = DRIVER_MAP("4 5 7 6 0 1 2 3") BUSY_FLAG } },
};

static void test_sound(const void *argument)
{
	const struct sound_case *row = argument;

	check_passes(&row->spec, row->eyes);
}

static void test_in_a_script(const void *unused)
{
	struct rig *rig = IN_USE(.bus = PCF8574, .panel = "oscillator-hz = <270000>;");
	char *printed = SHELL(0, "textlcd selftest");

	CHECK_HAS(printed, "240 read back whole");
	CHECK_RANGE(sim_value(rig, "ram-reads"), 80 * 32 + 240 * 8, 1e6);
	/* Close enough to tell a slow clone from a usual controller. */
	CHECK_RANGE(figure_after(printed, "oscillator:"), 270, 300);
	CHECK_RANGE(figure_after(printed, "back in step after"), 4000, 5000);
	CHECK_HAS(printed, "pcf8574-backpack at 0x27 on I2C bus");
	CHECK_NO_BREACH(rig);
	check_left_alone(rig, "5000");
}

static void test_cannot_ask(const void *unused)
{
	struct rig *rig = IN_USE();
	int keyboard;
	pid_t pid = start_at_terminal(&keyboard, "exec textlcd selftest");

	type_keys(keyboard, CTRL_C);
	CHECK_EQ(status_of(pid), -SIGINT);
	CHECK_HAS(SHELL(2, "textlcd selftest"), "No verdict: the question needs an answer");
	SHELL(2, "yes maybe | textlcd selftest");
	SHELL(1, "echo n | textlcd selftest");
	SHELL(0, "textlcd selftest | true");
	CHECK_EQ(sim_value(rig, "rw-rises"), 0);
	check_left_alone(rig, "5000");
}

/* While it reads, and while the display is out of step. */
static void test_interrupted(const void *unused)
{
	struct rig *rig = IN_USE(.bus = PCF8574);
	struct glass glass;
	pid_t pid = start_shown("textlcd selftest");

	CHECK_HAS(SHELL(2, "textlcd selftest"), "another self-test has /dev/lcd");
	MUST(kill(pid, SIGINT));
	CHECK_EQ(status_of(pid), -SIGINT);
	check_left_alone(rig, "5000");

	pid = start_shown("textlcd selftest");
	do {
		sleep_ms(PATIENCE_MS);
		sim_look(rig, &glass);
		CHECK(is_running(pid));
	} while (glass.cells[0][0] != '#' || glass.cells[0][1] != '8' || glass.cells[1][0] != 'E');
	MUST(kill(pid, SIGTERM));
	CHECK_EQ(status_of(pid), -SIGTERM);
	check_left_alone(rig, "5000");
}

static void test_other_programs(const void *unused)
{
	struct rig *rig = IN_USE(.bus = PCF8574);
	pid_t pid = start_shown("textlcd selftest");

	sleep_ms(3000);
	QUIETLY("textlcd notify Doorbell");
	CHECK_EQ(status_of(pid), 2);
	CHECK_HAS(read_file("/tmp/out"), "another program's page came on top");
	check_left_alone(rig, "5000");

	pid = start("while sleep 0.3; do date >/dev/lcd; done");
	SHELL(0, "textlcd selftest");
	stop(pid);
}

static void test_oled(const void *unused)
{
	struct rig *rig = in_use(&product_named("ws0010-backpack")->spec);

	CHECK_HAS(run_watched(rig, "--repair", 0), "back in step after");
	check_left_alone(rig, "0");
}

/* This is how the manual has people run an OLED that is declared as an HD44780. */
static void test_repair_is_off(const void *unused)
{
	struct rig *rig = IN_USE(.bus = PCF8574, .node = "textlcd,refresh-ms = <0>;");

	CHECK_HAS(SHELL(0, "textlcd selftest"), "not tried without --repair");
	CHECK_EQ(sim_value(rig, "away-ns"), 0);
	CHECK_NO_BREACH(rig);
	check_left_alone(rig, "0");
}

static void run_as_user(void *expected)
{
	const struct trial *trial = expected;

	become_user(true);
	CHECK_HAS(SHELL(atoi(trial->given), "textlcd selftest"), trial->expected);
}

static void test_without_root(const void *unused)
{
	struct rig *rig = IN_USE(.bus = PCF8574);

	QUIETLY("chmod 755 / /tmp; chmod 666 /tmp/output /dev/lcd");
	join(spawn(run_as_user, &(struct trial){ "2", "cannot hold back repairs" }));
	QUIETLY("chmod 666 /sys/class/misc/lcd/refresh_ms");
	join(spawn(run_as_user, &(struct trial){ "2", "cannot be opened (Permission denied" }));
	QUIETLY("chmod 666 /dev/i2c-*");
	join(spawn(run_as_user, &(struct trial){ "0", "back in step within 6000 ms" }));
	check_left_alone(rig, "5000");
}

static void test_without_device_tree(const void *unused)
{
	struct rig *rig = rig_bind(&(struct rig_spec){ .bus = PCF8574, .no_display = true });

	QUIETLY("echo pcf8574-backpack 0x27 >$(echo /sys/bus/i2c/devices/i2c-*/new_device)");
	CHECK_HAS(SHELL(0, "textlcd selftest"), "read back whole");
	sim_do(rig, "zero");
	QUIETLY("echo 6,5,4,7,0,1,2,3 >/sys/module/textlcd/parameters/pin_map");
	CHECK_HAS(SHELL(2, "textlcd selftest"), "its pin map is not known for certain");
	CHECK_EQ(sim_value(rig, "rw-rises"), 0);
}

/* Each fault must be named with its @cure, and pass once the node has the same as @cured. */
static const struct fault_case {
	const char *name, *cure, *cured;
	struct rig_spec spec;
} fault_cases[] = {
	{ "slow-clone-on-a-backpack", "Give the overlay oscillator=140000 and",
	  "textlcd,oscillator-hz = <140000>;", { .bus = PCF8574, .panel = SLOW_CLONE } },
	{ "slow-clone-at-400khz", "Give the overlay oscillator=140000 and",
	  "textlcd,oscillator-hz = <140000>;",
	  { .bus = PCF8574, .i2c = FAST_BUS, .panel = SLOW_CLONE } },
	{ "slower-clone", "Give the overlay oscillator=100000 and",
	  "textlcd,oscillator-hz = <100000>;",
	  { .bus = PCF8574, .panel = "oscillator-hz = <110000>;" } },
	{ "slow-clone-on-gpio", "oscillator=140000", "textlcd,oscillator-hz = <140000>;",
	  { .panel = SLOW_CLONE } },
	{ "slow-edges", "edge_ns=20000", "textlcd,edge-ns = <20000>;",
	  { .panel = "rise-ns = <10000>;" } },
	{ "data-lines-reversed", "pin_d4=7,pin_d5=6,pin_d6=5,pin_d7=4 and",
	  DRIVER_MAP("0 1 2 3 7 6 5 4"), { .bus = PCF8574, .i2c = MAP("0 1 2 3 7 6 5 4") } },
	{ "another-make", "textlcd wiring --i2c", DRIVER_MAP("4 5 7 6 0 1 2 3"),
	  { .bus = PCF8574, .i2c = MAP("4 5 7 6 0 1 2 3") } },
};

static void test_fault(const void *argument)
{
	const struct fault_case *row = argument;
	struct rig_spec spec = row->spec;
	struct rig *rig = in_use(&spec);

	CHECK_HAS(run_watched(rig, "", 1), row->cure);
	if (!getenv("SLOW"))
		return;
	put_away(rig);
	spec.node = row->cured;
	run_watched(in_use(&spec), "", 0);
}

static void test_noise(const void *unused)
{
	struct rig *rig = IN_USE(.bus = PCF8574);

	sim_do(rig, "stray-pulse 3000");
	CHECK_HAS(SHELL(1, "textlcd selftest"), "likely noise");
	check_left_alone(rig, "5000");
	sim_do(rig, "plug 0");
	CHECK_HAS(SHELL(1, "textlcd selftest"), "selftest:   failed: the display does not answer");
	log_take();
}

/* The driver mends it before any eye could see it. */
static void test_failed_transfer(const void *unused)
{
	struct rig *rig = IN_USE(.bus = OWN_I2C, .controller = "aip31068");

	sim_do(rig, "fail-transfer 100 1");
	CHECK_HAS(run_watched(rig, "", 1), "1 of the driver's transfers failed");
}

/* Miswires the panel, and has it start afresh, as if it had always been so. */
static void miswire(const struct rig *rig, const char *how)
{
	sim_do(rig, "rewire");
	sim_do(rig, "%s", how);
	sim_do(rig, "power-cycle");
	sleep_ms(atoi(attribute(rig, "refresh_ms")) + PATIENCE_MS);
	printf("# %s\n", how);
}

static void test_lines_on_a_backpack(const void *unused)
{
	struct rig *rig = IN_USE(.bus = PCF8574, .node = "textlcd,refresh-ms = <1000>;");

	for (int line = D4; line <= E; line++) {
		const char *named = text_of("Problem: %s, on the backpack's pin", line_names[line]);

		miswire(rig, text_of("stick-high %d", line));
		CHECK_HAS(SHELL(1, "textlcd selftest"), named);
		/* With R/W low, the display works. That leaves it to the eye. */
		miswire(rig, text_of("stick-low %d", line));
		CHECK_HAS(run_watched(rig, "", line != RW), line == RW ? "R/W is grounded" : named);
		miswire(rig, text_of("cut %d", line));
		CHECK_HAS(run_watched(rig, "", line != RW), line >= RW ? "or E is open" : named);
	}
}

static void check_swap(int first, int second)
{
	/* The pins of the usual backpack that lead to D4 to D7, RS, R/W and E. */
	int pins[] = { [D4] = 4, 5, 6, 7, 0, 1, 2 }, moved = pins[first];
	const char *advice = "A line is swapped";
	struct rig *rig;

	pins[first] = pins[second];
	pins[second] = moved;
	if (second <= D7)
		advice = text_of("pin_d%d=%d,pin_d%d=%d and", first, second, second, first);
	rig = IN_USE(.bus = PCF8574,
		     .i2c = text_of(MAP("%d %d %d 3 %d %d %d %d"), pins[RS], pins[RW], pins[E],
				    pins[D4], pins[D5], pins[D6], pins[D7]));
	printf("# %s and %s swapped\n", line_names[first], line_names[second]);
	CHECK_HAS(SHELL(1, "textlcd selftest"), advice);
	put_away(rig);
}

static void test_swaps_on_a_backpack(const void *unused)
{
	for (int first = D4; first <= E; first++)
		for (int second = first + 1; second <= E; second++)
			check_swap(first, second);
}

static void check_wire_is_suspected(const struct rig *rig, const char *how)
{
	char *printed;

	miswire(rig, how);
	printed = run_watched(rig, "", 1);
	if (!strstr(printed, "the display does not answer"))
		CHECK_HAS(printed, "a loose or swapped wire");
}

/* R/W is left out, since it is low on a sound display too. */
static void test_lines_on_gpio(const void *argument)
{
	struct rig *rig = in_use(argument);
	int first = rig->spec.bus == GPIO_8BIT ? D0 : D4;

	attribute_set(rig, "refresh_ms", "1000");
	for (int line = first; line <= E; line++) {
		check_wire_is_suspected(rig, text_of("stick-high %d", line));
		if (line != RW)
			check_wire_is_suspected(rig, text_of("stick-low %d", line));
		for (int other = first; other < line; other++)
			check_wire_is_suspected(rig, text_of("swap %d %d", line, other));
	}
	log_take();
}

/* The suite builds a driver that waits half as long as it should. */
static void test_planted_bug(const void *argument)
{
	const struct rig_spec *spec = argument;

	module_load("textlcd-in-a-hurry", "");
	CHECK_HAS(run_watched(in_use(spec), "", 1), spec->bus == PCF8574 ?
		  "likely a timing bug in the driver" : "it may be a bug in the driver");
	log_take();
}

static void add_sound_displays(void)
{
	for (const struct product *product = products; product->name; product++)
		slow_test_add(test_product, product, text_of("selftest-passes-%s", product->name));
	for (size_t i = 0; i < ARRAY_SIZE(sound_cases); i++)
		(i ? slow_test_add : quick_test_add)(test_sound, &sound_cases[i],
			text_of("selftest-passes-plain-%s", sound_cases[i].name));
}

REGISTER_TESTS()
{
	static const struct rig_spec four_bit, eight_bit = { .bus = GPIO_8BIT };
	static const struct rig_spec busy_flag = { .node = BUSY_FLAG };
	static const struct rig_spec backpack = { .bus = PCF8574 };

	add_sound_displays();
	quick_test_add(test_in_a_script, NULL, "selftest-in-a-script");
	quick_test_add(test_cannot_ask, NULL, "selftest-can-neither-read-nor-ask");
	quick_test_add(test_noise, NULL, "selftest-names-noise-and-a-loose-cable");
	quick_test_add(test_fault, fault_cases, "selftest-names-a-slow-clone");
	for (size_t i = 0; i < ARRAY_SIZE(fault_cases); i++)
		slow_test_add(test_fault, &fault_cases[i],
			      text_of("selftest-cures-%s", fault_cases[i].name));
	slow_test_add(test_failed_transfer, NULL, "selftest-names-a-failed-transfer");
	slow_test_add(test_interrupted, NULL, "selftest-interrupted");
	slow_test_add(test_other_programs, NULL, "selftest-beside-other-programs");
	slow_test_add(test_oled, NULL, "selftest-repairs-an-oled-if-told-to");
	slow_test_add(test_repair_is_off, NULL, "selftest-resets-nothing-if-repair-is-off");
	slow_test_add(test_without_root, NULL, "selftest-without-root");
	slow_test_add(test_without_device_tree, NULL, "selftest-without-a-device-tree");
	slow_test_add(test_lines_on_a_backpack, NULL, "selftest-each-line-on-a-backpack");
	slow_test_add(test_swaps_on_a_backpack, NULL, "selftest-each-swap-on-a-backpack");
	slow_test_add(test_lines_on_gpio, &four_bit, "selftest-each-line-on-4bit");
	slow_test_add(test_lines_on_gpio, &eight_bit, "selftest-each-line-on-8bit");
	slow_test_add(test_lines_on_gpio, &busy_flag, "selftest-each-line-with-busy-flag");
	slow_test_add(test_planted_bug, &backpack, "selftest-planted-bug-on-a-backpack");
	slow_test_add(test_planted_bug, &four_bit, "selftest-planted-bug-on-gpio");
}
