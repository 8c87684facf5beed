// SPDX-License-Identifier: GPL-2.0
/*
 * The WS0010 and RS0010 of character OLEDs. The HD44780's reset is reported to
 * garble them when warm, and sources differ on where a shift wraps.
 */
#include "queue.h"

#define ZERO_NIBBLES		5
#define TEXT_MODE_POWER_ON	0x17
#define MODE_CHANGE_US		500
#define CLEAR_US		6200

/*
 * Five nibbles of 0 bring a 4-bit bus in step, and the next nibble is then taken alone.
 * The first of them may complete a stray clear, so a clear's time must pass after it.
 */
static void synchronise_nibbles(struct textlcd_queue *queue, unsigned int controller,
				u8 function, u32 first_us)
{
	unsigned int i;

	textlcd_queue_unpolled(queue, controller, 0, first_us, TEXTLCD_ONE_STROBE);
	textlcd_queue_unpolled(queue, controller, 0, CLEAR_US, TEXTLCD_ONE_STROBE);
	for (i = 2; i < ZERO_NIBBLES; i++)
		textlcd_queue_unpolled(queue, controller, 0, 0, TEXTLCD_ONE_STROBE);
	textlcd_queue_unpolled(queue, controller, function, 0, TEXTLCD_ONE_STROBE);
}

/* The function set's two low bits choose the font table. They are 0, for the one like A00. */
static void ws0010_reset(struct textlcd_queue *queue, unsigned int controller, u8 function,
			 bool just_powered)
{
	u32 wait_us = just_powered ? textlcd_power_on_us(&queue->setup) : CLEAR_US;

	if (!queue->bus->eight_bit) {
		synchronise_nibbles(queue, controller, function, wait_us);
		wait_us = 0;
	}
	textlcd_queue_unpolled(queue, controller, function, wait_us, 0);
	textlcd_queue_unpolled(queue, controller, TEXT_MODE_POWER_ON, 0, 0);
	textlcd_queue_unpolled(queue, controller, HD44780_ENTRY | HD44780_ENTRY_INCREMENT,
			       MODE_CHANGE_US, 0);
}

/* Clear takes 6.2 ms at 250 kHz. The sheet gives the rest as 0, and luma.oled waits 50 us. */
const struct textlcd_family textlcd_ws0010 = {
	.instruction_time = 1250,
	.data_time = 1250,
	.home_time = 155000,
	.slowest_hz = 250000,
	.power_on_ns = 500 * NSEC_PER_MSEC,
	.rom = TEXTLCD_ROM_A00,
	.starts_in_utf8 = true,
	.is_oled = true,
	.reset = ws0010_reset,
};
