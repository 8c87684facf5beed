// SPDX-License-Identifier: GPL-2.0
/*
 * The wires between the host and a simulated display's pins. Each change that the host makes
 * passes through any wiring mistakes that a test has asked for, and is checked against the
 * datasheet's timing. A violation is counted as a breach. Edges of E go on to controller.c.
 */
#include <linux/bitops.h>
#include <linux/lockdep.h>

#include "panel.h"

#define SELECT_LINES	(BIT(SIM_RS) | BIT(SIM_RW))
/* The lines that reach the controller. The backlight's line only switches a transistor. */
#define LOGIC_LINES	(GENMASK(SIM_E2, SIM_D0) | BIT(SIM_RESET))

void sim_reset_wiring(struct sim_panel *panel)
{
	unsigned int line;

	panel->wiring = (struct sim_wiring){};
	for (line = 0; line < SIM_LINES; line++)
		panel->wiring.panel_line[line] = line;
}

/* Turns a mask of the host's lines into the panel's pins that they reach. */
static u16 to_panel(const struct sim_wiring *wiring, u16 host_lines)
{
	unsigned int line;
	u16 pins = 0;

	if (!wiring->miswired)
		return host_lines;

	for (line = 0; line < SIM_LINES; line++)
		if (host_lines & ~wiring->cut & BIT(line))
			pins |= BIT(wiring->panel_line[line]);
	return pins;
}

/* Turns a mask of the panel's pins into the host's lines that they reach. */
static u16 to_host(const struct sim_wiring *wiring, u16 pins)
{
	unsigned int line;
	u16 host_lines = 0;

	if (!wiring->miswired)
		return pins;

	for (line = 0; line < SIM_LINES; line++)
		if (pins & BIT(wiring->panel_line[line]))
			host_lines |= BIT(line);
	return host_lines & ~wiring->cut;
}

static u16 with_shorts(const struct sim_wiring *wiring, u16 levels)
{
	return (levels | wiring->stuck_high) & ~wiring->stuck_low;
}

bool sim_has_supply(const struct sim_panel *panel)
{
	if (panel->faults.unplugged)
		return false;
	return !panel->switched_supply || panel->pin_levels & BIT(SIM_VDD);
}

/* The controller's pins that the host drives high, which power it if its supply is off. */
u16 sim_high_pins(const struct sim_panel *panel)
{
	return panel->pin_levels & panel->pin_driven & LOGIC_LINES;
}

/* Starts or stops the controllers, if their supply or their reset line has changed. */
void sim_follow_supply(struct sim_panel *panel, s64 now)
{
	bool in_reset = panel->pin_driven & ~panel->pin_levels & BIT(SIM_RESET);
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

/* A pulse of noise on E. It counts as no breach, and takes effect even on a busy controller. */
void sim_stray_pulse(struct sim_panel *panel, struct sim_controller *controller, s64 now)
{
	if (!panel->powered)
		return;
	controller->listening = true;
	sim_strobe_end(panel, controller, now);
}

/* Counts one off *@strobes, and returns true as that reaches 0. At 0 no fault is waiting. */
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
	require(panel, now - panel->select_changed_at, panel->timing.setup, SIM_BREACH_SETUP);
	controller->rose_at = now;

	if (!fault_is_due(panel, &panel->faults.strobes_until_loss, now))
		sim_strobe_begin(panel, controller, now);
}

static void enable_falls(struct sim_panel *panel, struct sim_controller *controller, s64 now)
{
	require(panel, now - controller->rose_at, panel->timing.width, SIM_BREACH_E_WIDTH);
	if (!(panel->pin_levels & BIT(SIM_RW)))
		require(panel, now - panel->data_changed_at, panel->timing.data_setup,
			SIM_BREACH_DATA_SETUP);
	controller->fell_at = now;
	panel->stats[SIM_STROBES]++;

	sim_strobe_end(panel, controller, now);
	if (fault_is_due(panel, &panel->faults.strobes_until_stray, now))
		sim_stray_pulse(panel, controller, now);
}

/* Checks the lines that have @changed against controller @index's E, and passes its edges on. */
static void check_change(struct sim_panel *panel, unsigned int index, u16 changed, s64 now)
{
	struct sim_controller *controller = &panel->controllers[index];
	u16 enable = BIT(SIM_E + index);
	bool was_high = (panel->pin_levels ^ changed) & enable;

	/* RS and R/W must not change at all while E is high. */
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

/* Whether controller @index is driving the data lines, as it does while E is high in a read. */
static bool is_answering(const struct sim_panel *panel, unsigned int index)
{
	return panel->powered && panel->pin_levels & BIT(SIM_RW) &&
	       panel->pin_levels & BIT(SIM_E + index);
}

/* A fight is two outputs driving one data line. It counts once, however long it lasts. */
static void look_for_fight(struct sim_panel *panel)
{
	u16 driven = panel->pin_driven;
	bool fighting = false;
	unsigned int i;

	for (i = 0; i < panel->controller_count; i++) {
		u8 lines = sim_eight_bit(&panel->controllers[i]) ? SIM_DATA_LINES :
								   GENMASK(SIM_D7, SIM_D4);

		if (is_answering(panel, i)) {
			fighting |= driven & lines;
			driven |= lines;
		}
	}
	panel->stats[SIM_BREACH_FIGHT] += fighting && !panel->fighting;
	panel->fighting = fighting;
}

/* The host drives the lines in @driven to @levels, all at the instant @now. */
void sim_drive_lines(struct sim_panel *panel, u16 levels, u16 driven, s64 now)
{
	const struct sim_wiring *wiring = &panel->wiring;
	u16 changed, rose;
	unsigned int i;

	lockdep_assert_held(&panel->lock);

	panel->host_levels = levels;
	panel->host_driven = driven;

	panel->pin_driven = to_panel(wiring, driven);
	levels = to_panel(wiring, with_shorts(wiring, levels & driven));
	/* The controller pulls up each data line that nothing drives or shorts. */
	levels |= SIM_DATA_LINES & ~panel->pin_driven & ~to_panel(wiring, wiring->stuck_low);

	changed = levels ^ panel->pin_levels;
	rose = changed & levels;
	panel->pin_levels = levels;
	if (changed & SELECT_LINES)
		panel->select_changed_at = now;
	if (changed & SIM_DATA_LINES)
		panel->data_changed_at = now;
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

/* An I2C expander drives the lines in the host's place, but the host keeps VDD and RESET. */
void sim_drive_from_expander(struct sim_panel *panel, u16 levels, u16 driven, s64 now)
{
	u16 host_only = BIT(SIM_VDD) | BIT(SIM_RESET);

	sim_drive_lines(panel, levels | (panel->host_levels & host_only),
			driven | (panel->host_driven & host_only), now);
}

/*
 * Returns the levels of all lines at the host's end. Reading before the controller's data is
 * valid is a breach only if an input is among the lines that the host @asked for.
 */
u16 sim_read_lines(struct sim_panel *panel, u16 asked, s64 now)
{
	u16 levels = panel->pin_levels;
	unsigned int i;

	lockdep_assert_held(&panel->lock);

	for (i = 0; i < panel->controller_count; i++) {
		const struct sim_controller *controller = &panel->controllers[i];

		if (!is_answering(panel, i))
			continue;
		if (asked & ~panel->host_driven)
			require(panel, now - controller->rose_at - panel->board.rise_ns,
				panel->timing.read_delay, SIM_BREACH_READ_DELAY);
		levels = (levels & ~SIM_DATA_LINES) | sim_controller_output(controller);
	}

	/* The host's pull-ups are too weak to move any line but one that is cut. */
	levels = to_host(&panel->wiring, levels) | (panel->wiring.cut & panel->host_pull_ups);
	levels &= ~panel->host_driven;
	return with_shorts(&panel->wiring, levels | (panel->host_levels & panel->host_driven));
}
