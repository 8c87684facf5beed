// SPDX-License-Identifier: GPL-2.0
/*
 * A simulated character LCD for testing drivers, which checks each change on its pins against
 * the datasheets. This file makes one, called a panel, from a device-tree node. panel.h
 * introduces the parts, and Documentation/simulator.md the node's properties.
 */
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "panel.h"

#define ROOM_MILLICELSIUS	25000

static struct dentry *debugfs_root;

/* The properties that are read here override what the datasheet and the family have set. */
static int read_glass(struct sim_panel *panel)
{
	struct device *dev = panel->dev;

	device_property_read_u32(dev, "columns", &panel->columns);
	device_property_read_u32(dev, "rows", &panel->rows);
	if (!panel->columns || panel->columns > SIM_MAX_COLUMNS ||
	    !panel->rows || panel->rows > SIM_MAX_ROWS)
		return dev_err_probe(dev, -EINVAL, "columns must be 1 to 80, and rows 1 to 4\n");

	/* Row 3 usually goes on in DDRAM from where row 1 ends. */
	if (!panel->third_row_address)
		panel->third_row_address = panel->columns;
	device_property_read_u32(dev, "third-row-address", &panel->third_row_address);

	/* One controller has 80 cells, which is four rows of at most 20. */
	panel->controller_count = panel->rows > 2 && panel->columns > 20 ? 2 : 1;
	if (device_property_read_bool(dev, "two-controllers"))
		panel->controller_count = 2;

	panel->rom = panel->family->rom;
	device_property_read_string(dev, "rom", &panel->rom);
	panel->split_line = device_property_read_bool(dev, "split-line");
	return 0;
}

static void remove_directory(void *directory)
{
	debugfs_remove(directory);
}

static int read_node(struct sim_panel *panel)
{
	struct device *dev = panel->dev;
	int err;

	err = sim_choose_datasheet(panel);
	if (err)
		return err;
	err = sim_choose_family(panel);
	if (err)
		return err;

	panel->clear_keeps_address = device_property_read_bool(dev, "clear-keeps-address");
	panel->switched_supply = device_property_read_bool(dev, "switched-supply");
	panel->pwm_millivolts = SIM_VDD_MILLIVOLTS;
	device_property_read_u32(dev, "pwm-millivolts", &panel->pwm_millivolts);
	panel->pwm_millivolts = min_t(u32, panel->pwm_millivolts, SIM_VDD_MILLIVOLTS);
	sim_board_init(panel);
	return read_glass(panel);
}

/* Registers the GPIO chip, the buses and the other devices that the node asks for. */
static int add_interfaces(struct sim_panel *panel)
{
	static int (*const adders[])(struct sim_panel *panel) = {
		sim_add_gpio, sim_add_pwm, sim_add_iio, sim_add_buttons, sim_add_i2c, sim_add_spi,
	};
	unsigned int i;
	int err;

	for (i = 0; i < ARRAY_SIZE(adders); i++) {
		err = adders[i](panel);
		if (err)
			return err;
	}
	return 0;
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct dentry *directory;
	struct sim_panel *panel;
	int err;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	platform_set_drvdata(pdev, panel);
	panel->dev = dev;
	err = read_node(panel);
	if (err)
		return err;

	spin_lock_init(&panel->lock);
	panel->pin_levels = SIM_DATA_LINES; /* the controller pulls them up */
	panel->backlight_duty = SIM_NO_PWM;
	panel->contrast = SIM_GOOD_CONTRAST;
	panel->millicelsius = ROOM_MILLICELSIUS;

	spin_lock_irq(&panel->lock);
	sim_reset_wiring(panel);
	sim_follow_supply(panel, sim_now(panel));
	spin_unlock_irq(&panel->lock);

	err = add_interfaces(panel);
	if (err)
		return err;

	directory = debugfs_create_dir(fwnode_get_name(dev_fwnode(dev)), debugfs_root);
	sim_add_state_file(panel, directory);
	sim_add_control_file(panel, directory);
	return devm_add_action_or_reset(dev, remove_directory, directory);
}

static void sim_shutdown(struct platform_device *pdev)
{
	sim_log_shutdown(platform_get_drvdata(pdev));
}

static DEFINE_SIMPLE_DEV_PM_OPS(sim_pm_ops, sim_suspend, sim_resume);

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "textlcd,simulator" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "textlcd-sim",
		.of_match_table = sim_of_match,
		.pm = pm_sleep_ptr(&sim_pm_ops),
	},
	.probe = sim_probe,
	.shutdown = sim_shutdown,
};

static int __init sim_init(void)
{
	int err;

	debugfs_root = debugfs_create_dir("textlcd-sim", NULL);
	err = platform_driver_register(&sim_driver);
	if (err)
		debugfs_remove(debugfs_root);
	return err;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_driver_unregister(&sim_driver);
	debugfs_remove(debugfs_root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated HD44780 panel for testing drivers");
MODULE_LICENSE("GPL");
