// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>

#include "../display.h"
#include "led.h"

static struct textlcd_display *to_display(struct led_classdev *classdev)
{
	return container_of(classdev, struct textlcd_display, backlight.led.led_cdev);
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
	struct led_classdev_mc *multicolour = lcdev_to_mccdev(classdev);
	unsigned int i;

	/* A trigger goes on firing during shutdown, and each error would be logged. */
	if (!screen)
		return 0;
	for (i = 0; i < multicolour->num_colors; i++)
		display->backlight.colour[i] = min(multicolour->subled_info[i].intensity, 100U);
	textlcd_backlight_set(&display->backlight, screen, level);
	textlcd_display_commit(display);
	return 0;
}

/* A new colour comes with the brightness that the LED core last knew, so that is kept true. */
static int register_in_colour(struct textlcd_display *display)
{
	static const u8 ids[] = { LED_COLOR_ID_RED, LED_COLOR_ID_GREEN, LED_COLOR_ID_BLUE };
	struct textlcd_backlight *backlight = &display->backlight;
	struct mc_subled *colours;
	unsigned int i;

	colours = devm_kcalloc(display->dev, TEXTLCD_COLOURS, sizeof(*colours), GFP_KERNEL);
	if (!colours)
		return -ENOMEM;
	for (i = 0; i < TEXTLCD_COLOURS; i++)
		colours[i] = (struct mc_subled){ .color_index = ids[i], .intensity = 100 };
	backlight->led.subled_info = colours;
	backlight->led.num_colors = TEXTLCD_COLOURS;

	mutex_lock(&display->lock);
	backlight->mirrors = true;
	backlight->mirrored = textlcd_backlight_get(&display->screen);
	backlight->led.led_cdev.brightness = backlight->mirrored;
	mutex_unlock(&display->lock);
	return devm_led_classdev_multicolor_register(display->dev, &backlight->led);
}

int textlcd_led_register(struct textlcd_display *display)
{
	struct textlcd_backlight *backlight = &display->backlight;
	struct led_classdev *classdev = &backlight->led.led_cdev;

	if (!textlcd_backlight_is_wired(backlight))
		return 0;

	scnprintf(backlight->led_name, sizeof(backlight->led_name), "%s::" LED_FUNCTION_BACKLIGHT,
		  display->name);
	classdev->name = backlight->led_name;
	classdev->max_brightness = 100;
	classdev->brightness_get = get_brightness;
	classdev->brightness_set_blocking = set_brightness;
	if (IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR) && textlcd_backlight_has_colour(backlight))
		return register_in_colour(display);
	return devm_led_classdev_register(display->dev, classdev);
}
