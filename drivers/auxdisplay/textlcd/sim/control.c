// SPDX-License-Identifier: GPL-2.0
/*
 * The "control" file in debugfs, through which a test acts on a simulated display: it injects
 * faults and wiring mistakes, presses buttons, or drives the pins itself. Each write is one
 * command. Documentation/simulator.md lists them.
 */
#include <linux/debugfs.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "panel.h"

/* In a step of the "pins" command, this bit says that the host does not drive the data lines. */
#define RELEASE_DATA	BIT(15)

/* Also notes the function set in force, from which SIM_AWAY_NS is measured. */
static void zero_stats(struct sim_panel *panel)
{
	unsigned int i;

	memset(panel->stats, 0, sizeof(panel->stats));
	for (i = 0; i < panel->controller_count; i++)
		panel->controllers[i].usual_function = panel->controllers[i].function;
}

static void power_cycle(struct sim_panel *panel)
{
	if (panel->i2c) {
		sim_replug(panel);
	} else {
		panel->powered = false;
		sim_follow_supply(panel, sim_now(panel));
	}
}

/*
 * The "pins" command. Each of its @steps is the lines' levels in hex, then how many nanoseconds
 * they stay so. Nothing waits: the panel's clock is moved on to the end of the last step.
 */
static int play_pins(struct sim_panel *panel, const char *steps)
{
	s64 at = sim_now(panel);
	unsigned int levels;
	int length;
	u64 ns;

	while (sscanf(steps, "%x %llu%n", &levels, &ns, &length) == 2) {
		u16 driven = GENMASK(SIM_VDD, SIM_D0);

		if (levels & RELEASE_DATA)
			driven &= ~SIM_DATA_LINES;
		sim_drive_lines(panel, levels & ~RELEASE_DATA, driven, at);
		steps += length;
		at += ns;
	}
	panel->clock_ahead += max_t(s64, at - sim_now(panel), 0);
	return *skip_spaces(steps) ? -EINVAL : 0;
}

/* Runs a command that changes the wiring. Its @count arguments are the numbers of @lines. */
static int miswire(struct sim_panel *panel, const char *name, const int *lines, int count)
{
	struct sim_wiring *wiring = &panel->wiring;
	int i;

	for (i = 0; i < count; i++)
		if (lines[i] < 0 || lines[i] >= SIM_LINES)
			return -EINVAL;

	if (count == 0 && !strcmp(name, "rewire"))
		sim_reset_wiring(panel);
	else if (count == 1 && !strcmp(name, "stick-low"))
		wiring->stuck_low |= BIT(lines[0]);
	else if (count == 1 && !strcmp(name, "stick-high"))
		wiring->stuck_high |= BIT(lines[0]);
	else if (count == 1 && !strcmp(name, "cut"))
		wiring->cut |= BIT(lines[0]);
	else if (count == 2 && !strcmp(name, "swap"))
		swap(wiring->panel_line[lines[0]], wiring->panel_line[lines[1]]);
	else
		return -EINVAL;

	/* Only "rewire" has no arguments. */
	wiring->miswired = count > 0;
	/* The same levels at the host may now give other levels at the panel. */
	sim_drive_lines(panel, panel->host_levels, panel->host_driven, sim_now(panel));
	return 0;
}

/* Runs a command that takes one number. Returns false if @name or @value fits none of them. */
static bool set_condition(struct sim_panel *panel, const char *name, int value)
{
	struct sim_faults *faults = &panel->faults;

	if (!strcmp(name, "temperature"))
		panel->millicelsius = value;
	else if (value < 0)
		return false;
	else if (!strcmp(name, "stray-pulse") && !value)
		sim_stray_pulse(panel, &panel->controllers[0], sim_now(panel));
	else if (!strcmp(name, "stray-pulse"))
		faults->strobes_until_stray = value;
	else if (!strcmp(name, "lose-pulse"))
		faults->strobes_until_loss = value + 1; /* that many pass, and the next is lost */
	else if (!strcmp(name, "plug") && panel->i2c && value)
		sim_replug(panel);
	else if (!strcmp(name, "plug") && panel->i2c)
		sim_unplug(panel);
	else if (!strcmp(name, "press") && value < BITS_PER_BYTE)
		panel->pressed |= BIT(value);
	else if (!strcmp(name, "release") && value < BITS_PER_BYTE)
		panel->pressed &= ~BIT(value);
	else if (!strcmp(name, "make-input") && value < SIM_LINES)
		sim_board_write(panel, 0, 0, 0, BIT(value));
	else if (!strcmp(name, "stick-busy"))
		faults->stuck_busy = value;
	else if (!strcmp(name, "break-sensor"))
		faults->thermometer_broken = value;
	else
		return false;
	return true;
}

static int run_command(struct sim_panel *panel, const char *command)
{
	int values[2], count;
	char name[16];

	if (str_has_prefix(command, "pins "))
		return play_pins(panel, command + strlen("pins "));

	/* Any other command is a name and up to two numbers. */
	count = sscanf(command, "%15s %d %d", name, &values[0], &values[1]) - 1;
	if (count < 0)
		return -EINVAL;

	if (count == 0 && !strcmp(name, "zero")) {
		zero_stats(panel);
		return 0;
	}
	if (count == 0 && !strcmp(name, "power-cycle")) {
		power_cycle(panel);
		return 0;
	}
	if (count == 2 && !strcmp(name, "fail-transfer") && values[0] >= 0 && values[1] >= 0) {
		panel->faults.transfers_until_failure = values[0];
		panel->faults.bytes_before_failure = values[1];
		return 0;
	}
	if (count == 1 && set_condition(panel, name, values[0]))
		return 0;
	return miswire(panel, name, values, count);
}

static ssize_t control_write(struct file *file, const char __user *from, size_t count, loff_t *at)
{
	struct sim_panel *panel = file->private_data;
	char *command;
	int err;

	if (count > PAGE_SIZE)
		return -E2BIG;
	command = memdup_user_nul(from, count);
	if (IS_ERR(command))
		return PTR_ERR(command);

	spin_lock_irq(&panel->lock);
	sim_board_settle(panel, sim_now(panel));
	err = run_command(panel, command);
	spin_unlock_irq(&panel->lock);
	sim_raise_button_irqs(panel);
	kfree(command);
	if (err)
		return err;
	return count;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

void sim_add_control_file(struct sim_panel *panel, struct dentry *directory)
{
	debugfs_create_file("control", 0200, directory, panel, &control_fops);
}
