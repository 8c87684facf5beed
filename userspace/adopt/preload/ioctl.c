// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces ioctl() in a program that textlcd adopt runs; ../protocol.h explains the terms.
 * I2C calls for the emulated backpack go to the server, and the others to the real bus.
 */
#include <stdarg.h>

#include "preload.h"

#define PLAIN_FUNCTIONS	(I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL)

/*
 * Makes the call on @real_bus, and closes that. It goes through adopt_ioctl() again: when
 * one textlcd adopt runs inside another, the "real" bus is a socket to the outer server.
 */
static int on_real_bus(int real_bus, unsigned long request, const void *argument)
{
	int result = adopt_ioctl(real_bus, request, argument);

	close_keeping_errno(real_bus);
	return result;
}

static int call_smbus(int fd, const struct i2c_smbus_ioctl_data *call)
{
	int real_bus;
	int result = smbus_call(fd, call, &real_bus);

	return result == ON_REAL_BUS ? on_real_bus(real_bus, I2C_SMBUS, call) : result;
}

static bool is_for(const struct i2c_msg *message, int address)
{
	return message->addr == address && !(message->flags & I2C_M_TEN);
}

/* How many of @messages can go together: all to the backpack, or all to the real bus. */
static size_t count_run(const struct i2c_msg *messages, size_t available, int backpack)
{
	bool to_backpack = is_for(messages, backpack);
	size_t count = 0, bytes = 0;

	while (count < available && is_for(&messages[count], backpack) == to_backpack) {
		bytes += messages[count].len;
		if (to_backpack && bytes > ADOPT_MAX_TRANSFER_BYTES)
			break;
		count++;
	}
	return count;
}

static int send_run(int fd, struct i2c_msg *messages, size_t count, int backpack)
{
	struct i2c_rdwr_ioctl_data run = { .msgs = messages, .nmsgs = count };
	int real_bus;

	if (is_for(messages, backpack))
		return client_transfer(fd, backpack, messages, count, &real_bus);
	real_bus = client_get_real_bus(fd, messages->addr);
	if (real_bus < 0)
		return -1;
	return on_real_bus(real_bus, I2C_RDWR, &run);
}

static int send_messages(int fd, const struct i2c_rdwr_ioctl_data *call, int backpack)
{
	size_t count;

	if (!call->msgs || !call->nmsgs || call->nmsgs > ADOPT_MAX_MESSAGES)
		return fail_with(EINVAL);
	for (size_t i = 0; i < call->nmsgs; i++)
		if (call->msgs[i].len > ADOPT_MAX_MESSAGE_BYTES)
			return fail_with(EINVAL);

	for (size_t sent = 0; sent < call->nmsgs; sent += count) {
		count = count_run(call->msgs + sent, call->nmsgs - sent, backpack);
		if (send_run(fd, call->msgs + sent, count, backpack) < 0)
			return -1;
	}
	return call->nmsgs;
}

/* Passes a call about the adapter to the real bus. Without one, answers as a plain adapter. */
static int ask_adapter(int fd, unsigned long request, void *argument)
{
	int real_bus = client_get_real_bus(fd, ADOPT_NO_ADDRESS);

	if (real_bus >= 0)
		return on_real_bus(real_bus, request, argument);
	if (request == I2C_FUNCS)
		*(unsigned long *)argument = PLAIN_FUNCTIONS;
	return 0;
}

static int serve(int fd, unsigned int request, void *argument, int backpack)
{
	if (!argument && (request == I2C_SMBUS || request == I2C_RDWR || request == I2C_FUNCS))
		return fail_with(EFAULT);

	switch (request) {
	case I2C_SLAVE:
	case I2C_SLAVE_FORCE:
		return client_select(fd, (unsigned long)argument, request == I2C_SLAVE_FORCE);
	case I2C_SMBUS:
		return call_smbus(fd, argument);
	case I2C_RDWR:
		return send_messages(fd, argument, backpack);
	default:
		return ask_adapter(fd, request, argument);
	}
}

/* Serves an I2C call on the adopted bus, and leaves any other call to the C library's @next. */
static int dispatch(typeof(adopt_ioctl) *next, int fd, unsigned long request, va_list arguments)
{
	/* The kernel looks only at the low 32 bits of a request. */
	unsigned int number = request;
	bool is_i2c = (number >= I2C_RETRIES && number <= I2C_PEC) || number == I2C_SMBUS;
	int backpack = is_i2c ? client_backpack_address(fd) : -1;
	void *argument = va_arg(arguments, void *);

	return backpack < 0 ? next(fd, request, argument) : serve(fd, number, argument, backpack);
}

int adopt_ioctl(int fd, unsigned long request, ...)
{
	va_list arguments;
	int result;

	va_start(arguments, request);
	result = dispatch(libc()->ioctl, fd, request, arguments);
	va_end(arguments);
	return result;
}

/* What a 32-bit program calls if it was built with 64-bit time. */
int adopt_ioctl_time64(int fd, unsigned long request, ...)
{
	va_list arguments;
	int result;

	va_start(arguments, request);
	result = dispatch(libc()->ioctl_time64, fd, request, arguments);
	va_end(arguments);
	return result;
}
