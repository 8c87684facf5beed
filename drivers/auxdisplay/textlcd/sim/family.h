/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How one simulated display differs from another: the timing that its datasheet asks for, and
 * its family, which is the kind of controller chip. The HD44780 is one family. The others are
 * its relatives, which take the same instructions and add their own.
 */
#ifndef SIM_FAMILY_H
#define SIM_FAMILY_H

#include <linux/types.h>

struct sim_controller;
struct sim_panel;

/**
 * struct sim_pin_timing - the shortest times allowed on a display's pins, in nanoseconds
 * @cycle: from one rise of E to the next
 * @width: for which E stays high, or low
 * @setup: from a change of RS or R/W until E rises
 * @hold: from the fall of E until RS or R/W may change
 * @data_setup: from a change of the data until E falls
 * @data_hold: from the fall of E until the data may change
 * @read_delay: from the rise of E until the display's data is valid
 */
struct sim_pin_timing {
	u16 cycle;
	u16 width;
	u16 setup;
	u16 hold;
	u16 data_setup;
	u16 data_hold;
	u16 read_delay;
};

/**
 * struct sim_durations - how long a controller is busy, in nanoseconds
 * @instruction: after most instructions
 * @data: after a read or write of RAM
 * @home: after home or clear
 * @period: one period of its oscillator; 0 for a family that has durations of its own
 */
struct sim_durations {
	u32 instruction;
	u32 data;
	u32 home;
	u32 period;
};

/* How DDRAM is divided: lines of @length cells, whose addresses start @pitch apart. */
struct sim_layout {
	u8 lines;
	u8 length;
	u8 pitch;
};

/**
 * struct sim_family - how one of the HD44780's relatives differs from it
 * @name: the value of the node's "controller" property
 * @rom: the name of its usual character set, for programs that draw the display
 * @durations: with its oscillator at the slowest; all 0 to use those in datasheets.c
 * @power_up_ns: how long it ignores the bus after it gets power
 * @slow_after_power_on: its first two function sets take 4.1 ms and 100 us
 * @fastest_i2c_hz: the limit of its own I2C interface at 3.3 V; 0 if it has none
 * @fastest_spi_hz: the limit of its own SPI interface at 3.3 V; 0 if it has none
 * @intercept: sees each byte that is written, and may change it. Returns true if it has dealt
 *	with the byte, and false to have it treated as an HD44780 would.
 * @see_nibble: sees each strobe of a write, after the strobe has had its effect
 * @layout: changes @layout from the HD44780's to its own
 * @drives_glass: returns false if its own settings leave the display blank
 *
 * Each of the four functions may be NULL. Their is_data is true for a byte that is meant for
 * RAM, and false for an instruction.
 */
struct sim_family {
	const char *name;
	const char *rom;
	struct sim_durations durations;
	u32 power_up_ns;
	bool slow_after_power_on;
	u32 fastest_i2c_hz;
	u32 fastest_spi_hz;
	bool (*intercept)(struct sim_panel *panel, struct sim_controller *controller, bool is_data,
			  u8 *byte);
	void (*see_nibble)(struct sim_controller *controller, bool is_data, u8 nibble);
	void (*layout)(const struct sim_panel *panel, const struct sim_controller *controller,
		       struct sim_layout *layout);
	bool (*drives_glass)(const struct sim_panel *panel,
			     const struct sim_controller *controller);
};

/**
 * struct sim_extras - the state that only the HD44780's relatives have; all 0 at power-on
 * @extended: the extended instructions are selected; an ST703x calls them table 1
 * @four_lines: a KS0073 or US2066 is in four-line mode
 * @contrast: the code that an ST703x or US2066 was last sent
 * @font_table: the character set that a US2066 or WS0010 was told to use
 * @oled_set: a US2066's third set of instructions is selected
 * @pending_instruction: the instruction whose argument a US2066 expects next, or 0
 * @needs_clear: a US2066's ROM has been chosen since its last clear
 * @core_unpowered: a US2066 at 5 V has had its regulator switched off
 * @booster: an ST703x doubles its supply
 * @follower: an ST703x's voltage follower, which makes the LCD's drive voltage, is on
 * @follower_gain: that follower's setting, 0 to 7
 * @three_line_bias: an ST7036's bias is set for three lines
 * @converter: a WS0010's DC-DC converter is on
 * @graphics: a WS0010 is in graphics mode
 * @zero_nibbles: how many nibbles of 0 a WS0010 has had in a row
 */
struct sim_extras {
	bool extended;
	bool four_lines;
	u8 contrast;
	u8 font_table;
	bool oled_set;
	u8 pending_instruction;
	bool needs_clear;
	bool core_unpowered;
	bool booster;
	bool follower;
	u8 follower_gain;
	bool three_line_bias;
	bool converter;
	bool graphics;
	u8 zero_nibbles;
};

#endif
