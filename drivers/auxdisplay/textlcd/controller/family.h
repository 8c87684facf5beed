/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A family describes one kind of controller: its timing, its abilities and its reset. Each
 * has a file in this directory. "The node" is the display's node in the device tree.
 */
#ifndef TEXTLCD_FAMILY_H
#define TEXTLCD_FAMILY_H

#include "../base/geometry.h"
#include "../charset/charset.h"

#define TEXTLCD_I2C_FAST_MODE_HZ	400000

struct textlcd_queue;
struct textlcd_setup;

/**
 * struct textlcd_family - a kind of controller
 * @instruction_time: how long most instructions take, in hundredths of an oscillator period
 * @data_time: how long reading or writing a byte of RAM takes, in the same unit
 * @home_time: how long home and clear take, in the same unit
 * @slowest_hz: the slowest that its oscillator runs
 * @power_on_ns: how long it ignores the bus after it gets power
 * @max_i2c_hz: the fastest clock that its own I2C port takes at 3.3 V; 0 if it has none
 * @max_spi_hz: the fastest clock that its own SPI port takes at 3.3 V; 0 if it has none
 * @rom: its character set, unless the node names another
 * @starts_in_utf8: its modules are known to have @rom, so the display starts in UTF-8
 *	even if the node names no ROM
 * @repeats_glyphs: codes 8 to 15 show its eight glyphs again
 * @row_pitch: with more than two rows, the distance between their addresses; 0 if rows 3
 *	and 4 continue the lines of rows 1 and 2, as on an HD44780
 * @readable: its busy flag and RAM can be read, on a bus that allows that
 * @shifts: its display shift wraps as an HD44780's does, so the driver may use it
 * @changes_modes: it has the tall font, and its line mode may change while it runs
 * @is_oled: it has no backlight, so the backlight's timeout switches it off. A reset while it
 *	is lit is not known to be harmless, so periodic repair is off unless the user asks for it
 * @reset: queues what brings a controller from any state to the function set @function.
 *	If @just_powered, the caller then turns the display off and clears it.
 * @set_contrast: queues the setup's contrast, which @reset sends too; NULL if a pin sets it
 * @usual_contrast: gives the maker's contrast in percent; set whenever @set_contrast is
 * @check: returns a message if the controller cannot drive this setup, or else NULL; optional
 */
struct textlcd_family {
	u32 instruction_time;
	u32 data_time;
	u32 home_time;
	u32 slowest_hz;
	u32 power_on_ns;
	u32 max_i2c_hz;
	u32 max_spi_hz;
	enum textlcd_rom rom;
	bool starts_in_utf8;
	bool repeats_glyphs;
	u8 row_pitch;
	bool readable;
	bool shifts;
	bool changes_modes;
	bool is_oled;
	void (*reset)(struct textlcd_queue *queue, unsigned int controller, u8 function,
		      bool just_powered);
	void (*set_contrast)(struct textlcd_queue *queue, unsigned int controller, u8 function);
	u8 (*usual_contrast)(const struct textlcd_setup *setup);
	const char *(*check)(const struct textlcd_setup *setup);
};

/* The longest among the supported HD44780 modules: 39, 43 and 1530 us at 270 kHz. */
#define TEXTLCD_HD44780_TIMES \
	.instruction_time = 1053, .data_time = 1161, .home_time = 41310, .slowest_hz = 190000

/**
 * struct textlcd_setup - a panel's controllers, as its node describes them
 * @family: their kind
 * @geometry: the rows and columns that they drive
 * @rom: their character set at start, an &enum textlcd_rom; a US2066 is told to use it
 * @oscillator_hz: the slowest oscillator to allow for, or 0 for the default
 * @contrast: the contrast in percent, for a family that sets it by instruction
 * @five_volts: their supply is 5 V, not 3.3
 * @sequential: an OLED's segments are wired in order, not alternately
 * @follower: the ratio of an ST703x's voltage follower, or -1 for the usual one
 */
struct textlcd_setup {
	const struct textlcd_family *family;
	struct textlcd_geometry geometry;
	unsigned int rom;
	u32 oscillator_hz;
	u8 contrast;
	bool five_volts;
	bool sequential;
	s32 follower;
};

/* The distance between the addresses of two rows, or 0 if they lie as an HD44780's do. */
static inline unsigned int textlcd_row_pitch(const struct textlcd_setup *setup)
{
	const struct textlcd_geometry *geometry = &setup->geometry;

	return geometry->rows > 2 * geometry->controllers ? setup->family->row_pitch : 0;
}

/* The fastest I2C clock for a controller with a port of its own. At 5 V all take fast mode. */
static inline u32 textlcd_max_i2c_hz(const struct textlcd_setup *setup)
{
	return setup->five_volts ? TEXTLCD_I2C_FAST_MODE_HZ : setup->family->max_i2c_hz;
}

extern const struct textlcd_family textlcd_aip31068;
extern const struct textlcd_family textlcd_hd44780;
extern const struct textlcd_family textlcd_ks0073;
extern const struct textlcd_family textlcd_st7032;
extern const struct textlcd_family textlcd_st7036;
extern const struct textlcd_family textlcd_us2066;
extern const struct textlcd_family textlcd_ws0010;

/* The time to wait before a reset's first instruction, if the power has only just come. */
static inline u32 textlcd_power_on_us(const struct textlcd_setup *setup)
{
	return setup->family->power_on_ns / NSEC_PER_USEC;
}

/* The HD44780's reset by instruction, which the AiP31068 and KS0073 take too. */
void textlcd_hd44780_reset(struct textlcd_queue *queue, unsigned int controller, u8 function,
			   bool just_powered);

#endif
