// SPDX-License-Identifier: GPL-2.0
/* Switches a display on and off, for probe, suspend, shutdown and unbind. */
#include <linux/device.h>

#include "display.h"
#include "peripheral/buttons.h"
#include "peripheral/contrast.h"
#include "power.h"

int textlcd_power_on(struct textlcd_display *display)
{
	int err;

	err = textlcd_supply_on(&display->supply);
	if (err)
		return dev_err_probe(display->dev, err, "vdd-supply: cannot enable it\n");

	textlcd_worker_start(&display->worker);

	err = textlcd_contrast_start(display->contrast);
	if (err)
		return dev_err_probe(display->dev, err, "cannot set the contrast\n");
	return 0;
}

void textlcd_retire(struct textlcd_display *display, enum textlcd_last_frame last_frame)
{
	mutex_lock(&display->lock);
	WRITE_ONCE(display->gone, true);
	mutex_unlock(&display->lock);

	/* A shutdown can race with an unbind. The second waits, and then finds nothing to do. */
	mutex_lock(&display->retire_lock);
	textlcd_buttons_unregister(display->buttons);
	display->buttons = NULL;
	textlcd_display_stop(display, last_frame);
	textlcd_contrast_stop(display->contrast);
	mutex_unlock(&display->retire_lock);
}

void textlcd_power_off(struct textlcd_display *display)
{
	struct textlcd_bus *bus = display->bus;

	/* With the supply off, a high pin would feed the controller through its diodes. */
	if (display->supply.enabled) {
		bus->ops->lower_pins(bus);
		textlcd_contrast_ground(display->contrast);
	}
	textlcd_bus_release(bus);
	textlcd_supply_off(&display->supply);
}

static int textlcd_suspend(struct device *dev)
{
	struct textlcd_display *display = dev_get_drvdata(dev);

	textlcd_display_stop(display, TEXTLCD_LEAVE_BLANK);
	textlcd_contrast_stop(display->contrast);
	textlcd_power_off(display);

	/* Some PWM drivers refuse to suspend while a channel runs. */
	textlcd_backlight_suspend(&display->backlight);
	textlcd_contrast_suspend(display->contrast);
	return 0;
}

static void textlcd_resume(struct device *dev)
{
	/* A failure is logged, and without its supply the display stays offline. */
	textlcd_power_on(dev_get_drvdata(dev));
}

/*
 * These run before any device suspends, and after all have resumed. The usual hooks
 * would not do: without fw_devlink, nothing keeps a GPIO expander or a DAC awake for us.
 */
const struct dev_pm_ops textlcd_pm_ops = {
	.prepare = textlcd_suspend,
	.complete = textlcd_resume,
};
