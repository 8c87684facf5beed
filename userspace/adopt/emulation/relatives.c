// SPDX-License-Identifier: GPL-2.0
/*
 * The instructions that the HD44780's relatives add. Most set voltages and clocks, which the
 * driver has set already. Only the contrast and the number of lines are kept.
 */
#include "relatives.h"

/* The values of @instruction_set. An ST703x has the number of its table there. */
enum { PLAIN_SET, EXTENDED_SET, OLED_SET };

/* The function set's lowest bits mean something else on each relative. */
#define FUNCTION_OWN_BITS	0x07
#define KS0073_EXTENDED		0x04
#define US2066_EXTENDED		0x02
#define ST703X_TABLE		0x03

/* In the extended set, this is a bit of what is otherwise display control. */
#define FOUR_LINES		0x01
#define SECOND_OF_FOUR_LINES	0x20
#define FOUR_LINES_CELLS	20

/* The US2066's extended set. The first two take an argument. */
#define US2066_REGULATOR	0x71
#define US2066_ROM		0x72
#define US2066_LEAVE_OLED_SET	0x78
#define US2066_ENTER_OLED_SET	0x79
/* Its OLED set. These take an argument, as does every instruction above the contrast. */
#define US2066_FADE		0x23
#define US2066_CONTRAST		0x81

/* Two instructions of an ST703x's table 1, by their upper four bits, share the contrast. */
#define ST703X_POWER		0x50
#define ST703X_CONTRAST		0x70
#define ST703X_HIGHEST_CONTRAST	63

/* A WS0010 takes a move with its two lowest bits set for the choice of mode and power. */
#define WS0010_MODE		0x03

/* Notes which set a function set selects, and leaves the rest of it to the HD44780. */
static enum byte_use take_function(struct chip *chip, u8 *byte, u8 instruction_set)
{
	chip->instruction_set = instruction_set;
	*byte &= ~FUNCTION_OWN_BITS;
	return AS_ON_HD44780;
}

/* For a KS0073 or US2066, whose function set selects the extended set with @extended_bit. */
static enum byte_use take_extended(struct chip *chip, u8 *byte, u8 extended_bit)
{
	if (is_instruction(*byte, CHIP_FUNCTION))
		return take_function(chip, byte, *byte & extended_bit ? EXTENDED_SET : PLAIN_SET);
	if (chip->instruction_set == PLAIN_SET || *byte == CHIP_CLEAR)
		return AS_ON_HD44780;
	if (is_instruction(*byte, CHIP_CONTROL)) {
		chip->four_lines = *byte & FOUR_LINES;
		chip->lines_chosen = true;
	}
	return NOT_SHOWN;
}

/*
 * Programs for the SO1602A choose no line mode, and put the second row where four-line mode has
 * it. For a program that has chosen none, an address there means that mode.
 */
static void guess_line_mode(struct chip *chip, u8 instruction)
{
	u8 along = instruction - (CHIP_SET_DDRAM | SECOND_OF_FOUR_LINES);

	if (!chip->lines_chosen && along < FOUR_LINES_CELLS)
		chip->four_lines = true;
}

static enum byte_use take_us2066(struct chip *chip, bool is_data, u8 *byte)
{
	/* The OLED set's arguments come as instructions, and the extended set's as data. */
	bool wants_data = chip->instruction_set == EXTENDED_SET;
	u8 awaiting = chip->awaiting;

	chip->awaiting = 0;
	if (awaiting == US2066_CONTRAST && !is_data) {
		chip->contrast = *byte;
		return SETS_CONTRAST;
	}
	if (awaiting && is_data == wants_data)
		return NOT_SHOWN;
	if (is_data)
		return AS_ON_HD44780;
	if (chip->instruction_set == PLAIN_SET) {
		guess_line_mode(chip, *byte);
		return take_extended(chip, byte, US2066_EXTENDED);
	}

	if (*byte == US2066_ENTER_OLED_SET || *byte == US2066_LEAVE_OLED_SET)
		chip->instruction_set = *byte == US2066_ENTER_OLED_SET ? OLED_SET : EXTENDED_SET;
	else if (chip->instruction_set == OLED_SET)
		chip->awaiting = *byte == US2066_FADE || *byte >= US2066_CONTRAST ? *byte : 0;
	else if (*byte == US2066_REGULATOR || *byte == US2066_ROM)
		chip->awaiting = *byte;
	else
		return take_extended(chip, byte, US2066_EXTENDED);
	return NOT_SHOWN;
}

/* The tables other than 0 take over the codes of the move and of the CGRAM address. */
static enum byte_use take_st703x(struct chip *chip, u8 *byte)
{
	u8 instruction = *byte & 0xf0;

	if (is_instruction(*byte, CHIP_FUNCTION))
		return take_function(chip, byte, *byte & ST703X_TABLE);
	if (chip->instruction_set == PLAIN_SET || *byte < CHIP_MOVE || *byte >= CHIP_SET_DDRAM)
		return AS_ON_HD44780;

	if (chip->instruction_set == EXTENDED_SET && instruction == ST703X_POWER)
		chip->contrast = (*byte & 0x03) << 4 | (chip->contrast & 0x0f);
	else if (chip->instruction_set == EXTENDED_SET && instruction == ST703X_CONTRAST)
		chip->contrast = (chip->contrast & 0x30) | (*byte & 0x0f);
	else
		return NOT_SHOWN;
	return SETS_CONTRAST;
}

enum byte_use relative_take(struct chip *chip, bool is_data, u8 *byte)
{
	if (chip->family == FAMILY_US2066)
		return take_us2066(chip, is_data, byte);
	if (is_data)
		return AS_ON_HD44780;

	switch (chip->family) {
	case FAMILY_KS0073:
		return take_extended(chip, byte, KS0073_EXTENDED);
	case FAMILY_ST703X:
	case FAMILY_ST7036_THREE_LINES:
		return take_st703x(chip, byte);
	case FAMILY_WS0010:
		if (is_instruction(*byte, CHIP_MOVE) && (*byte & WS0010_MODE) == WS0010_MODE)
			return NOT_SHOWN;
	}
	return AS_ON_HD44780;
}

static int highest_contrast(const struct chip *chip)
{
	return chip->family == FAMILY_US2066 ? U8_MAX : ST703X_HIGHEST_CONTRAST;
}

u8 relative_contrast(const struct chip *chip)
{
	return to_percent(chip->contrast, highest_contrast(chip));
}

void relative_set_contrast(struct chip *chip, u8 percent)
{
	chip->contrast = (percent * highest_contrast(chip) + 50) / 100;
}
