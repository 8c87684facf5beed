/* SPDX-License-Identifier: GPL-2.0 */
/* A stand-in is an I2C chip that textlcd adopt emulates for a program. This describes one. */
#ifndef ADOPT_STAND_IN_H
#define ADOPT_STAND_IN_H

#include "port.h"

enum stand_in_kind {
	NO_STAND_IN,
	/* Port expanders in front of the LCD's pins. The last is on Adafruit's plate. */
	STAND_IN_PCF8574,
	STAND_IN_MCP23008,
	STAND_IN_MCP23017,
	/* A controller that has an I2C port of its own. */
	STAND_IN_CONTROLLER,
	/* Lamps, which are the chips that drive a backlight. */
	STAND_IN_PCA9633,
	STAND_IN_SGM31323,
	STAND_IN_SN3193,
	STAND_IN_DFROBOT_RGB,
	STAND_IN_KINDS
};

struct stand_in {
	enum stand_in_kind kind;
	int bus, address;
	unsigned int bus_hz;
	enum family family;
	bool keeps_light;	/* what the program does to the backlight is not passed on */

	/* For an expander: the bit of its port for each signal, or 0 for one that is not wired. */
	u8 pins[LCD_SIGNALS];
	bool active_low;	/* the backlight is on while its pin is low */
};

#endif
