// SPDX-License-Identifier: GPL-2.0
/*
 * The WS0010 and RS0010 of character OLEDs. The HD44780's reset is reported to
 * garble them when warm, and sources differ on where a shift wraps.
 */
#include "queue.h"

#define ZERO_NIBBLES		5
#define TEXT_MODE_POWER_ON	0x17
#define MODE_US			500
#define CLEAR_US		6200

/* The font table is in the function set's low bits; 0 is the one that is like A00. */
static void ws0010_reset(struct textlcd_queue *queue, unsigned int controller, u8 function,
			 bool just_powered)
{
	u32 wait_us = just_powered ? queue->setup.family->power_on_ns / NSEC_PER_USEC : CLEAR_US;
	unsigned int i;

	/* The first may complete a stray instruction. */
	for (i = 0; !queue->bus->eight_bit && i <= ZERO_NIBBLES; i++) {
		textlcd_queue_blindly(queue, controller, i < ZERO_NIBBLES ? 0 : function, wait_us,
				      TEXTLCD_ONE_STROBE);
		wait_us = i ? 0 : CLEAR_US;
	}
	textlcd_queue_blindly(queue, controller, function, wait_us, 0);
	textlcd_queue_blindly(queue, controller, TEXT_MODE_POWER_ON, 0, 0);
	textlcd_queue_blindly(queue, controller, HD44780_ENTRY | HD44780_ENTRY_INCREMENT, MODE_US,
			      0);
}

/* Clear takes 6.2 ms at 250 kHz. The sheet gives the rest as 0, and luma.oled waits 50 us. */
const struct textlcd_family textlcd_ws0010 = {
	.instruction_time = 1250,
	.data_time = 1250,
	.home_time = 155000,
	.slowest_hz = 250000,
	.power_on_ns = 500 * NSEC_PER_MSEC,
	.rom = TEXTLCD_ROM_A00,
	.rom_is_certain = true,
	.dislikes_resets = true,
	.reset = ws0010_reset,
};
