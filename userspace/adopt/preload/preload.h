/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The library that textlcd adopt preloads into a program. It hands the program's calls on one
 * I2C bus, the "adopted" bus, to a server that emulates an LCD there; ../protocol.h explains
 * that and its terms. Programs call the library from threads, from signal handlers and after
 * vfork(), so it takes no lock, allocates nothing and keeps no table of descriptors.
 */
#ifndef ADOPT_PRELOAD_H
#define ADOPT_PRELOAD_H

#include <errno.h>
#include <linux/i2c.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>
#include <unistd.h>

#include "../protocol.h"
#include "libc.h"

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

/* servers.c */

struct server {
	int bus, address;	/* of the backpack that it emulates */
	char name[ADOPT_SOCKET_NAME_BYTES], token[ADOPT_TOKEN_BYTES];
};

/* The servers in the environment that the process began with. The list ends with an empty name. */
const struct server *servers(void);
/* ADOPT_VARIABLE as it was in that environment, in the form NAME=VALUE, or NULL. */
const char *servers_variable(void);
/* N if @path is /dev/i2c-N and that bus is adopted, or else -1. */
int adopted_bus_at(const char *path);
bool is_adopted_bus(int bus);
/* @path, or /dev/null if it names such a bus: the real one may be missing or forbidden. */
const char *path_or_placeholder(const char *path);

/* client.c */

/* Returned in place of a result: the call is to be made on *@real_bus, which is then closed. */
#define ON_REAL_BUS	(-2)

/* Returns a new socket to @server, or -1. If @real_bus is -1, @bus_errno says why. */
int client_open(const struct server *server, int real_bus, int bus_errno);
/* The address of the backpack behind @fd, or -1 if it is any other file. Keeps errno. */
int client_backpack_address(int fd);
/* Does I2C_SLAVE, or with @force I2C_SLAVE_FORCE. Returns 0 or -1. */
int client_select(int fd, unsigned long address, bool force);
/* Sends @messages to @address, which may be ADOPT_FILE_ADDRESS. Returns 0, -1 or ON_REAL_BUS. */
int client_transfer(int fd, int address, const struct i2c_msg *messages, size_t count,
		    int *real_bus);
/* Returns a new descriptor of the real bus, or -1. @address is only for the server's messages. */
int client_get_real_bus(int fd, int address);

/* smbus.c */

/* Returns 0, -1 or ON_REAL_BUS. */
int smbus_call(int fd, const struct i2c_smbus_ioctl_data *call, int *real_bus);

#endif
