/* SPDX-License-Identifier: GPL-2.0 */
/* The eight pins of an I2C port expander, on whatever adapter it hangs. */
#ifndef TEXTLCD_EXPANDER_H
#define TEXTLCD_EXPANDER_H

#include <linux/types.h>

/* The most port values that one transfer carries. */
#define TEXTLCD_PORT_RUN_MAX	256

struct i2c_client;

enum textlcd_expander {
	TEXTLCD_PCF8574,
	TEXTLCD_MCP23008,
};

/**
 * struct textlcd_port - an expander's port
 * @client: the expander
 * @expander: its kind
 * @run_max: how many port values the adapter takes in one transfer
 * @count: how many are waiting
 * @buffer: a register number, for an expander that has them, then the values
 */
struct textlcd_port {
	struct i2c_client *client;
	enum textlcd_expander expander;
	unsigned int run_max;
	unsigned int count;
	u8 buffer[1 + TEXTLCD_PORT_RUN_MAX];
};

int textlcd_port_init(struct textlcd_port *port, struct i2c_client *client,
		      enum textlcd_expander expander, unsigned int run_max);
int textlcd_port_configure(struct textlcd_port *port, u8 levels);
int textlcd_port_set_inputs(struct textlcd_port *port, u8 inputs);
int textlcd_port_queue(struct textlcd_port *port, u8 levels);
int textlcd_port_send(struct textlcd_port *port);
int textlcd_port_read(struct textlcd_port *port);

#endif
