// SPDX-License-Identifier: GPL-2.0
/* The sizes and timing of five HD44780 modules, as their datasheets give them. */
#include <linux/device.h>
#include <linux/math64.h>
#include <linux/property.h>

#include "panel.h"

/**
 * struct module_sheet - one module's datasheet
 * @name: the value of the node's "module" property
 * @columns: its width
 * @rows: its height
 * @third_row: the address of row 3, or 0 if that follows row 1
 * @at_5v: its pin timing at 5 V
 * @at_low_voltage: its pin timing below 4.5 V; all 0 if the sheet has none
 * @instruction_us: how long most instructions take
 * @data_us: how long a read or write of RAM takes
 * @home_us: how long home and clear take
 * @at_khz: the oscillator for which those three are given
 */
struct module_sheet {
	const char *name;
	u8 columns;
	u8 rows;
	u8 third_row;
	struct sim_pin_timing at_5v;
	struct sim_pin_timing at_low_voltage;
	u16 instruction_us;
	u16 data_us;
	u16 home_us;
	u16 at_khz;
};

static const struct module_sheet sheets[] = {
	{ "mbc16220b", 16, 2, 0, { 500, 220, 40, 10, 60, 10, 120 },
	  { 1400, 450, 60, 20, 140, 10, 360 }, 39, 43, 1530, 270 },
	{ "mbc20201b", 20, 2, 0, { 500, 230, 40, 10, 80, 10, 120 }, {}, 39, 43, 1530, 270 },
	{ "bb1604-02", 16, 4, 0x14, { 400, 150, 30, 10, 40, 10, 100 }, {}, 38, 38, 1520, 270 },
	{ "bc-1602d", 16, 2, 0, { 500, 300, 100, 10, 150, 10, 190 }, {}, 40, 40, 1640, 250 },
	{ "mtc-s16205", 16, 2, 0, { 500, 230, 40, 10, 80, 10, 120 },
	  { 1000, 450, 60, 20, 195, 10, 360 }, 39, 43, 1530, 270 },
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
static void lengthen(u32 *ns, const struct module_sheet *sheet, u16 us, u32 hz)
{
	*ns = max_t(u32, *ns, div_u64((u64)us * NSEC_PER_USEC * sheet->at_khz * 1000, hz));
}

static void apply_sheet(struct sim_panel *panel, const struct module_sheet *sheet,
			bool low_voltage, u32 hz)
{
	tighten_pins(&panel->timing, &sheet->at_5v);
	if (low_voltage)
		tighten_pins(&panel->timing, &sheet->at_low_voltage);

	lengthen(&panel->durations.instruction, sheet, sheet->instruction_us, hz);
	lengthen(&panel->durations.data, sheet, sheet->data_us, hz);
	lengthen(&panel->durations.home, sheet, sheet->home_us, hz);
	panel->durations.period = NSEC_PER_SEC / hz;
}

static const struct module_sheet *find_sheet(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sheets); i++)
		if (!strcmp(name, sheets[i].name))
			return &sheets[i];
	return NULL;
}

/* Takes size and timing from the module that the node names, or else the strictest timing. */
int sim_choose_module(struct sim_panel *panel)
{
	bool low_voltage = device_property_read_bool(panel->dev, "low-voltage");
	const struct module_sheet *sheet;
	u32 hz = 190000;
	const char *name;

	device_property_read_u32(panel->dev, "oscillator-hz", &hz);
	if (hz < 1000)
		return dev_err_probe(panel->dev, -EINVAL, "oscillator-hz must be 1000 or more\n");

	if (device_property_read_string(panel->dev, "module", &name)) {
		for (sheet = sheets; sheet < sheets + ARRAY_SIZE(sheets); sheet++)
			apply_sheet(panel, sheet, true, hz);
		return 0;
	}

	sheet = find_sheet(name);
	if (!sheet)
		return dev_err_probe(panel->dev, -EINVAL, "module is not one of the five\n");
	if (low_voltage && !sheet->at_low_voltage.cycle)
		return dev_err_probe(panel->dev, -EINVAL, "low-voltage: %s has no such figures\n",
				     name);

	apply_sheet(panel, sheet, low_voltage, hz);
	panel->columns = sheet->columns;
	panel->rows = sheet->rows;
	panel->third_row = sheet->third_row;
	return 0;
}
