// SPDX-License-Identifier: GPL-2.0
/*
 * Records how the host leaves a simulated display when it suspends or shuts down. No program
 * runs then to read the state file, so a suspend is noted in the counters, and a shutdown in
 * the kernel's log.
 */
#include <linux/ctype.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/property.h>

#include "panel.h"

/* While the host is asleep, each use that it makes of the panel counts as a late access. */
static void set_host_asleep(struct sim_panel *panel, bool asleep)
{
	spin_lock_irq(&panel->lock);
	sim_board_settle(panel, sim_now(panel));
	panel->host_asleep = asleep;
	spin_unlock_irq(&panel->lock);
}

int sim_suspend(struct device *dev)
{
	struct sim_panel *panel = dev_get_drvdata(dev);

	set_host_asleep(panel, true);

	spin_lock_irq(&panel->lock);
	panel->stats[SIM_SUSPENDS]++;
	panel->stats[SIM_ASLEEP_HIGH_PINS] = sim_high_pins(panel);
	panel->stats[SIM_ASLEEP_SUPPLIED] = sim_has_supply(panel);
	panel->stats[SIM_ASLEEP_SHOWING] = sim_shows_text(panel, &panel->controllers[0]);
	panel->stats[SIM_ASLEEP_BACKLIGHT] = sim_backlight_level(panel);
	panel->stats[SIM_ASLEEP_CONTRAST] = panel->contrast;
	spin_unlock_irq(&panel->lock);
	return 0;
}

int sim_resume(struct device *dev)
{
	set_host_asleep(dev_get_drvdata(dev), false);
	return 0;
}

/* Writes the rows to @text, with | between them and ? for a code that is not printable ASCII. */
static void describe_rows(struct sim_panel *panel, char *text)
{
	unsigned int row, column;

	for (row = 0; row < panel->rows; row++) {
		for (column = 0; column < panel->columns; column++) {
			int address = sim_cell_address(panel, row, column);
			u8 code = address == SIM_DARK ? ' ' :
				  sim_row_controller(panel, row)->ddram[address];

			*text++ = isascii(code) && isprint(code) ? code : '?';
		}
		*text++ = '|';
	}
	text[-1] = '\0';
}

void sim_log_shutdown(struct sim_panel *panel)
{
	char text[SIM_MAX_ROWS * (SIM_MAX_COLUMNS + 1)];
	u32 linger_ms = 0;

	set_host_asleep(panel, true);

	/* Wait, so that a timer that the driver left running fires and counts as a late access. */
	device_property_read_u32(panel->dev, "linger-ms", &linger_ms);
	if (linger_ms)
		msleep(linger_ms);

	spin_lock_irq(&panel->lock);
	describe_rows(panel, text);
	dev_info(panel->dev, "left with [%s], backlight %d, breaches %llu, late accesses %llu\n",
		 text, sim_backlight_level(panel), sim_breaches(panel),
		 panel->stats[SIM_LATE_ACCESSES]);
	spin_unlock_irq(&panel->lock);
}
