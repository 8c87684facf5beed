// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/moduleparam.h>
#include <linux/regulator/consumer.h>

#include "peripheral/contrast.h"
#include "user/debugfs.h"
#include "device.h"
#include "display.h"
#include "user/frontend.h"
#include "user/led.h"

static bool blank_on_shutdown;
module_param(blank_on_shutdown, bool, 0644);
MODULE_PARM_DESC(blank_on_shutdown,
		 "Leave displays blank and dark at reboot, halt and power-off (default: no)");

static void put_display(void *display)
{
	textlcd_display_put(display);
}

/* With every pin low, none can feed a module that has no supply of its own. */
static void power_off(void *data)
{
	struct textlcd_display *display = data;

	if (!display->powered)
		return;
	textlcd_hd44780_rest(&display->flush.hd);
	regulator_disable(display->supply);
	display->powered = false;
}

static int power_on(struct textlcd_display *display)
{
	int err = display->supply ? regulator_enable(display->supply) : 0;

	display->powered = display->supply && !err;
	return err;
}

static int get_supply(struct textlcd_display *display)
{
	struct device *dev = display->dev;
	struct regulator *supply = devm_regulator_get_optional(dev, "vdd");
	int err;

	if (IS_ERR_OR_NULL(supply)) {
		err = PTR_ERR_OR_ZERO(supply);
		if (!err || err == -ENODEV)
			return 0;
		return dev_err_probe(dev, err, "vdd-supply: cannot get it\n");
	}

	display->supply = supply;
	err = power_on(display);
	if (err)
		return dev_err_probe(dev, err, "vdd-supply: cannot enable it\n");
	return devm_add_action_or_reset(dev, power_off, display);
}

void textlcd_shutdown(struct textlcd_display *display)
{
	mutex_lock(&display->lock);
	display->gone = true;
	mutex_unlock(&display->lock);
	textlcd_display_pause(display, READ_ONCE(blank_on_shutdown));
}

/* The text stays, but nothing could turn the backlight off after this. */
static void stop_display(void *data)
{
	struct textlcd_display *display = data;

	mutex_lock(&display->lock);
	display->gone = true;
	display->screen.light = (struct textlcd_light){};
	mutex_unlock(&display->lock);
	textlcd_display_pause(display, false);
}

int textlcd_probe(struct device *dev, struct textlcd_bus *bus)
{
	struct textlcd_properties properties;
	struct textlcd_display *display;
	int err;

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	err = textlcd_properties_read(dev, bus->controllers, &properties);
	if (err)
		return err;

	display = textlcd_display_create(dev, bus, &properties);
	if (!display)
		return -ENOMEM;
	dev_set_drvdata(dev, display);

	err = devm_add_action_or_reset(dev, put_display, display) ?:
	      textlcd_property_pwm(dev, "backlight", &display->backlight.pwm) ?:
	      textlcd_screen_set_overflow(&display->screen, properties.overflow) ?:
	      get_supply(display);
	if (err)
		return err;
	textlcd_backlight_set(&display->backlight, &display->screen, properties.backlight);

	display->contrast = textlcd_contrast_create(dev);
	if (IS_ERR(display->contrast))
		return PTR_ERR(display->contrast);

	err = devm_add_action_or_reset(dev, stop_display, display);
	if (err)
		return err;

	textlcd_display_resume(display);
	return textlcd_frontend_register(display) ?: textlcd_led_register(display) ?:
	       textlcd_debugfs_register(display);
}

static int textlcd_suspend(struct device *dev)
{
	struct textlcd_display *display = dev_get_drvdata(dev);

	textlcd_display_pause(display, true);
	textlcd_backlight_suspend(&display->backlight);
	textlcd_contrast_suspend(display->contrast);
	power_off(display);
	return 0;
}

static int textlcd_resume(struct device *dev)
{
	struct textlcd_display *display = dev_get_drvdata(dev);
	int err = power_on(display);

	textlcd_contrast_resume(display->contrast);
	textlcd_display_resume(display);
	return err;
}

DEFINE_SIMPLE_DEV_PM_OPS(textlcd_pm_ops, textlcd_suspend, textlcd_resume);
