/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that can be on a simulated display's I2C bus, as the adapter in i2c.c sees them. */
#ifndef SIM_I2C_H
#define SIM_I2C_H

#include "panel.h"

/**
 * struct sim_i2c_chip - a chip on the bus
 * @panel: the simulated display that it is part of
 * @address: the I2C address that it answers
 * @power_on: resets it; may be NULL
 * @write: gives it a byte from the host; "first" is true for the first byte of a message
 * @read: returns its next byte for the host; NULL if its datasheet forbids reads
 *
 * The functions are called with the panel's lock held, and "now" is on the clock of sim_now().
 */
struct sim_i2c_chip {
	struct sim_panel *panel;
	u32 address;
	void (*power_on)(struct sim_i2c_chip *chip, s64 now);
	void (*write)(struct sim_i2c_chip *chip, u8 byte, bool first, s64 now);
	u8 (*read)(struct sim_i2c_chip *chip, s64 now);
};

/* Each of these makes a chip as the adapter's @node describes it, or returns an error pointer. */

/* A GPIO expander that drives the display's pins. */
struct sim_i2c_chip *sim_make_expander(struct sim_panel *panel, struct device_node *node);
/* A display controller that has I2C itself. @clock_ns is the period of the bus's clock. */
struct sim_i2c_chip *sim_make_controller_chip(struct sim_panel *panel, struct device_node *node,
					      u32 clock_ns);
/* An LED driver for the backlight, or NULL if the node has no "lamp". */
struct sim_i2c_chip *sim_make_lamp(struct sim_panel *panel, struct device_node *node);
/* A multiplexer in front of the other chips, or NULL if the node has no "mux-channel". */
struct sim_i2c_chip *sim_make_mux(struct sim_panel *panel, struct device_node *node);

/* Whether the adapter reaches the panel's chips. It always does if @mux is NULL. */
bool sim_mux_reaches_panel(struct sim_i2c_chip *mux);

#endif
