// SPDX-License-Identifier: GPL-2.0
#include <linux/i2c.h>

#include "expander.h"

#define MCP23008_IODIR		0x00
#define MCP23008_IPOL		0x01
#define MCP23008_IOCON		0x05
#define MCP23008_IOCON_SEQOP	BIT(5)	/* a long write stays on one register */
#define MCP23008_GPIO		0x09
#define MCP23008_OLAT		0x0a

static bool has_registers(const struct textlcd_port *port)
{
	return port->expander == TEXTLCD_MCP23008;
}

static bool adapter_can(const struct textlcd_port *port, u32 functions)
{
	return i2c_check_functionality(port->client->adapter, functions);
}

/* Takes at most @run_max values a transfer. Fails if the adapter cannot reach the port at all. */
int textlcd_port_init(struct textlcd_port *port, struct i2c_client *client,
		      enum textlcd_expander expander, unsigned int run_max)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	unsigned int length;

	port->client = client;
	port->expander = expander;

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
	struct i2c_client *client = port->client;
	int err = 0;

	if (has_registers(port))
		err = i2c_smbus_write_byte_data(client, MCP23008_IOCON, MCP23008_IOCON_SEQOP) ?:
		      i2c_smbus_write_byte_data(client, MCP23008_IPOL, 0);

	return err ?: textlcd_port_queue(port, levels) ?: textlcd_port_set_inputs(port, 0);
}

/* A PCF8574 has no directions: a pin that is written high can be read. */
int textlcd_port_set_inputs(struct textlcd_port *port, u8 inputs)
{
	int err = textlcd_port_send(port);

	if (err || !has_registers(port))
		return err;
	return i2c_smbus_write_byte_data(port->client, MCP23008_IODIR, inputs);
}

int textlcd_port_queue(struct textlcd_port *port, u8 levels)
{
	port->buffer[1 + port->count++] = levels;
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
	port->buffer[0] = MCP23008_OLAT;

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
		return i2c_smbus_read_byte_data(port->client, MCP23008_GPIO);
	return i2c_smbus_read_byte(port->client);
}
