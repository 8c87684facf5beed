// SPDX-License-Identifier: GPL-2.0
/* Serves the ioctls of an adopted I2C bus that are for a stand-in, and passes on the others. */
#include "preload.h"

#define PLAIN_FUNCTIONS	(I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL)
/* No stand-in has an address of ten bits. */
#define TEN_BIT_ADDRESS	0x400

static void aim_at(struct bus_file *file, const struct i2c_msg *message)
{
	bus_file_aim(file, message->addr | (message->flags & I2C_M_TEN ? TEN_BIT_ADDRESS : 0));
}

/* How many of @messages can go together: all to one stand-in, or all to the real bus. */
static size_t count_run(struct bus_file *file, const struct i2c_msg *messages, size_t available)
{
	struct bus_file next = *file;
	size_t count = 1;

	aim_at(file, messages);
	for (; count < available; count++) {
		aim_at(&next, &messages[count]);
		if (next.selected != file->selected)
			break;
	}
	return count;
}

static int send_run(const struct bus_file *file, struct i2c_msg *messages, size_t count)
{
	struct i2c_rdwr_ioctl_data run = { .msgs = messages, .nmsgs = count };

	if (file->selected)
		return bus_file_transfer(file, messages, count);
	return file->is_real ? libc()->ioctl(file->fd, I2C_RDWR, &run) : bus_file_fail(file);
}

static int send_messages(struct bus_file *file, const struct i2c_rdwr_ioctl_data *call)
{
	size_t count;

	if (!call->msgs || !call->nmsgs || call->nmsgs > I2C_RDWR_IOCTL_MAX_MSGS)
		return fail_with(EINVAL);
	for (size_t i = 0; i < call->nmsgs; i++) {
		if (call->msgs[i].len > MAX_MESSAGE_BYTES)
			return fail_with(EINVAL);
		if (call->msgs[i].len && !call->msgs[i].buf)
			return fail_with(EFAULT);
	}

	for (size_t sent = 0; sent < call->nmsgs; sent += count) {
		count = count_run(file, call->msgs + sent, call->nmsgs - sent);
		if (send_run(file, call->msgs + sent, count) < 0)
			return -1;
	}
	return call->nmsgs;
}

int i2c_ioctl(int fd, unsigned int request, void *argument)
{
	struct bus_file file;

	if (!bus_file_find(&file, fd))
		return NOT_OURS;
	if (!argument && (request == I2C_SMBUS || request == I2C_RDWR || request == I2C_FUNCS))
		return fail_with(EFAULT);

	if (request == I2C_SLAVE || request == I2C_SLAVE_FORCE)
		return bus_file_select(&file, request, (unsigned long)argument);
	if (request == I2C_RDWR)
		return send_messages(&file, argument);
	if (request == I2C_SMBUS && file.selected)
		return smbus_call(&file, argument);
	if (file.is_real)
		return NOT_OURS;

	/* The placeholder answers as a plain adapter with nothing else on it. */
	if (request == I2C_FUNCS)
		*(unsigned long *)argument = PLAIN_FUNCTIONS;
	return request == I2C_SMBUS ? bus_file_fail(&file) : 0;
}
