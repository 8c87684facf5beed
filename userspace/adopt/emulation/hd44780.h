/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A plain model of an HD44780 for textlcd adopt: it obeys whole bytes, and keeps no time. The
 * fuzzers check the driver against it too, so it shares no code with the driver or the simulator.
 */
#ifndef ADOPT_HD44780_H
#define ADOPT_HD44780_H

#include "base/portable.h"

#define CHIP_ADDRESSES		128
#define CHIP_CGRAM_BYTES	64

#define CHIP_CLEAR		0x01

/* The bits of @entry, @control and @function. */
#define ENTRY_INCREMENT		0x02
#define ENTRY_SHIFT		0x01
#define CONTROL_DISPLAY		0x04
#define CONTROL_CURSOR		0x02
#define CONTROL_BLINK		0x01
#define FUNCTION_8BIT		0x10
#define FUNCTION_TWO_LINES	0x08
#define FUNCTION_TALL		0x04

struct chip {
	u8 ddram[CHIP_ADDRESSES];
	u8 cgram[CHIP_CGRAM_BYTES];
	u8 address;			/* the address counter */
	bool in_cgram;			/* @address points into @cgram, not @ddram */
	u8 entry, control, function;	/* the last instruction of each kind */
	u8 shift;			/* cells to the left, from 0 to 79 */
	bool has_no_gaps;		/* all DDRAM addresses exist, as in some related chips */
};

/* Blank and switched on, in 4-bit mode. */
void chip_init(struct chip *chip, bool two_lines);
void chip_instruct(struct chip *chip, u8 instruction);
void chip_write(struct chip *chip, u8 byte);
u8 chip_read(struct chip *chip);
/* What chip_read() would give, without moving the address. */
u8 chip_peek(const struct chip *chip);

static inline bool chip_has_two_lines(const struct chip *chip)
{
	return chip->function & FUNCTION_TWO_LINES;
}

/* The tall font exists only in one-line mode. */
static inline bool chip_is_tall(const struct chip *chip)
{
	return chip->function & FUNCTION_TALL && !chip_has_two_lines(chip);
}

#endif
