// SPDX-License-Identifier: GPL-2.0
/*
 * A controller with an I2C port of its own. A transfer begins with a control byte, which
 * says whether instructions or data follow, and whether that holds for one byte or for
 * all the rest. No byte can serve as padding. So a byte that needs a short gap simply
 * follows the last, one that needs more gets its own control byte, and one that needs
 * more still begins a new transfer.
 */
#include <linux/i2c.h>

#include "i2c.h"
#include "i2c-port.h"
#include "wait.h"

#define CONTROL_ONE_BYTE	0x80
#define CONTROL_DATA		0x40
/* The fastest that these controllers go. */
#define FASTEST_KHZ		400

/**
 * struct direct_bus - a controller's own I2C port
 * @bus: the common part
 * @port: carries bytes, in whatever transfers the adapter has
 * @sent_at: when the last transfer ended
 */
struct direct_bus {
	struct textlcd_bus bus;
	struct textlcd_port port;
	ktime_t sent_at;
};

/* Whether @next can follow in this transfer, @bytes later. */
static bool can_follow(const struct textlcd_port *port, const struct textlcd_access *next,
		       const struct textlcd_access *end, unsigned int bytes)
{
	return next < end && next->gap_ns <= bytes * port->fastest_byte_ns &&
	       port->count + bytes <= port->run_max;
}

/* Whether @next can follow the last byte directly, with no control byte between them. */
static bool can_stream(const struct textlcd_port *port, const struct textlcd_access *next,
		       const struct textlcd_access *end)
{
	return can_follow(port, next, end, 1) && next->data == next[-1].data;
}

/* Queues one transfer, and returns the first access that is not in it. */
static const struct textlcd_access *fill_transfer(struct textlcd_port *port,
						  const struct textlcd_access *next,
						  const struct textlcd_access *end)
{
	u8 *control;

	for (;;) {
		control = textlcd_port_add(port, next->data ? CONTROL_DATA : 0);
		textlcd_port_add(port, next++->value);
		if (can_stream(port, next, end) || !can_follow(port, next, end, 2))
			break;
		*control |= CONTROL_ONE_BYTE;
	}
	while (can_stream(port, next, end))
		textlcd_port_add(port, next++->value);
	return next;
}

static int direct_write(struct textlcd_bus *bus, const struct textlcd_access *run, size_t count)
{
	struct direct_bus *direct = container_of(bus, struct direct_bus, bus);
	const struct textlcd_access *end = run + count;
	int err;

	while (run < end) {
		/* Wake three bytes early: the address, a control byte and the byte itself. */
		textlcd_bus_wait_until(ktime_sub_ns(ktime_add_ns(direct->sent_at, run->gap_ns),
						    3 * direct->port.fastest_byte_ns));
		run = fill_transfer(&direct->port, run, end);
		err = textlcd_port_send(&direct->port);
		direct->sent_at = ktime_get();
		if (err)
			return err;
	}
	return 0;
}

static int direct_lower_pins(struct textlcd_bus *bus)
{
	container_of(bus, struct direct_bus, bus)->sent_at = ktime_get();
	return 0;
}

static const struct textlcd_bus_ops direct_ops = {
	.lower_pins = direct_lower_pins,
	.write = direct_write,
};

struct textlcd_bus *textlcd_i2c_bus_create(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct direct_bus *direct = devm_kzalloc(dev, sizeof(*direct), GFP_KERNEL);
	int err;

	if (!direct)
		return ERR_PTR(-ENOMEM);

	err = textlcd_port_init(&direct->port, &direct->bus, client, TEXTLCD_NO_EXPANDER,
				FASTEST_KHZ);
	if (err || direct->port.run_max < 2)
		return ERR_PTR(dev_err_probe(dev, -EOPNOTSUPP,
					     "the adapter cannot write two bytes at once\n"));

	direct->bus.ops = &direct_ops;
	direct->bus.byte_ns = direct->port.byte_ns;
	direct->bus.controllers = 1;
	direct->bus.eight_bit = true;
	return &direct->bus;
}
