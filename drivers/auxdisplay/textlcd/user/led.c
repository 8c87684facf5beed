// SPDX-License-Identifier: GPL-2.0
/* Offers the backlight as a LED class device, so that triggers can drive it. */
#include <linux/device.h>
#include <linux/led-class-multicolor.h>

#include "../display.h"
#include "led.h"

/**
 * struct backlight_led - a display's backlight in the LED class
 * @multicolour: the class device. It has no colours if the backlight is white
 * @colours: red, green and blue
 * @display: the display
 * @name: such as "lcd::backlight"
 */
struct backlight_led {
	struct led_classdev_mc multicolour;
	struct mc_subled colours[TEXTLCD_COLOURS];
	struct textlcd_display *display;
	char name[32];
};

static struct textlcd_display *to_display(struct led_classdev *classdev)
{
	return container_of(classdev, struct backlight_led, multicolour.led_cdev)->display;
}

static enum led_brightness get_brightness(struct led_classdev *classdev)
{
	struct textlcd_display *display = to_display(classdev);
	u8 level;

	mutex_lock(&display->lock);
	textlcd_display_catch_up(display);
	level = textlcd_light_get(&display->screen);
	mutex_unlock(&display->lock);
	return level;
}

/*
 * This may not sleep, so it only leaves a request for textlcd_display_catch_up().
 * brightness_set_blocking() would run later, from a workqueue, and could undo a newer write.
 */
static void set_brightness(struct led_classdev *classdev, enum led_brightness level)
{
	struct textlcd_display *display = to_display(classdev);

	atomic_set_release(&display->light.led_request, level);
	textlcd_worker_wake_for_led(&display->worker);
}

int textlcd_led_register(struct textlcd_display *display)
{
	static const u8 ids[] = { LED_COLOR_ID_RED, LED_COLOR_ID_GREEN, LED_COLOR_ID_BLUE };
	bool has_colour = IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR) &&
			  textlcd_backlight_has_colour(&display->backlight);
	struct led_classdev *classdev;
	struct backlight_led *led;
	unsigned int i;

	if (!textlcd_backlight_is_wired(&display->backlight))
		return 0;

	led = devm_kzalloc(display->dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->display = display;
	scnprintf(led->name, sizeof(led->name), "%s::" LED_FUNCTION_BACKLIGHT, display->name);
	for (i = 0; i < TEXTLCD_COLOURS; i++)
		led->colours[i] = (struct mc_subled){ .color_index = ids[i], .intensity = 100 };
	led->multicolour.subled_info = led->colours;
	led->multicolour.num_colors = has_colour ? TEXTLCD_COLOURS : 0;

	classdev = &led->multicolour.led_cdev;
	classdev->name = led->name;
	classdev->max_brightness = 100;
	classdev->brightness_get = get_brightness;
	classdev->brightness_set = set_brightness;

	mutex_lock(&display->lock);
	display->light.led = &led->multicolour;
	textlcd_light_update_led(&display->light, &display->screen);
	mutex_unlock(&display->lock);

	if (has_colour)
		return devm_led_classdev_multicolor_register(display->dev, &led->multicolour);
	return devm_led_classdev_register(display->dev, classdev);
}
