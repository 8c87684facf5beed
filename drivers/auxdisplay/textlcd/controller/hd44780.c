// SPDX-License-Identifier: GPL-2.0
/* The HD44780 and its clones: KS0066, ST7066, S6A0070, SPLC780 and more. */
#include "queue.h"

#define FIRST_RESET_US		4100
#define SECOND_RESET_US		100

/*
 * Three strobes of "8-bit" reach 8-bit mode from either half of a byte. The
 * first may complete a stray instruction, home at worst, and follows whatever
 * was misread before it, so it has a long wait on both sides. A healthy 4-bit
 * controller takes it for half a byte, and keeps its function set until the
 * second. An 8-bit bus sends the real function set each time.
 */
void textlcd_hd44780_reset(struct textlcd_queue *queue, unsigned int controller, u8 function,
			   bool just_powered)
{
	u32 home_us = DIV_ROUND_UP(textlcd_queue_duration(queue, HD44780_HOME), NSEC_PER_USEC);
	u32 power_on_us = queue->setup.family->power_on_ns / NSEC_PER_USEC;
	u32 longest_us = max_t(u32, FIRST_RESET_US, home_us);
	u8 eight_bit = function | HD44780_FUNCTION_8BIT;

	textlcd_queue_blindly(queue, controller, eight_bit, just_powered ? power_on_us : longest_us,
			      TEXTLCD_ONE_STROBE);
	textlcd_queue_blindly(queue, controller, eight_bit, longest_us, TEXTLCD_ONE_STROBE);
	textlcd_queue_blindly(queue, controller, eight_bit, SECOND_RESET_US, TEXTLCD_ONE_STROBE);
	if (!queue->bus->eight_bit)
		textlcd_queue_blindly(queue, controller, function, 0, TEXTLCD_ONE_STROBE);
	textlcd_queue_blindly(queue, controller, function, 0, 0);
}

const struct textlcd_family textlcd_hd44780 = {
	TEXTLCD_HD44780_TIMES,
	.power_on_ns = 40 * NSEC_PER_MSEC,
	.rom = TEXTLCD_ROM_A00,
	.repeats_glyphs = true,
	.readable = true,
	.shifts = true,
	.changes_modes = true,
	.reset = textlcd_hd44780_reset,
};
EXPORT_SYMBOL_IF_KUNIT(textlcd_hd44780);
