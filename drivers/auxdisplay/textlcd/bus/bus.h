/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A bus gets bytes to a controller, with the timing that its pins need. A strobe is one
 * pulse on the controller's E pin, which moves a byte or half of one. Calls may sleep.
 */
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
 * @lower_pins: takes the pins from any state to all low. The next gap counts from then
 * @write: sends a run of bytes, which may be empty, and sets the backlight's pins
 * @read: returns a byte; called only on a bus that is readable
 * @buttons: if set, returns a bit for each button that is down. Unlike the others, it is
 *	     not called by the worker, and may run at the same time as they do
 * @release: if set, leaves the hardware as other software expects it, until the next @lower_pins
 */
struct textlcd_bus_ops {
	int (*lower_pins)(struct textlcd_bus *bus);
	int (*write)(struct textlcd_bus *bus, const struct textlcd_access *run, size_t count);
	int (*read)(struct textlcd_bus *bus, const struct textlcd_access *access);
	int (*buttons)(struct textlcd_bus *bus);
	void (*release)(struct textlcd_bus *bus);
};

/**
 * struct textlcd_bus - the part of a bus that the layers above see
 * @ops: its operations
 * @offline_reason: what to tell the user when the operations fail
 * @i2c_hz: its clock rate, if it is I2C and the firmware gives one; otherwise 0
 * @byte_ns: roughly how long a byte takes, or 0 if that is negligible
 * @controllers: how many E lines there are
 * @eight_bit: all eight data lines are wired
 * @readable: R/W is wired and the device tree allows reads, with textlcd,busy-flag
 * @has_backlight: one of the pins switches the backlight
 * @has_colour: three pins do that, one for each colour
 * @lit_colours: the colours that should be lit. Any colour lights a white backlight
 *
 * Each kind has a constructor, which returns a device-managed bus, or an
 * ERR_PTR() after logging the reason.
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	const char *offline_reason;
	u32 i2c_hz;
	u32 byte_ns;
	u8 controllers;
	bool eight_bit;
	bool readable;
	bool has_backlight;
	bool has_colour;
	u8 lit_colours;
};

static inline void textlcd_bus_release(struct textlcd_bus *bus)
{
	if (bus->ops->release)
		bus->ops->release(bus);
}

#endif
