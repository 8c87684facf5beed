/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The part of textlcd adopt's server that acts as an I2C bus with an LCD's
 * port expander (the backpack) on it. protocol.h has the requests and the terms.
 */
#ifndef ADOPT_RESPONDER_H
#define ADOPT_RESPONDER_H

#include "emulation/transfer.h"
#include "setup.h"

#define US_PER_MS		1000LL
#define US_PER_SECOND		1000000LL
/* More than a socket holds, so that one file's plain writes are done before the next's. */
#define MAX_PACKETS_PER_TURN	1024

/* One open() of /dev/i2c-N by the program. */
struct bus_file {
	int socket;
	int real_bus;	/* or -1, for the reason in @bus_errno */
	int bus_errno;
	int address;	/* as selected by I2C_SLAVE */
};

struct responder {
	struct adopt_setup setup;
	struct emulated_expander expander;

	long long now_us;	/* the owner sets it before each call */
	long long bus_free_at_us;	/* when a real bus would have finished */
	bool backpack_used;
	bool real_bus_error_reported;	/* only the first is, since programs retry */
	int other_backpack_address;	/* another address that it tried for a backpack, or 0 */

	/* The request being served, less its header, and its result. */
	u8 body[ADOPT_MAX_MESSAGES * sizeof(struct adopt_message) + ADOPT_MAX_TRANSFER_BYTES];
	struct transfer_result result;
};

/* @responder must be zeroed. What the program draws on the backpack's display goes to @canvas. */
void responder_init(struct responder *responder, const struct adopt_setup *setup,
		    struct canvas *canvas);
/* Returns false once the program has closed @file and all that it sent has been served. */
bool responder_serve(struct responder *responder, struct bus_file *file, bool hung_up);
/* Says so if the program looked for its backpack only at another address. */
void responder_explain_failure(const struct responder *responder);

#endif
