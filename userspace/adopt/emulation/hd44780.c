// SPDX-License-Identifier: GPL-2.0
/* Emulates the HD44780's instructions, its text memory (DDRAM) and its glyph memory (CGRAM). */
#include "hd44780.h"

/* The highest bit that is set names an instruction. */
#define HOME		0x02
#define ENTRY		0x04
#define CONTROL		0x08
#define MOVE		0x10
#define FUNCTION	0x20
#define SET_CGRAM	0x40
#define SET_DDRAM	0x80

/* The bits of MOVE. */
#define MOVE_DISPLAY	0x08
#define MOVE_RIGHT	0x04

/* DDRAM is one line of 80 cells, or two lines of 40 with a gap in the addresses after each. */
#define CELLS		80
#define LINE_CELLS	40
#define SECOND_LINE	0x40

void chip_init(struct chip *chip, bool two_lines)
{
	*chip = (struct chip){
		.entry = ENTRY | ENTRY_INCREMENT,
		.control = CONTROL | CONTROL_DISPLAY,
		.function = FUNCTION | (two_lines ? FUNCTION_TWO_LINES : 0),
	};
	memset(chip->ddram, ' ', sizeof(chip->ddram));
}

/* An address in a gap of DDRAM stands for the next one that exists. */
static u8 existing_address(const struct chip *chip, unsigned int address)
{
	if (chip->has_no_gaps)
		return address % CHIP_ADDRESSES;
	if (!chip_has_two_lines(chip))
		return address < CELLS ? address : 0;
	if (address >= LINE_CELLS && address < SECOND_LINE)
		return SECOND_LINE;
	return address < SECOND_LINE + LINE_CELLS ? address : 0;
}

/* The DDRAM address to the left of the current one. From 0 it wraps to the last cell. */
static u8 address_before(const struct chip *chip)
{
	if (!chip_has_two_lines(chip))
		return (chip->address ?: CELLS) - 1;
	if (chip->address == SECOND_LINE)
		return LINE_CELLS - 1;
	return (chip->address ?: SECOND_LINE + LINE_CELLS) - 1;
}

static void step_address(struct chip *chip, bool forwards)
{
	if (chip->in_cgram)
		chip->address = (u8)(chip->address + (forwards ? 1 : -1)) % CHIP_CGRAM_BYTES;
	else if (forwards)
		chip->address = existing_address(chip, chip->address + 1);
	else
		chip->address = address_before(chip);
}

static void shift_display(struct chip *chip, bool left)
{
	chip->shift = (chip->shift + (left ? 1 : CELLS - 1)) % CELLS;
}

static void go_home(struct chip *chip)
{
	chip->shift = 0;
	chip->address = 0;
	chip->in_cgram = false;
}

void chip_instruct(struct chip *chip, u8 instruction)
{
	if (instruction & SET_DDRAM) {
		chip->in_cgram = false;
		chip->address = existing_address(chip, instruction - SET_DDRAM);
	} else if (instruction & SET_CGRAM) {
		chip->in_cgram = true;
		chip->address = instruction - SET_CGRAM;
	} else if (instruction & FUNCTION) {
		chip->function = instruction;
	} else if (instruction & MOVE && instruction & MOVE_DISPLAY) {
		shift_display(chip, !(instruction & MOVE_RIGHT));
	} else if (instruction & MOVE) {
		step_address(chip, instruction & MOVE_RIGHT);
	} else if (instruction & CONTROL) {
		chip->control = instruction;
	} else if (instruction & ENTRY) {
		chip->entry = instruction;
	} else if (instruction & HOME) {
		go_home(chip);
	} else if (instruction == CHIP_CLEAR) {
		memset(chip->ddram, ' ', sizeof(chip->ddram));
		chip->entry |= ENTRY_INCREMENT;
		go_home(chip);
	}
}

void chip_write(struct chip *chip, u8 byte)
{
	if (chip->in_cgram) {
		chip->cgram[chip->address] = byte;
	} else {
		chip->ddram[chip->address] = byte;
		if (chip->entry & ENTRY_SHIFT)
			shift_display(chip, chip->entry & ENTRY_INCREMENT);
	}
	step_address(chip, chip->entry & ENTRY_INCREMENT);
}

u8 chip_peek(const struct chip *chip)
{
	return chip->in_cgram ? chip->cgram[chip->address] : chip->ddram[chip->address];
}

u8 chip_read(struct chip *chip)
{
	u8 byte = chip_peek(chip);

	step_address(chip, chip->entry & ENTRY_INCREMENT);
	return byte;
}
