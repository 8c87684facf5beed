// SPDX-License-Identifier: GPL-2.0
/* Binds a display on SPI. The ST7036 is the only such controller that the driver knows. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "../bus/spi.h"
#include "../controller/family.h"
#include "../device.h"
#include "../power.h"
#include "bind.h"

static int lcd_spi_probe(struct spi_device *spi)
{
	struct textlcd_bus *bus = textlcd_spi_bus_create(spi, textlcd_st7036.max_spi_hz);

	if (IS_ERR(bus))
		return PTR_ERR(bus);
	return textlcd_probe(&spi->dev, bus, &textlcd_st7036);
}

static void lcd_spi_remove(struct spi_device *spi)
{
	textlcd_remove(&spi->dev);
}

static const struct of_device_id lcd_spi_of_match[] = {
	{ .compatible = "sitronix,st7036" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcd_spi_of_match);

static const struct spi_device_id lcd_spi_ids[] = {
	{ .name = "st7036" },
	{ }
};
MODULE_DEVICE_TABLE(spi, lcd_spi_ids);

static struct spi_driver lcd_spi_driver = {
	.driver = {
		.name = "textlcd",
		.of_match_table = lcd_spi_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.id_table = lcd_spi_ids,
	.probe = lcd_spi_probe,
	.remove = lcd_spi_remove,
};

int textlcd_spi_register(void)
{
	return spi_register_driver(&lcd_spi_driver);
}

void textlcd_spi_unregister(void)
{
	spi_unregister_driver(&lcd_spi_driver);
}
