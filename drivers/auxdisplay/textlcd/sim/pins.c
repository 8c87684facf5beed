// SPDX-License-Identifier: GPL-2.0
/* The wires between host and panel. Every change on them is held to the datasheet's times. */
#include <linux/bitops.h>

#include "panel.h"

#define SELECT_LINES	(BIT(SIM_RS) | BIT(SIM_RW))
/* The lines that reach the controller. The backlight's only switches a transistor. */
#define LOGIC_LINES	(GENMASK(SIM_E2, SIM_D0) | BIT(SIM_RESET))

void sim_rewire(struct sim_panel *panel)
{
	unsigned int line;

	panel->wiring = (struct sim_wiring){};
	for (line = 0; line < SIM_LINES; line++)
		panel->wiring.goes_to[line] = line;
}

/* Maps a mask of lines from one end of the wires to the other, through any swaps and cuts. */
static u16 carry(const struct sim_wiring *wiring, u16 mask, bool to_panel)
{
	unsigned int line;
	u16 carried = 0;

	if (!wiring->faulty)
		return mask;

	for (line = 0; line < SIM_LINES; line++) {
		u16 host = BIT(line) & ~wiring->cut, panel = BIT(wiring->goes_to[line]);

		if (mask & (to_panel ? host : panel))
			carried |= to_panel ? panel : host;
	}
	return carried;
}

static u16 with_shorts(const struct sim_wiring *wiring, u16 levels)
{
	return (levels | wiring->stuck_high) & ~wiring->stuck_low;
}

bool sim_has_supply(const struct sim_panel *panel)
{
	if (panel->faults.unplugged)
		return false;
	return !panel->switched_supply || panel->levels & BIT(SIM_VDD);
}

/* The controller's pins that the host drives high, which would feed it if it had no supply. */
u16 sim_high_pins(const struct sim_panel *panel)
{
	return panel->levels & panel->driven & LOGIC_LINES;
}

/* Starts or stops the controllers, if their supply or their reset line has changed. */
void sim_follow_supply(struct sim_panel *panel, s64 now)
{
	bool in_reset = panel->driven & ~panel->levels & BIT(SIM_RESET);
	bool on = sim_has_supply(panel) && !in_reset;
	unsigned int i;

	if (on && !panel->powered) {
		for (i = 0; i < panel->controller_count; i++)
			sim_controller_power_on(panel, &panel->controllers[i], now);
		panel->stats[SIM_POWER_ONS]++;
	}
	panel->powered = on;
}

/* Counts a @breach if less time has @elapsed than the datasheet's @least. */
static void require(struct sim_panel *panel, s64 elapsed, u16 least, enum sim_stat breach)
{
	panel->stats[breach] += elapsed < least;
}

/* Noise on E. It is not the host's fault, so it breaches nothing, and it is never missed. */
void sim_stray_pulse(struct sim_panel *panel, struct sim_controller *controller, s64 now)
{
	if (!panel->powered)
		return;
	controller->listening = true;
	sim_controller_end(panel, controller, now);
}

static bool fault_is_due(struct sim_panel *panel, unsigned int *strobes, s64 now)
{
	if (!*strobes || --*strobes)
		return false;
	panel->stats[SIM_FAULT_AT] = now - panel->clock_ahead;
	return true;
}

static void enable_rises(struct sim_panel *panel, struct sim_controller *controller, s64 now)
{
	require(panel, now - controller->rose_at, panel->timing.cycle, SIM_BREACH_E_CYCLE);
	require(panel, now - controller->fell_at, panel->timing.width, SIM_BREACH_E_WIDTH);
	require(panel, now - panel->selected_at, panel->timing.setup, SIM_BREACH_SETUP);
	controller->rose_at = now;

	if (!fault_is_due(panel, &panel->faults.lose_in, now))
		sim_controller_begin(panel, controller, now);
}

static void enable_falls(struct sim_panel *panel, struct sim_controller *controller, s64 now)
{
	require(panel, now - controller->rose_at, panel->timing.width, SIM_BREACH_E_WIDTH);
	if (!(panel->levels & BIT(SIM_RW)))
		require(panel, now - panel->data_at, panel->timing.data_setup,
			SIM_BREACH_DATA_SETUP);
	controller->fell_at = now;
	panel->stats[SIM_STROBES]++;

	sim_controller_end(panel, controller, now);
	if (fault_is_due(panel, &panel->faults.stray_in, now))
		sim_stray_pulse(panel, controller, now);
}

/* Checks the timing of the lines that have @changed, and passes an edge of E to the controller. */
static void check_change(struct sim_panel *panel, unsigned int index, u16 changed, s64 now)
{
	struct sim_controller *controller = &panel->controllers[index];
	u16 enable = BIT(SIM_E + index);
	bool was_high = (panel->levels ^ changed) & enable;

	if (changed & SELECT_LINES)
		require(panel, was_high ? 0 : now - controller->fell_at, panel->timing.hold,
			SIM_BREACH_HOLD);
	if (changed & SIM_DATA_LINES && !was_high)
		require(panel, now - controller->fell_at, panel->timing.data_hold,
			SIM_BREACH_DATA_HOLD);

	if (changed & enable && was_high)
		enable_falls(panel, controller, now);
	else if (changed & enable)
		enable_rises(panel, controller, now);
}

static bool is_answering(const struct sim_panel *panel, unsigned int index)
{
	return panel->powered && panel->levels & BIT(SIM_RW) && panel->levels & BIT(SIM_E + index);
}

/* A fight is two sides driving one data line. It counts once, however long it lasts. */
static void look_for_fight(struct sim_panel *panel)
{
	u16 driven = panel->driven;
	bool fighting = false;
	unsigned int i;

	for (i = 0; i < panel->controller_count; i++) {
		u8 lines = sim_eight_bit(&panel->controllers[i]) ? 0xff : 0xf0;

		if (is_answering(panel, i)) {
			fighting |= driven & lines;
			driven |= lines;
		}
	}
	panel->stats[SIM_BREACH_FIGHT] += fighting && !panel->fighting;
	panel->fighting = fighting;
}

/* The host drives the lines in @driven to @levels, all at the instant @now. */
void sim_drive(struct sim_panel *panel, u16 levels, u16 driven, s64 now)
{
	const struct sim_wiring *wiring = &panel->wiring;
	u16 changed, rose;
	unsigned int i;

	panel->host_levels = levels;
	panel->host_driven = driven;

	panel->driven = carry(wiring, driven, true);
	levels = carry(wiring, with_shorts(wiring, levels & driven), true);
	/* The controller's pull-ups. */
	levels |= SIM_DATA_LINES & ~panel->driven & ~carry(wiring, wiring->stuck_low, true);

	changed = levels ^ panel->levels;
	rose = changed & levels;
	panel->levels = levels;
	if (changed & SELECT_LINES)
		panel->selected_at = now;
	if (changed & SIM_DATA_LINES)
		panel->data_at = now;
	panel->stats[SIM_RW_RISES] += !!(rose & BIT(SIM_RW));
	panel->stats[SIM_LIGHTINGS] += !!(rose & BIT(SIM_BL));

	sim_follow_supply(panel, now);
	if (!sim_has_supply(panel) && !panel->faults.unplugged && sim_high_pins(panel))
		panel->stats[SIM_BACK_FEEDS]++;
	if (!panel->powered)
		return;

	for (i = 0; i < panel->controller_count; i++)
		check_change(panel, i, changed, now);
	look_for_fight(panel);
}

/* sim_drive() for an expander on the module, which leaves the host's VDD and RESET alone. */
void sim_drive_from_module(struct sim_panel *panel, u16 levels, u16 driven, s64 now)
{
	u16 host_only = BIT(SIM_VDD) | BIT(SIM_RESET);

	sim_drive(panel, levels | (panel->host_levels & host_only),
		  driven | (panel->host_driven & host_only), now);
}

/* Returns the levels at the host's end. Only the lines in @asked need be ready. */
u16 sim_sense(struct sim_panel *panel, u16 asked, s64 now)
{
	u16 levels = panel->levels;
	unsigned int i;

	for (i = 0; i < panel->controller_count; i++) {
		const struct sim_controller *controller = &panel->controllers[i];

		if (!is_answering(panel, i))
			continue;
		if (asked & ~panel->host_driven)
			require(panel, now - controller->rose_at - panel->board.rise_ns,
				panel->timing.read_delay, SIM_BREACH_READ_DELAY);
		levels = (levels & ~SIM_DATA_LINES) | sim_controller_output(controller);
	}

	/* The host's pull is too weak to move any line but one that is cut. */
	levels = carry(&panel->wiring, levels, false) | (panel->wiring.cut & panel->host_pull_ups);
	levels &= ~panel->host_driven;
	return with_shorts(&panel->wiring, levels | (panel->host_levels & panel->host_driven));
}
