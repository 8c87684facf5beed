// SPDX-License-Identifier: GPL-2.0
/* Packs bytes for an I2C chip into transfers, and sets up an expander's registers. */
#include <linux/i2c.h>
#include <linux/property.h>

#include "i2c-port.h"

#define MCP23017_PORT_B		0x10
/* Where IOCON is at power-on, while IOCON.BANK is clear. */
#define MCP23017_IOCON_BANK_0	0x0a

/* The longest that a transfer should take, so that other devices on the bus get a turn. */
#define TRANSFER_NS		(10 * NSEC_PER_MSEC)
#define CLOCKS_PER_BYTE		9
/* A transfer may be this long however slow the bus: a register, and a backpack's character. */
#define SHORTEST_WRITE		5

#define USUAL_ADDRESS		0x27
#define PCF8574A_ADDRESS	0x3f
#define MCP23008_ADDRESS	0x20

static bool has_registers(const struct textlcd_port *port)
{
	return port->expander == TEXTLCD_MCP23008 || port->expander == TEXTLCD_MCP23017;
}

static u8 address_of(const struct textlcd_port *port, u8 number)
{
	return number + (port->expander == TEXTLCD_MCP23017 ? MCP23017_PORT_B : 0);
}

static bool adapter_can(const struct textlcd_port *port, u32 functions)
{
	return i2c_check_functionality(port->client->adapter, functions);
}

/* The bus's clock rate, or 0 if the firmware does not say. */
static u32 bus_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	/* Behind a multiplexer, the clock is the root adapter's. */
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && adapter->dev.parent)
		device_property_read_u32(adapter->dev.parent, "clock-frequency", &hz);
	return hz;
}

/* The longest write that the adapter takes, or 0 if it cannot reach the chip at all. */
static unsigned int longest_write(const struct textlcd_port *port, bool clock_is_known)
{
	u32 least_needed = has_registers(port) ? I2C_FUNC_SMBUS_BYTE_DATA : I2C_FUNC_SMBUS_BYTE;

	/*
	 * An adapter that no firmware describes is most likely on USB, and those have limits
	 * that they do not declare: a CP2112 refuses 62 bytes. All take an SMBus block.
	 */
	if (adapter_can(port, I2C_FUNC_I2C))
		return clock_is_known ? TEXTLCD_PORT_RUN_MAX : I2C_SMBUS_BLOCK_MAX;
	if (!adapter_can(port, least_needed))
		return 0;
	if (adapter_can(port, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return 1 + I2C_SMBUS_BLOCK_MAX;
	return adapter_can(port, I2C_FUNC_SMBUS_WRITE_BYTE_DATA) ? 2 : 1;
}

/* Backpacks that look alike are sold at two addresses, and the wrong one is a common mistake. */
static void set_offline_reason(struct textlcd_port *port)
{
	unsigned int address = port->client->addr, other = USUAL_ADDRESS;
	size_t size = sizeof(port->offline_reason);
	int length = scnprintf(port->offline_reason, size, "no answer at 0x%02x", address);

	if (address == USUAL_ADDRESS)
		other = port->expander == TEXTLCD_PCF8574 ? PCF8574A_ADDRESS : MCP23008_ADDRESS;
	if (port->expander == TEXTLCD_PCF8574 || port->expander == TEXTLCD_MCP23008)
		scnprintf(port->offline_reason + length, size - length,
			  "; the other usual address is 0x%02x", other);
}

/*
 * Also fills in what @bus says of I2C. @fastest_khz is the fastest clock that the chip
 * takes. Fails if the adapter cannot reach the chip.
 */
int textlcd_port_init(struct textlcd_port *port, struct textlcd_bus *bus,
		      struct i2c_client *client, enum textlcd_expander expander, u32 fastest_khz)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	unsigned int length;
	u32 khz;

	port->client = client;
	port->expander = expander;
	set_offline_reason(port);
	bus->offline_reason = port->offline_reason;
	bus->i2c_hz = bus_hz(client->adapter);
	khz = DIV_ROUND_UP(bus->i2c_hz, 1000);

	/* An unknown clock is taken as slow for the length of a transfer, and fast for waits. */
	port->byte_ns = CLOCKS_PER_BYTE * NSEC_PER_MSEC / (khz ?: 100);
	/* Adapters round their dividers, so allow for one that runs a tenth fast. */
	port->fastest_byte_ns = DIV_ROUND_UP(CLOCKS_PER_BYTE * NSEC_PER_MSEC / 11 * 10,
					     khz ?: fastest_khz);

	length = longest_write(port, khz);
	if (quirks && quirks->max_write_len)
		length = min_t(unsigned int, length, quirks->max_write_len);
	if (length <= has_registers(port))
		return -EOPNOTSUPP;

	/* The chip's address takes the time of one byte, and the start and the stop of another. */
	length = min(length, max_t(u32, TRANSFER_NS / port->byte_ns, SHORTEST_WRITE + 2) - 2);
	port->run_max = length - has_registers(port);
	return 0;
}

static int write_bytes(struct textlcd_port *port, const u8 *bytes, int length)
{
	int sent;

	if (adapter_can(port, I2C_FUNC_I2C)) {
		sent = i2c_master_send(port->client, (const char *)bytes, length);
		if (sent < 0)
			return sent;
		return sent == length ? 0 : -EIO;
	}

	/* To a chip with no registers, SMBus's command byte is a byte like the others. */
	if (length == 1)
		return i2c_smbus_write_byte(port->client, bytes[0]);
	if (length == 2 && adapter_can(port, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return i2c_smbus_write_byte_data(port->client, bytes[0], bytes[1]);
	return i2c_smbus_write_i2c_block_data(port->client, bytes[0], length - 1, bytes + 1);
}

static void send_waiting(struct textlcd_port *port)
{
	port->buffer[0] = address_of(port, MCP_OLAT);
	if (port->count && !port->error)
		port->error = write_bytes(port, &port->buffer[has_registers(port) ? 0 : 1],
					  port->count + has_registers(port));
	port->count = 0;
}

int textlcd_port_send(struct textlcd_port *port)
{
	int err;

	send_waiting(port);
	err = port->error;
	port->error = 0;
	return err;
}

/* Sets an expander's pins to @levels, after whatever has been queued before. */
void textlcd_port_queue(struct textlcd_port *port, u8 levels)
{
	textlcd_port_add(port, levels);
	if (port->count == port->run_max)
		send_waiting(port);
}

static void write_register(struct textlcd_port *port, u8 address, u8 value)
{
	if (has_registers(port) && !port->error)
		port->error = i2c_smbus_write_byte_data(port->client, address, value);
}

/* Makes every pin an output at @levels, whatever the expander has been through. */
void textlcd_port_configure(struct textlcd_port *port, u8 levels)
{
	if (port->expander == TEXTLCD_MCP23017) {
		/*
		 * Without IOCON.BANK, an MCP23017 alternates a long write between its ports.
		 * That bit also moves IOCON, and it may be either way now. So the first
		 * write clears it if it is set, and does no harm if it is not.
		 */
		write_register(port, MCP_IOCON, 0);
		write_register(port, MCP23017_IOCON_BANK_0, MCP23017_IOCON_IN_USE);
	} else {
		write_register(port, MCP_IOCON, MCP_IOCON_SEQOP);
	}
	write_register(port, address_of(port, MCP_IPOL), 0);
	textlcd_port_queue(port, levels);
	textlcd_port_set_inputs(port, 0);
}

/* A PCF8574 has no directions: a pin that is written high can be read. */
void textlcd_port_set_inputs(struct textlcd_port *port, u8 inputs)
{
	send_waiting(port);
	write_register(port, address_of(port, MCP_IODIR), inputs);
}

/* Sends what is waiting, and returns the levels on the pins; 0 after an error. */
u8 textlcd_port_read(struct textlcd_port *port)
{
	int levels;

	send_waiting(port);
	if (port->error)
		return 0;

	if (has_registers(port))
		levels = i2c_smbus_read_byte_data(port->client, address_of(port, MCP_GPIO));
	else
		levels = i2c_smbus_read_byte(port->client);
	if (levels < 0) {
		port->error = levels;
		return 0;
	}
	return levels;
}
