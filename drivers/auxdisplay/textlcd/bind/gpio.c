// SPDX-License-Identifier: GPL-2.0
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "../bus/gpio.h"
#include "../device.h"
#include "bind.h"

static int gpio_probe(struct platform_device *pdev)
{
	return textlcd_probe(&pdev->dev, textlcd_gpio_bus_create(&pdev->dev), NULL);
}

static void gpio_shutdown(struct platform_device *pdev)
{
	textlcd_shutdown(platform_get_drvdata(pdev));
}

static const struct of_device_id gpio_of_match[] = {
	{ .compatible = "hit,hd44780" },
	{ }
};
MODULE_DEVICE_TABLE(of, gpio_of_match);

static struct platform_driver gpio_driver = {
	.driver = {
		.name = "textlcd",
		.of_match_table = gpio_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.probe = gpio_probe,
	.shutdown = gpio_shutdown,
};

int textlcd_gpio_register(void)
{
	return platform_driver_register(&gpio_driver);
}

void textlcd_gpio_unregister(void)
{
	platform_driver_unregister(&gpio_driver);
}
