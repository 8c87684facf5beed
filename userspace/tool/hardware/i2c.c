// SPDX-License-Identifier: GPL-2.0
/* Single bytes to and from an I2C chip, as SMBus transfers, which every adapter can make. */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "../common.h"
#include "i2c.h"

bool i2c_select(struct i2c *i2c, int address)
{
	i2c->address = address;
	return !ioctl(i2c->fd, I2C_SLAVE, address);
}

/* Returns false, with errno set, if the chip does not answer. */
static bool transfer(const struct i2c *i2c, int direction, int command, int size,
		     union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data request = {
		.read_write = direction, .command = command, .size = size, .data = data,
	};

	return !ioctl(i2c->fd, I2C_SMBUS, &request);
}

int i2c_read(const struct i2c *i2c)
{
	union i2c_smbus_data data;

	if (!transfer(i2c, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data))
		return -1;
	return data.byte;
}

static void write_or_fail(const struct i2c *i2c, int command, int size, int byte)
{
	union i2c_smbus_data data = { .byte = byte };

	if (!transfer(i2c, I2C_SMBUS_WRITE, command, size, &data))
		fail("0x%02x on I2C bus %d: %s", i2c->address, i2c->bus, strerror(errno));
}

/* SMBus sends a lone byte as the command. */
void i2c_write(const struct i2c *i2c, int byte)
{
	write_or_fail(i2c, byte, I2C_SMBUS_BYTE, 0);
}

void i2c_write_register(const struct i2c *i2c, int number, int byte)
{
	write_or_fail(i2c, number, I2C_SMBUS_BYTE_DATA, byte);
}
