/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A fake bus for the stream fuzzer. It passes the driver's bytes to emulated HD44780s, those of
 * "textlcd adopt", and works out what the LCD would show.
 */
#ifndef FUZZ_MODEL_H
#define FUZZ_MODEL_H

#include "bus/bus.h"
#include "controller/family.h"
#include "emulation/hd44780.h"
#include "text/view.h"

struct model {
	struct textlcd_bus bus;	/* first, so that a pointer to it is one to the model */
	struct textlcd_setup setup;
	struct chip chips[TEXTLCD_MAX_CONTROLLERS];
};

/* Fills the controllers with junk, as a fault or a loss of power may. */
void model_scramble(struct model *model, u8 seed);
void model_init(struct model *model, const struct textlcd_setup *setup);

/* Reports a finding unless the LCD would show @view, the cells that the driver meant to show. */
void model_check(const struct model *model, const struct textlcd_view *view);

#endif
