/* SPDX-License-Identifier: GPL-2.0 */
/* What one controller is believed to hold, kept true by sending every change through it. */
#ifndef TEXTLCD_GLASS_H
#define TEXTLCD_GLASS_H

#include "frame.h"
#include "../controller/queue.h"

/**
 * struct textlcd_glass - the record of one controller
 * @hd: the way to it
 * @controller: which one it is
 * @held: its RAM as last written, and the last frame's layout
 * @doubted_cells: the addresses of @held that may be wrong
 * @doubted_rows: the same for CGRAM
 * @shift_known: whether the shift in @held can be trusted
 * @function: the last function set, or 0 if in doubt
 * @control: the last display control, likewise
 * @counter: the instruction that would set the address counter as it is, likewise
 */
struct textlcd_glass {
	struct textlcd_hd44780 *hd;
	unsigned int controller;
	struct textlcd_frame held;
	DECLARE_BITMAP(doubted_cells, TEXTLCD_ADDRESSES);
	DECLARE_BITMAP(doubted_rows, TEXTLCD_CGRAM_BYTES);
	bool shift_known;
	u8 function;
	u8 control;
	u8 counter;
};

static inline bool textlcd_glass_has_cell(const struct textlcd_glass *glass, unsigned int address,
					  u8 code)
{
	return glass->held.ddram[address] == code && !test_bit(address, glass->doubted_cells);
}

void textlcd_glass_init(struct textlcd_glass *glass, struct textlcd_hd44780 *hd,
			unsigned int controller);
void textlcd_glass_doubt_ram(struct textlcd_glass *glass);
void textlcd_glass_doubt_modes(struct textlcd_glass *glass);
bool textlcd_glass_verify(struct textlcd_glass *glass);

/* Each of these sends nothing if the controller is known to be that way already. */
void textlcd_glass_set_function(struct textlcd_glass *glass, const struct textlcd_modes *modes);
void textlcd_glass_set_control(struct textlcd_glass *glass, const struct textlcd_modes *modes);
void textlcd_glass_set_shift(struct textlcd_glass *glass, unsigned int shift);
void textlcd_glass_set_cursor(struct textlcd_glass *glass, unsigned int address);
void textlcd_glass_set_cell(struct textlcd_glass *glass, unsigned int address, u8 code);
void textlcd_glass_set_row(struct textlcd_glass *glass, unsigned int address, u8 dots);

void textlcd_glass_reset(struct textlcd_glass *glass, const struct textlcd_modes *modes,
			 bool just_powered);
void textlcd_glass_clear(struct textlcd_glass *glass);

#endif
