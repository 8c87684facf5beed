/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A flush makes a display show a view. It takes the fewest instructions that it can, in
 * an order in which nothing wrong shows on the way.
 */
#ifndef TEXTLCD_FLUSH_H
#define TEXTLCD_FLUSH_H

#include "shadow.h"

/**
 * enum textlcd_flush_kind - what a flush does
 * @TEXTLCD_FLUSH_UPDATE: sends only what differs from the last flush
 * @TEXTLCD_FLUSH_VERIFY: reads back first where the bus can, and repairs unless all is well
 * @TEXTLCD_FLUSH_REPAIR: resets and sends everything; a healthy display does not flicker
 * @TEXTLCD_FLUSH_START: waits for a controller that has just got power, resets, and clears
 */
enum textlcd_flush_kind {
	TEXTLCD_FLUSH_UPDATE,
	TEXTLCD_FLUSH_VERIFY,
	TEXTLCD_FLUSH_REPAIR,
	TEXTLCD_FLUSH_START,
};

/**
 * struct textlcd_flush - everything between a view and the bus
 * @queue: carries bytes to the controllers
 * @shadow: a record of what each controller holds
 * @repairs: how many times a controller has been repaired
 */
struct textlcd_flush {
	struct textlcd_queue queue;
	struct textlcd_shadow shadow[TEXTLCD_MAX_CONTROLLERS];
	unsigned long repairs;
};

/* How many bytes the controllers have been sent. */
static inline unsigned long textlcd_flush_bytes(const struct textlcd_flush *flush)
{
	return flush->queue.bytes;
}

/* How long a controller ignores the bus after it gets power. */
static inline u32 textlcd_flush_power_on_ns(const struct textlcd_flush *flush)
{
	return flush->queue.setup.family->power_on_ns;
}

void textlcd_flush_init(struct textlcd_flush *flush, struct textlcd_bus *bus,
			const struct textlcd_setup *setup);

/* After an error, the next flush must be a repair or a start. */
int textlcd_flush(struct textlcd_flush *flush, const struct textlcd_view *view,
		  enum textlcd_flush_kind kind);

#endif
