// SPDX-License-Identifier: GPL-2.0
#include <linux/i2c.h>
#include <linux/property.h>

#include "expander.h"

#define MCP23017_PORT_B		0x10
#define MCP23017_IOCON_AT_FIRST	0x0a

/* Other devices on the bus get a turn this often. */
#define TRANSFER_NS		(10 * NSEC_PER_MSEC)
#define CLOCKS_PER_BYTE		9
#define SHORTEST_RUN		4

static bool has_registers(const struct textlcd_port *port)
{
	return port->expander == TEXTLCD_MCP23008 || port->expander == TEXTLCD_MCP23017;
}

static u8 address_of(const struct textlcd_port *port, u8 number)
{
	return number + (port->expander == TEXTLCD_MCP23017 ? MCP23017_PORT_B : 0);
}

static int set_register(struct textlcd_port *port, u8 number, u8 value)
{
	return i2c_smbus_write_byte_data(port->client, address_of(port, number), value);
}

static bool adapter_can(const struct textlcd_port *port, u32 functions)
{
	return i2c_check_functionality(port->client->adapter, functions);
}

/* The bus's clock rate in kHz, or 0 if the firmware does not say. */
static u32 bus_khz(struct i2c_client *client)
{
	struct i2c_adapter *adapter = client->adapter;
	u32 hz = 0;

	/* Behind a multiplexer, the clock is the root adapter's. */
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && adapter->dev.parent)
		device_property_read_u32(adapter->dev.parent, "clock-frequency", &hz);
	return DIV_ROUND_UP(hz, 1000);
}

/* @fastest_khz is the most that the chip takes. Fails if the adapter cannot reach it at all. */
int textlcd_port_init(struct textlcd_port *port, struct i2c_client *client,
		      enum textlcd_expander expander, u32 fastest_khz)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	unsigned int length, run_max;
	u32 khz = bus_khz(client);

	port->client = client;
	port->expander = expander;
	/* An unknown clock is slow for the length of a transfer, and fast for waits. */
	port->byte_ns = CLOCKS_PER_BYTE * NSEC_PER_MSEC / (khz ?: 100);
	/* Adapters round their dividers, so allow for one that runs a tenth fast. */
	port->fastest_byte_ns = DIV_ROUND_UP(CLOCKS_PER_BYTE * NSEC_PER_MSEC / 11 * 10,
					     khz ?: fastest_khz);
	run_max = max_t(u32, TRANSFER_NS / port->byte_ns, SHORTEST_RUN + 1) - 1;

	if (adapter_can(port, I2C_FUNC_I2C))
		length = TEXTLCD_PORT_RUN_MAX;
	else if (!adapter_can(port, has_registers(port) ? I2C_FUNC_SMBUS_BYTE_DATA :
							  I2C_FUNC_SMBUS_BYTE))
		return -EOPNOTSUPP;
	else if (adapter_can(port, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		length = 1 + I2C_SMBUS_BLOCK_MAX;
	else
		length = adapter_can(port, I2C_FUNC_SMBUS_WRITE_BYTE_DATA) ? 2 : 1;

	if (quirks && quirks->max_write_len)
		length = min_t(unsigned int, length, quirks->max_write_len);
	port->run_max = min(run_max, length - has_registers(port));
	return port->run_max ? 0 : -EOPNOTSUPP;
}

/* Makes every pin an output at @levels, whatever the expander has been through. */
int textlcd_port_configure(struct textlcd_port *port, u8 levels)
{
	int err = 0;

	/*
	 * In its first bank an MCP23017 alternates a long write between its ports. The
	 * first of these goes there from the second, and is harmless if it is there.
	 */
	if (port->expander == TEXTLCD_MCP23017)
		err = i2c_smbus_write_byte_data(port->client, MCP_IOCON, 0) ?:
		      i2c_smbus_write_byte_data(port->client, MCP23017_IOCON_AT_FIRST,
						MCP23017_IOCON_IN_USE);
	else if (has_registers(port))
		err = set_register(port, MCP_IOCON, MCP_IOCON_SEQOP);
	if (!err && has_registers(port))
		err = set_register(port, MCP_IPOL, 0);

	return err ?: textlcd_port_queue(port, levels) ?: textlcd_port_set_inputs(port, 0);
}

/* A PCF8574 has no directions: a pin that is written high can be read. */
int textlcd_port_set_inputs(struct textlcd_port *port, u8 inputs)
{
	int err = textlcd_port_send(port);

	if (err || !has_registers(port))
		return err;
	return set_register(port, MCP_IODIR, inputs);
}

int textlcd_port_queue(struct textlcd_port *port, u8 levels)
{
	textlcd_port_add(port, levels);
	return port->count == port->run_max ? textlcd_port_send(port) : 0;
}

int textlcd_port_send(struct textlcd_port *port)
{
	const u8 *bytes = has_registers(port) ? port->buffer : port->buffer + 1;
	int length = port->count + has_registers(port);
	int sent;

	if (!port->count)
		return 0;
	port->count = 0;
	port->buffer[0] = address_of(port, MCP_OLAT);

	if (adapter_can(port, I2C_FUNC_I2C)) {
		sent = i2c_master_send(port->client, (const char *)bytes, length);
		return sent == length ? 0 : sent < 0 ? sent : -EIO;
	}

	/* To a PCF8574, SMBus's command byte is a port value like the others. */
	if (length == 1)
		return i2c_smbus_write_byte(port->client, bytes[0]);
	if (length == 2 && adapter_can(port, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return i2c_smbus_write_byte_data(port->client, bytes[0], bytes[1]);
	return i2c_smbus_write_i2c_block_data(port->client, bytes[0], length - 1, bytes + 1);
}

/* Returns the levels on the pins, once all that is waiting has been sent. */
int textlcd_port_read(struct textlcd_port *port)
{
	int err = textlcd_port_send(port);

	if (err)
		return err;
	if (has_registers(port))
		return i2c_smbus_read_byte_data(port->client, address_of(port, MCP_GPIO));
	return i2c_smbus_read_byte(port->client);
}
