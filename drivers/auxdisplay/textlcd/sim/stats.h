/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the simulator counts. A breach is something that a datasheet forbids. The state file
 * has the same names, in lower case with hyphens.
 */
#ifndef SIM_STATS_H
#define SIM_STATS_H

enum sim_stat {
	SIM_BREACH_E_CYCLE,
	SIM_BREACH_E_WIDTH,	/* E was high, or low, too briefly */
	SIM_BREACH_SETUP,	/* of RS or R/W */
	SIM_BREACH_HOLD,	/* of RS or R/W */
	SIM_BREACH_DATA_SETUP,
	SIM_BREACH_DATA_HOLD,
	SIM_BREACH_READ_DELAY,
	SIM_BREACH_BUSY,	/* a strobe was missed */
	SIM_BREACH_AFTER_FLAG,	/* within half a period of the busy flag clearing */
	SIM_BREACH_STALE_READ,	/* RAM was read after a write, with no address set */
	SIM_BREACH_FIGHT,	/* both sides drove a data line */
	SIM_BREACH_CLOCK,	/* a serial port was run too fast, or in the wrong mode */
	SIM_BREACH_FORBIDDEN,	/* a read or a setting that the chip does not allow */
	SIM_BREACH_KINDS,

	SIM_STROBES = SIM_BREACH_KINDS,
	SIM_INSTRUCTIONS,
	SIM_ADDRESS_SETS,
	SIM_ODD_ADDRESSES,	/* set to one that the line mode does not have */
	SIM_CLEARS,
	SIM_SHIFTS,
	SIM_DDRAM_WRITES,
	SIM_CGRAM_WRITES,
	SIM_RAM_READS,
	SIM_STATUS_READS,
	SIM_RW_RISES,
	SIM_DISPLAY_OFFS,
	SIM_BLANKINGS,		/* the last character of a controller's rows went */
	SIM_GLYPH_CHANGES,	/* a row changed in a glyph that was in sight */
	SIM_LIGHTINGS,		/* the backlight's pin came on */
	SIM_BACK_FEEDS,		/* a pin was driven high while the panel had no power */
	SIM_POWER_ONS,
	SIM_FAULT_AT,		/* when a pulse was last added or lost, on the monotonic clock */
	SIM_AWAY_NS,		/* the longest time out of the function set in force at "zero" */
	SIM_BUSY_NS,		/* the execution times, added up */
	SIM_DONE_AT,		/* when the last write is done with, on the monotonic clock */
	SIM_I2C_TRANSFERS,
	SIM_I2C_BYTES,		/* addresses included */
	SIM_I2C_BEGAN_AT,	/* when the first transfer began, on the monotonic clock */
	SIM_I2C_LONGEST_NS,
	SIM_I2C_STROBED_PORTS,	/* the last four port values on which E fell, a byte each */
	SIM_I2C_BUSY_NS,	/* how long the bus was taken, in all */
	SIM_LATE_ACCESSES,	/* to any port, while the host had it suspended or shut down */
	SIM_SUSPENDS,
	/* How the panel was at the last of them: */
	SIM_ASLEEP_HIGH_PINS,	/* a mask of the controller's pins that the host drove high */
	SIM_ASLEEP_SUPPLIED,
	SIM_ASLEEP_SHOWING,
	SIM_ASLEEP_BACKLIGHT,
	SIM_ASLEEP_CONTRAST,
	SIM_STATS
};

#endif
