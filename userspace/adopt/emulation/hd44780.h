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

/* The highest bit that is set names an instruction. */
#define CHIP_CLEAR		0x01
#define CHIP_HOME		0x02
#define CHIP_ENTRY		0x04
#define CHIP_CONTROL		0x08
#define CHIP_MOVE		0x10
#define CHIP_FUNCTION		0x20
#define CHIP_SET_CGRAM		0x40
#define CHIP_SET_DDRAM		0x80

/* The bits of @entry, @control and @function. */
#define ENTRY_INCREMENT		0x02
#define ENTRY_SHIFT		0x01
#define CONTROL_DISPLAY		0x04
#define CONTROL_CURSOR		0x02
#define CONTROL_BLINK		0x01
#define FUNCTION_8BIT		0x10
#define FUNCTION_TWO_LINES	0x08
#define FUNCTION_TALL		0x04

/* The HD44780 and the relatives that relatives.h adds to it. */
enum family {
	FAMILY_HD44780,
	FAMILY_KS0073,
	FAMILY_ST703X,
	FAMILY_ST7036_THREE_LINES,
	FAMILY_US2066,
	FAMILY_WS0010,
	FAMILIES
};

/* Other programs can write to this (see replica.h), so no value of a field may do harm. */
struct chip {
	u8 ddram[CHIP_ADDRESSES];
	u8 cgram[CHIP_CGRAM_BYTES];
	u8 address;			/* the address counter */
	u8 in_cgram;			/* @address points into @cgram, not @ddram */
	u8 entry, control, function;	/* the last instruction of each kind */
	u16 shift;			/* cells to the left */
	u8 has_no_gaps;			/* all DDRAM addresses exist, whatever the family */

	/* The rest is for the relatives. */
	u8 family;
	u8 instruction_set;		/* 0 for the HD44780's */
	u8 awaiting;			/* an instruction whose argument comes next, or 0 */
	u8 four_lines, lines_chosen;
	u8 contrast;			/* in the chip's own steps */
};

/* How DDRAM is divided: @lines of @length cells, which start @pitch addresses apart. */
struct ddram_layout {
	unsigned int lines, length, pitch;
};

/* Blank and switched on, in 4-bit mode. */
void chip_init(struct chip *chip, bool two_lines);
void chip_instruct(struct chip *chip, u8 instruction);
void chip_write(struct chip *chip, u8 byte);
u8 chip_read(struct chip *chip);
/* What chip_read() would give, without moving the address. */
u8 chip_peek(const struct chip *chip);
struct ddram_layout chip_layout(const struct chip *chip);

static inline bool is_instruction(u8 byte, u8 kind)
{
	return byte / kind == 1;
}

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
