// SPDX-License-Identifier: GPL-2.0
/* HD44780-compatible character LCDs, on GPIO lines and on I2C backpacks. */
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "base/compat.h"
#include "bus/backpack.h"
#include "bus/gpio.h"
#include "device.h"
#include "display.h"
#include "user/debugfs.h"
#include "user/frontend.h"

static int gpio_probe(struct platform_device *pdev)
{
	return textlcd_probe(&pdev->dev, textlcd_gpio_bus_create(&pdev->dev));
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

#if IS_REACHABLE(CONFIG_I2C)

static int backpack_probe(struct i2c_client *client)
{
	enum textlcd_expander expander = (uintptr_t)device_get_match_data(&client->dev);

	return textlcd_probe(&client->dev, textlcd_backpack_create(client, expander));
}

static void backpack_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(i2c_get_clientdata(client));
}

static const struct of_device_id backpack_of_match[] = {
	{ .compatible = "textlcd,pcf8574-backpack", .data = (void *)TEXTLCD_PCF8574 },
	{ .compatible = "textlcd,mcp23008-backpack", .data = (void *)TEXTLCD_MCP23008 },
	{ }
};
MODULE_DEVICE_TABLE(of, backpack_of_match);

/* Some kernels announce an I2C device by this name, not by its compatible. */
static const struct i2c_device_id backpack_ids[] = {
	{ .name = "pcf8574-backpack" },
	{ .name = "mcp23008-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, backpack_ids);

static struct i2c_driver backpack_driver = {
	.driver = {
		.name = "textlcd",
		.of_match_table = backpack_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.id_table = backpack_ids,
	.TEXTLCD_I2C_PROBE = backpack_probe,
	.shutdown = backpack_shutdown,
};

static int register_backpack_driver(void)
{
	return i2c_add_driver(&backpack_driver);
}

static void unregister_backpack_driver(void)
{
	i2c_del_driver(&backpack_driver);
}

#else

static int register_backpack_driver(void)
{
	return 0;
}

static void unregister_backpack_driver(void)
{
}

#endif

static int __init textlcd_init(void)
{
	int err;

	err = textlcd_workers_init();
	if (err)
		return err;
	textlcd_debugfs_init();

	err = platform_driver_register(&gpio_driver);
	if (err)
		goto exit_workers;

	err = register_backpack_driver();
	if (!err)
		return 0;

	platform_driver_unregister(&gpio_driver);
exit_workers:
	textlcd_debugfs_exit();
	textlcd_workers_exit();
	return err;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	unregister_backpack_driver();
	platform_driver_unregister(&gpio_driver);
	textlcd_frontend_exit();
	textlcd_debugfs_exit();
	textlcd_workers_exit();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780-compatible character LCD driver");
MODULE_LICENSE("GPL");
