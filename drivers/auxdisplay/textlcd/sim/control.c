// SPDX-License-Identifier: GPL-2.0
/* The control file in debugfs: faults, miswirings and raw pin sequences. */
#include <linux/debugfs.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "panel.h"

/* In a step of the "pins" command, this bit says that the host does not drive the data lines. */
#define RELEASE_DATA	BIT(15)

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
		sim_plug(panel, true);
	} else {
		panel->powered = false;
		sim_follow_supply(panel, sim_now(panel));
	}
}

/* Each step is the lines' levels in hex, then how many nanoseconds they stay so. */
static int play_pins(struct sim_panel *panel, const char *steps)
{
	s64 at = sim_now(panel);
	unsigned int levels;
	int length;
	u64 ns;

	for (; sscanf(steps, "%x %llu%n", &levels, &ns, &length) == 2; steps += length, at += ns)
		sim_drive(panel, levels & ~RELEASE_DATA,
			  GENMASK(SIM_VDD, levels & RELEASE_DATA ? SIM_RS : SIM_D0), at);
	panel->clock_ahead += max_t(s64, at - sim_now(panel), 0);
	return *skip_spaces(steps) ? -EINVAL : 0;
}

static int miswire(struct sim_panel *panel, const char *name, const int *lines, int count)
{
	struct sim_wiring *wiring = &panel->wiring;
	int i;

	for (i = 0; i < count; i++)
		if (lines[i] < 0 || lines[i] >= SIM_LINES)
			return -EINVAL;

	if (count == 0 && !strcmp(name, "rewire"))
		sim_rewire(panel);
	else if (count == 1 && !strcmp(name, "stick-low"))
		wiring->stuck_low |= BIT(lines[0]);
	else if (count == 1 && !strcmp(name, "stick-high"))
		wiring->stuck_high |= BIT(lines[0]);
	else if (count == 1 && !strcmp(name, "cut"))
		wiring->cut |= BIT(lines[0]);
	else if (count == 2 && !strcmp(name, "swap"))
		swap(wiring->goes_to[lines[0]], wiring->goes_to[lines[1]]);
	else
		return -EINVAL;

	wiring->faulty = count;
	sim_drive(panel, panel->host_levels, panel->host_driven, sim_now(panel));
	return 0;
}

/* Returns false if there is no such fault. */
static bool inject(struct sim_panel *panel, const char *name, int value)
{
	struct sim_faults *faults = &panel->faults;

	if (!strcmp(name, "temperature"))
		panel->millicelsius = value;
	else if (value < 0)
		return false;
	else if (!strcmp(name, "stray-pulse") && !value)
		sim_stray_pulse(panel, panel->controllers, sim_now(panel));
	else if (!strcmp(name, "stray-pulse"))
		faults->stray_in = value;
	else if (!strcmp(name, "lose-pulse"))
		faults->lose_in = value + 1;
	else if (!strcmp(name, "plug") && panel->i2c)
		sim_plug(panel, value);
	else if (!strcmp(name, "press") && value < BITS_PER_BYTE)
		panel->pressed |= BIT(value);
	else if (!strcmp(name, "release") && value < BITS_PER_BYTE)
		panel->pressed &= ~BIT(value);
	else if (!strcmp(name, "stick-busy"))
		faults->stuck_busy = value;
	else if (!strcmp(name, "break-sensor"))
		faults->sensor_broken = value;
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

	count = sscanf(command, "%15s %d %d", name, &values[0], &values[1]) - 1;
	if (count < 0)
		return -EINVAL;

	if (count == 0 && !strcmp(name, "zero"))
		zero_stats(panel);
	else if (count == 0 && !strcmp(name, "power-cycle"))
		power_cycle(panel);
	else if (count != 1 || !inject(panel, name, values[0]))
		return miswire(panel, name, values, count);
	return 0;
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
	sim_announce_buttons(panel);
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
