/* SPDX-License-Identifier: GPL-2.0 */
/* What sets one kind of controller apart. Each family has a file of its own beside this. */
#ifndef TEXTLCD_FAMILY_H
#define TEXTLCD_FAMILY_H

#include "../base/geometry.h"
#include "../charset/charset.h"

struct textlcd_queue;

/**
 * struct textlcd_family - a kind of controller
 * @instruction_time: how long most instructions take, in hundredths of an oscillator period
 * @data_time: the same for a byte of RAM
 * @home_time: and for home and clear
 * @slowest_hz: the slowest that its oscillator runs
 * @power_on_ns: how long it hears nothing after it gets power
 * @rom: its usual character set
 * @slots: how many glyphs its CGRAM holds
 * @readable: its busy flag and RAM can be read, on a bus that allows that
 * @shifts: it shifts the display round lines of 40 cells, or one of 80
 * @reset: brings one in step from any state, and leaves it in the given function set
 */
struct textlcd_family {
	u32 instruction_time;
	u32 data_time;
	u32 home_time;
	u32 slowest_hz;
	u32 power_on_ns;
	enum textlcd_rom rom;
	u8 slots;
	bool readable;
	bool shifts;
	void (*reset)(struct textlcd_queue *queue, unsigned int controller, u8 function,
		      bool just_powered);
};

/**
 * struct textlcd_setup - a panel's controllers, as its node describes them
 * @family: their kind
 * @geometry: the glass that they drive
 * @oscillator_hz: the slowest oscillator to allow for, or 0 for the default
 */
struct textlcd_setup {
	const struct textlcd_family *family;
	struct textlcd_geometry geometry;
	u32 oscillator_hz;
};

extern const struct textlcd_family textlcd_hd44780;

/* For the families that take the same reset. */
void textlcd_hd44780_reset(struct textlcd_queue *queue, unsigned int controller, u8 function,
			   bool just_powered);

#endif
