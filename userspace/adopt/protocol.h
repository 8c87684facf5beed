/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the preloaded library and the server say to each other.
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
 * The environment variable that leads the library to the server: BUS,ADDRESS,SOCKET,TOKEN,
 * with the numbers in decimal. One adopt inside another adds its own, after a space.
 */
#define ADOPT_VARIABLE		"TEXTLCD_ADOPT"
#define ADOPT_NAME_BYTES	48
#define ADOPT_TOKEN_BYTES	33

/* As in the kernel's i2c-dev. */
#define ADOPT_MESSAGE_BYTES	8192
#define ADOPT_MESSAGES		I2C_RDWR_IOCTL_MAX_MSGS
/* The most that a transfer's messages may write and read together. */
#define ADOPT_TRANSFER_BYTES	(4 * ADOPT_MESSAGE_BYTES)

/* Comes with the server's end of the file, and with the real bus if the program could open it. */
struct adopt_opening {
	char token[ADOPT_TOKEN_BYTES];	/* a secret, since any user can reach the socket */
	__s32 bus_error;		/* the errno of opening the real bus, or 0 */
};

enum adopt_request_kind {
	ADOPT_SELECT,		/* I2C_SLAVE */
	ADOPT_SELECT_BY_FORCE,	/* I2C_SLAVE_FORCE */
	ADOPT_TRANSFER,		/* messages to one address */
	ADOPT_GET_REAL_BUS,	/* for a call that the library makes there itself */
};

/* In place of an address: the one that the file has selected, or none at all. */
#define ADOPT_SELECTED		0xffff
#define ADOPT_NO_ADDRESS	0xfffe

struct adopt_message {
	__u16 length;
	__u16 is_read;
};

/* For a transfer, @count messages follow, and then the bytes of those that write. */
struct adopt_request {
	__u16 kind;
	__u16 address;
	__u32 count;
};

/*
 * The bytes that were read follow. A reply that carries a descriptor means that the
 * address is not the backpack's, and the library is to make its call on that real bus.
 */
struct adopt_reply {
	__s32 error;	/* 0, or minus an errno */
	__u32 wait_us;	/* how long to sleep, so as not to run far ahead of a real bus */
};

#endif
