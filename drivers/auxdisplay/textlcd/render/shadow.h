/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A shadow is the driver's record of what one controller holds. Every change is sent
 * through it, so the record stays right and a change that alters nothing can be dropped.
 * What the controller may have lost is marked as doubted, and is sent even if unchanged.
 */
#ifndef TEXTLCD_SHADOW_H
#define TEXTLCD_SHADOW_H

#include "../controller/queue.h"
#include "frame.h"

/**
 * struct textlcd_shadow - the record of one controller
 * @queue: carries bytes to the controller
 * @controller: which of the bus's controllers it is
 * @held: its RAM as last written, with the modes and slots of the last frame
 * @doubted_cells: the addresses of @held that may be wrong
 * @doubted_rows: the CGRAM addresses of @held that may be wrong
 * @shift_known: whether the shift in @held can be trusted
 * @function: the last function set, or 0 if in doubt
 * @control: the last display control, or 0 if in doubt
 * @counter: the instruction that would set the address counter to where it is, or 0 if in doubt
 */
struct textlcd_shadow {
	struct textlcd_queue *queue;
	unsigned int controller;
	struct textlcd_frame held;
	DECLARE_BITMAP(doubted_cells, TEXTLCD_DDRAM_END);
	DECLARE_BITMAP(doubted_rows, TEXTLCD_CGRAM_BYTES);
	bool shift_known;
	u8 function;
	u8 control;
	u8 counter;
};

static inline bool textlcd_shadow_has_cell(const struct textlcd_shadow *shadow,
					   unsigned int address, u8 code)
{
	return shadow->held.ddram[address] == code && !test_bit(address, shadow->doubted_cells);
}

void textlcd_shadow_init(struct textlcd_shadow *shadow, struct textlcd_queue *queue,
			 unsigned int controller);
void textlcd_shadow_doubt_modes(struct textlcd_shadow *shadow);
/* Reads the controller back, and returns true if it holds what the shadow says. */
bool textlcd_shadow_verify(struct textlcd_shadow *shadow);

/* Each of these sends nothing if the controller is known to be that way already. */
void textlcd_shadow_set_function(struct textlcd_shadow *shadow, const struct textlcd_modes *modes);
void textlcd_shadow_set_control(struct textlcd_shadow *shadow, const struct textlcd_modes *modes);
void textlcd_shadow_set_shift(struct textlcd_shadow *shadow, unsigned int shift);
void textlcd_shadow_set_cursor(struct textlcd_shadow *shadow, unsigned int address);
void textlcd_shadow_set_cell(struct textlcd_shadow *shadow, unsigned int address, u8 code);
void textlcd_shadow_set_glyph_row(struct textlcd_shadow *shadow, unsigned int address, u8 dots);

void textlcd_shadow_reset(struct textlcd_shadow *shadow, const struct textlcd_modes *modes,
			  bool just_powered);
void textlcd_shadow_set_contrast(struct textlcd_shadow *shadow);
void textlcd_shadow_clear(struct textlcd_shadow *shadow);

#endif
