// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>

#include "../common.h"
#include "devicetree.h"
#include "i2c.h"

#define ADAPTERS "/sys/bus/i2c/devices/i2c-"

static void report_off(void)
{
	fail("I2C is off. On a Raspberry Pi, add dtparam=i2c_arm=on to config.txt and reboot");
}

/* A Pi's other buses are those of HDMI and the cameras, which are there with I2C off. */
static int likely_bus(void)
{
	const char *list = "";
	glob_t adapters;

	if (strstr(attribute(DEVICE_TREE, "model"), "Raspberry Pi")) {
		if (!exists(format(ADAPTERS "%d", HEADER_I2C_BUS)))
			report_off();
		return HEADER_I2C_BUS;
	}
	if (glob(ADAPTERS "*", 0, NULL, &adapters))
		report_off();
	if (adapters.gl_pathc == 1)
		return atoi(adapters.gl_pathv[0] + strlen(ADAPTERS));

	for (size_t i = 0; i < adapters.gl_pathc; i++)
		list = format("%s%s %s (%s)", list, i ? "," : "",
			      adapters.gl_pathv[i] + strlen(ADAPTERS),
			      attribute(adapters.gl_pathv[i], "name"));
	refuse("say which I2C bus with --bus; there are%s", list);
}

struct i2c i2c_open(const char *option)
{
	struct i2c i2c = { option ? number_option("--bus", option, 0, INT_MAX, 0) : likely_bus() };
	const char *path = format("/dev/i2c-%d", i2c.bus);

	if (!exists(format(ADAPTERS "%d", i2c.bus)))
		refuse("there is no I2C bus %d", i2c.bus);
	i2c.fd = open(path, O_RDWR);
	if (i2c.fd < 0)
		fail("%s: %s%s", path, strerror(errno),
		     errno == ENOENT ? "; run: sudo modprobe i2c-dev" :
		     errno == EACCES ? "; use sudo" : "");
	return i2c;
}

bool i2c_select(struct i2c *i2c, int address)
{
	i2c->address = address;
	return !ioctl(i2c->fd, I2C_SLAVE, address);
}

static int transfer(const struct i2c *i2c, int direction, int command, int size, int byte)
{
	union i2c_smbus_data data = { .byte = byte };
	struct i2c_smbus_ioctl_data request = { direction, command, size, &data };

	if (!ioctl(i2c->fd, I2C_SMBUS, &request))
		return data.byte;
	if (direction == I2C_SMBUS_WRITE)
		fail("0x%02x on I2C bus %d: %s", i2c->address, i2c->bus, strerror(errno));
	return -1;
}

int i2c_read(const struct i2c *i2c)
{
	return transfer(i2c, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, 0);
}

void i2c_write(const struct i2c *i2c, int byte)
{
	transfer(i2c, I2C_SMBUS_WRITE, byte, I2C_SMBUS_BYTE, 0);
}

void i2c_write_register(const struct i2c *i2c, int number, int byte)
{
	transfer(i2c, I2C_SMBUS_WRITE, number, I2C_SMBUS_BYTE_DATA, byte);
}
