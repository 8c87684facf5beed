/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Bytes on their way to the controllers, and the waits between them. Writes
 * cannot fail: textlcd_queue_commit() reports the first error among them.
 */
#ifndef TEXTLCD_QUEUE_H
#define TEXTLCD_QUEUE_H

#include "../bus/bus.h"
#include "family.h"
#include "instructions.h"

/* The error when the busy flag never clears; no bus gives it. */
#define TEXTLCD_STUCK			(-ETIME)

/* A whole 20x4 frame reaches the bus as one run. */
#define TEXTLCD_QUEUE_LENGTH		88

/* On a 4-bit bus, only the upper half. */
#define TEXTLCD_ONE_STROBE		BIT(0)
#define TEXTLCD_AS_DATA			BIT(1)

/* A byte that waits. Its gap is worked out when it is sent. */
struct textlcd_entry {
	u32 wait_us : 21;
	u32 value : 8;
	u32 flags : 2;
	u32 blind : 1;
};

/**
 * struct textlcd_queue - the controllers on one bus
 * @bus: the bus
 * @setup: what they are
 * @period_ns: the period of the slowest oscillator allowed for
 * @measured_ns: the period that the busy flag suggests
 * @owed: for each controller, how long its last instruction takes, in hundredths of a period
 * @entries: what each is yet to be sent
 * @count: how much that is
 * @first: which has waited longer
 * @error: the first error since the last commit
 * @bytes: how many bytes the controllers have been sent
 */
struct textlcd_queue {
	struct textlcd_bus *bus;
	struct textlcd_setup setup;
	u32 period_ns;
	u32 measured_ns;
	u32 owed[TEXTLCD_MAX_CONTROLLERS];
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

int textlcd_queue_rest(struct textlcd_queue *queue);
void textlcd_queue_blindly(struct textlcd_queue *queue, unsigned int controller, u8 value,
			   u32 wait_us, unsigned int flags);
void textlcd_queue_instruct(struct textlcd_queue *queue, unsigned int controller, u8 instruction);
void textlcd_queue_write(struct textlcd_queue *queue, unsigned int controller, u8 data);
int textlcd_queue_commit(struct textlcd_queue *queue);

/* On a readable bus only. Each returns the value, or a negative errno. */
int textlcd_queue_read(struct textlcd_queue *queue, unsigned int controller);
int textlcd_queue_read_address(struct textlcd_queue *queue, unsigned int controller);

#endif
