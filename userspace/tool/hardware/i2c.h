/* SPDX-License-Identifier: GPL-2.0 */
/* An I2C bus through /dev/i2c-N, in the transfers that every adapter has. */
#ifndef TOOL_I2C_H
#define TOOL_I2C_H

#include <stdbool.h>

/* The bus on a Raspberry Pi's GPIO 2 and 3. */
#define HEADER_I2C_BUS	1

struct i2c {
	int bus, address, fd;
};

/* Directs later transfers to @address. Returns false if a driver has that address. */
bool i2c_select(struct i2c *i2c, int address);
/* A byte from the chip, or a negative number if it does not answer. */
int i2c_read(const struct i2c *i2c);

/* These end the program if the chip does not answer. */
void i2c_write(const struct i2c *i2c, int byte);
void i2c_write_register(const struct i2c *i2c, int number, int byte);

#endif
