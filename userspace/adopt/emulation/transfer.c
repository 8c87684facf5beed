// SPDX-License-Identifier: GPL-2.0
/* Checks the messages of one I2C transfer, and passes them to the emulated expander. */
#include "transfer.h"

bool transfer_play(struct emulated_expander *expander, size_t count, const u8 *body, size_t size,
		   struct transfer_result *result)
{
	struct adopt_message messages[ADOPT_MESSAGES];
	size_t list_size = count * sizeof(*messages), total = 0, written = 0;

	if (count > ADOPT_MESSAGES || size < list_size)
		return false;
	memcpy(messages, body, list_size);
	for (size_t i = 0; i < count; i++) {
		total += messages[i].length;
		written += messages[i].is_read ? 0 : messages[i].length;
	}
	if (total > ADOPT_TRANSFER_BYTES || list_size + written != size)
		return false;

	body += list_size;
	result->read_length = 0;
	result->bus_bytes = count + total;
	for (size_t i = 0; i < count; i++) {
		size_t length = messages[i].length;

		if (messages[i].is_read) {
			expander_read(expander, result->read + result->read_length, length);
			result->read_length += length;
		} else {
			expander_write(expander, body, length);
			body += length;
		}
	}
	return true;
}
