/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The messages between the two halves of "textlcd adopt".
 *
 * That command runs an existing program, "the program", which drives an LCD through /dev/i2c-N
 * and a backpack: the I2C port expander on the back of the LCD. The kernel's driver owns that
 * chip, so a library is preloaded into the program to catch its I2C calls. It sends them to a
 * server, which emulates the backpack. Calls for other addresses go to "the real bus", which
 * is the true /dev/i2c-N.
 *
 * When the program opens the I2C bus, it gets one end of a pair of sockets, and the server
 * gets the other with a struct adopt_opening. The socket stands for the open file: the server
 * keeps its selected address, so the address follows dup(), fork() and exec() as a real one does.
 *
 * A request carries a new socket for its reply, so threads and processes that share the
 * file need no lock. A packet without one comes from a write that the library cannot
 * intercept, such as stdio's. This "plain write" is data for the selected address.
 */
#ifndef ADOPT_PROTOCOL_H
#define ADOPT_PROTOCOL_H

#include <linux/i2c-dev.h>
#include <linux/types.h>

/*
 * The environment variable that leads the library to the server. Its entry is
 * BUS,ADDRESS,SOCKET_NAME,TOKEN, with the numbers in decimal. If the program runs
 * textlcd adopt in turn, that appends a space and the entry of its own server.
 */
#define ADOPT_VARIABLE			"TEXTLCD_ADOPT"
/* Room for the name of the server's abstract socket, with its NUL. */
#define ADOPT_SOCKET_NAME_BYTES		48
/* The token is 128 random bits, as 32 hex digits and a NUL. */
#define ADOPT_TOKEN_BYTES		(32 + 1)

/* The same limits as in the kernel's i2c-dev. */
#define ADOPT_MAX_MESSAGE_BYTES		8192
#define ADOPT_MAX_MESSAGES		I2C_RDWR_IOCTL_MAX_MSGS
/* The most that a transfer's messages may write and read together. */
#define ADOPT_MAX_TRANSFER_BYTES	(4 * ADOPT_MAX_MESSAGE_BYTES)

/*
 * Announces a newly opened file. Its packet carries descriptors (SCM_RIGHTS): the server's
 * end of the socket pair, and then the real bus if the program was able to open that.
 */
struct adopt_opening {
	char token[ADOPT_TOKEN_BYTES];	/* a secret, since any user can reach the socket */
	__s32 bus_errno;		/* why the real bus did not open (positive), or 0 */
};

enum adopt_request_kind {
	ADOPT_SET_ADDRESS,	/* ioctl(I2C_SLAVE) */
	ADOPT_FORCE_ADDRESS,	/* ioctl(I2C_SLAVE_FORCE) */
	ADOPT_TRANSFER,		/* I2C messages, all to one address */
	ADOPT_GET_REAL_BUS,	/* asks for its descriptor, to pass an ioctl on to it */
};

/* As a request's address: the one last set on this file, which read() and write() use. */
#define ADOPT_FILE_ADDRESS	0xffff
/* As the address of ADOPT_GET_REAL_BUS: the ioctl is about the adapter, such as I2C_FUNCS. */
#define ADOPT_NO_ADDRESS	0xfffe

struct adopt_message {
	__u16 length;
	__u16 is_read;
};

/*
 * An ADOPT_TRANSFER is followed by a body: @message_count struct adopt_message,
 * and then the data of the messages that write, back to back and in order.
 */
struct adopt_request {
	__u16 kind;
	__u16 address;
	__u32 message_count;
};

/*
 * The bytes that were read follow. A reply that carries a descriptor means that the
 * address is not the backpack's, and the library is to make its call on that real bus.
 */
struct adopt_reply {
	__s32 status;	/* 0, or a negative errno */
	__u32 wait_us;	/* how long to sleep, so as not to run far ahead of a real bus */
};

#endif
