/* SPDX-License-Identifier: GPL-2.0 */
/* A plain model of the controllers, behind a bus: it obeys instructions, and keeps no time. */
#ifndef FUZZ_MODEL_H
#define FUZZ_MODEL_H

#include "bus/bus.h"
#include "controller/family.h"
#include "text/view.h"

struct chip {
	u8 ddram[128], cgram[64];
	u8 address, function, control, shift;
	bool in_cgram;
};

struct model {
	struct textlcd_bus bus;
	struct textlcd_setup setup;
	struct chip chips[TEXTLCD_MAX_CONTROLLERS];
};

/* Fills the controllers with junk, as a fault or a loss of power may. */
void model_scramble(struct model *model, u8 seed);
void model_init(struct model *model, const struct textlcd_setup *setup);

/* Reports a finding unless the glass shows @view. */
void model_check(const struct model *model, const struct textlcd_view *view);

#endif
