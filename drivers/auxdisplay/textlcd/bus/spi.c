// SPDX-License-Identifier: GPL-2.0
/*
 * A controller's own SPI port: one byte in each transfer, with RS on a GPIO line.
 * Nothing comes back, so a display that is unplugged cannot be noticed.
 */
#include <linux/spi/spi.h>

#include "../base/provider.h"
#include "spi.h"
#include "wait.h"

#define RS_HOLD_NS	250

/**
 * struct spi_bus - a controller's own SPI port
 * @bus: the common part
 * @spi: the device
 * @rs: register select
 * @edge_ns: how long @rs may take to settle
 * @rs_level: what @rs was last set to
 * @sent_at: when the last byte had gone
 */
struct spi_bus {
	struct textlcd_bus bus;
	struct spi_device *spi;
	struct gpio_desc *rs;
	u32 edge_ns;
	bool rs_level;
	ktime_t sent_at;
};

static int select_register(struct spi_bus *port, bool data)
{
	if (!textlcd_line_is_present(port->rs))
		return -ENODEV;

	textlcd_bus_wait_until(ktime_add_ns(port->sent_at, RS_HOLD_NS + port->edge_ns));
	gpiod_set_value_cansleep(port->rs, data);
	port->rs_level = data;
	/* The write may wait in a queue, as on a Raspberry Pi 5. A read cannot overtake it. */
	gpiod_get_value_cansleep(port->rs);
	textlcd_bus_delay(port->edge_ns);
	return 0;
}

static int spi_bus_write(struct textlcd_bus *bus, const struct textlcd_access *run, size_t count)
{
	struct spi_bus *port = container_of(bus, struct spi_bus, bus);
	int err;

	for (; count; run++, count--) {
		if (run->data != port->rs_level) {
			err = select_register(port, run->data);
			if (err)
				return err;
		}

		textlcd_bus_wait_until(ktime_add_ns(port->sent_at, run->gap_ns));
		/* Unlike spi_write(), this takes a byte that is not fit for DMA. */
		err = spi_write_then_read(port->spi, &run->value, 1, NULL, 0);
		port->sent_at = ktime_get();
		if (err)
			return err;
	}
	return 0;
}

static int spi_bus_lower_pins(struct textlcd_bus *bus)
{
	struct spi_bus *port = container_of(bus, struct spi_bus, bus);
	int err;

	/* This makes RS an output again, in case a program has made it an input. */
	textlcd_set_line(port->rs, port->rs_level);
	err = select_register(port, false /* data */);
	port->sent_at = ktime_get();
	return err;
}

static const struct textlcd_bus_ops spi_bus_ops = {
	.lower_pins = spi_bus_lower_pins,
	.write = spi_bus_write,
};

struct textlcd_bus *textlcd_spi_bus_create(struct spi_device *spi, u32 max_hz)
{
	struct device *dev = &spi->dev;
	struct spi_bus *port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	int err;

	if (!port)
		return ERR_PTR(-ENOMEM);

	port->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(port->rs))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(port->rs),
					     "rs-gpios: cannot get entry 0\n"));

	err = textlcd_read_edge_ns(dev, &port->edge_ns);
	if (err)
		return ERR_PTR(err);

	if (spi->max_speed_hz > max_hz)
		dev_warn(dev, "spi-max-frequency: this controller takes %u Hz at most\n", max_hz);
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, max_hz);
	err = spi_setup(spi);
	if (err)
		return ERR_PTR(err);

	port->spi = spi;
	port->bus.ops = &spi_bus_ops;
	port->bus.offline_reason = "the SPI or GPIO controller fails";
	port->bus.controllers = 1;
	port->bus.eight_bit = true;
	return &port->bus;
}
