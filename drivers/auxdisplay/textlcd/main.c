// SPDX-License-Identifier: GPL-2.0
/* Character LCDs built on the HD44780 and its relatives. */
#include <linux/module.h>

#include "bind/bind.h"
#include "user/debugfs.h"
#include "user/frontend.h"
#include "worker.h"

static int __init textlcd_init(void)
{
	int err;

	err = textlcd_workqueue_create();
	if (err)
		return err;
	textlcd_debugfs_init();

	err = textlcd_gpio_register();
	if (err)
		goto clean_up;
	err = textlcd_i2c_register();
	if (err)
		goto unregister_gpio;
	err = textlcd_spi_register();
	if (err)
		goto unregister_i2c;
	return 0;

unregister_i2c:
	textlcd_i2c_unregister();
unregister_gpio:
	textlcd_gpio_unregister();
clean_up:
	textlcd_frontend_exit();
	textlcd_debugfs_exit();
	textlcd_workqueue_destroy();
	return err;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	textlcd_spi_unregister();
	textlcd_i2c_unregister();
	textlcd_gpio_unregister();
	textlcd_frontend_exit();
	textlcd_debugfs_exit();
	textlcd_workqueue_destroy();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780-compatible character LCD driver");
MODULE_VERSION("1.3.0");
MODULE_LICENSE("GPL");
