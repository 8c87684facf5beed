// SPDX-License-Identifier: GPL-2.0
/*
 * Finds a miswired data line by reading from the display. Every instruction and every answer
 * crosses the wires in doubt, so nothing here relies on an instruction arriving as it was
 * sent.
 */
#include <string.h>

#include "../common.h"
#include "faults.h"

#define DDRAM_CELLS 80
#define LOWER_LINES 0x0f

/* A set of data lines is an int with bit N for DN. This is the set of those that are wired. */
static int data_mask(const struct panel *panel)
{
	return 0xff << panel->first_data_line & 0xff;
}

static const char *host_pin(const struct panel *panel, int line)
{
	return pin_name(panel->wires[SIGNAL_D0 + line].pin);
}

static void report(const struct panel *panel, int lines, const char *fault, const char *advice)
{
	for (int line = 0; line < DATA_LINES; line++)
		if (lines >> line & 1)
			say("Fault: D%d is %s (%s).", line, fault, host_pin(panel, line));
	if (lines)
		say("%s", advice);
}

/* The lines that are low in a status read. It reads twice, in case a byte comes in halves. */
static int low_in_status(struct panel *panel, enum gpio_mode pull)
{
	int levels = panel_get(panel, pull);

	levels &= panel_get(panel, pull);
	return ~levels & data_mask(panel);
}

/*
 * Returns the lines that the display never pulls low. The instruction with only D7 high
 * sets the address to 0, so that the status has zeros on every line. Each wire gets a turn
 * at being high, since any of them may be the one that leads to D7.
 */
static int find_silent_lines(struct panel *panel)
{
	int silent = data_mask(panel);

	panel_enter_8bit_mode(panel);
	/* With RS stuck high a status read gives a character, so fill the memory with zeros. */
	for (int i = 0; i < 2 * DDRAM_CELLS; i++)
		panel_put(panel, PANEL_DATA, 0);
	for (int line = DATA_LINES - 1; silent && line >= panel->first_data_line; line--) {
		for (int i = 0; i < 3; i++)
			panel_put(panel, PANEL_INSTRUCTION, 1 << line);
		silent &= ~low_in_status(panel, GPIO_INPUT_PULL_UP);
	}
	return silent;
}

static void report_silent_lines(struct panel *panel, int silent)
{
	int open;

	if (silent == data_mask(panel)) {
		say("Fault: the display does not answer.");
		say("Check its supply, R/W and %s; --step helps.",
		    panel->enable == SIGNAL_E ? "E" : "the second E");
		return;
	}
	if (silent == LOWER_LINES) {
		say("Fault: the display answers on D4 to D7 only, as in 4-bit mode.");
		say("Check RS, and that D0 to D3 are connected; --step helps.");
		return;
	}
	/* A bad upper line can keep the controller in 4-bit mode, which silences D0 to D3. */
	if ((silent & LOWER_LINES) == LOWER_LINES)
		silent &= ~LOWER_LINES;
	/* A line that reaches nothing follows the host's pull. */
	open = silent & low_in_status(panel, GPIO_INPUT_PULL_DOWN);
	report(panel, open, "open", "Look for a loose wire or a dry joint.");
	report(panel, silent & ~open, "stuck high",
	       "Look for a short to the supply or, if this pin has no pull-down, a loose wire.");
}

/* Reports lines that something holds low. This comes first, so that we never drive against it. */
static bool find_lines_held_low(struct panel *panel)
{
	int stuck_low = ~panel_listen(panel) & data_mask(panel);
	int stays_high;

	if (stuck_low == data_mask(panel)) {
		say("Fault: every data line is low.");
		say("Check the display's supply, and that E and R/W are not tied high.");
		return true;
	}
	if (stuck_low) {
		report(panel, stuck_low, "stuck low",
		       "Look for a short to ground or, if this pin has no pull-up, a loose wire.");
		return true;
	}
	/* If E alone makes the display drive, R/W is high. Two pulses get both halves of a byte. */
	stays_high = panel_listen_with_e_high(panel);
	stays_high &= panel_listen_with_e_high(panel);
	if (stays_high != data_mask(panel)) {
		say("Fault: R/W is stuck high: the display drives the data lines unasked.");
		return true;
	}
	return false;
}

/*
 * Data comes back through the same wires as it went, which hides a swap. The
 * address counter does not: it carries from bit to bit in the display's order.
 */
static bool counts_properly(struct panel *panel)
{
	panel_reset(panel, TWO_LINE_MODE);
	panel_write(panel, PANEL_INSTRUCTION, LCD_SET_ADDRESS);
	for (int address = 0; address < LCD_LINE_LENGTH; address++) {
		if (panel_status(panel) != address)
			return false;
		panel_write(panel, PANEL_DATA, ' ');
	}
	return panel_status(panel) == LCD_SECOND_LINE;
}

/* Tries the wire given for D@order[N] as DN, and keeps it that way if that works. */
static bool try_order(struct panel *panel, const int *order)
{
	struct wire *data = &panel->wires[SIGNAL_D0], given[DATA_LINES];

	memcpy(given, data, sizeof(given));
	for (int line = 0; line < DATA_LINES; line++)
		data[line] = given[order[line]];
	if (!counts_properly(panel)) {
		memcpy(data, given, sizeof(given));
		return false;
	}

	for (int line = 0; line < DATA_LINES; line++) {
		int other = order[line];

		if (order[other] != line)
			say("Fault: the wire given as D%d, on %s, leads to D%d.", other,
			    host_pin(panel, line), line);
		else if (line < other)
			say("Fault: D%d and D%d are swapped: %s leads to D%d, and %s to D%d.", line,
			    other, host_pin(panel, line), line, host_pin(panel, other), other);
	}
	return true;
}

static void swap(int *order, int one, int other)
{
	int line = order[one];

	order[one] = order[other];
	order[other] = line;
}

/* Tries each order that is @swaps swaps away, among the lines from @first up. */
static bool try_swaps(struct panel *panel, int *order, int first, int swaps)
{
	if (!swaps)
		return try_order(panel, order);
	for (int one = first; one < DATA_LINES; one++) {
		for (int other = one + 1; other < DATA_LINES; other++) {
			swap(order, one, other);
			if (try_swaps(panel, order, one + 1, swaps - 1))
				return true;
			swap(order, one, other);
		}
	}
	return false;
}

/*
 * Looks for an order of the data wires in which the display works. On a 4-bit bus it tries
 * every order, and on an 8-bit bus each single swap and the reversed order.
 */
static bool find_order(struct panel *panel)
{
	static const int reversed[DATA_LINES] = { 7, 6, 5, 4, 3, 2, 1, 0 };
	int order[DATA_LINES] = { 0, 1, 2, 3, 4, 5, 6, 7 };
	int first = panel->first_data_line;

	if (try_swaps(panel, order, first, 1))
		return true;
	if (!first)
		return try_order(panel, reversed);
	return try_swaps(panel, order, first, 2) || try_swaps(panel, order, first, 3);
}

enum verdict panel_find_faults(struct panel *panel)
{
	bool may_be_swapped;
	int silent;

	if (find_lines_held_low(panel))
		return WIRING_BROKEN;
	silent = find_silent_lines(panel);
	if (!silent && counts_properly(panel))
		return WIRING_SOUND;
	/* A swap on an 8-bit bus can leave the controller in 4-bit mode, with four lines silent. */
	may_be_swapped = !silent || (!panel->first_data_line && __builtin_popcount(silent) == 4);
	if (may_be_swapped && find_order(panel))
		return WIRING_REORDERED;

	if (silent) {
		report_silent_lines(panel, silent);
	} else {
		say("Fault: the display answers on every data line, but wrongly.");
		say("Check RS, then look for two lines that touch; --step helps.");
	}
	return WIRING_BROKEN;
}
