// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces read(), write() and their relatives in a program that textlcd adopt runs (see
 * preload.h). For a stand-in, each call is one I2C message.
 */
#include <pthread.h>

#include "preload.h"

/* The opposite of I2C_M_RD, for which the kernel has no name. */
#define WRITE_MESSAGE	0

/* Every read and write of the program comes here, and nearly all are for files with no tag. */
static bool is_adopted(struct bus_file *file, int fd)
{
	return get_tag(fd) != NO_TAG && bus_file_find(file, fd);
}

/* @flags is I2C_M_RD or WRITE_MESSAGE. */
static ssize_t transfer(const struct bus_file *file, const void *bytes, size_t count, int flags)
{
	struct i2c_msg message = {
		.flags = flags,
		.len = min(count, MAX_MESSAGE_BYTES),
		.buf = (void *)bytes,
	};

	/* A thread can be cancelled in these calls, and a loop may make no others. */
	pthread_testcancel();
	if (count && !bytes)
		return fail_with(EFAULT);
	if (!file->selected)
		return bus_file_fail(file);
	return bus_file_transfer(file, &message, 1) ? -1 : message.len;
}

static ssize_t transfer_each(const struct bus_file *file, const struct iovec *parts, int count,
			     int flags)
{
	ssize_t total = 0;

	for (const struct iovec *part = parts; part < parts + count; part++) {
		ssize_t done;

		if (!part->iov_len)
			continue;
		done = transfer(file, part->iov_base, part->iov_len, flags);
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
	struct bus_file file;

	if (is_adopted(&file, fd))
		return transfer(&file, bytes, count, I2C_M_RD);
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
	struct bus_file file;

	if (is_adopted(&file, fd))
		return transfer(&file, bytes, count, WRITE_MESSAGE);
	return libc()->write(fd, bytes, count);
}

ssize_t adopt_readv(int fd, const struct iovec *parts, int count)
{
	struct bus_file file;

	if (is_adopted(&file, fd))
		return transfer_each(&file, parts, count, I2C_M_RD);
	return libc()->readv(fd, parts, count);
}

ssize_t adopt_writev(int fd, const struct iovec *parts, int count)
{
	struct bus_file file;

	if (is_adopted(&file, fd))
		return transfer_each(&file, parts, count, WRITE_MESSAGE);
	return libc()->writev(fd, parts, count);
}

/* A bus ignores the position, which Node's fs.read() and fs.write() are often given. */
ssize_t adopt_pread64(int fd, void *bytes, size_t count, long long at)
{
	struct bus_file file;

	if (is_adopted(&file, fd))
		return transfer(&file, bytes, count, I2C_M_RD);
	return libc()->pread64(fd, bytes, count, at);
}

ssize_t adopt_pread(int fd, void *bytes, size_t count, long at)
{
	return adopt_pread64(fd, bytes, count, at);
}

ssize_t adopt_pwrite64(int fd, const void *bytes, size_t count, long long at)
{
	struct bus_file file;

	if (is_adopted(&file, fd))
		return transfer(&file, bytes, count, WRITE_MESSAGE);
	return libc()->pwrite64(fd, bytes, count, at);
}

ssize_t adopt_pwrite(int fd, const void *bytes, size_t count, long at)
{
	return adopt_pwrite64(fd, bytes, count, at);
}
