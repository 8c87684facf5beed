// SPDX-License-Identifier: GPL-2.0
/* Probe, shutdown and removal of a display, whatever its bus. */
#include <linux/device.h>
#include <linux/moduleparam.h>
#include <linux/reboot.h>

#include "device.h"
#include "display.h"
#include "peripheral/buttons.h"
#include "peripheral/contrast.h"
#include "power.h"
#include "user/debugfs.h"
#include "user/frontend.h"
#include "user/led.h"
#include "user/messages.h"

static bool blank_on_shutdown;
module_param(blank_on_shutdown, bool, 0644);
MODULE_PARM_DESC(blank_on_shutdown,
		 "Leave displays blank and dark at reboot, halt and power-off (default: no)");

/*
 * This is a reboot notifier, and not the driver's .shutdown callback. That runs later, when
 * the display's GPIO expander or DAC may have been shut down already.
 */
static int shut_down(struct notifier_block *notifier, unsigned long event, void *unused)
{
	struct textlcd_display *display = container_of(notifier, struct textlcd_display, on_reboot);

	if (!IS_ENABLED(CONFIG_TEXTLCD_CHARLCD))
		textlcd_show_last_message(display, event);
	textlcd_retire(display, READ_ONCE(blank_on_shutdown) ? TEXTLCD_LEAVE_BLANK :
							       TEXTLCD_LEAVE_AS_IS);
	textlcd_bus_release(display->bus);
	return NOTIFY_DONE;
}

static void put_display(void *display)
{
	textlcd_display_put(display);
}

static void power_off(void *display)
{
	textlcd_power_off(display);
}

/*
 * Every step that can defer the probe is here, so a deferred probe leaves no trace. The
 * backlight is last, since it may add an I2C device. That makes the kernel retry
 * deferred probes, so a step that deferred after it would loop for ever.
 */
static int get_parts(struct textlcd_display *display, const struct textlcd_setup *setup)
{
	int err;

	err = textlcd_supply_get(&display->supply, display->dev);
	if (err)
		return err;

	display->contrast = textlcd_contrast_create(display->dev, setup);
	if (IS_ERR(display->contrast))
		return PTR_ERR(display->contrast);

	return textlcd_backlight_get(&display->backlight, display->dev, display->bus);
}

static int offer_to_userspace(struct textlcd_display *display)
{
	int err;

	err = textlcd_frontend_register(display);
	if (err)
		return err;

	err = textlcd_led_register(display);
	if (err)
		return err;

	err = textlcd_buttons_register(display->dev, display->bus, &display->buttons);
	if (err)
		return err;

	/* After the charlcd core's notifier, which writes that front end's last message. */
	display->on_reboot.priority = -1;
	display->on_reboot.notifier_call = shut_down;
	err = devm_register_reboot_notifier(display->dev, &display->on_reboot);
	if (err)
		return err;

	return textlcd_debugfs_register(display);
}

static int start(struct textlcd_display *display)
{
	int err;

	err = devm_add_action_or_reset(display->dev, power_off, display);
	if (err)
		return err;

	err = textlcd_power_on(display);
	if (!err)
		err = offer_to_userspace(display);
	if (err) {
		textlcd_remove(display->dev);
		return err;
	}

	dev_info(display->dev, "/dev/%s is a %ux%u display\n", display->name,
		 display->screen.geometry.columns, display->screen.geometry.rows);
	return 0;
}

int textlcd_probe(struct device *dev, struct textlcd_bus *bus, const struct textlcd_family *family)
{
	struct textlcd_properties properties;
	struct textlcd_display *display;
	int err;

	err = textlcd_properties_read(dev, bus->controllers, family, &properties);
	if (err)
		return err;

	display = textlcd_display_create(dev, bus, &properties);
	if (!display)
		return -ENOMEM;
	err = devm_add_action_or_reset(dev, put_display, display);
	if (err)
		return err;
	dev_set_drvdata(dev, display);

	/* The charlcd core clips by itself. */
	if (!IS_ENABLED(CONFIG_TEXTLCD_CHARLCD)) {
		err = textlcd_screen_set_overflow(&display->screen, properties.overflow);
		if (err)
			return err;
	}

	err = get_parts(display, &properties.setup);
	if (err)
		return err;

	textlcd_light_init(&display->light, textlcd_backlight_dims(&display->backlight));
	textlcd_light_set(&display->light, &display->screen, properties.backlight);
	display->light.timeout_s = properties.backlight_timeout_s;

	/* Only a warning: datasheets leave a margin, so such a bus may well work. */
	if (family && bus->i2c_hz > textlcd_max_i2c_hz(&properties.setup))
		dev_warn(dev, "the bus runs at %u Hz, but this controller takes %u at most\n",
			 bus->i2c_hz, textlcd_max_i2c_hz(&properties.setup));
	return start(display);
}

/*
 * The worker must stop before anything device-managed is released. The text stays, but
 * the backlight goes off, since nothing could turn it off later.
 */
void textlcd_remove(struct device *dev)
{
	textlcd_retire(dev_get_drvdata(dev), TEXTLCD_LEAVE_UNLIT);
}
