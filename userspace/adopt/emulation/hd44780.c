// SPDX-License-Identifier: GPL-2.0
/* Emulates the HD44780's instructions, its text memory (DDRAM) and its glyph memory (CGRAM). */
#include "hd44780.h"

/* The bits of CHIP_MOVE. */
#define MOVE_DISPLAY	0x08
#define MOVE_RIGHT	0x04

/* Every length of a line divides this, so a shift can outlast a change of the line mode. */
#define SHIFT_LAP	640

void chip_init(struct chip *chip, bool two_lines)
{
	*chip = (struct chip){
		.entry = CHIP_ENTRY | ENTRY_INCREMENT,
		.control = CHIP_CONTROL | CONTROL_DISPLAY,
		.function = CHIP_FUNCTION | (two_lines ? FUNCTION_TWO_LINES : 0),
	};
	memset(chip->ddram, ' ', sizeof(chip->ddram));
}

struct ddram_layout chip_layout(const struct chip *chip)
{
	bool two_lines = chip_has_two_lines(chip);

	if (chip->four_lines && (chip->family == FAMILY_KS0073 || chip->family == FAMILY_US2066))
		return (struct ddram_layout){ 4, 20, 0x20 };
	if (two_lines && chip->family == FAMILY_ST7036_THREE_LINES)
		return (struct ddram_layout){ 3, 16, 0x10 };
	if (two_lines)
		return (struct ddram_layout){ 2, chip->family == FAMILY_WS0010 ? 64 : 40, 0x40 };
	return (struct ddram_layout){ 1, chip->family == FAMILY_WS0010 ? 128 : 80, 0x80 };
}

/* An address in a gap of DDRAM stands for the next one that exists. */
static u8 existing_address(const struct chip *chip, unsigned int address)
{
	struct ddram_layout layout = chip_layout(chip);
	unsigned int line = address / layout.pitch;

	if (chip->has_no_gaps)
		return address % CHIP_ADDRESSES;
	if (address % layout.pitch >= layout.length)
		address = ++line * layout.pitch;
	return line < layout.lines ? address : 0;
}

/* The DDRAM address to the left of the current one. From 0 it wraps to the last cell. */
static u8 address_before(const struct chip *chip)
{
	struct ddram_layout layout = chip_layout(chip);
	unsigned int address = chip->address ?: layout.lines * layout.pitch;

	if (address % layout.pitch == 0)
		address -= layout.pitch - layout.length;
	return address - 1;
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
	chip->shift = (chip->shift + (left ? 1 : SHIFT_LAP - 1)) % SHIFT_LAP;
}

static void go_home(struct chip *chip)
{
	chip->shift = 0;
	chip->address = 0;
	chip->in_cgram = false;
}

void chip_instruct(struct chip *chip, u8 instruction)
{
	if (instruction & CHIP_SET_DDRAM) {
		chip->in_cgram = false;
		chip->address = existing_address(chip, instruction - CHIP_SET_DDRAM);
	} else if (instruction & CHIP_SET_CGRAM) {
		chip->in_cgram = true;
		chip->address = instruction - CHIP_SET_CGRAM;
	} else if (instruction & CHIP_FUNCTION) {
		chip->function = instruction;
	} else if (instruction & CHIP_MOVE && instruction & MOVE_DISPLAY) {
		shift_display(chip, !(instruction & MOVE_RIGHT));
	} else if (instruction & CHIP_MOVE) {
		step_address(chip, instruction & MOVE_RIGHT);
	} else if (instruction & CHIP_CONTROL) {
		chip->control = instruction;
	} else if (instruction & CHIP_ENTRY) {
		chip->entry = instruction;
	} else if (instruction & CHIP_HOME) {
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
		chip->cgram[chip->address % CHIP_CGRAM_BYTES] = byte;
	} else {
		chip->ddram[chip->address % CHIP_ADDRESSES] = byte;
		if (chip->entry & ENTRY_SHIFT)
			shift_display(chip, chip->entry & ENTRY_INCREMENT);
	}
	step_address(chip, chip->entry & ENTRY_INCREMENT);
}

u8 chip_peek(const struct chip *chip)
{
	if (chip->in_cgram)
		return chip->cgram[chip->address % CHIP_CGRAM_BYTES];
	return chip->ddram[chip->address % CHIP_ADDRESSES];
}

u8 chip_read(struct chip *chip)
{
	u8 byte = chip_peek(chip);

	step_address(chip, chip->entry & ENTRY_INCREMENT);
	return byte;
}
