/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A queue holds bytes on their way to the controllers, and works out the waits between them.
 * Queueing returns no error: textlcd_queue_commit() reports the first one.
 */
#ifndef TEXTLCD_QUEUE_H
#define TEXTLCD_QUEUE_H

#include "../bus/bus.h"
#include "family.h"
#include "instructions.h"

/* The error for a busy flag that never clears. No bus returns it, so callers can tell. */
#define TEXTLCD_BUSY_FLAG_STUCK		(-ETIME)

/* Long enough for a whole 20x4 frame to reach the bus in one call. */
#define TEXTLCD_QUEUE_LENGTH		88

/* An entry's flag: on a 4-bit bus, send only the upper half of the byte. */
#define TEXTLCD_ONE_STROBE		BIT(0)
/* An entry's flag: the byte is data, sent with RS high, and not an instruction. */
#define TEXTLCD_AS_DATA			BIT(1)

/**
 * struct textlcd_entry - a byte that has not been sent yet
 * @wait_us: the least wait before it, even if the previous byte needs less
 * @value: the byte
 * @flags: %TEXTLCD_ONE_STROBE and %TEXTLCD_AS_DATA
 * @unpolled: the busy flag must not be read before it
 */
struct textlcd_entry {
	u32 wait_us : 21;
	u32 value : 8;
	u32 flags : 2;
	u32 unpolled : 1;
};

/**
 * struct textlcd_queue - the bytes for the one or two controllers on a bus
 * @bus: carries the bytes
 * @setup: describes the controllers
 * @slowest_period_ns: the longest oscillator period to allow for, which sets fixed waits
 * @measured_period_ns: the period that the busy flag suggests, which sets when to poll
 * @busy_time: how long each controller needs for the last byte that it was sent, in
 *	hundredths of a period
 * @entries: the bytes that each controller has yet to be sent
 * @count: how many entries each controller has
 * @first: the controller whose first entry is the oldest
 * @error: the first error since the last commit; nothing is sent while it is set
 * @bytes: how many bytes have been sent in all
 */
struct textlcd_queue {
	struct textlcd_bus *bus;
	struct textlcd_setup setup;
	u32 slowest_period_ns;
	u32 measured_period_ns;
	u32 busy_time[TEXTLCD_MAX_CONTROLLERS];
	struct textlcd_entry entries[TEXTLCD_MAX_CONTROLLERS][TEXTLCD_QUEUE_LENGTH];
	u8 count[TEXTLCD_MAX_CONTROLLERS];
	u8 first;
	int error;
	unsigned long bytes;
};

void textlcd_queue_init(struct textlcd_queue *queue, struct textlcd_bus *bus,
			const struct textlcd_setup *setup);
u8 textlcd_queue_function(const struct textlcd_queue *queue, bool two_lines, bool tall);
u32 textlcd_queue_duration(const struct textlcd_queue *queue, u8 instruction);
u32 textlcd_queue_cost(const struct textlcd_queue *queue, u8 instruction);

int textlcd_queue_lower_pins(struct textlcd_queue *queue);
void textlcd_queue_unpolled(struct textlcd_queue *queue, unsigned int controller, u8 value,
			    u32 wait_us, unsigned int flags);
void textlcd_queue_instruct(struct textlcd_queue *queue, unsigned int controller, u8 instruction);
void textlcd_queue_write(struct textlcd_queue *queue, unsigned int controller, u8 data);
int textlcd_queue_commit(struct textlcd_queue *queue);

/* These need a readable bus. Each returns the value read, or a negative errno. */
int textlcd_queue_read(struct textlcd_queue *queue, unsigned int controller);
int textlcd_queue_read_address(struct textlcd_queue *queue, unsigned int controller);

#endif
