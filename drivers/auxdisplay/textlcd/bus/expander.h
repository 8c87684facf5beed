/* SPDX-License-Identifier: GPL-2.0 */
/* The eight pins of an I2C port expander, on whatever adapter it hangs. */
#ifndef TEXTLCD_EXPANDER_H
#define TEXTLCD_EXPANDER_H

#include <linux/bits.h>
#include <linux/types.h>

/* The MCP23008's registers, and those of an MCP23017's port A in its second bank. */
#define MCP_IODIR		0x00
#define MCP_IPOL		0x01
#define MCP_IOCON		0x05
#define MCP_GPPU		0x06
#define MCP_GPIO		0x09
#define MCP_OLAT		0x0a

#define MCP_IOCON_SEQOP		BIT(5)	/* a long write stays on one register */
#define MCP_IOCON_BANK		BIT(7)
#define MCP23017_IOCON_IN_USE	(MCP_IOCON_BANK | MCP_IOCON_SEQOP)

/* The most port values that one transfer carries. */
#define TEXTLCD_PORT_RUN_MAX	256

struct i2c_client;

enum textlcd_expander {
	TEXTLCD_PCF8574,
	TEXTLCD_MCP23008,
	TEXTLCD_MCP23017,	/* its port B */
	TEXTLCD_NO_EXPANDER,	/* the bytes go to a controller */
};

/**
 * struct textlcd_port - an expander's port
 * @client: the expander
 * @expander: its kind
 * @byte_ns: how long a byte on the bus takes
 * @fastest_byte_ns: the least that it can
 * @run_max: how many port values the adapter takes in one transfer
 * @count: how many are waiting
 * @buffer: a register number, for an expander that has them, then the values
 */
struct textlcd_port {
	struct i2c_client *client;
	enum textlcd_expander expander;
	u32 byte_ns;
	u32 fastest_byte_ns;
	unsigned int run_max;
	unsigned int count;
	u8 buffer[1 + TEXTLCD_PORT_RUN_MAX];
};

/* There must be room. Returns where @byte waits. */
static inline u8 *textlcd_port_add(struct textlcd_port *port, u8 byte)
{
	port->buffer[++port->count] = byte;
	return &port->buffer[port->count];
}

int textlcd_port_init(struct textlcd_port *port, struct i2c_client *client,
		      enum textlcd_expander expander, u32 fastest_khz);
int textlcd_port_configure(struct textlcd_port *port, u8 levels);
int textlcd_port_set_inputs(struct textlcd_port *port, u8 inputs);
int textlcd_port_queue(struct textlcd_port *port, u8 levels);
int textlcd_port_send(struct textlcd_port *port);
int textlcd_port_read(struct textlcd_port *port);

#endif
