// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/leds.h>

#include "../display.h"
#include "led.h"

struct led {
	struct led_classdev classdev;
	struct textlcd_display *display;
	char name[32];
};

static struct textlcd_display *to_display(struct led_classdev *classdev)
{
	return container_of(classdev, struct led, classdev)->display;
}

static enum led_brightness get_brightness(struct led_classdev *classdev)
{
	struct textlcd_display *display = to_display(classdev);
	struct textlcd_screen *screen = textlcd_display_lock(display);
	u8 level;

	if (!screen)
		return LED_OFF;
	level = textlcd_backlight_get(screen);
	textlcd_display_unlock(display);
	return level;
}

static int set_brightness(struct led_classdev *classdev, enum led_brightness level)
{
	struct textlcd_display *display = to_display(classdev);
	struct textlcd_screen *screen = textlcd_display_lock(display);

	/* A trigger goes on firing during shutdown, and each error would be logged. */
	if (!screen)
		return 0;
	textlcd_backlight_set(&display->backlight, screen, level);
	textlcd_display_commit(display);
	return 0;
}

int textlcd_led_register(struct textlcd_display *display)
{
	struct device *dev = display->dev;
	struct led *led;

	if (!textlcd_backlight_is_wired(&display->backlight))
		return 0;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->display = display;
	snprintf(led->name, sizeof(led->name), "%s::" LED_FUNCTION_BACKLIGHT, display->name);
	led->classdev.name = led->name;
	led->classdev.max_brightness = 100;
	led->classdev.brightness_get = get_brightness;
	led->classdev.brightness_set_blocking = set_brightness;
	return devm_led_classdev_register(dev, &led->classdev);
}
