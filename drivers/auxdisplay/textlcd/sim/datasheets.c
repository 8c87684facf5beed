// SPDX-License-Identifier: GPL-2.0
/*
 * The sizes and timing of five LCD modules that are sold with an HD44780, as their datasheets
 * give them. A simulated display follows one of them, or the strictest figures of them all.
 */
#include <linux/device.h>
#include <linux/math64.h>
#include <linux/property.h>

#include "panel.h"

/* The slowest that an HD44780's oscillator may run, which makes its instructions slowest. */
#define SLOWEST_OSCILLATOR_HZ	190000

/**
 * struct datasheet - the figures for one LCD module
 * @name: the value of the node's "module" property
 * @columns: its width
 * @rows: its height
 * @third_row_address: where row 3 starts in DDRAM, or 0 if that is where row 1 ends
 * @at_5v: its pin timing at 5 V
 * @at_low_voltage: its pin timing below 4.5 V; all 0 if the sheet has none
 * @instruction_us: how long most instructions take
 * @data_us: how long a read or write of RAM takes
 * @home_us: how long home and clear take
 * @at_khz: the oscillator for which those three are given
 */
struct datasheet {
	const char *name;
	u8 columns;
	u8 rows;
	u8 third_row_address;
	struct sim_pin_timing at_5v;
	struct sim_pin_timing at_low_voltage;
	u16 instruction_us;
	u16 data_us;
	u16 home_us;
	u16 at_khz;
};

static const struct datasheet sheets[] = {
	{
		.name = "mbc16220b", .columns = 16, .rows = 2,
		.at_5v = {
			.cycle = 500, .width = 220, .setup = 40, .hold = 10,
			.data_setup = 60, .data_hold = 10, .read_delay = 120,
		},
		.at_low_voltage = {
			.cycle = 1400, .width = 450, .setup = 60, .hold = 20,
			.data_setup = 140, .data_hold = 10, .read_delay = 360,
		},
		.instruction_us = 39, .data_us = 43, .home_us = 1530, .at_khz = 270,
	}, {
		.name = "mbc20201b", .columns = 20, .rows = 2,
		.at_5v = {
			.cycle = 500, .width = 230, .setup = 40, .hold = 10,
			.data_setup = 80, .data_hold = 10, .read_delay = 120,
		},
		.instruction_us = 39, .data_us = 43, .home_us = 1530, .at_khz = 270,
	}, {
		.name = "bb1604-02", .columns = 16, .rows = 4, .third_row_address = 0x14,
		.at_5v = {
			.cycle = 400, .width = 150, .setup = 30, .hold = 10,
			.data_setup = 40, .data_hold = 10, .read_delay = 100,
		},
		.instruction_us = 38, .data_us = 38, .home_us = 1520, .at_khz = 270,
	}, {
		.name = "bc-1602d", .columns = 16, .rows = 2,
		.at_5v = {
			.cycle = 500, .width = 300, .setup = 100, .hold = 10,
			.data_setup = 150, .data_hold = 10, .read_delay = 190,
		},
		.instruction_us = 40, .data_us = 40, .home_us = 1640, .at_khz = 250,
	}, {
		.name = "mtc-s16205", .columns = 16, .rows = 2,
		.at_5v = {
			.cycle = 500, .width = 230, .setup = 40, .hold = 10,
			.data_setup = 80, .data_hold = 10, .read_delay = 120,
		},
		.at_low_voltage = {
			.cycle = 1000, .width = 450, .setup = 60, .hold = 20,
			.data_setup = 195, .data_hold = 10, .read_delay = 360,
		},
		.instruction_us = 39, .data_us = 43, .home_us = 1530, .at_khz = 270,
	},
};

/* Raises each limit in @timing to that in @by, if that is stricter. */
static void tighten_pins(struct sim_pin_timing *timing, const struct sim_pin_timing *by)
{
	timing->cycle = max(timing->cycle, by->cycle);
	timing->width = max(timing->width, by->width);
	timing->setup = max(timing->setup, by->setup);
	timing->hold = max(timing->hold, by->hold);
	timing->data_setup = max(timing->data_setup, by->data_setup);
	timing->data_hold = max(timing->data_hold, by->data_hold);
	timing->read_delay = max(timing->read_delay, by->read_delay);
}

/* Raises *@ns to the sheet's time of @us, scaled to an oscillator of @hz. */
static void lengthen(u32 *ns, const struct datasheet *sheet, u16 us, u32 hz)
{
	*ns = max_t(u32, *ns, div_u64((u64)us * NSEC_PER_USEC * sheet->at_khz * 1000, hz));
}

/* Makes the panel at least as slow as @sheet says for 5 V and an oscillator of @hz. */
static void apply_sheet(struct sim_panel *panel, const struct datasheet *sheet, u32 hz)
{
	tighten_pins(&panel->timing, &sheet->at_5v);
	lengthen(&panel->durations.instruction, sheet, sheet->instruction_us, hz);
	lengthen(&panel->durations.data, sheet, sheet->data_us, hz);
	lengthen(&panel->durations.home, sheet, sheet->home_us, hz);
	panel->durations.period = NSEC_PER_SEC / hz;
}

static void apply_strictest(struct sim_panel *panel, u32 hz)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sheets); i++) {
		apply_sheet(panel, &sheets[i], hz);
		tighten_pins(&panel->timing, &sheets[i].at_low_voltage);
	}
}

static const struct datasheet *find_sheet(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sheets); i++)
		if (!strcmp(name, sheets[i].name))
			return &sheets[i];
	return NULL;
}

/* Takes size and timing from the node's "module", or the strictest timing if it has none. */
int sim_choose_datasheet(struct sim_panel *panel)
{
	bool low_voltage = device_property_read_bool(panel->dev, "low-voltage");
	const struct datasheet *sheet;
	u32 hz = SLOWEST_OSCILLATOR_HZ;
	const char *name;

	device_property_read_u32(panel->dev, "oscillator-hz", &hz);
	if (hz < 1000)
		return dev_err_probe(panel->dev, -EINVAL, "oscillator-hz must be 1000 or more\n");

	if (device_property_read_string(panel->dev, "module", &name)) {
		apply_strictest(panel, hz);
		return 0;
	}

	sheet = find_sheet(name);
	if (!sheet)
		return dev_err_probe(panel->dev, -EINVAL, "module is not one of the five\n");
	if (low_voltage && !sheet->at_low_voltage.cycle)
		return dev_err_probe(panel->dev, -EINVAL, "low-voltage: %s has no such figures\n",
				     name);

	apply_sheet(panel, sheet, hz);
	if (low_voltage)
		tighten_pins(&panel->timing, &sheet->at_low_voltage);
	panel->columns = sheet->columns;
	panel->rows = sheet->rows;
	panel->third_row_address = sheet->third_row_address;
	return 0;
}
