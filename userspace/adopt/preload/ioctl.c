// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces ioctl() in a program that textlcd adopt runs; ../protocol.h explains the terms.
 * Calls for the display go to i2c.c or gpio.c, and all others to the C library.
 */
#include <stdarg.h>

#include "preload.h"

static int dispatch(typeof(adopt_ioctl) *next, int fd, unsigned long request, va_list arguments)
{
	/* The kernel looks only at the low 32 bits of a request. */
	unsigned int number = request;
	bool is_i2c = (number >= I2C_RETRIES && number <= I2C_PEC) || number == I2C_SMBUS;
	void *argument = va_arg(arguments, void *);
	int result = is_i2c ? i2c_ioctl(fd, number, argument) : gpio_ioctl(fd, number, argument);

	return result == NOT_OURS ? next(fd, request, argument) : result;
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
