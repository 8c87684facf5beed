/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The controller's instructions, and the waits between them. Writes are queued
 * and cannot fail: textlcd_hd44780_commit() reports the first error among them.
 */
#ifndef TEXTLCD_HD44780_H
#define TEXTLCD_HD44780_H

#include <linux/bits.h>

#include "../bus/bus.h"

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02
#define HD44780_ENTRY			0x04
#define HD44780_ENTRY_INCREMENT		0x02
#define HD44780_CONTROL			0x08
#define HD44780_CONTROL_DISPLAY		0x04
#define HD44780_CONTROL_CURSOR		0x02
#define HD44780_CONTROL_BLINK		0x01
#define HD44780_SHIFT_LEFT		0x18
#define HD44780_SHIFT_RIGHT		0x1c
#define HD44780_FUNCTION		0x20
#define HD44780_FUNCTION_8BIT		0x10
#define HD44780_FUNCTION_TWO_LINES	0x08
#define HD44780_FUNCTION_TALL		0x04
#define HD44780_CGRAM			0x40
#define HD44780_DDRAM			0x80

/* A controller hears nothing for this long after it gets power. */
#define HD44780_POWER_ON_NS		(40 * NSEC_PER_MSEC)

/* The error when the busy flag never clears; no bus gives it. */
#define HD44780_STUCK			(-ETIME)

/* A whole 20x4 frame reaches the bus as one run. */
#define HD44780_QUEUE_LENGTH		88

/**
 * struct textlcd_hd44780 - the controllers on one bus
 * @bus: the bus
 * @period_ns: the period of the slowest oscillator allowed for
 * @measured_ns: the period that the busy flag suggests
 * @owed: for each controller, how long its last instruction takes, in hundredths of a period
 * @queue: what is yet to be sent
 * @queued: how much that is
 * @error: the first error since the last commit
 * @bytes: how many bytes the controllers have been sent
 */
struct textlcd_hd44780 {
	struct textlcd_bus *bus;
	u32 period_ns;
	u32 measured_ns;
	u32 owed[TEXTLCD_MAX_CONTROLLERS];
	struct textlcd_access queue[HD44780_QUEUE_LENGTH];
	unsigned int queued;
	int error;
	unsigned long bytes;
};

void textlcd_hd44780_init(struct textlcd_hd44780 *hd, struct textlcd_bus *bus, u32 oscillator_hz);
u8 textlcd_hd44780_function(const struct textlcd_hd44780 *hd, bool two_lines, bool tall);
u32 textlcd_hd44780_cost(const struct textlcd_hd44780 *hd, u8 instruction);

int textlcd_hd44780_rest(struct textlcd_hd44780 *hd);
void textlcd_hd44780_reset(struct textlcd_hd44780 *hd, unsigned int controller, u8 function,
			   bool just_powered);
void textlcd_hd44780_instruct(struct textlcd_hd44780 *hd, unsigned int controller, u8 instruction);
void textlcd_hd44780_write(struct textlcd_hd44780 *hd, unsigned int controller, u8 data);
int textlcd_hd44780_commit(struct textlcd_hd44780 *hd);

/* On a readable bus only. Each returns the value, or a negative errno. */
int textlcd_hd44780_read(struct textlcd_hd44780 *hd, unsigned int controller);
int textlcd_hd44780_read_address(struct textlcd_hd44780 *hd, unsigned int controller);

#endif
