// SPDX-License-Identifier: GPL-2.0
/*
 * Two ways in which a real board delays a GPIO write on its way to the display, and so can
 * spoil a driver's timing. A Raspberry Pi 5 reaches its GPIO block over a PCIe link that sleeps
 * when idle: writes queue up while it wakes, and then arrive close together. A level shifter
 * makes rising edges slow.
 */
#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "panel.h"

/* How far apart a Raspberry Pi 5's queued writes land. */
#define QUEUED_WRITE_NS	25
/*
 * How long the link must be idle to go to sleep, and how long it takes to wake. No source gives
 * either. Both are well under the 20 us that mainline's hd44780 driver waits, so it still works.
 */
#define SLEEP_AFTER_NS	300
#define WAKE_NS		5000

void sim_board_init(struct sim_panel *panel)
{
	panel->board.posts_writes = device_property_read_bool(panel->dev, "posted-writes");
	device_property_read_u32(panel->dev, "rise-ns", &panel->board.rise_ns);
}

/* Sends an access over the link, and returns the time at which it reaches the GPIO block. */
static s64 cross_link(struct sim_panel *panel)
{
	struct sim_board *board = &panel->board;
	s64 at = sim_now(panel);

	if (!board->posts_writes)
		return at;
	if (at - board->crossed_at > SLEEP_AFTER_NS)
		at += WAKE_NS;
	board->crossed_at = max(at, board->crossed_at + QUEUED_WRITE_NS);
	return board->crossed_at;
}

/*
 * Passes to the panel each slow edge that has finished rising by @now, the earliest first.
 * No timer does this, so it must be called before anything looks at the panel.
 */
void sim_board_settle(struct sim_panel *panel, s64 now)
{
	struct sim_board *board = &panel->board;
	unsigned int line;

	while (board->rising) {
		s64 first = S64_MAX;
		u16 risen = 0;

		for_each_set_bit(line, &board->rising, SIM_LINES)
			first = min(first, board->risen_at[line]);
		if (first > now)
			return;

		for_each_set_bit(line, &board->rising, SIM_LINES)
			risen |= board->risen_at[line] == first ? BIT(line) : 0;
		board->rising &= ~risen;
		sim_drive_lines(panel, panel->host_levels | risen, panel->host_driven, first);
	}
}

/*
 * Sets the lines in @mask to @levels. The lines in @outputs become outputs, those in @inputs
 * become inputs, and the others keep their direction.
 */
void sim_board_write(struct sim_panel *panel, u16 mask, u16 levels, u16 outputs, u16 inputs)
{
	struct sim_board *board = &panel->board;
	unsigned long starting;
	s64 at = cross_link(panel);
	unsigned int line;
	u16 cut_short;

	if (board->rise_ns) {
		sim_board_settle(panel, at);

		/* A pulse on E that ends before it has risen never reaches the panel. */
		cut_short = board->rising & mask & ~levels;
		panel->stats[SIM_BREACH_E_WIDTH] += !!(cut_short & (BIT(SIM_E) | BIT(SIM_E2)));

		starting = mask & levels & ~panel->host_levels & ~board->rising;
		for_each_set_bit(line, &starting, SIM_LINES)
			board->risen_at[line] = at + board->rise_ns;
		board->rising = (board->rising & ~cut_short) | starting;
		levels &= ~board->rising;
	}
	sim_drive_lines(panel, (panel->host_levels & ~mask) | (levels & mask),
			(panel->host_driven | outputs) & ~inputs, at);
}

/* A read cannot overtake the writes before it, so the CPU stalls until they have landed. */
u16 sim_board_read(struct sim_panel *panel, u16 mask)
{
	s64 at = cross_link(panel);

	while (panel->board.posts_writes && sim_now(panel) < at)
		cpu_relax();
	sim_board_settle(panel, at);
	/* The host's own end of a line has no slow edge. */
	return (sim_read_lines(panel, mask, at) | panel->board.rising) & mask;
}
