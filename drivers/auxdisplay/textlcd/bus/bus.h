/* SPDX-License-Identifier: GPL-2.0 */
/* Pins and nanoseconds: how bytes get to a controller. Every call may sleep. */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include "../base/geometry.h"

#define TEXTLCD_RED	BIT(0)
#define TEXTLCD_GREEN	BIT(1)
#define TEXTLCD_BLUE	BIT(2)

struct textlcd_bus;

/**
 * struct textlcd_access - one byte to or from a controller
 * @gap_ns: the least time between that controller's previous strobe and this one
 * @value: the byte
 * @controller: whose E to strobe
 * @data: the level of RS: a byte of RAM, not an instruction or the status
 * @one_strobe: on a 4-bit bus, send only the upper half of @value
 */
struct textlcd_access {
	u32 gap_ns;
	u8 value;
	u8 controller;
	bool data;
	bool one_strobe;
};

/**
 * struct textlcd_bus_ops - what a bus does; each returns a negative errno on failure
 * @rest: takes the pins from any state to all low, and counts as a strobe
 * @write: sends a run, which may be empty, and brings the backlight up to date
 * @read: returns a byte; called only on a bus that is readable
 * @buttons: if set, gives a bit for each one that is down; may run beside the others
 * @release: if set, is the last call
 */
struct textlcd_bus_ops {
	int (*rest)(struct textlcd_bus *bus);
	int (*write)(struct textlcd_bus *bus, const struct textlcd_access *run, size_t count);
	int (*read)(struct textlcd_bus *bus, const struct textlcd_access *access);
	u8 (*buttons)(struct textlcd_bus *bus);
	void (*release)(struct textlcd_bus *bus);
};

/**
 * struct textlcd_bus - the part of a bus that the layers above see
 * @ops: its operations
 * @silence: what to tell the user when they fail
 * @byte_ns: roughly how long a byte takes, or 0 if that is negligible
 * @controllers: how many E lines there are
 * @eight_bit: all eight data lines are wired
 * @readable: the device tree says that reads are safe
 * @has_backlight: one of the pins switches the backlight
 * @has_colour: three do, one for each colour
 * @backlight: the colours that should be lit; any will do for a white one
 *
 * Each kind has a constructor, which returns a device-managed bus, or an
 * ERR_PTR() after logging the reason.
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	const char *silence;
	u32 byte_ns;
	u8 controllers;
	bool eight_bit;
	bool readable;
	bool has_backlight;
	bool has_colour;
	u8 backlight;
};

#endif
