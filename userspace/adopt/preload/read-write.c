// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces read(), write() and their relatives in a program that textlcd adopt runs (see
 * preload.h). On the emulated I2C bus, each call is one message to the selected address.
 */
#include <sys/param.h>

#include "preload.h"

/* The opposite of I2C_M_RD, for which the kernel has no name. */
#define WRITE_MESSAGE	0

static bool is_adopted(int fd)
{
	return client_backpack_address(fd) >= 0;
}

/* @flags is I2C_M_RD or WRITE_MESSAGE. */
static ssize_t transfer(int fd, const void *bytes, size_t count, int flags)
{
	struct i2c_msg message = {
		.flags = flags,
		.len = MIN(count, ADOPT_MAX_MESSAGE_BYTES),
		.buf = (void *)bytes,
	};
	int real_bus, result;
	ssize_t length;

	result = client_transfer(fd, ADOPT_FILE_ADDRESS, &message, 1, &real_bus);
	if (!result)
		return message.len;
	if (result != ON_REAL_BUS)
		return -1;

	if (flags & I2C_M_RD)
		length = adopt_read(real_bus, message.buf, count);
	else
		length = adopt_write(real_bus, bytes, count);
	close_keeping_errno(real_bus);
	return length;
}

static ssize_t transfer_each(int fd, const struct iovec *parts, int count, int flags)
{
	ssize_t total = 0;

	for (const struct iovec *part = parts; part < parts + count; part++) {
		ssize_t done;

		if (!part->iov_len)
			continue;
		done = transfer(fd, part->iov_base, part->iov_len, flags);
		if (done < 0 && !total)
			return -1;
		if (done < 0)
			break;
		total += done;
		if ((size_t)done < part->iov_len)
			break;
	}
	return total;
}

ssize_t adopt_read(int fd, void *bytes, size_t count)
{
	if (is_adopted(fd))
		return transfer(fd, bytes, count, I2C_M_RD);
	return libc()->read(fd, bytes, count);
}

/* What read() becomes under _FORTIFY_SOURCE. An overflow is left to the C library, which aborts. */
ssize_t adopt_read_chk(int fd, void *bytes, size_t count, size_t room)
{
	if (count > room)
		return libc()->read_chk(fd, bytes, count, room);
	return adopt_read(fd, bytes, count);
}

ssize_t adopt_write(int fd, const void *bytes, size_t count)
{
	if (is_adopted(fd))
		return transfer(fd, bytes, count, WRITE_MESSAGE);
	return libc()->write(fd, bytes, count);
}

ssize_t adopt_readv(int fd, const struct iovec *parts, int count)
{
	if (is_adopted(fd))
		return transfer_each(fd, parts, count, I2C_M_RD);
	return libc()->readv(fd, parts, count);
}

ssize_t adopt_writev(int fd, const struct iovec *parts, int count)
{
	if (is_adopted(fd))
		return transfer_each(fd, parts, count, WRITE_MESSAGE);
	return libc()->writev(fd, parts, count);
}

/* A bus ignores the position, which Node's fs.read() and fs.write() are often given. */
ssize_t adopt_pread64(int fd, void *bytes, size_t count, long long at)
{
	if (is_adopted(fd))
		return transfer(fd, bytes, count, I2C_M_RD);
	return libc()->pread64(fd, bytes, count, at);
}

ssize_t adopt_pread(int fd, void *bytes, size_t count, long at)
{
	return adopt_pread64(fd, bytes, count, at);
}

ssize_t adopt_pwrite64(int fd, const void *bytes, size_t count, long long at)
{
	if (is_adopted(fd))
		return transfer(fd, bytes, count, WRITE_MESSAGE);
	return libc()->pwrite64(fd, bytes, count, at);
}

ssize_t adopt_pwrite(int fd, const void *bytes, size_t count, long at)
{
	return adopt_pwrite64(fd, bytes, count, at);
}
