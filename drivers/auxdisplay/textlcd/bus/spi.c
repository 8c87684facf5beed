// SPDX-License-Identifier: GPL-2.0
/* A byte a transfer, with RS on a GPIO line. Nothing comes back, so nothing is ever offline. */
#include <linux/gpio/consumer.h>
#include <linux/spi/spi.h>

#include "spi.h"
#include "wait.h"

#define FASTEST_HZ	5000000
#define RS_HOLD_NS	250
#define RESET_PULSE_NS	(1 * NSEC_PER_MSEC)

/**
 * struct spi_bus - a controller's own SPI port
 * @bus: the common part
 * @spi: the device
 * @rs: register select
 * @edge_ns: how long that may take to settle
 * @rs_level: what it was last set to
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

static void select_register(struct spi_bus *port, bool data)
{
	textlcd_bus_wait_until(ktime_add_ns(port->sent_at, RS_HOLD_NS + port->edge_ns));
	gpiod_set_value_cansleep(port->rs, data);
	port->rs_level = data;
	/* A posted write has landed once a read returns. */
	gpiod_get_value_cansleep(port->rs);
	textlcd_bus_delay(port->edge_ns);
}

static int spi_bus_write(struct textlcd_bus *bus, const struct textlcd_access *run, size_t count)
{
	struct spi_bus *port = container_of(bus, struct spi_bus, bus);
	int err = 0;

	for (; !err && count; run++, count--) {
		if (run->data != port->rs_level)
			select_register(port, run->data);
		textlcd_bus_wait_until(ktime_add_ns(port->sent_at, run->gap_ns));
		/* Unlike spi_write(), this takes a byte that is not fit for DMA. */
		err = spi_write_then_read(port->spi, &run->value, 1, NULL, 0);
		port->sent_at = ktime_get();
	}
	return err;
}

static int spi_bus_rest(struct textlcd_bus *bus)
{
	struct spi_bus *port = container_of(bus, struct spi_bus, bus);

	select_register(port, false);
	port->sent_at = ktime_get();
	return 0;
}

static const struct textlcd_bus_ops spi_bus_ops = {
	.rest = spi_bus_rest,
	.write = spi_bus_write,
};

static int get_lines(struct device *dev, struct spi_bus *port)
{
	struct gpio_desc *reset;

	port->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(port->rs))
		return dev_err_probe(dev, PTR_ERR(port->rs), "rs-gpios: cannot get entry 0\n");

	reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(reset))
		return dev_err_probe(dev, PTR_ERR(reset), "reset-gpios: cannot get entry 0\n");
	if (reset) {
		textlcd_bus_delay(RESET_PULSE_NS);
		gpiod_set_value_cansleep(reset, 0);
	}
	return 0;
}

struct textlcd_bus *textlcd_spi_bus_create(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct spi_bus *port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	int err;

	if (!port)
		return ERR_PTR(-ENOMEM);

	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, (u32)FASTEST_HZ);
	err = spi_setup(spi) ?: textlcd_read_edge_ns(dev, &port->edge_ns) ?: get_lines(dev, port);
	if (err)
		return ERR_PTR(err);

	port->spi = spi;
	port->bus.ops = &spi_bus_ops;
	port->bus.silence = "the SPI controller fails";
	port->bus.controllers = 1;
	port->bus.eight_bit = true;
	return &port->bus;
}
