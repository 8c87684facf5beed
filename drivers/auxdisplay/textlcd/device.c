// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>

#include "device.h"
#include "display.h"
#include "peripheral/buttons.h"
#include "peripheral/contrast.h"
#include "peripheral/supply.h"
#include "user/debugfs.h"
#include "user/frontend.h"
#include "user/led.h"

static void put_display(void *display)
{
	textlcd_display_put(display);
}

void textlcd_shutdown(struct textlcd_display *display)
{
	if (textlcd_display_lock(display))
		textlcd_display_end(display, true);
}

/* The text stays, but nothing could turn the backlight off after this. */
static void stop_display(void *display)
{
	struct textlcd_screen *screen = textlcd_display_lock(display);

	if (!screen)
		return;
	screen->light = (struct textlcd_light){};
	textlcd_display_end(display, false);
}

static int add_peripherals(struct textlcd_display *display, struct textlcd_bus *bus,
			   const struct textlcd_properties *properties)
{
	struct device *dev = display->dev;
	int err = textlcd_backlight_init(&display->backlight, dev, bus);

	if (err)
		return err;
	textlcd_backlight_set(&display->backlight, &display->screen, properties->backlight);
	textlcd_backlight_set_timeout(&display->backlight, properties->backlight_timeout_s);

	display->supply = textlcd_supply_create(dev, bus);
	if (IS_ERR(display->supply))
		return PTR_ERR(display->supply);

	display->contrast = textlcd_contrast_create(dev, &properties->setup);
	return PTR_ERR_OR_ZERO(display->contrast);
}

int textlcd_probe(struct device *dev, struct textlcd_bus *bus, const struct textlcd_family *family)
{
	struct textlcd_properties properties;
	struct textlcd_display *display;
	int err;

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	err = textlcd_properties_read(dev, bus->controllers, family, &properties);
	if (err)
		return err;

	display = textlcd_display_create(dev, bus, &properties);
	if (!display)
		return -ENOMEM;
	dev_set_drvdata(dev, display);

	/* The charlcd core clips by itself. */
	if (IS_ENABLED(CONFIG_TEXTLCD_CHARLCD))
		properties.overflow = TEXTLCD_CLIP;

	err = devm_add_action_or_reset(dev, put_display, display) ?:
	      textlcd_screen_set_overflow(&display->screen, properties.overflow) ?:
	      add_peripherals(display, bus, &properties) ?:
	      devm_add_action_or_reset(dev, stop_display, display);
	if (err)
		return err;

	textlcd_worker_resume(&display->worker);
	return textlcd_frontend_register(display) ?: textlcd_led_register(display) ?:
	       textlcd_buttons_register(dev, bus) ?: textlcd_debugfs_register(display);
}

static int textlcd_suspend(struct device *dev)
{
	struct textlcd_display *display = dev_get_drvdata(dev);

	textlcd_worker_pause(&display->worker, true);
	textlcd_backlight_suspend(&display->backlight);
	textlcd_contrast_suspend(display->contrast);
	textlcd_supply_off(display->supply);
	return 0;
}

static int textlcd_resume(struct device *dev)
{
	struct textlcd_display *display = dev_get_drvdata(dev);
	int err = textlcd_supply_on(display->supply);

	textlcd_contrast_resume(display->contrast);
	textlcd_worker_resume(&display->worker);
	return err;
}

DEFINE_SIMPLE_DEV_PM_OPS(textlcd_pm_ops, textlcd_suspend, textlcd_resume);
