/* SPDX-License-Identifier: GPL-2.0 */
/* Makes the glass match a view, in the fewest instructions and with nothing wrong on the way. */
#ifndef TEXTLCD_FLUSH_H
#define TEXTLCD_FLUSH_H

#include "shadow.h"

/**
 * enum textlcd_trust - how far the controllers are taken to be as they were left
 * @TEXTLCD_TRUST: wholly; send the difference
 * @TEXTLCD_CHECK: read back where the bus can, and repair unless all is well
 * @TEXTLCD_REPAIR: not at all; send everything again, unseen if they were healthy
 * @TEXTLCD_START: they may only now have got power; wait, reset and clear
 */
enum textlcd_trust {
	TEXTLCD_TRUST,
	TEXTLCD_CHECK,
	TEXTLCD_REPAIR,
	TEXTLCD_START,
};

/**
 * struct textlcd_flush - everything between a view and the bus
 * @queue: the controllers
 * @shadow: what each holds
 * @repairs: how often one has been sent everything again
 */
struct textlcd_flush {
	struct textlcd_queue queue;
	struct textlcd_shadow shadow[TEXTLCD_MAX_CONTROLLERS];
	unsigned long repairs;
};

void textlcd_flush_init(struct textlcd_flush *flush, struct textlcd_bus *bus,
			const struct textlcd_setup *setup);

/* After an error, only %TEXTLCD_REPAIR and %TEXTLCD_START give a right glass. */
int textlcd_flush(struct textlcd_flush *flush, const struct textlcd_view *view,
		  enum textlcd_trust trust);

#endif
