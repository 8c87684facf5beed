/* SPDX-License-Identifier: GPL-2.0 */
/* Runs an I2C transfer, encoded as in ../protocol.h, on the emulated port expander. */
#ifndef ADOPT_TRANSFER_H
#define ADOPT_TRANSFER_H

#include "../protocol.h"
#include "expander.h"

/* On the wire, each message begins with a byte for the address and the direction. */
#define I2C_ADDRESS_BYTES	1

struct transfer_result {
	u8 read[ADOPT_MAX_TRANSFER_BYTES];
	size_t read_length;
	size_t bus_bytes;	/* what a real bus would have carried, addresses included */
};

/*
 * @body has @message_count struct adopt_message, and then the data of those that write.
 * Returns false, and does nothing, unless that makes @size bytes and is within the limits.
 */
bool transfer_run(struct emulated_expander *expander, size_t message_count, const u8 *body,
		  size_t size, struct transfer_result *result);

#endif
