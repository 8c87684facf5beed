// SPDX-License-Identifier: GPL-2.0
/*
 * Turns an I2C_SMBUS ioctl into the plain I2C messages that it would put on the
 * wire, since textlcd adopt's stand-ins know only those.
 */
#include <string.h>

#include "preload.h"

/* A command, a count and a block. */
#define MAX_BYTES	(2 + I2C_SMBUS_BLOCK_MAX)
#define NO_MESSAGE	(-1)

/* What is written and then how much is read. Either length may be NO_MESSAGE. */
struct exchange {
	__u8 written[MAX_BYTES], read[MAX_BYTES];
	int write_length, read_length;
};

static bool is_i2c_block(const struct i2c_smbus_ioctl_data *call)
{
	return call->size == I2C_SMBUS_I2C_BLOCK_DATA || call->size == I2C_SMBUS_I2C_BLOCK_BROKEN;
}

/* The part of plan() for the calls that move a block. */
static int plan_block(const struct i2c_smbus_ioctl_data *call, struct exchange *exchange)
{
	const __u8 *block = call->data->block;
	bool reads = call->read_write == I2C_SMBUS_READ;
	/* The older form of the call reads a whole block, whatever its count says. */
	int count = reads && call->size == I2C_SMBUS_I2C_BLOCK_BROKEN ? I2C_SMBUS_BLOCK_MAX :
									 block[0];

	/* In these the device says how long the read is, which a Pi's adapter cannot follow. */
	if (call->size == I2C_SMBUS_BLOCK_PROC_CALL || (reads && !is_i2c_block(call)))
		return -EOPNOTSUPP;
	if (count > I2C_SMBUS_BLOCK_MAX)
		return -EINVAL;

	if (reads) {
		exchange->read_length = count;
		return 0;
	}
	if (!is_i2c_block(call))
		exchange->written[exchange->write_length++] = count;
	memcpy(exchange->written + exchange->write_length, block + 1, count);
	exchange->write_length += count;
	return 0;
}

/* Fills in @exchange for @call. Returns 0, or minus the errno for a call that cannot be made. */
static int plan(const struct i2c_smbus_ioctl_data *call, struct exchange *exchange)
{
	bool reads = call->read_write == I2C_SMBUS_READ;
	bool has_data = call->size != I2C_SMBUS_QUICK && (call->size != I2C_SMBUS_BYTE || reads);

	/* Most calls begin by writing the command byte. */
	*exchange = (struct exchange){
		.written = { call->command },
		.write_length = 1,
		.read_length = NO_MESSAGE,
	};
	if (call->read_write > I2C_SMBUS_READ || call->size > I2C_SMBUS_I2C_BLOCK_DATA ||
	    (has_data && !call->data))
		return -EINVAL;

	switch (call->size) {
	case I2C_SMBUS_QUICK:
		exchange->write_length = reads ? NO_MESSAGE : 0;
		exchange->read_length = reads ? 0 : NO_MESSAGE;
		return 0;
	case I2C_SMBUS_BYTE:
		exchange->write_length = reads ? NO_MESSAGE : 1;
		exchange->read_length = reads ? 1 : NO_MESSAGE;
		return 0;
	case I2C_SMBUS_BYTE_DATA:
		if (reads)
			exchange->read_length = 1;
		else
			exchange->written[exchange->write_length++] = call->data->byte;
		return 0;
	case I2C_SMBUS_WORD_DATA:
	case I2C_SMBUS_PROC_CALL:
		if (reads || call->size == I2C_SMBUS_PROC_CALL)
			exchange->read_length = 2;
		if (!reads || call->size == I2C_SMBUS_PROC_CALL) {
			exchange->written[exchange->write_length++] = call->data->word;
			exchange->written[exchange->write_length++] = call->data->word >> 8;
		}
		return 0;
	default:
		return plan_block(call, exchange);
	}
}

static void copy_result(const struct i2c_smbus_ioctl_data *call, const struct exchange *exchange)
{
	if (is_i2c_block(call)) {
		call->data->block[0] = exchange->read_length;
		memcpy(call->data->block + 1, exchange->read, exchange->read_length);
	} else if (exchange->read_length == 2) {
		call->data->word = exchange->read[0] | exchange->read[1] << 8;
	} else if (exchange->read_length == 1) {
		call->data->byte = exchange->read[0];
	}
}

int smbus_call(const struct bus_file *file, const struct i2c_smbus_ioctl_data *call)
{
	struct i2c_msg messages[2] = {};
	struct exchange exchange;
	int refusal = plan(call, &exchange);
	size_t count = 0;

	if (refusal)
		return fail_with(-refusal);
	if (exchange.write_length != NO_MESSAGE)
		messages[count++] = (struct i2c_msg){
			.len = exchange.write_length, .buf = exchange.written,
		};
	if (exchange.read_length != NO_MESSAGE)
		messages[count++] = (struct i2c_msg){
			.flags = I2C_M_RD, .len = exchange.read_length, .buf = exchange.read,
		};

	if (bus_file_transfer(file, messages, count))
		return -1;
	if (exchange.read_length != NO_MESSAGE)
		copy_result(call, &exchange);
	return 0;
}
