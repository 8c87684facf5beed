/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the simulator counts and records for tests. The state file in debugfs has the same
 * names, in lower case with hyphens. A name that ends in _AT is a time on the monotonic clock,
 * in nanoseconds. The control file's "zero" command sets them all to 0.
 */
#ifndef SIM_STATS_H
#define SIM_STATS_H

enum sim_stat {
	/* Breaches: things that the host did and a datasheet forbids. */
	SIM_BREACH_E_CYCLE,	/* E rose too soon after its last rise */
	SIM_BREACH_E_WIDTH,	/* E was high, or low, too briefly */
	SIM_BREACH_SETUP,	/* RS or R/W changed too shortly before E rose */
	SIM_BREACH_HOLD,	/* RS or R/W changed while E was high, or too soon after */
	SIM_BREACH_DATA_SETUP,	/* the data changed too shortly before E fell */
	SIM_BREACH_DATA_HOLD,	/* the data changed too soon after E fell */
	SIM_BREACH_READ_DELAY,	/* the data was read too soon after E rose */
	SIM_BREACH_BUSY,	/* the controller was busy, and so missed a strobe or a byte */
	SIM_BREACH_AFTER_FLAG,	/* a strobe came within half a period of the busy flag clearing */
	SIM_BREACH_STALE_READ,	/* RAM was read after a write, with no address set */
	SIM_BREACH_FIGHT,	/* two outputs drove one data line */
	SIM_BREACH_CLOCK,	/* I2C or SPI was run too fast, or in the wrong mode */
	SIM_BREACH_FORBIDDEN,	/* a read or a setting that the chip does not allow */
	SIM_BREACH_KINDS,

	/* What the host asked of the controllers. */
	SIM_STROBES = SIM_BREACH_KINDS,	/* pulses on E */
	SIM_INSTRUCTIONS,
	SIM_ADDRESS_SETS,
	SIM_ODD_ADDRESSES,	/* DDRAM addresses that were set, and are in none of its lines */
	SIM_CLEARS,
	SIM_SHIFTS,
	SIM_DDRAM_WRITES,
	SIM_CGRAM_WRITES,
	SIM_RAM_READS,
	SIM_STATUS_READS,
	SIM_RW_RISES,

	/* What a person would see as a flicker. */
	SIM_DISPLAY_OFFS,	/* the display was switched off by instruction */
	SIM_BLANKINGS,		/* a controller's rows had text, and became all blank */
	SIM_GLYPH_CHANGES,	/* a row of dots changed in a glyph that was in sight */
	SIM_LIGHTINGS,		/* the backlight's pin went high */

	/* Power and time. */
	SIM_BACK_FEEDS,		/* a pin was driven high while the panel had no power */
	SIM_POWER_ONS,
	SIM_FAULT_AT,		/* when a countdown last added or lost a pulse on E */
	SIM_AWAY_NS,		/* the longest time away from the function set in force at "zero" */
	SIM_BUSY_NS,		/* how long the controllers were busy, in all */
	SIM_DONE_AT,		/* when the controllers finish the last byte */

	/* The I2C bus. Each message counts as a transfer. */
	SIM_I2C_TRANSFERS,
	SIM_I2C_BYTES,		/* addresses included */
	SIM_I2C_BEGAN_AT,	/* when the first transfer began */
	SIM_I2C_LONGEST_NS,	/* how long the longest transfer took */
	SIM_I2C_STROBED_PORTS,	/* an expander's output at the last 4 falls of E, newest lowest */
	SIM_I2C_BUSY_NS,	/* how long the bus was taken, in all */

	/* System sleep. The SIM_ASLEEP_* values say how the panel was at the last suspend. */
	SIM_LATE_ACCESSES,	/* uses of the panel after the host suspended it or shut it down */
	SIM_SUSPENDS,
	SIM_ASLEEP_HIGH_PINS,	/* a mask of the controller's pins that the host drove high */
	SIM_ASLEEP_SUPPLIED,	/* 1 if it had power */
	SIM_ASLEEP_SHOWING,	/* 1 if the first controller showed text */
	SIM_ASLEEP_BACKLIGHT,	/* in percent */
	SIM_ASLEEP_CONTRAST,	/* in thousandths of the supply */
	SIM_STATS
};

#endif
