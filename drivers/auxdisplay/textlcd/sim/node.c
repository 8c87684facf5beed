// SPDX-License-Identifier: GPL-2.0
/*
 * Helpers for the buses and buttons of a simulated display: they find its child nodes in the
 * device tree and make its child devices. Both are released when the display is unbound.
 */
#include <linux/of.h>
#include <linux/platform_device.h>

#include "panel.h"

static void put_node(void *node)
{
	of_node_put(node);
}

/* Returns NULL if the panel's node has no child of that name, or memory runs out. */
struct device_node *sim_get_child(struct sim_panel *panel, const char *name)
{
	struct device_node *node = of_get_child_by_name(panel->dev->of_node, name);
	int err;

	if (!node)
		return NULL;
	err = devm_add_action_or_reset(panel->dev, put_node, node);
	if (err)
		return NULL;
	return node;
}

static void remove_device(void *pdev)
{
	platform_device_unregister(pdev);
}

/*
 * Makes a device with no node, to be the parent of the panel's I2C adapter or SPI host. With
 * the panel as the parent, the I2C and SPI cores would take the panel's node for the bus's.
 */
struct device *sim_add_parent(struct sim_panel *panel, const char *name)
{
	struct platform_device *parent;
	int err;

	parent = platform_device_register_data(panel->dev, name, PLATFORM_DEVID_AUTO, NULL, 0);
	if (IS_ERR(parent))
		return ERR_CAST(parent);

	err = devm_add_action_or_reset(panel->dev, remove_device, parent);
	if (err)
		return ERR_PTR(err);
	return &parent->dev;
}
