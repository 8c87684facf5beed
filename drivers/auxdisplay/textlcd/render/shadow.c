// SPDX-License-Identifier: GPL-2.0
/* Sends changes to one controller and records them, so that none is sent twice. */
#include "shadow.h"

#define DOTS_MASK	0x1f
/* This address exists in every line mode, and reads differently if its nibbles are swapped. */
#define PROBE_ADDRESS	0x12

static void instruct(struct textlcd_shadow *shadow, u8 instruction)
{
	textlcd_queue_instruct(shadow->queue, shadow->controller, instruction);
}

static void instruct_if_new(struct textlcd_shadow *shadow, u8 *last, u8 instruction)
{
	if (*last != instruction)
		instruct(shadow, instruction);
	*last = instruction;
}

static void doubt_ram(struct textlcd_shadow *shadow)
{
	bitmap_fill(shadow->doubted_cells, TEXTLCD_DDRAM_END);
	bitmap_fill(shadow->doubted_rows, TEXTLCD_CGRAM_BYTES);
}

void textlcd_shadow_init(struct textlcd_shadow *shadow, struct textlcd_queue *queue,
			 unsigned int controller)
{
	memset(shadow, 0, sizeof(*shadow));
	shadow->queue = queue;
	shadow->controller = controller;
	doubt_ram(shadow);
}

/* Makes the next frame send every mode again. No frame sends the entry mode, so this does. */
void textlcd_shadow_doubt_modes(struct textlcd_shadow *shadow)
{
	instruct(shadow, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
	shadow->shift_known = false;
	shadow->control = 0;
	shadow->counter = 0;
}

void textlcd_shadow_reset(struct textlcd_shadow *shadow, const struct textlcd_modes *modes,
			  bool just_powered)
{
	const struct textlcd_family *family = shadow->queue->setup.family;

	shadow->function = textlcd_queue_function(shadow->queue, modes->two_lines, modes->tall);
	family->reset(shadow->queue, shadow->controller, shadow->function, just_powered);
	doubt_ram(shadow);
	textlcd_shadow_doubt_modes(shadow);
}

void textlcd_shadow_clear(struct textlcd_shadow *shadow)
{
	instruct(shadow, HD44780_CLEAR);
	memset(shadow->held.ddram, TEXTLCD_BLANK, sizeof(shadow->held.ddram));
	bitmap_zero(shadow->doubted_cells, TEXTLCD_DDRAM_END);
	shadow->held.shift = 0;
	shadow->shift_known = true;
	/* Some clones leave the counter where it was. */
	shadow->counter = 0;
}

static bool has_two_lines(const struct textlcd_shadow *shadow)
{
	return shadow->function & HD44780_FUNCTION_TWO_LINES;
}

void textlcd_shadow_set_function(struct textlcd_shadow *shadow, const struct textlcd_modes *modes)
{
	/* No datasheet says what becomes of DDRAM and the shift when the lines change. */
	if (modes->two_lines != has_two_lines(shadow)) {
		bitmap_fill(shadow->doubted_cells, TEXTLCD_DDRAM_END);
		shadow->shift_known = false;
		shadow->counter = 0;
	}
	instruct_if_new(shadow, &shadow->function,
			textlcd_queue_function(shadow->queue, modes->two_lines, modes->tall));
}

void textlcd_shadow_set_contrast(struct textlcd_shadow *shadow)
{
	struct textlcd_queue *queue = shadow->queue;

	queue->setup.family->set_contrast(queue, shadow->controller, shadow->function);
	shadow->counter = 0;
}

void textlcd_shadow_set_control(struct textlcd_shadow *shadow, const struct textlcd_modes *modes)
{
	instruct_if_new(shadow, &shadow->control,
			HD44780_CONTROL | (modes->display ? HD44780_CONTROL_DISPLAY : 0) |
			(modes->cursor ? HD44780_CONTROL_CURSOR : 0) |
			(modes->blink ? HD44780_CONTROL_BLINK : 0));
}

/* The shorter way round the line: steps left, or negative for steps right. */
static int shift_steps(const struct textlcd_shadow *shadow, int from, int to)
{
	int length = textlcd_line_length(has_two_lines(shadow));
	int left = (to - from + length) % length;

	return left <= length / 2 ? left : left - length;
}

void textlcd_shadow_set_shift(struct textlcd_shadow *shadow, unsigned int shift)
{
	int steps = shift_steps(shadow, shadow->held.shift, shift);
	int from_home = shift_steps(shadow, 0, shift);
	int step_ns = textlcd_queue_cost(shadow->queue, HD44780_SHIFT_LEFT);
	int home_ns = textlcd_queue_cost(shadow->queue, HD44780_HOME);
	int count;

	/* Home is slow, but it undoes any shift, so it can beat a long run of steps. */
	if (!shadow->shift_known || (abs(steps) - abs(from_home)) * step_ns > home_ns) {
		instruct(shadow, HD44780_HOME);
		shadow->counter = HD44780_DDRAM;
		steps = from_home;
	}
	for (count = abs(steps); count; count--)
		instruct(shadow, steps > 0 ? HD44780_SHIFT_LEFT : HD44780_SHIFT_RIGHT);
	shadow->held.shift = shift;
	shadow->shift_known = true;
}

/* Whether @address is just beyond the last cell of a line. */
static bool is_past_line(const struct textlcd_shadow *shadow, unsigned int address)
{
	const struct textlcd_setup *setup = &shadow->queue->setup;
	unsigned int pitch = textlcd_row_pitch(setup);

	if (pitch == setup->geometry.columns)
		return address == pitch * setup->geometry.rows;
	if (pitch)
		return (address - 1) % pitch + 1 >= setup->geometry.columns;
	if (has_two_lines(shadow))
		return address % TEXTLCD_SECOND_LINE == TEXTLCD_LINE_CELLS;
	return address == TEXTLCD_DDRAM_CELLS;
}

/* Follows the address counter through a read or a write. */
static void advance(struct textlcd_shadow *shadow)
{
	const struct textlcd_setup *setup = &shadow->queue->setup;
	unsigned int next = shadow->counter % HD44780_DDRAM + 1;

	if (shadow->counter < HD44780_DDRAM) {
		shadow->counter = HD44780_CGRAM | next % TEXTLCD_CGRAM_BYTES;
		return;
	}
	shadow->counter = HD44780_DDRAM | next;
	if (!is_past_line(shadow, next))
		return;

	/* From a line's end, only a controller with the HD44780's lines is known to go on. */
	if (textlcd_row_pitch(setup) || !setup->family->shifts)
		shadow->counter = 0;
	else if (next == TEXTLCD_LINE_CELLS)
		shadow->counter = HD44780_DDRAM | TEXTLCD_SECOND_LINE;
	else
		shadow->counter = HD44780_DDRAM;
}

/* @counter is the instruction that sets the address, which also says which RAM is meant. */
static void write_at(struct textlcd_shadow *shadow, u8 counter, u8 value)
{
	instruct_if_new(shadow, &shadow->counter, counter);
	textlcd_queue_write(shadow->queue, shadow->controller, value);
	advance(shadow);
}

void textlcd_shadow_set_cursor(struct textlcd_shadow *shadow, unsigned int address)
{
	instruct_if_new(shadow, &shadow->counter, HD44780_DDRAM | address);
}

void textlcd_shadow_set_cell(struct textlcd_shadow *shadow, unsigned int address, u8 code)
{
	if (textlcd_shadow_has_cell(shadow, address, code))
		return;

	write_at(shadow, HD44780_DDRAM | address, code);
	shadow->held.ddram[address] = code;
	__clear_bit(address, shadow->doubted_cells);
}

void textlcd_shadow_set_glyph_row(struct textlcd_shadow *shadow, unsigned int address, u8 dots)
{
	if (shadow->held.cgram[address] == dots && !test_bit(address, shadow->doubted_rows))
		return;

	write_at(shadow, HD44780_CGRAM | address, dots);
	shadow->held.cgram[address] = dots;
	__clear_bit(address, shadow->doubted_rows);
}

static bool counter_is_right(struct textlcd_shadow *shadow)
{
	int address = textlcd_queue_read_address(shadow->queue, shadow->controller);

	if (address < 0)
		return false;
	/* A CGRAM address is not judged: controllers differ in what follows the last one. */
	return shadow->counter < HD44780_DDRAM || address == shadow->counter - HD44780_DDRAM;
}

static bool reads_back(struct textlcd_shadow *shadow, u8 counter, u8 expected, u8 mask)
{
	int value;

	instruct_if_new(shadow, &shadow->counter, counter);
	value = textlcd_queue_read(shadow->queue, shadow->controller);
	advance(shadow);
	if (value < 0)
		return false;
	return !((value ^ expected) & mask);
}

/* Returns whether the RAM in use reads back right. The rest is not read, so is marked doubted. */
bool textlcd_shadow_verify(struct textlcd_shadow *shadow)
{
	const struct textlcd_frame *held = &shadow->held;
	unsigned int address;

	if (!counter_is_right(shadow))
		return false;

	/*
	 * A 4-bit bus that is out of step swaps nibbles, which not every address reveals. So
	 * set one that does. A controller also needs an address set between a write and a
	 * read.
	 */
	shadow->counter = 0;
	textlcd_shadow_set_cursor(shadow, PROBE_ADDRESS);
	if (!counter_is_right(shadow))
		return false;

	for (address = 0; address < TEXTLCD_CGRAM_BYTES; address++) {
		if (!textlcd_frame_uses_row(held, address))
			__set_bit(address, shadow->doubted_rows);
		else if (!reads_back(shadow, HD44780_CGRAM | address, held->cgram[address],
				     DOTS_MASK))
			return false;
	}
	for (address = 0; address < TEXTLCD_DDRAM_END; address++) {
		if (!test_bit(address, held->shown))
			__set_bit(address, shadow->doubted_cells);
		else if (!reads_back(shadow, HD44780_DDRAM | address, held->ddram[address], U8_MAX))
			return false;
	}
	return counter_is_right(shadow);
}
