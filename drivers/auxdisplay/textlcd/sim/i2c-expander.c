// SPDX-License-Identifier: GPL-2.0
/*
 * A simulated I2C GPIO expander that drives the display's pins in 4-bit mode. It is a PCF8574 or
 * an MCP23008, as on the small "backpack" boards that are soldered behind a display, or the
 * MCP23017 of Adafruit's LCD plate, which also has five buttons and a backlight of three colours.
 * A port is a group of eight of the expander's pins.
 */
#include <linux/device.h>
#include <linux/of.h>

#include "i2c.h"

enum kind { PCF8574, MCP23008, MCP23017 };

/* Only the MCP23017 has port B. */
enum { PORT_A, PORT_B, PORTS };

/* The registers of one port of an MCP230xx. A PCF8574 has a single one, kept in OLAT. */
enum {
	IODIR,		/* a set bit makes the pin an input */
	IPOL,		/* a set bit inverts what is read from that input */
	IOCON = 5,	/* settings for the whole chip, which are kept in port A's */
	GPPU,		/* a set bit pulls that input up */
	GPIO = 9,	/* reads the pins; a write goes to OLAT */
	OLAT,		/* the levels of the outputs */
	REGISTERS
};

#define IOCON_SEQOP	0x20	/* the register pointer does not move on after each byte */
#define IOCON_BANK	0x80	/* port B's registers follow port A's, and do not alternate */
#define BANK_PORT_B	0x10	/* where port B's registers then start */

#define DEFAULT_ADDRESS	0x27

/* The plate has these on port A, and the display on port B. */
#define PLATE_BUTTONS	GENMASK(4, 0)
#define PLATE_RED	BIT(6)
#define PLATE_GREEN	BIT(7)

/* The display's lines that an expander can drive. All but the last are in "pin-map" order. */
static const u8 wired_to[] = {
	SIM_RS, SIM_RW, SIM_E, SIM_BL, SIM_D4, SIM_D5, SIM_D6, SIM_D7, SIM_E2,
};

#define SIGNALS		ARRAY_SIZE(wired_to)
#define PIN_MAP_LENGTH	(SIGNALS - 1)
/* In place of a pin's number. Its bit lies outside a port, so it reads as 0 and sets nothing. */
#define NOT_WIRED	8

/**
 * struct expander - one expander
 * @chip: its place on the bus
 * @kind: which chip it is
 * @backlight_active_low: the backlight is lit while its pin is low
 * @pins: for each line in wired_to[], the pin of @panel_port that drives it, or NOT_WIRED
 * @ports: the registers of each port
 * @panel_port: the registers of the port that the display is on
 * @pointer: the address of the register that an MCP230xx reads or writes next
 */
struct expander {
	struct sim_i2c_chip chip;
	enum kind kind;
	bool backlight_active_low;
	u32 pins[SIGNALS];
	u8 ports[PORTS][REGISTERS];
	u8 *panel_port;
	u8 pointer;
};

static u16 port_to_lines(const struct expander *expander, u8 port)
{
	unsigned int i;
	u16 lines = 0;

	for (i = 0; i < SIGNALS; i++)
		if ((port >> expander->pins[i]) & 1)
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

/* Red and green are lit while their pins are driven low. Blue is on the backlight's line. */
static void light_plate(struct expander *expander)
{
	u8 sinking = ~(expander->ports[PORT_A][IODIR] | expander->ports[PORT_A][OLAT]);
	struct sim_panel *panel = expander->chip.panel;

	panel->colour[SIM_RED] = sinking & PLATE_RED ? U8_MAX : 0;
	panel->colour[SIM_GREEN] = sinking & PLATE_GREEN ? U8_MAX : 0;
	panel->colour[SIM_BLUE] = panel->pin_levels & BIT(SIM_BL) ? U8_MAX : 0;
}

/* Puts what the registers say on the display's pins. */
static void drive_port(struct expander *expander, s64 now)
{
	struct sim_panel *panel = expander->chip.panel;
	u16 levels = port_to_lines(expander, expander->panel_port[OLAT]);
	u64 *strobed = &panel->stats[SIM_I2C_STROBED_PORTS];
	u16 driven;

	/* A PCF8574's high is only a weak pull-up, so the controller can drive such a data line. */
	if (expander->kind == PCF8574)
		driven = port_to_lines(expander, 0xff) & ~(levels & SIM_DATA_LINES);
	else
		driven = port_to_lines(expander, ~expander->panel_port[IODIR]);
	if (expander->backlight_active_low)
		levels ^= BIT(SIM_BL);

	/* Tests check the bytes on which E fell, so keep the last four. */
	if (panel->pin_levels & ~levels & BIT(SIM_E))
		*strobed = (u32)(*strobed << 8 | expander->panel_port[OLAT]);
	sim_drive_from_expander(panel, levels, driven, now);
	if (expander->kind == MCP23017)
		light_plate(expander);
	panel->second_bank = expander->kind == MCP23017 &&
			     expander->ports[PORT_A][IOCON] & IOCON_BANK;
}

/* A PCF8574 starts with its pins high, and an MCP230xx with its pins as inputs. */
static void expander_power_on(struct sim_i2c_chip *chip, s64 now)
{
	struct expander *expander = container_of(chip, struct expander, chip);

	memset(expander->ports, 0, sizeof(expander->ports));
	expander->ports[PORT_A][expander->kind == PCF8574 ? OLAT : IODIR] = 0xff;
	expander->ports[PORT_B][IODIR] = 0xff;
	drive_port(expander, now);
}

/* Whether the registers of ports A and B alternate, as they do after an MCP23017's reset. */
static bool ports_alternate(const struct expander *expander)
{
	return expander->kind == MCP23017 && !(expander->ports[PORT_A][IOCON] & IOCON_BANK);
}

/* Returns the registers of the port that the pointer is in. */
static u8 *pointed_port(struct expander *expander)
{
	u8 port_b_bit = ports_alternate(expander) ? 0x01 : BANK_PORT_B;

	if (expander->kind == MCP23017 && expander->pointer & port_b_bit)
		return expander->ports[PORT_B];
	return expander->ports[PORT_A];
}

/* Returns which register of its port the pointer is at; REGISTERS or more if at none. */
static u8 pointed_register(const struct expander *expander)
{
	if (ports_alternate(expander))
		return expander->pointer / 2;
	return expander->pointer & ~BANK_PORT_B;
}

static void advance_pointer(struct expander *expander)
{
	if (expander->ports[PORT_A][IOCON] & IOCON_SEQOP) {
		/* It stays at the same register, but goes back and forth between the ports. */
		if (ports_alternate(expander))
			expander->pointer ^= 1;
	} else if (expander->kind == MCP23017) {
		expander->pointer++;
	} else {
		expander->pointer = (expander->pointer + 1) % REGISTERS;
	}
}

/* A PCF8574 puts each byte on its pins. An MCP230xx takes the first for a register's address. */
static void expander_write(struct sim_i2c_chip *chip, u8 byte, bool first, s64 now)
{
	struct expander *expander = container_of(chip, struct expander, chip);
	u8 *port = expander->panel_port, target = OLAT;

	if (expander->kind != PCF8574 && first) {
		expander->pointer = expander->kind == MCP23017 ? byte : byte % REGISTERS;
		return;
	}
	if (expander->kind != PCF8574) {
		port = pointed_port(expander);
		target = pointed_register(expander);
		advance_pointer(expander);
	}

	/* The two ports share IOCON. */
	if (target == IOCON)
		expander->ports[PORT_A][IOCON] = byte;
	else if (target < REGISTERS)
		port[target == GPIO ? OLAT : target] = byte;
	drive_port(expander, now);
}

static u8 expander_read(struct sim_i2c_chip *chip, s64 now)
{
	struct expander *expander = container_of(chip, struct expander, chip);
	u8 *port = expander->panel_port, source = GPIO, levels;

	if (expander->kind != PCF8574) {
		port = pointed_port(expander);
		source = pointed_register(expander);
		advance_pointer(expander);
	}
	if (source == IOCON)
		return expander->ports[PORT_A][IOCON];
	if (source != GPIO)
		return source < REGISTERS ? port[source] : 0;

	if (port == expander->panel_port) {
		u16 lines = sim_read_lines(chip->panel, SIM_DATA_LINES, now);

		if (expander->backlight_active_low)
			lines ^= BIT(SIM_BL);
		levels = lines_to_port(expander, lines);
		/* A pin that leads nowhere reads as it was written. */
		levels |= port[OLAT] & ~lines_to_port(expander, U16_MAX);
	} else {
		/* A button with no pull-up reads as pressed, so that a test notices that. */
		levels = (port[IODIR] & port[GPPU]) | (~port[IODIR] & port[OLAT]);
		levels &= ~(chip->panel->pressed & PLATE_BUTTONS);
	}
	return levels ^ (port[IPOL] & port[IODIR]);
}

/* Takes the wiring from the node, or else that of the most common board with this chip. */
static void read_pin_map(struct expander *expander, struct device_node *node)
{
	static const u32 usual_pins[][SIGNALS] = {
		/* RS, R/W, E, backlight, D4, D5, D6, D7, E2 */
		[PCF8574] = { 0, 1, 2, 3, 4, 5, 6, 7, NOT_WIRED },
		[MCP23008] = { 1, NOT_WIRED, 2, 7, 3, 4, 5, 6, NOT_WIRED },
		[MCP23017] = { 7, 6, 5, 0, 4, 3, 2, 1, NOT_WIRED },
	};
	u32 *second_enable = &expander->pins[PIN_MAP_LENGTH];
	unsigned int i;

	memcpy(expander->pins, usual_pins[expander->kind], sizeof(expander->pins));
	of_property_read_u32_array(node, "pin-map", expander->pins, PIN_MAP_LENGTH);
	of_property_read_u32(node, "second-enable-pin", second_enable);

	/* A pin that is given to E2 no longer drives the line that it had in the map. */
	for (i = 0; i < SIGNALS; i++)
		if (expander->pins[i] > NOT_WIRED ||
		    (i < PIN_MAP_LENGTH && expander->pins[i] == *second_enable))
			expander->pins[i] = NOT_WIRED;
}

struct sim_i2c_chip *sim_make_expander(struct sim_panel *panel, struct device_node *node)
{
	struct expander *expander = devm_kzalloc(panel->dev, sizeof(*expander), GFP_KERNEL);

	if (!expander)
		return ERR_PTR(-ENOMEM);

	if (of_property_match_string(node, "expander", "mcp23008") >= 0)
		expander->kind = MCP23008;
	if (of_property_match_string(node, "expander", "mcp23017") >= 0)
		expander->kind = MCP23017;
	panel->has_lamp = expander->kind == MCP23017;
	expander->panel_port = expander->ports[expander->kind == MCP23017 ? PORT_B : PORT_A];
	expander->backlight_active_low = expander->kind == MCP23017 ||
					 of_property_read_bool(node, "backlight-active-low");
	read_pin_map(expander, node);

	expander->chip = (struct sim_i2c_chip){
		.panel = panel,
		.address = DEFAULT_ADDRESS,
		.power_on = expander_power_on,
		.write = expander_write,
		.read = expander_read,
	};
	of_property_read_u32(node, "address", &expander->chip.address);
	return &expander->chip;
}
