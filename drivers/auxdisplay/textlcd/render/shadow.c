// SPDX-License-Identifier: GPL-2.0
#include <linux/string.h>

#include "shadow.h"

#define DOTS_MASK	0x1f
/* An address in both line modes that reads differently with its nibbles swapped. */
#define PROBE_ADDRESS	0x14

static void instruct(struct textlcd_glass *glass, u8 instruction)
{
	textlcd_hd44780_instruct(glass->hd, glass->controller, instruction);
}

static void instruct_if_new(struct textlcd_glass *glass, u8 *last, u8 instruction)
{
	if (*last != instruction)
		instruct(glass, instruction);
	*last = instruction;
}

void textlcd_glass_init(struct textlcd_glass *glass, struct textlcd_hd44780 *hd,
			unsigned int controller)
{
	memset(glass, 0, sizeof(*glass));
	glass->hd = hd;
	glass->controller = controller;
	textlcd_glass_doubt_ram(glass);
}

void textlcd_glass_doubt_ram(struct textlcd_glass *glass)
{
	bitmap_fill(glass->doubted_cells, TEXTLCD_ADDRESSES);
	bitmap_fill(glass->doubted_rows, TEXTLCD_CGRAM_BYTES);
}

/* The entry mode has one right value, so it is mended on the spot. */
void textlcd_glass_doubt_modes(struct textlcd_glass *glass)
{
	instruct(glass, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
	glass->shift_known = false;
	glass->control = 0;
	glass->counter = 0;
}

void textlcd_glass_reset(struct textlcd_glass *glass, const struct textlcd_modes *modes,
			 bool just_powered)
{
	glass->function = textlcd_hd44780_function(glass->hd, modes->two_lines, modes->tall);
	textlcd_hd44780_reset(glass->hd, glass->controller, glass->function, just_powered);
	textlcd_glass_doubt_ram(glass);
	textlcd_glass_doubt_modes(glass);
}

void textlcd_glass_clear(struct textlcd_glass *glass)
{
	instruct(glass, HD44780_CLEAR);
	memset(glass->held.ddram, TEXTLCD_BLANK, sizeof(glass->held.ddram));
	bitmap_zero(glass->doubted_cells, TEXTLCD_ADDRESSES);
	glass->held.shift = 0;
	glass->shift_known = true;
	/* Some clones leave the counter where it was. */
	glass->counter = 0;
}

static bool has_two_lines(const struct textlcd_glass *glass)
{
	return glass->function & HD44780_FUNCTION_TWO_LINES;
}

void textlcd_glass_set_function(struct textlcd_glass *glass, const struct textlcd_modes *modes)
{
	/* No datasheet says what becomes of DDRAM and the shift when the lines change. */
	if (modes->two_lines != has_two_lines(glass)) {
		bitmap_fill(glass->doubted_cells, TEXTLCD_ADDRESSES);
		glass->shift_known = false;
		glass->counter = 0;
	}
	instruct_if_new(glass, &glass->function,
			textlcd_hd44780_function(glass->hd, modes->two_lines, modes->tall));
}

void textlcd_glass_set_control(struct textlcd_glass *glass, const struct textlcd_modes *modes)
{
	instruct_if_new(glass, &glass->control,
			HD44780_CONTROL | (modes->display ? HD44780_CONTROL_DISPLAY : 0) |
			(modes->cursor ? HD44780_CONTROL_CURSOR : 0) |
			(modes->blink ? HD44780_CONTROL_BLINK : 0));
}

/* The shorter way round the line: steps left, or negative for steps right. */
static int shift_steps(const struct textlcd_glass *glass, int from, int to)
{
	int length = textlcd_line_length(has_two_lines(glass));
	int left = (to - from + length) % length;

	return left <= length / 2 ? left : left - length;
}

void textlcd_glass_set_shift(struct textlcd_glass *glass, unsigned int shift)
{
	int steps = shift_steps(glass, glass->held.shift, shift);
	int from_home = shift_steps(glass, 0, shift);
	int step_ns = textlcd_hd44780_cost(glass->hd, HD44780_SHIFT_LEFT);
	int home_ns = textlcd_hd44780_cost(glass->hd, HD44780_HOME);
	int count;

	if (!glass->shift_known || (abs(steps) - abs(from_home)) * step_ns > home_ns) {
		instruct(glass, HD44780_HOME);
		glass->counter = HD44780_DDRAM;
		steps = from_home;
	}
	for (count = abs(steps); count; count--)
		instruct(glass, steps > 0 ? HD44780_SHIFT_LEFT : HD44780_SHIFT_RIGHT);
	glass->held.shift = shift;
	glass->shift_known = true;
}

/* Follows the address counter through a read or a write. */
static void advance(struct textlcd_glass *glass)
{
	unsigned int next = glass->counter % HD44780_DDRAM + 1;

	if (glass->counter < HD44780_DDRAM) {
		glass->counter = HD44780_CGRAM | next % TEXTLCD_CGRAM_BYTES;
		return;
	}
	if (has_two_lines(glass) && next == TEXTLCD_LINE_CELLS)
		next = TEXTLCD_SECOND_LINE;
	else if (next == (has_two_lines(glass) ? TEXTLCD_ADDRESSES : TEXTLCD_DDRAM_CELLS))
		next = 0;
	glass->counter = HD44780_DDRAM | next;
}

static void write_at(struct textlcd_glass *glass, u8 counter, u8 value)
{
	instruct_if_new(glass, &glass->counter, counter);
	textlcd_hd44780_write(glass->hd, glass->controller, value);
	advance(glass);
}

void textlcd_glass_set_cursor(struct textlcd_glass *glass, unsigned int address)
{
	instruct_if_new(glass, &glass->counter, HD44780_DDRAM | address);
}

void textlcd_glass_set_cell(struct textlcd_glass *glass, unsigned int address, u8 code)
{
	if (textlcd_glass_has_cell(glass, address, code))
		return;

	write_at(glass, HD44780_DDRAM | address, code);
	glass->held.ddram[address] = code;
	__clear_bit(address, glass->doubted_cells);
}

void textlcd_glass_set_row(struct textlcd_glass *glass, unsigned int address, u8 dots)
{
	if (glass->held.cgram[address] == dots && !test_bit(address, glass->doubted_rows))
		return;

	write_at(glass, HD44780_CGRAM | address, dots);
	glass->held.cgram[address] = dots;
	__clear_bit(address, glass->doubted_rows);
}

static bool counter_is_right(struct textlcd_glass *glass)
{
	int address = textlcd_hd44780_read_address(glass->hd, glass->controller);

	/* Controllers differ in how the counter leaves CGRAM's last byte. */
	return address >= 0 &&
	       (glass->counter < HD44780_DDRAM || address == glass->counter - HD44780_DDRAM);
}

static bool reads_back(struct textlcd_glass *glass, u8 counter, u8 expected, u8 mask)
{
	int value;

	instruct_if_new(glass, &glass->counter, counter);
	value = textlcd_hd44780_read(glass->hd, glass->controller);
	advance(glass);
	return value >= 0 && !((value ^ expected) & mask);
}

/* Reads back all that is in use. What is not read is doubted from here on. */
bool textlcd_glass_verify(struct textlcd_glass *glass)
{
	const struct textlcd_frame *held = &glass->held;
	unsigned int address;

	if (!counter_is_right(glass))
		return false;

	/* Being out of step does not show in every address. Nor is a read valid without a set. */
	glass->counter = 0;
	textlcd_glass_set_cursor(glass, PROBE_ADDRESS);
	if (!counter_is_right(glass))
		return false;

	for (address = 0; address < TEXTLCD_CGRAM_BYTES; address++) {
		if (!textlcd_frame_uses_row(held, address))
			__set_bit(address, glass->doubted_rows);
		else if (!reads_back(glass, HD44780_CGRAM | address, held->cgram[address],
				     DOTS_MASK))
			return false;
	}
	for (address = 0; address < TEXTLCD_ADDRESSES; address++) {
		if (!test_bit(address, held->shown))
			__set_bit(address, glass->doubted_cells);
		else if (!reads_back(glass, HD44780_DDRAM | address, held->ddram[address], U8_MAX))
			return false;
	}
	return counter_is_right(glass);
}
