/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The library that textlcd adopt preloads into a program; ../protocol.h explains that and its
 * terms. Programs call it from threads, from signal handlers and after vfork(), so outside
 * stream.c it allocates nothing.
 *
 * The program's descriptors are the kernel's own, so locks, edges and other chips work as ever.
 * The little that the library must remember of an open file is its "tag": a number from 1 to 64
 * in the place where the kernel keeps the signal for O_ASYNC, which none of these files can send.
 * Like the file's other state, a tag follows dup(), fork() and exec(), and ends at the last close.
 */
#ifndef ADOPT_PRELOAD_H
#define ADOPT_PRELOAD_H

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <signal.h>
#include <unistd.h>

#include "../protocol.h"
#include "libc.h"

#define NO_TAG		0
#define HIGHEST_TAG	64

static inline int fail_with(int error)
{
	errno = error;
	return -1;
}

static inline void close_keeping_errno(int fd)
{
	int error = errno;

	close(fd);
	errno = error;
}

static inline int get_tag(int fd)
{
	int error = errno, tag = fcntl(fd, F_GETSIG);

	errno = error;
	return max(tag, NO_TAG);
}

static inline int set_tag(int fd, int tag)
{
	return fcntl(fd, F_SETSIG, tag);
}

/* adoptions.c */

/* The runs of textlcd adopt that this process is under, the outermost first. */
const struct adoption *adoptions(void);
int count_adoptions(void);
/* ADOPT_VARIABLE as the process began with it, in the form NAME=VALUE, or NULL. */
const char *adoptions_variable(void);

/* client.c */

/*
 * Maps the replica at the first call. @stand_in is what it is wanted for, or NULL for GPIO lines.
 * Returns NULL, with errno set, if the server has gone.
 */
struct replica *get_replica(const struct adoption *adoption, const struct stand_in *stand_in);
bool has_replica(const struct adoption *adoption);

/* The time during which a call has the replica to itself, as it would have a real bus. */
struct visit {
	const struct adoption *adoption;
	unsigned int turn;
	sigset_t signals;
	int cancel_state;
};

/* get_replica() must have succeeded. */
void visit_begin(struct visit *visit, const struct adoption *adoption);
/* Afterwards it sleeps for @sleep_us. It keeps errno, as does the next. */
void visit_end(struct visit *visit, long long sleep_us);
void send_note(const struct adoption *adoption, struct note note);

/* bus.c */

/* An open file of an adopted bus, which is one that has a stand-in. */
struct bus_file {
	int fd, bus;
	bool is_real;	/* and not the placeholder for a bus that is missing or forbidden */
	/* The stand-in that I2C_SLAVE has selected, or NULL, and whose it is. */
	const struct stand_in *selected;
	const struct adoption *adoption;
};

/* @path, or a placeholder if that names an adopted bus which this process cannot open. */
const char *path_or_placeholder(const char *path);
/* Makes @fd, which is such a placeholder, stand for the bus at @path. */
void bus_mark_placeholder(int fd, const char *path);
/* Returns false if @fd is any other file. Keeps errno. */
bool bus_file_find(struct bus_file *file, int fd);
/* Sets @selected for @address in @file alone, and not in the kernel. */
void bus_file_aim(struct bus_file *file, int address);
/* Does I2C_SLAVE or I2C_SLAVE_FORCE. This and the next two return 0 or -1. */
int bus_file_select(struct bus_file *file, unsigned int request, unsigned long address);
/* Plays @messages on the selected stand-in. */
int bus_file_transfer(const struct bus_file *file, const struct i2c_msg *messages, size_t count);
/* What becomes of a call on the placeholder for an address that is no stand-in's. */
int bus_file_fail(const struct bus_file *file);

/* i2c.c, smbus.c and gpio.c */

/* In place of a result: the call is not for the display, and goes to the kernel as it is. */
#define NOT_OURS	(-2)
/* The same limit as in the kernel's i2c-dev. */
#define MAX_MESSAGE_BYTES	8192

int i2c_ioctl(int fd, unsigned int request, void *argument);
int smbus_call(const struct bus_file *file, const struct i2c_smbus_ioctl_data *call);
int gpio_ioctl(int fd, unsigned int request, void *argument);

/* stream.c */

/* @stream, which may be NULL, or if it is on an adopted bus, a stream to use in its place. */
FILE *stream_adopt(FILE *stream, const char *mode);

#endif
