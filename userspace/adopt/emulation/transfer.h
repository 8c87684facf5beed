/* SPDX-License-Identifier: GPL-2.0 */
/* Runs an I2C transfer, encoded as in ../protocol.h, on the emulated port expander. */
#ifndef ADOPT_TRANSFER_H
#define ADOPT_TRANSFER_H

#include "../protocol.h"
#include "expander.h"

/* On the wire, each message begins with a byte for the 7-bit address and the direction. */
#define I2C_ADDRESS_BYTES	1

struct transfer_result {
	u8 read_data[ADOPT_MAX_TRANSFER_BYTES];	/* of all the read messages, in order */
	size_t read_length;
	size_t bus_bytes;	/* what a real bus would have carried, addresses included */
};

/*
 * @body holds @message_count headers, each a struct adopt_message, followed by the data of the
 * write messages. Returns false, and runs nothing, if those do not add up to exactly @size
 * bytes, or exceed a limit in ../protocol.h.
 */
bool transfer_run(struct emulated_expander *expander, size_t message_count, const u8 *body,
		  size_t size, struct transfer_result *result);

#endif
