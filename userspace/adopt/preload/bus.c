// SPDX-License-Identifier: GPL-2.0
/*
 * The open files of an I2C bus that has stand-ins. The kernel keeps the selected address if that
 * is a real chip's, and the file's tag (preload.h) says which stand-in is selected otherwise.
 */
#include <assert.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "../shared.h"
#include "preload.h"

#define BUS_PREFIX		"/dev/i2c-"
/* More digits could overflow an int. */
#define MAX_BUS_DIGITS		9
#define I2C_MAJOR		89

/* It is a character device on which locks work, and a write that bypasses the library fails. */
#define PLACEHOLDER		"/dev/full"
#define PLACEHOLDER_DEVICE	makedev(1, 7)

/* It is reserved, so no chip has it. */
#define HIGHEST_ADDRESS		0x7f
/* Eight bits and the acknowledge. Each message begins with a byte for the address. */
#define CLOCKS_PER_BYTE		9
/*
 * How far a program may run ahead of a real bus before it is made to wait. Without a limit,
 * a program that relies on the bus to slow its loop down would take a whole processor.
 */
#define MAX_LEAD_US		250000

/*
 * The stand-ins of all adoptions are numbered in a row. A tag has such a number, and whether that
 * stand-in is selected. If it is not, it only tells which bus a placeholder stands for.
 */
#define TAG(number, selected)	(1 + 2 * (number) + (selected))
#define TAG_NUMBER(tag)		(((tag) - 1) / 2)
#define TAG_IS_SELECTED(tag)	(((tag) - 1) % 2)
#define ANY_ADDRESS		(-1)

static_assert(TAG(MAX_ADOPTIONS * STAND_INS - 1, true) <= HIGHEST_TAG, "too many stand-ins");

/* The last that this process chose which is no stand-in's. It serves only for messages. */
static int other_address;
/* When a real bus would have finished what this process has sent. */
static long long bus_free_at_us;

static const struct adoption *adoption_of(int number)
{
	return &adoptions()[number / STAND_INS];
}

static const struct stand_in *stand_in_of(int number)
{
	return &adoption_of(number)->offer.stand_ins[number % STAND_INS];
}

/* Returns the number of a stand-in there, or -1. An inner adoption's comes before an outer's. */
static int find_stand_in(int bus, int address)
{
	for (int first = (count_adoptions() - 1) * STAND_INS; first >= 0; first -= STAND_INS) {
		for (int number = first; number < first + STAND_INS; number++) {
			const struct stand_in *stand_in = stand_in_of(number);

			if (stand_in->kind && stand_in->bus == bus &&
			    (address == ANY_ADDRESS || stand_in->address == address))
				return number;
		}
	}
	return -1;
}

/* The number of a stand-in on the bus that @path names, or -1. */
static int find_by_path(const char *path)
{
	const char *digits;
	size_t length;

	if (!path || strncmp(path, BUS_PREFIX, strlen(BUS_PREFIX)))
		return -1;
	digits = path + strlen(BUS_PREFIX);
	length = strspn(digits, "0123456789");
	if (!length || length > MAX_BUS_DIGITS || digits[length])
		return -1;
	return find_stand_in(atoi(digits), ANY_ADDRESS);
}

/* Why this process cannot open @path, or 0. Keeps errno. */
static int obstacle_to(const char *path)
{
	int error = errno, obstacle = eaccess(path, R_OK | W_OK) ? errno : 0;

	errno = error;
	return obstacle;
}

const char *path_or_placeholder(const char *path)
{
	return find_by_path(path) >= 0 && obstacle_to(path) ? PLACEHOLDER : path;
}

void bus_mark_placeholder(int fd, const char *path)
{
	set_tag(fd, TAG(find_by_path(path), false));
}

static void point_at(struct bus_file *file, int number)
{
	file->selected = number < 0 ? NULL : stand_in_of(number);
	if (number >= 0)
		file->adoption = adoption_of(number);
}

bool bus_file_find(struct bus_file *file, int fd)
{
	int error = errno, tag, number;
	struct stat64 status;
	bool is_device = !fstat64(fd, &status) && S_ISCHR(status.st_mode);

	errno = error;
	if (!is_device)
		return false;
	*file = (struct bus_file){ .fd = fd, .is_real = major(status.st_rdev) == I2C_MAJOR };
	if (!file->is_real && status.st_rdev != PLACEHOLDER_DEVICE)
		return false;

	tag = get_tag(fd);
	if (tag != NO_TAG)
		number = TAG_NUMBER(tag);
	else
		number = file->is_real ? find_stand_in(minor(status.st_rdev), ANY_ADDRESS) : -1;
	if (number < 0 || number >= count_adoptions() * STAND_INS)
		return false;
	file->bus = stand_in_of(number)->bus;
	file->adoption = adoption_of(number);
	if (tag != NO_TAG && TAG_IS_SELECTED(tag))
		point_at(file, number);
	return true;
}

void bus_file_aim(struct bus_file *file, int address)
{
	point_at(file, find_stand_in(file->bus, address));
	if (file->selected)
		return;
	if (address != other_address && !has_replica(file->adoption))
		send_note(file->adoption,
			  (struct note){ .kind = NOTE_OTHER_ADDRESS, .address = address });
	other_address = address;
}

int bus_file_select(struct bus_file *file, unsigned int request, unsigned long address)
{
	int number = address > HIGHEST_ADDRESS ? -1 : find_stand_in(file->bus, address);

	if (number >= 0) {
		/* A write that bypasses the library must not reach the chip selected before. */
		if (file->is_real && !file->selected)
			libc()->ioctl(file->fd, I2C_SLAVE_FORCE, HIGHEST_ADDRESS);
		return set_tag(file->fd, TAG(number, true));
	}
	if (!file->is_real && address > HIGHEST_ADDRESS)
		return fail_with(EINVAL);
	if (file->is_real && libc()->ioctl(file->fd, request, address))
		return -1;
	bus_file_aim(file, address);
	return set_tag(file->fd,
		       file->is_real ? NO_TAG : TAG(find_stand_in(file->bus, ANY_ADDRESS), false));
}

int bus_file_transfer(const struct bus_file *file, const struct i2c_msg *messages, size_t count)
{
	const struct stand_in *stand_in = file->selected;
	struct replica *replica = get_replica(file->adoption, stand_in);
	long long bytes = 0, now_us;
	struct visit visit;

	if (!replica)
		return -1;
	visit_begin(&visit, file->adoption);
	for (const struct i2c_msg *message = messages; message < messages + count; message++) {
		if (message->flags & I2C_M_RD)
			replica_read(replica, stand_in, message->buf, message->len);
		else
			replica_write(replica, stand_in, message->buf, message->len);
		bytes += 1 + message->len;
	}
	now_us = monotonic_us();
	bus_free_at_us = max(bus_free_at_us, now_us) +
			 bytes * CLOCKS_PER_BYTE * 1000000 / stand_in->bus_hz;
	visit_end(&visit, bus_free_at_us - now_us - MAX_LEAD_US);
	return 0;
}

int bus_file_fail(const struct bus_file *file)
{
	struct note note = { .kind = NOTE_NO_REAL_BUS, .bus = file->bus, .address = other_address };
	char path[sizeof(BUS_PREFIX) + MAX_BUS_DIGITS + 2];

	snprintf(path, sizeof(path), BUS_PREFIX "%d", file->bus);
	note.error = obstacle_to(path) ?: ENOENT;
	send_note(file->adoption, note);
	return fail_with(note.error == ENOENT ? ENXIO : note.error);
}
