// SPDX-License-Identifier: GPL-2.0
/*
 * Adafruit's RGB LCD plate, which has an MCP23017. Its port B is run as a backpack, whose
 * backlight pin is the blue LED. This file runs port A: red, green and the buttons.
 */
#include <linux/i2c.h>

#include "backpack.h"
#include "plate.h"

#define PINS_BUTTONS	GENMASK(4, 0)
#define PIN_RED		BIT(6)
#define PIN_GREEN	BIT(7)

/**
 * struct plate - Adafruit's RGB LCD plate
 * @bus: the common part
 * @port_b: the bus that the display is on
 * @client: the MCP23017
 * @lit: the colours that port A was last given
 * @pressed: the buttons as last read. Only plate_buttons() uses it, so it needs no lock
 */
struct plate {
	struct textlcd_bus bus;
	struct textlcd_bus *port_b;
	struct i2c_client *client;
	u8 lit;
	u8 pressed;
};

static struct plate *to_plate(struct textlcd_bus *bus)
{
	return container_of(bus, struct plate, bus);
}

static int set_register(struct plate *plate, u8 number, u8 value)
{
	return i2c_smbus_write_byte_data(plate->client, number, value);
}

/* A LED is lit while its pin is low. */
static int light_port_a(struct plate *plate)
{
	plate->lit = plate->bus.lit_colours;
	return set_register(plate, MCP_OLAT, (plate->lit & TEXTLCD_RED ? 0 : PIN_RED) |
					     (plate->lit & TEXTLCD_GREEN ? 0 : PIN_GREEN));
}

static int plate_lower_pins(struct textlcd_bus *bus)
{
	struct plate *plate = to_plate(bus);
	int err;

	/* Port B goes first, since that puts the registers where set_register() expects them. */
	plate->port_b->lit_colours = bus->lit_colours & TEXTLCD_BLUE;
	err = plate->port_b->ops->lower_pins(plate->port_b);
	if (err)
		return err;

	err = light_port_a(plate);
	if (err)
		return err;
	err = set_register(plate, MCP_IPOL, 0);
	if (err)
		return err;
	err = set_register(plate, MCP_GPPU, PINS_BUTTONS);
	if (err)
		return err;
	return set_register(plate, MCP_IODIR, U8_MAX & ~(PIN_RED | PIN_GREEN));
}

static int plate_write(struct textlcd_bus *bus, const struct textlcd_access *run, size_t count)
{
	struct plate *plate = to_plate(bus);
	int err;

	if (bus->lit_colours != plate->lit) {
		err = light_port_a(plate);
		if (err)
			return err;
	}
	plate->port_b->lit_colours = bus->lit_colours & TEXTLCD_BLUE;
	return plate->port_b->ops->write(plate->port_b, run, count);
}

static int plate_read(struct textlcd_bus *bus, const struct textlcd_access *access)
{
	struct textlcd_bus *port_b = to_plate(bus)->port_b;

	return port_b->ops->read(port_b, access);
}

/*
 * Whether a press is real. After a loss of power, and for a moment in each repair,
 * IOCON.BANK is clear, which moves the registers, and the pull-ups may be off. What is read
 * then looks like a press.
 */
static bool press_is_real(struct plate *plate, int levels)
{
	return i2c_smbus_read_byte_data(plate->client, MCP_IOCON) == MCP23017_IOCON_IN_USE &&
	       i2c_smbus_read_byte_data(plate->client, MCP_GPPU) == PINS_BUTTONS &&
	       i2c_smbus_read_byte_data(plate->client, MCP_GPIO) == levels;
}

static int plate_buttons(struct textlcd_bus *bus)
{
	struct plate *plate = to_plate(bus);
	int levels = i2c_smbus_read_byte_data(plate->client, MCP_GPIO);
	/* A button that is down pulls its pin low. */
	u8 pressed = ~levels & PINS_BUTTONS;

	if (levels < 0) {
		plate->pressed = 0;
		return levels;
	}
	if (!(pressed & ~plate->pressed) || press_is_real(plate, levels))
		plate->pressed = pressed;
	return plate->pressed;
}

/* Other software expects the registers where power-on puts them, after a reboot too. */
static void plate_release(struct textlcd_bus *bus)
{
	set_register(to_plate(bus), MCP_IOCON, 0);
}

static const struct textlcd_bus_ops plate_ops = {
	.lower_pins = plate_lower_pins,
	.write = plate_write,
	.read = plate_read,
	.buttons = plate_buttons,
	.release = plate_release,
};

struct textlcd_bus *textlcd_plate_create(struct i2c_client *client)
{
	struct plate *plate = devm_kzalloc(&client->dev, sizeof(*plate), GFP_KERNEL);

	if (!plate)
		return ERR_PTR(-ENOMEM);

	plate->client = client;
	plate->port_b = textlcd_backpack_create(client, TEXTLCD_MCP23017);
	if (IS_ERR(plate->port_b))
		return plate->port_b;

	plate->bus = *plate->port_b;
	plate->bus.ops = &plate_ops;
	plate->bus.has_colour = true;
	return &plate->bus;
}
