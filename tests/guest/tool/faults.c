// SPDX-License-Identifier: GPL-2.0
/*
 * Tests that textlcd wiring --reads-are-safe names each miswiring that the simulator can make.
 * The tool finds them by writing to the display and reading back. The simulator's lines 0 to 7
 * are D0 to D7, 8 is RS, 9 is R/W and 10 is E. tool.h explains the set-up.
 */
#include "tool.h"

/* The state in which the tool meets the controller. Each diagnosis takes the next in turn. */
enum start_state { POWERED_UP, FOUR_BIT_MODE, AS_LEFT, AS_LEFT_AGAIN, START_STATES };

static enum start_state next_state;

/* Gives the simulator the command @fault, and returns what the tool then says. */
static char *diagnose(struct rig *rig, const char *pins, const char *fault)
{
	enum start_state state = next_state;

	next_state = (state + 1) % START_STATES;
	sim_do(rig, "rewire");
	if (state == FOUR_BIT_MODE)
		SHELL(0, "textlcd wiring " PINS " --size 1x1");
	sim_do(rig, "%s", fault);
	if (state == POWERED_UP)
		sim_do(rig, "power-cycle");
	return SHELL(1, "textlcd wiring %s" READS, pins);
}

static int first_data_line(const char *pins)
{
	return strstr(pins, "--d0") ? 0 : 4;
}

static void check_dead_lines(struct rig *rig, const char *pins)
{
	static const struct trial faults[] = {
		{ "stick-low", "stuck low" },
		{ "stick-high", "stuck high" },
		{ "cut", "open" },
	};

	for (int line = first_data_line(pins); line < 8; line++) {
		for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
			const char *fault = text_of("%s %d", faults[i].given, line);
			char *output = diagnose(rig, pins, fault);

			CHECK_HAS(output, text_of("Fault: D%d is %s (line %d ", line,
						  faults[i].expected, line));
			if (count_of(output, "Fault:") != 1)
				FAIL("one fault is named as several:\n%s", output);
			CHECK_EQ(count_of(output, "dtoverlay"), 0);
		}
	}
	CHECK_EQ(sim_value(rig, "breaches"), 0);
}

static void test_dead_lines(const void *pins)
{
	check_dead_lines(bare_panel(16, 2, NULL), pins);
}

static void test_dead_lines_from_other_states(const void *pins)
{
	struct rig *rig = bare_panel(16, 2, NULL);

	for (enum start_state first = FOUR_BIT_MODE; first < START_STATES; first++) {
		next_state = first;
		check_dead_lines(rig, pins);
	}
}

/* The tool must name the swap, and draw its pattern with the pins that it then advises. */
static void check_swap(struct rig *rig, const char *pins, int one, int other)
{
	char *output = diagnose(rig, pins, text_of("swap %d %d", one, other));

	CHECK_HAS(output, text_of("Fault: D%d and D%d are swapped", one, other));
	CHECK_EQ(count_of(output, "Fault:"), 1);
	/* GPIO 6 is the overlay's default for D4, and so left out. */
	if (one != 4 || other != 6)
		CHECK_HAS(output, text_of("pin_d%d=%d", one, other));
	CHECK_HAS(output, text_of("pin_d%d=%d", other, one));
	check_pattern(rig, PATTERN);
}

static void test_swaps(const void *pins)
{
	struct rig *rig = bare_panel(16, 2, NULL);

	for (int one = first_data_line(pins); one < 8; one++)
		for (int other = one + 1; other < 8; other++)
			check_swap(rig, pins, one, other);
}

static void test_some_swaps(const void *unused)
{
	struct rig *rig = bare_panel(16, 2, NULL);

	check_swap(rig, PINS8, 0, 1);
	check_swap(rig, PINS8, 3, 4);
}

/* The wires are right, but the options give them rotated, and then reversed. */
static void test_other_orders(const void *unused)
{
	char *output;

	bare_panel(16, 2, NULL);
	output = SHELL(1, "textlcd wiring " PINS READS " --d4 D5 --d5 D6 --d6 D7 --d7 D4");
	CHECK_HAS(output, "the wire given as D7, on line 4 (D4) of gpiochip");
	CHECK_HAS(output, "pin_d4=4,pin_d5=5,pin_d6=6");

	output = SHELL(1, "textlcd wiring " PINS READS " %s %s", "--d0 D7 --d1 D6 --d2 D5 --d3 D4",
		       "--d4 D3 --d5 D2 --d6 D1 --d7 D0");
	CHECK_EQ(count_of(output, "are swapped"), 4);
}

static void test_control_lines(const void *pins)
{
	static const struct trial faults[] = {
		{ "cut 10", "does not answer" },	 { "stick-low 10", "does not answer" },
		{ "stick-low 9", "does not answer" },	 { "cut 9", "does not answer" },
		{ "stick-high 9", "R/W is stuck high" }, { "stick-low 8", "Check RS" },
		{ "stick-high 8", "Check RS" },
	};
	struct rig *rig = bare_panel(16, 2, NULL);

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++)
		CHECK_HAS(diagnose(rig, pins, faults[i].given), faults[i].expected);
	/* The tool and the display never drove a line against each other. */
	CHECK_EQ(sim_value(rig, "breach-fight"), 0);
}

REGISTER_TESTS()
{
	gpio_test_add(test_dead_lines, PINS, "wiring-names-stuck-and-open-4bit");
	tool_test_add(test_dead_lines, PINS8, "wiring-names-stuck-and-open-8bit");
	slow_gpio_test_add(test_dead_lines_from_other_states, PINS, "wiring-from-each-state-4bit");
	slow_gpio_test_add(test_dead_lines_from_other_states, PINS8, "wiring-from-each-state-8bit");
	gpio_test_add(test_swaps, PINS, "wiring-names-each-swap-4bit");
	slow_gpio_test_add(test_swaps, PINS8, "wiring-names-each-swap-8bit");
	tool_test_add(test_some_swaps, NULL, "wiring-names-a-swap-8bit");
	tool_test_add(test_other_orders, NULL, "wiring-names-rotated-and-reversed");
	tool_test_add(test_control_lines, PINS, "wiring-blames-control-lines-4bit");
	tool_test_add(test_control_lines, PINS8, "wiring-blames-control-lines-8bit");
}
