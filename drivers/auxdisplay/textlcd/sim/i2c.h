/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that the simulated adapter can have on it. */
#ifndef SIM_I2C_H
#define SIM_I2C_H

#include "panel.h"

/**
 * struct sim_chip - something that answers an address; its calls have the panel's lock
 * @panel: what it is part of
 * @address: where it answers
 * @power_on: if set, resets it
 * @write: takes a byte, which may be the first of a message
 * @read: gives one; NULL if it must not be read
 */
struct sim_chip {
	struct sim_panel *panel;
	u32 address;
	void (*power_on)(struct sim_chip *chip, s64 now);
	void (*write)(struct sim_chip *chip, u8 byte, bool first, s64 now);
	u8 (*read)(struct sim_chip *chip, s64 now);
};

/* Each reads the adapter's node, and may return an error pointer. */
struct sim_chip *sim_make_expander(struct sim_panel *panel, struct device_node *node);
struct sim_chip *sim_make_i2c_controller(struct sim_panel *panel, struct device_node *node,
					 u32 clock_ns);
/* Returns NULL if the node names no LED driver chip. */
struct sim_chip *sim_make_lamp(struct sim_panel *panel, struct device_node *node);
/* NULL if the node has no mux-channel. */
struct sim_chip *sim_make_mux(struct sim_panel *panel, struct device_node *node);
/* Whether the adapter reaches the panel's chips. It always does if @mux is NULL. */
bool sim_mux_reaches_panel(struct sim_chip *mux);

#endif
