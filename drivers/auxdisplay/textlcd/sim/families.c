// SPDX-License-Identifier: GPL-2.0
/*
 * The kinds of controller chip that can be simulated: the HD44780 and its relatives. This file
 * has the instructions that the relatives add, and what those do to the picture. controller.c
 * carries out the instructions that they all share. struct sim_family, in family.h, says when
 * each hook is called. An intercept function returns true if it has dealt with the byte.
 */
#include <linux/device.h>
#include <linux/property.h>

#include "panel.h"

/* Counts a breach of the datasheet if the host has @done something that it forbids. */
static void forbid(struct sim_panel *panel, bool done)
{
	panel->stats[SIM_BREACH_FORBIDDEN] += done;
}

/* The KS0073, and what the US2066 has in common with it */

/* The bit of the function set, RE, that selects the extended instructions. */
#define KS0073_RE		0x04
#define US2066_RE		0x02
/* The bit of the extended function set, NW, that selects four lines. */
#define EXTENDED_NW		0x01

static void four_line_layout(const struct sim_panel *panel, const struct sim_controller *controller,
			     struct sim_layout *layout)
{
	if (controller->extras.four_lines)
		*layout = (struct sim_layout){ .lines = 4, .length = 20, .pitch = 0x20 };
}

/*
 * While the function set's @re_bit is set, only clear, the function set and RAM keep their
 * meaning. The codes of display control are then the extended function set.
 */
static bool intercept_extended(struct sim_extras *extras, u8 *byte, u8 re_bit)
{
	if (sim_is_op(*byte, SIM_OP_FUNCTION_SET)) {
		extras->extended = *byte & re_bit;
		/* An HD44780 would take one of the three lowest bits for its tall font. */
		*byte &= ~GENMASK(2, 0);
		return false;
	}
	if (extras->extended && sim_is_op(*byte, SIM_OP_DISPLAY_CONTROL))
		extras->four_lines = *byte & EXTENDED_NW;
	return extras->extended && *byte != SIM_OP_CLEAR;
}

static bool ks0073_intercept(struct sim_panel *panel, struct sim_controller *controller,
			     bool is_data, u8 *byte)
{
	return !is_data && intercept_extended(&controller->extras, byte, KS0073_RE);
}

/* Four rows on one controller need four-line mode, and fewer rows need it off. */
static bool rows_suit_mode(const struct sim_panel *panel, const struct sim_controller *controller)
{
	return controller->extras.four_lines == (panel->rows > 2 * panel->controller_count);
}

/* The US2066 */

/* These two are in its extended set, and take their argument as data. */
#define US2066_REGULATOR	0x71
#define US2066_ROM		0x72

/* The only arguments that US2066_REGULATOR allows. */
#define US2066_REGULATOR_OFF	0x00
#define US2066_REGULATOR_ON	0x5c

/* Arguments of US2066_ROM that leave eight glyphs, as they also do with bit 0 set. */
#define US2066_ROM_A		0x00
#define US2066_ROM_C		0x08

/* These leave and enter a third set of instructions, the OLED set. */
#define US2066_OLED_SET_OFF	0x78
#define US2066_OLED_SET_ON	0x79

/* The OLED set's instructions are 0x80 and up, and take their argument as an instruction. */
#define US2066_FIRST_OLED	0x80
#define US2066_CONTRAST		0x81
#define US2066_CLOCK		0xd5

/*
 * The US2066 has the instructions of the SSD1311, whose datasheet wants the display off while
 * the ROM is chosen, and a clear afterwards. The sample code from Newhaven, who make such
 * displays, does that, and sets the clock with the display off too.
 */
static void us2066_apply_argument(struct sim_panel *panel, struct sim_controller *controller,
				  u8 instruction, u8 argument)
{
	struct sim_extras *extras = &controller->extras;

	switch (instruction) {
	case US2066_REGULATOR:
		/* At 3.3 V a pin has disabled the regulator, and the setting does nothing. */
		extras->core_unpowered = argument == US2066_REGULATOR_OFF && panel->five_volts;
		forbid(panel, extras->core_unpowered);
		forbid(panel, argument != US2066_REGULATOR_OFF && argument != US2066_REGULATOR_ON);
		break;
	case US2066_ROM:
		forbid(panel, sim_display_on(controller));
		extras->font_table = argument;
		extras->needs_clear = true;
		break;
	case US2066_CLOCK:
		forbid(panel, sim_display_on(controller));
		break;
	case US2066_CONTRAST:
		extras->contrast = argument;
		/* An OLED has no V0. This scale puts its default, 127, near a good contrast. */
		panel->contrast = 680 + argument * 2 / 3;
		break;
	}
}

static bool us2066_intercept_instruction(struct sim_panel *panel, struct sim_extras *extras,
					 u8 *byte)
{
	bool turns_display_on = !extras->extended && sim_is_op(*byte, SIM_OP_DISPLAY_CONTROL) &&
				*byte & SIM_CONTROL_D;

	if (extras->extended && (*byte == US2066_OLED_SET_OFF || *byte == US2066_OLED_SET_ON)) {
		extras->oled_set = *byte == US2066_OLED_SET_ON;
		return true;
	}
	if (extras->oled_set) {
		if (*byte >= US2066_FIRST_OLED)
			extras->pending_instruction = *byte;
		return true;
	}
	if (extras->extended && (*byte == US2066_REGULATOR || *byte == US2066_ROM)) {
		extras->pending_instruction = *byte;
		return true;
	}

	forbid(panel, turns_display_on && extras->needs_clear);
	if (*byte == SIM_OP_CLEAR)
		extras->needs_clear = false;
	return intercept_extended(extras, byte, US2066_RE);
}

static bool us2066_intercept(struct sim_panel *panel, struct sim_controller *controller,
			     bool is_data, u8 *byte)
{
	u8 pending = controller->extras.pending_instruction;
	bool argument_is_data = pending < US2066_FIRST_OLED;

	controller->extras.pending_instruction = 0;
	if (pending && is_data == argument_is_data) {
		us2066_apply_argument(panel, controller, pending, *byte);
		return true;
	}
	return !is_data && us2066_intercept_instruction(panel, &controller->extras, byte);
}

/* The ROM must be the one that the panel names, with eight glyphs. Any other counts as dark. */
static bool us2066_drives_glass(const struct sim_panel *panel,
				const struct sim_controller *controller)
{
	const struct sim_extras *extras = &controller->extras;
	u8 rom = strcmp(panel->rom, "us2066-c") ? US2066_ROM_A : US2066_ROM_C;

	return rows_suit_mode(panel, controller) && (extras->font_table & ~BIT(0)) == rom &&
	       !extras->core_unpowered;
}

/* The ST7032 and ST7036 */

/* In the function set: IS1 selects instruction table 1, and IS2 tables 2 and 3. */
#define ST703X_IS1		0x01
#define ST703X_IS2		0x02
#define ST703X_DOUBLE_HEIGHT	0x04

/* The upper nibbles of the instructions in table 1. */
#define ST703X_BIAS		0x1
#define ST703X_POWER		0x5
#define ST703X_FOLLOWER		0x6
#define ST703X_CONTRAST		0x7

/* Their arguments. The contrast has six bits: two come with POWER, and four with CONTRAST. */
#define ST703X_BIAS_THREE_LINES	0x01
#define ST703X_POWER_BOOSTER	0x04
#define ST703X_POWER_CONTRAST	0x03
#define ST703X_FOLLOWER_ON	0x08
#define ST703X_FOLLOWER_GAIN	0x07

#define ST703X_MAX_MILLIVOLTS	7000
/* About what the settings that display makers recommend give. */
#define ST703X_GOOD_MILLIVOLTS	4900

/* The chip makes its own LCD voltage: supply * the follower's gain * (contrast + 36) / 100. */
static void st703x_update_contrast(struct sim_panel *panel, const struct sim_extras *extras)
{
	static const u16 gain_in_20ths[] = { 20, 25, 30, 36, 40, 50, 60, 75 };
	u32 millivolts = (panel->five_volts ? 5000 : 3300) * gain_in_20ths[extras->follower_gain] *
			 (extras->contrast + 36) / (20 * 100);

	forbid(panel, extras->follower && millivolts > ST703X_MAX_MILLIVOLTS);
	/* The booster's input is 3.5 V at most. */
	forbid(panel, extras->booster && panel->five_volts);
	panel->contrast = min(millivolts * SIM_GOOD_CONTRAST / ST703X_GOOD_MILLIVOLTS, 1000U);
}

static bool st703x_intercept(struct sim_panel *panel, struct sim_controller *controller,
			     bool is_data, u8 *byte)
{
	struct sim_extras *extras = &controller->extras;

	if (is_data)
		return false;
	if (sim_is_op(*byte, SIM_OP_FUNCTION_SET)) {
		/* Tables 2 and 3, and double height on two lines, are not safe on both chips. */
		forbid(panel, *byte & ST703X_IS2 ||
		       (*byte & SIM_FUNCTION_N && *byte & ST703X_DOUBLE_HEIGHT));
		extras->extended = *byte & ST703X_IS1;
		return false;
	}
	/* Table 1 takes over the codes of the shift and of the CGRAM address. */
	if (!extras->extended || *byte < SIM_OP_SHIFT || *byte >= SIM_OP_DDRAM_ADDRESS)
		return false;

	switch (*byte >> 4) {
	case ST703X_BIAS:
		extras->three_line_bias = *byte & ST703X_BIAS_THREE_LINES;
		break;
	case ST703X_POWER:
		extras->booster = *byte & ST703X_POWER_BOOSTER;
		extras->contrast = (*byte & ST703X_POWER_CONTRAST) << 4 | (extras->contrast & 0x0f);
		break;
	case ST703X_FOLLOWER:
		extras->follower = *byte & ST703X_FOLLOWER_ON;
		extras->follower_gain = *byte & ST703X_FOLLOWER_GAIN;
		break;
	case ST703X_CONTRAST:
		extras->contrast = (extras->contrast & 0x30) | (*byte & 0x0f);
		break;
	}
	st703x_update_contrast(panel, extras);
	return true;
}

/* On a display of three rows, a pin is tied so that two-line mode gives three lines. */
static void st7036_layout(const struct sim_panel *panel, const struct sim_controller *controller,
			  struct sim_layout *layout)
{
	if (panel->rows == 3 && sim_two_lines(controller))
		*layout = (struct sim_layout){ .lines = 3, .length = 16, .pitch = 0x10 };
}

static bool st703x_drives_glass(const struct sim_panel *panel,
				const struct sim_controller *controller)
{
	const struct sim_extras *extras = &controller->extras;

	return extras->follower && (extras->booster || panel->five_volts) &&
	       extras->three_line_bias == (panel->rows == 3);
}

/*
 * The WS0010. No source gives its state machine, so this one follows what its users report.
 * In 4-bit mode it ignores a request for 8 bits, so the HD44780's reset does not work. Five
 * nibbles of 0 in a row put it back in 8-bit mode.
 */

#define WS0010_ZERO_NIBBLES	5
/* In the function set. */
#define WS0010_FONT_TABLE	0x03
/* A shift instruction with its two low bits set is the one for mode and power. */
#define WS0010_MODE		(SIM_OP_SHIFT | 0x03)
#define WS0010_MODE_GRAPHICS	0x08
#define WS0010_MODE_CONVERTER	0x04

static bool ws0010_intercept(struct sim_panel *panel, struct sim_controller *controller,
			     bool is_data, u8 *byte)
{
	struct sim_extras *extras = &controller->extras;

	if (is_data)
		return false;
	/* An HD44780 ignores the lowest bit of home, but this datasheet wants it clear. */
	forbid(panel, *byte == (SIM_OP_HOME | 0x01));
	if (sim_is_op(*byte, SIM_OP_FUNCTION_SET)) {
		extras->font_table = *byte & WS0010_FONT_TABLE;
		if (!sim_eight_bit(controller))
			*byte &= ~SIM_FUNCTION_DL;
	}

	if ((*byte & ~(WS0010_MODE_GRAPHICS | WS0010_MODE_CONVERTER)) != WS0010_MODE)
		return false;
	extras->graphics = *byte & WS0010_MODE_GRAPHICS;
	extras->converter = *byte & WS0010_MODE_CONVERTER;
	return true;
}

static void ws0010_see_nibble(struct sim_controller *controller, bool is_data, u8 nibble)
{
	struct sim_extras *extras = &controller->extras;

	if (is_data || nibble)
		extras->zero_nibbles = 0;
	else if (extras->zero_nibbles < WS0010_ZERO_NIBBLES)
		extras->zero_nibbles++;

	if (extras->zero_nibbles == WS0010_ZERO_NIBBLES) {
		controller->second_nibble = false;
		controller->function |= SIM_FUNCTION_DL;
	}
}

/* Its lines have no gap between them: 64 cells each, or one of 128. */
static void ws0010_layout(const struct sim_panel *panel, const struct sim_controller *controller,
			  struct sim_layout *layout)
{
	layout->length = layout->pitch;
}

static bool ws0010_drives_glass(const struct sim_panel *panel,
				const struct sim_controller *controller)
{
	const struct sim_extras *extras = &controller->extras;

	return extras->converter && !extras->graphics && !extras->font_table;
}

/* The datasheets give 26.3 and 1080 us at 380 kHz. These are scaled to the slowest, 350 kHz. */
#define ST703X_DURATIONS	{ .instruction = 28555, .data = 28555, .home = 1172572 }

static const struct sim_family families[] = {
	{
		.name = "hd44780",
		.rom = "a00",
		.power_up_ns = 40 * NSEC_PER_MSEC,
		.slow_after_power_on = true,
	}, {
		.name = "aip31068",
		.rom = "a00",
		.power_up_ns = 15 * NSEC_PER_MSEC,
		.fastest_i2c_hz = 400000,
	}, {
		.name = "st7032",
		.rom = "st7036-0a",
		.durations = ST703X_DURATIONS,
		.power_up_ns = 40 * NSEC_PER_MSEC,
		.fastest_i2c_hz = 400000,
		.intercept = st703x_intercept,
		.drives_glass = st703x_drives_glass,
	}, {
		.name = "st7036",
		.rom = "st7036-0a",
		.durations = ST703X_DURATIONS,
		.power_up_ns = 40 * NSEC_PER_MSEC,
		.fastest_i2c_hz = 300000,
		/* The clock must stay low for 160 ns, which is half its period. */
		.fastest_spi_hz = NSEC_PER_SEC / (2 * 160),
		.intercept = st703x_intercept,
		.layout = st7036_layout,
		.drives_glass = st703x_drives_glass,
	}, {
		.name = "ks0073",
		.rom = "ks0073",
		.power_up_ns = 40 * NSEC_PER_MSEC,
		.slow_after_power_on = true,
		.intercept = ks0073_intercept,
		.layout = four_line_layout,
		.drives_glass = rows_suit_mode,
	}, {
		.name = "us2066",
		.rom = "us2066-a",
		/* Its datasheet has no times. These are what existing drivers wait. */
		.durations = { .instruction = 37000, .data = 37000, .home = 2000000 },
		.power_up_ns = 1 * NSEC_PER_MSEC,
		.fastest_i2c_hz = 400000,
		.intercept = us2066_intercept,
		.layout = four_line_layout,
		.drives_glass = us2066_drives_glass,
	}, {
		.name = "ws0010",
		.rom = "a00",
		.durations = { .instruction = 50000, .data = 50000, .home = 6200000 },
		.power_up_ns = 500 * NSEC_PER_MSEC,
		.intercept = ws0010_intercept,
		.see_nibble = ws0010_see_nibble,
		.layout = ws0010_layout,
		.drives_glass = ws0010_drives_glass,
	},
};

/* How a controller's DDRAM is divided in its present mode. */
struct sim_layout sim_layout(const struct sim_panel *panel, const struct sim_controller *controller)
{
	struct sim_layout layout = { .lines = 1, .length = 80, .pitch = 0x80 };

	if (sim_two_lines(controller))
		layout = (struct sim_layout){ .lines = 2, .length = 40, .pitch = 0x40 };
	if (panel->family->layout)
		panel->family->layout(panel, controller, &layout);
	return layout;
}

static const struct sim_family *find_family(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(families); i++)
		if (!strcmp(name, families[i].name))
			return &families[i];
	return NULL;
}

/*
 * Reads the controller's kind and supply from the node. This follows sim_choose_datasheet(),
 * since a family's own durations replace those of an HD44780.
 */
int sim_choose_family(struct sim_panel *panel)
{
	const char *name = "hd44780";

	device_property_read_string(panel->dev, "controller", &name);
	panel->family = find_family(name);
	if (!panel->family)
		return dev_err_probe(panel->dev, -EINVAL, "controller is unknown\n");

	panel->five_volts = device_property_read_bool(panel->dev, "five-volts");
	if (panel->family->durations.data)
		panel->durations = panel->family->durations;
	return 0;
}
