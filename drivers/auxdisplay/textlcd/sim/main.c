// SPDX-License-Identifier: GPL-2.0
/* A simulated character LCD that judges its host pin by pin. See Documentation/simulator.md. */
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "panel.h"

static struct dentry *debugfs_root;

static int read_size(struct sim_panel *panel)
{
	struct device *dev = panel->dev;

	device_property_read_u32(dev, "columns", &panel->columns);
	device_property_read_u32(dev, "rows", &panel->rows);
	if (!panel->columns || panel->columns > 80 || !panel->rows || panel->rows > 4)
		return dev_err_probe(dev, -EINVAL, "columns must be 1 to 80, and rows 1 to 4\n");

	panel->third_row = panel->third_row ?: panel->columns;
	device_property_read_u32(dev, "third-row-address", &panel->third_row);
	panel->controller_count = panel->rows > 2 && panel->columns > 20 ? 2 : 1;
	panel->rom = panel->family->rom;
	device_property_read_string(dev, "rom", &panel->rom);
	panel->split = device_property_read_bool(dev, "split-line");
	return 0;
}

static void put_node(void *node)
{
	of_node_put(node);
}

/* Returns NULL if there is none. It is held for as long as the panel lasts. */
struct device_node *sim_get_child(struct sim_panel *panel, const char *name)
{
	struct device_node *node = of_get_child_by_name(panel->dev->of_node, name);

	return node && !devm_add_action_or_reset(panel->dev, put_node, node) ? node : NULL;
}

static void remove_device(void *pdev)
{
	platform_device_unregister(pdev);
}

/* Right under the panel, a bus's core would take the panel's node for its controller's. */
struct device *sim_add_parent(struct sim_panel *panel, const char *name)
{
	struct platform_device *parent;
	int err;

	parent = platform_device_register_data(panel->dev, name, PLATFORM_DEVID_AUTO, NULL, 0);
	err = PTR_ERR_OR_ZERO(parent) ?:
	      devm_add_action_or_reset(panel->dev, remove_device, parent);
	return err ? ERR_PTR(err) : &parent->dev;
}

static void remove_directory(void *directory)
{
	debugfs_remove(directory);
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
	err = sim_choose_module(panel) ?: sim_choose_family(panel) ?: read_size(panel);
	if (err)
		return err;

	spin_lock_init(&panel->lock);
	panel->clear_keeps_address = device_property_read_bool(dev, "clear-keeps-address");
	panel->switched_supply = device_property_read_bool(dev, "switched-supply");
	panel->levels = SIM_DATA_LINES;
	panel->backlight_duty = -1;
	panel->contrast = 800;
	panel->millicelsius = 25000;
	panel->pwm_millivolts = SIM_VDD_MILLIVOLTS;
	device_property_read_u32(dev, "pwm-millivolts", &panel->pwm_millivolts);
	panel->pwm_millivolts = min_t(u32, panel->pwm_millivolts, SIM_VDD_MILLIVOLTS);
	sim_read_board(panel);
	sim_rewire(panel);
	sim_set_power(panel, !panel->switched_supply, sim_now(panel));

	err = sim_add_gpio(panel) ?: sim_add_analog(panel) ?: sim_add_buttons(panel) ?:
	      sim_add_i2c(panel) ?: sim_add_spi(panel);
	if (err)
		return err;

	directory = debugfs_create_dir(fwnode_get_name(dev_fwnode(dev)), debugfs_root);
	sim_add_state_file(panel, directory);
	sim_add_control_file(panel, directory);
	return devm_add_action_or_reset(dev, remove_directory, directory);
}

static void sim_shutdown(struct platform_device *pdev)
{
	sim_log_glass(platform_get_drvdata(pdev));
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "textlcd,simulator" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "textlcd-sim",
		.of_match_table = sim_of_match,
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
