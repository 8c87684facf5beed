// SPDX-License-Identifier: GPL-2.0
/* A PCF8574 or MCP23008 on a backpack, or the MCP23017 of Adafruit's plate. */
#include <linux/device.h>
#include <linux/of.h>

#include "i2c.h"

enum kind { PCF8574, MCP23008, MCP23017 };

/* The registers of one port of an MCP230xx. A PCF8574 has only the latch, OLAT. */
enum { IODIR, IPOL, IOCON = 5, GPPU, PORT = 9, OLAT, REGISTERS };

#define IOCON_STAY	0x20
#define IOCON_BANK	0x80

#define SIGNALS		9
#define NOT_WIRED	8
#define PLATE_BUTTONS	0x1f

struct expander {
	struct sim_chip chip;
	enum kind kind;
	bool active_low;
	u32 pins[SIGNALS];
	u8 ports[2][REGISTERS];
	u8 *panel_port;
	u8 pointer;
};

/* The panel's line for each entry of an expander's pin map. */
static const u8 wired_to[SIGNALS] = { SIM_RS, SIM_RW, SIM_E, SIM_BL, SIM_D4, 5, 6, 7, SIM_E2 };

static u16 port_to_lines(const struct expander *expander, u8 port)
{
	unsigned int i;
	u16 lines = 0;

	for (i = 0; i < SIGNALS; i++)
		if (port >> expander->pins[i] & 1)
			lines |= BIT(wired_to[i]);
	return lines;
}

static u8 lines_to_port(const struct expander *expander, u16 lines)
{
	unsigned int i;
	u8 port = 0;

	for (i = 0; i < SIGNALS; i++)
		if (lines & BIT(wired_to[i]))
			port |= BIT(expander->pins[i]);
	return port;
}

/* Red and green are on A6 and A7, lit while low, and blue is port B's backlight. */
static void light_plate(struct expander *expander)
{
	u8 sinking = ~(expander->ports[0][IODIR] | expander->ports[0][OLAT]);
	struct sim_panel *panel = expander->chip.panel;

	panel->colour[0] = sinking & BIT(6) ? U8_MAX : 0;
	panel->colour[1] = sinking & BIT(7) ? U8_MAX : 0;
	panel->colour[2] = panel->levels & BIT(SIM_BL) ? U8_MAX : 0;
}

static void drive_port(struct expander *expander, s64 now)
{
	struct sim_panel *panel = expander->chip.panel;
	u16 levels = port_to_lines(expander, expander->panel_port[OLAT]);
	u64 *strobed = &panel->stats[SIM_I2C_STROBED_PORTS];
	u16 driven;

	if (expander->kind != PCF8574)
		driven = port_to_lines(expander, ~expander->panel_port[IODIR]);
	else /* Its high is a weak pull-up, which only the controller's outputs overcome. */
		driven = port_to_lines(expander, 0xff) & ~(levels & SIM_DATA_LINES);
	if (expander->active_low)
		levels ^= BIT(SIM_BL);

	if (panel->levels & ~levels & BIT(SIM_E))
		*strobed = (u32)(*strobed << 8 | expander->panel_port[OLAT]);
	sim_drive_from_module(panel, levels, driven, now);
	if (expander->kind == MCP23017)
		light_plate(expander);
	panel->second_bank = expander->kind == MCP23017 && expander->ports[0][IOCON] & IOCON_BANK;
}

static void expander_power_on(struct sim_chip *chip, s64 now)
{
	struct expander *expander = container_of(chip, struct expander, chip);

	memset(expander->ports, 0, sizeof(expander->ports));
	expander->ports[0][expander->kind == PCF8574 ? OLAT : IODIR] = 0xff;
	expander->ports[1][IODIR] = 0xff;
	drive_port(expander, now);
}

/* Returns the register that the pointer is at, or REGISTERS, and moves the pointer on. */
static u8 take_pointer(struct expander *expander, u8 **port)
{
	u8 iocon = expander->ports[0][IOCON], pointer = expander->pointer;
	bool paired = expander->kind == MCP23017 && !(iocon & IOCON_BANK);

	if (!(iocon & IOCON_STAY))
		expander->pointer = expander->kind == MCP23017 ? pointer + 1 :
								 (pointer + 1) % REGISTERS;
	else if (paired)
		expander->pointer ^= 1;

	*port = expander->ports[expander->kind == MCP23017 && pointer & (paired ? 0x01 : 0x10)];
	return min_t(u8, paired ? pointer / 2 : pointer & ~0x10, REGISTERS);
}

static void expander_write(struct sim_chip *chip, u8 byte, bool first, s64 now)
{
	struct expander *expander = container_of(chip, struct expander, chip);
	u8 *port = expander->panel_port, target = OLAT;

	if (expander->kind != PCF8574 && first) {
		expander->pointer = expander->kind == MCP23017 ? byte : byte % REGISTERS;
		return;
	}
	if (expander->kind != PCF8574)
		target = take_pointer(expander, &port);

	/* The two ports share IOCON. */
	if (target == IOCON)
		expander->ports[0][IOCON] = byte;
	else if (target < REGISTERS)
		port[target == PORT ? OLAT : target] = byte;
	drive_port(expander, now);
}

static u8 expander_read(struct sim_chip *chip, s64 now)
{
	struct expander *expander = container_of(chip, struct expander, chip);
	u8 *port = expander->panel_port, source = PORT, levels;

	if (expander->kind != PCF8574)
		source = take_pointer(expander, &port);
	if (source == IOCON)
		return expander->ports[0][IOCON];
	if (source != PORT)
		return source < REGISTERS ? port[source] : 0;

	if (port == expander->panel_port) {
		levels = lines_to_port(expander, sim_sense(chip->panel, SIM_DATA_LINES, now) ^
						 (expander->active_low ? BIT(SIM_BL) : 0));
		/* A pin that leads nowhere is as its latch. */
		levels |= port[OLAT] & ~lines_to_port(expander, U16_MAX);
	} else {
		/* Without its pull-up, a button's pin floats to the worse level. */
		levels = (port[IODIR] & port[GPPU]) | (~port[IODIR] & port[OLAT]);
		levels &= ~(chip->panel->pressed & PLATE_BUTTONS);
	}
	return levels ^ (port[IPOL] & port[IODIR]);
}

static void read_pins(struct expander *expander, struct device_node *node)
{
	static const u32 usual_pins[][SIGNALS] = {
		[PCF8574] = { 0, 1, 2, 3, 4, 5, 6, 7, NOT_WIRED },
		[MCP23008] = { 1, NOT_WIRED, 2, 7, 3, 4, 5, 6, NOT_WIRED },
		[MCP23017] = { 7, 6, 5, 0, 4, 3, 2, 1, NOT_WIRED },
	};
	u32 *second_enable = &expander->pins[SIGNALS - 1];
	unsigned int i;

	memcpy(expander->pins, usual_pins[expander->kind], sizeof(expander->pins));
	of_property_read_u32_array(node, "pin-map", expander->pins, SIGNALS - 1);
	of_property_read_u32(node, "second-enable-pin", second_enable);
	for (i = 0; i < SIGNALS; i++)
		if (expander->pins[i] > NOT_WIRED ||
		    (i < SIGNALS - 1 && expander->pins[i] == *second_enable))
			expander->pins[i] = NOT_WIRED;
}

struct sim_chip *sim_make_expander(struct sim_panel *panel, struct device_node *node)
{
	struct expander *expander = devm_kzalloc(panel->dev, sizeof(*expander), GFP_KERNEL);

	if (!expander)
		return ERR_PTR(-ENOMEM);

	if (of_property_match_string(node, "expander", "mcp23008") >= 0)
		expander->kind = MCP23008;
	if (of_property_match_string(node, "expander", "mcp23017") >= 0)
		expander->kind = MCP23017;
	panel->has_lamp = expander->kind == MCP23017;
	expander->panel_port = expander->ports[expander->kind == MCP23017];
	expander->active_low = expander->kind == MCP23017 ||
			       of_property_read_bool(node, "backlight-active-low");
	read_pins(expander, node);

	expander->chip = (struct sim_chip){
		.panel = panel,
		.address = 0x27,
		.power_on = expander_power_on,
		.write = expander_write,
		.read = expander_read,
	};
	of_property_read_u32(node, "address", &expander->chip.address);
	return &expander->chip;
}
