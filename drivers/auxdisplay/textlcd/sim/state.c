// SPDX-License-Identifier: GPL-2.0
/*
 * The "state" file in debugfs, from which a test or a viewer learns what a simulated display
 * shows, and what the host has done to it. Each line is a name and its values.
 * Documentation/simulator.md describes the lines, and stats.h the counters.
 */
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/seq_file.h>

#include "panel.h"

static const char *const stat_names[SIM_STATS] = {
	[SIM_BREACH_E_CYCLE] = "breach-e-cycle",
	[SIM_BREACH_E_WIDTH] = "breach-e-width",
	[SIM_BREACH_SETUP] = "breach-setup",
	[SIM_BREACH_HOLD] = "breach-hold",
	[SIM_BREACH_DATA_SETUP] = "breach-data-setup",
	[SIM_BREACH_DATA_HOLD] = "breach-data-hold",
	[SIM_BREACH_READ_DELAY] = "breach-read-delay",
	[SIM_BREACH_BUSY] = "breach-busy",
	[SIM_BREACH_AFTER_FLAG] = "breach-after-flag",
	[SIM_BREACH_STALE_READ] = "breach-stale-read",
	[SIM_BREACH_FIGHT] = "breach-fight",
	[SIM_BREACH_CLOCK] = "breach-clock",
	[SIM_BREACH_FORBIDDEN] = "breach-forbidden",
	[SIM_STROBES] = "strobes",
	[SIM_INSTRUCTIONS] = "instructions",
	[SIM_ADDRESS_SETS] = "address-sets",
	[SIM_ODD_ADDRESSES] = "odd-addresses",
	[SIM_CLEARS] = "clears",
	[SIM_SHIFTS] = "shifts",
	[SIM_DDRAM_WRITES] = "ddram-writes",
	[SIM_CGRAM_WRITES] = "cgram-writes",
	[SIM_RAM_READS] = "ram-reads",
	[SIM_STATUS_READS] = "status-reads",
	[SIM_RW_RISES] = "rw-rises",
	[SIM_DISPLAY_OFFS] = "display-offs",
	[SIM_BLANKINGS] = "blankings",
	[SIM_GLYPH_CHANGES] = "glyph-changes",
	[SIM_LIGHTINGS] = "lightings",
	[SIM_BACK_FEEDS] = "back-feeds",
	[SIM_POWER_ONS] = "power-ons",
	[SIM_FAULT_AT] = "fault-at",
	[SIM_AWAY_NS] = "away-ns",
	[SIM_BUSY_NS] = "busy-ns",
	[SIM_DONE_AT] = "done-at",
	[SIM_I2C_TRANSFERS] = "i2c-transfers",
	[SIM_I2C_BYTES] = "i2c-bytes",
	[SIM_I2C_BEGAN_AT] = "i2c-began-at",
	[SIM_I2C_LONGEST_NS] = "i2c-longest-ns",
	[SIM_I2C_STROBED_PORTS] = "i2c-strobed-ports",
	[SIM_I2C_BUSY_NS] = "i2c-busy-ns",
	[SIM_LATE_ACCESSES] = "late-accesses",
	[SIM_SUSPENDS] = "suspends",
	[SIM_ASLEEP_HIGH_PINS] = "asleep-high-pins",
	[SIM_ASLEEP_SUPPLIED] = "asleep-supplied",
	[SIM_ASLEEP_SHOWING] = "asleep-showing",
	[SIM_ASLEEP_BACKLIGHT] = "asleep-backlight",
	[SIM_ASLEEP_CONTRAST] = "asleep-contrast",
};

/*
 * Returns the backlight's brightness in percent. If an I2C chip drives it, that is its brightest
 * colour. Otherwise the BL pin switches it and the PWM dims it, and the host may use either alone.
 */
int sim_backlight_level(const struct sim_panel *panel)
{
	bool pin_high = panel->pin_levels & BIT(SIM_BL);

	if (panel->has_lamp)
		return DIV_ROUND_CLOSEST(max3(panel->colour[SIM_RED], panel->colour[SIM_GREEN],
					      panel->colour[SIM_BLUE]) * 100, U8_MAX);
	if (panel->backlight_duty == SIM_NO_PWM)
		return pin_high ? 100 : 0;
	if (panel->pin_driven & BIT(SIM_BL) && !pin_high)
		return 0;
	return panel->backlight_duty;
}

/* How often, in all, the host has done something that a datasheet forbids. */
u64 sim_breaches(const struct sim_panel *panel)
{
	u64 breaches = 0;
	unsigned int i;

	for (i = 0; i < SIM_BREACH_KINDS; i++)
		breaches += panel->stats[i];
	return breaches;
}

static void show_row(struct seq_file *file, struct sim_panel *panel, unsigned int row)
{
	const struct sim_controller *controller = sim_row_controller(panel, row);
	unsigned int column;
	int cursor = -1;

	seq_printf(file, "row %u", row);
	for (column = 0; column < panel->columns; column++) {
		int address = sim_cell_address(panel, row, column);

		if (address == SIM_DARK)
			seq_puts(file, " --");
		else
			seq_printf(file, " %02x", controller->ddram[address]);
		if (address == controller->address)
			cursor = column;
	}
	seq_putc(file, '\n');

	/* As on a real display, the cursor follows the address counter even if that is in CGRAM. */
	if (cursor >= 0 && (sim_underline(controller) || sim_blink(controller)))
		seq_printf(file, "cursor %u %d %d %d\n", row, cursor, sim_underline(controller),
			   sim_blink(controller));
}

static void show_controller(struct seq_file *file, const struct sim_controller *controller,
			    unsigned int index)
{
	seq_printf(file, "cgram %u %*ph\n", index, (int)sizeof(controller->cgram),
		   controller->cgram);
	seq_printf(file, "modes %u %d %d %d %d %d %d %u %u\n", index, sim_eight_bit(controller),
		   sim_two_lines(controller), sim_tall_font(controller), sim_display_on(controller),
		   sim_increments(controller), sim_shifts_on_write(controller), controller->shift,
		   controller->address);
}

static int state_show(struct seq_file *file, void *unused)
{
	struct sim_panel *panel = file->private;
	unsigned int i;

	spin_lock_irq(&panel->lock);
	sim_board_settle(panel, sim_now(panel));
	seq_printf(file, "columns %u\nrows %u\nrom %s\n", panel->columns, panel->rows, panel->rom);
	seq_printf(file, "backlight %d\ncontrast %u\n", sim_backlight_level(panel),
		   panel->contrast);
	if (panel->has_lamp)
		seq_printf(file, "colour %u %u %u\n", panel->colour[SIM_RED],
			   panel->colour[SIM_GREEN], panel->colour[SIM_BLUE]);
	for (i = 0; i < panel->rows; i++)
		show_row(file, panel, i);
	for (i = 0; i < panel->controller_count; i++)
		show_controller(file, &panel->controllers[i], i);
	seq_printf(file, "pins %04x\npowered %d\n", panel->pin_levels, panel->powered);
	seq_printf(file, "high-pins %u\noutputs %u\n", sim_high_pins(panel), panel->host_driven);
	seq_printf(file, "second-bank %d\n", panel->second_bank);
	seq_printf(file, "contrast-code %u\nhalf-byte %d\n", panel->controllers[0].extras.contrast,
		   panel->controllers[0].second_nibble);
	seq_printf(file, "fault-armed %d\n",
		   panel->faults.strobes_until_stray || panel->faults.strobes_until_loss ||
		   panel->faults.transfers_until_failure);

	seq_printf(file, "breaches %llu\n", sim_breaches(panel));
	for (i = 0; i < SIM_STATS; i++)
		seq_printf(file, "%s %llu\n", stat_names[i], panel->stats[i]);
	spin_unlock_irq(&panel->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

void sim_add_state_file(struct sim_panel *panel, struct dentry *directory)
{
	debugfs_create_file("state", 0444, directory, panel, &state_fops);
}
