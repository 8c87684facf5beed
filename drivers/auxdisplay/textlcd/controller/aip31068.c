// SPDX-License-Identifier: GPL-2.0
/* The AiP31068: an HD44780 with I2C in place of its pins. A read is reported to hang it. */
#include "queue.h"

/* 39, 43 and 1530 us at 270 kHz. Its sheet asks 15 ms after power, and its makers' code 50. */
const struct textlcd_family textlcd_aip31068 = {
	.instruction_time = 1053,
	.data_time = 1161,
	.home_time = 41310,
	.slowest_hz = 190000,
	.power_on_ns = 50 * NSEC_PER_MSEC,
	.rom = TEXTLCD_ROM_A00,
	.slots = 8,
	.shifts = true,
	.changes_modes = true,
	.reset = textlcd_hd44780_reset,
};
