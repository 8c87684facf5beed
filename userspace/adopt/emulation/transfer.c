// SPDX-License-Identifier: GPL-2.0
/*
 * Checks one I2C transfer that a program made under textlcd adopt, and passes its messages
 * to the emulated port expander. The transfer arrives as the body of a request:
 *
 *   | a struct adopt_message for each message | the data of those that write, in order |
 */
#include "transfer.h"

bool transfer_run(struct emulated_expander *expander, size_t message_count, const u8 *body,
		  size_t size, struct transfer_result *result)
{
	struct adopt_message messages[ADOPT_MAX_MESSAGES];
	size_t list_bytes = message_count * sizeof(*messages);
	size_t data_bytes = 0, write_bytes = 0;
	const u8 *write_data;

	if (message_count > ADOPT_MAX_MESSAGES || size < list_bytes)
		return false;
	/* A copy, since @body need not be aligned. */
	memcpy(messages, body, list_bytes);
	for (size_t i = 0; i < message_count; i++) {
		data_bytes += messages[i].length;
		if (!messages[i].is_read)
			write_bytes += messages[i].length;
	}
	if (data_bytes > ADOPT_MAX_TRANSFER_BYTES || list_bytes + write_bytes != size)
		return false;

	write_data = body + list_bytes;
	result->read_length = 0;
	result->bus_bytes = message_count * I2C_ADDRESS_BYTES + data_bytes;
	for (size_t i = 0; i < message_count; i++) {
		size_t length = messages[i].length;

		if (messages[i].is_read) {
			expander_read(expander, result->read_data + result->read_length, length);
			result->read_length += length;
		} else {
			expander_write(expander, write_data, length);
			write_data += length;
		}
	}
	return true;
}
