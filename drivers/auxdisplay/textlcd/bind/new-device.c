// SPDX-License-Identifier: GPL-2.0
/* Describes a display that was made through I2C's new_device, from module parameters. */
#include <linux/device.h>
#include <linux/moduleparam.h>
#include <linux/property.h>
#include <linux/string.h>

#include "new-device.h"

static u32 columns = 16;
module_param(columns, uint, 0644);
MODULE_PARM_DESC(columns, "Columns of a display made through new_device (default: 16)");

static u32 rows = 2;
module_param(rows, uint, 0644);
MODULE_PARM_DESC(rows, "Its rows (default: 2)");

static bool split_line;
module_param(split_line, bool, 0644);
MODULE_PARM_DESC(split_line, "Its one row is two halves (default: no)");

static u32 buffer_width;
module_param(buffer_width, uint, 0644);
MODULE_PARM_DESC(buffer_width, "Where its third row starts (default: 0, for its width)");

static char rom[16];
module_param_string(rom, rom, sizeof(rom), 0644);
MODULE_PARM_DESC(rom, "Its character ROM (default: a00, or its controller's own)");

static u32 pin_map[8];
static unsigned int pin_count;
module_param_array(pin_map, uint, &pin_count, 0644);
MODULE_PARM_DESC(pin_map, "Its backpack's pins for RS, R/W, E, backlight and D4 to D7");

static bool backlight_active_low;
module_param(backlight_active_low, bool, 0644);
MODULE_PARM_DESC(backlight_active_low, "Its backlight is on while the pin is low (default: no)");

static void remove_node(void *dev)
{
	device_remove_software_node(dev);
}

int textlcd_describe_new_device(struct device *dev, bool on_backpack)
{
	struct property_entry properties[8] = {}, *next = properties;
	struct fwnode_handle *node;
	const char *rom_name;
	int err;

	kernel_param_lock(THIS_MODULE);
	rom_name = strim(rom);
	*next++ = PROPERTY_ENTRY_U32("display-width-chars", columns);
	*next++ = PROPERTY_ENTRY_U32("display-height-chars", rows);
	if (split_line)
		*next++ = PROPERTY_ENTRY_BOOL("textlcd,split-line");
	if (buffer_width)
		*next++ = PROPERTY_ENTRY_U32("internal-buffer-width", buffer_width);
	if (*rom_name || on_backpack)
		*next++ = PROPERTY_ENTRY_STRING("textlcd,character-rom",
						*rom_name ? rom_name : "a00");
	if (pin_count)
		*next++ = PROPERTY_ENTRY_U32_ARRAY_LEN("textlcd,pin-map", pin_map, pin_count);
	if (backlight_active_low)
		*next++ = PROPERTY_ENTRY_BOOL("textlcd,backlight-active-low");
	node = fwnode_create_software_node(properties, NULL);
	kernel_param_unlock(THIS_MODULE);

	if (IS_ERR(node))
		return PTR_ERR(node);
	err = device_add_software_node(dev, to_software_node(node));
	fwnode_remove_software_node(node);
	if (err)
		return err;
	return devm_add_action_or_reset(dev, remove_node, dev);
}
