// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/led-class-multicolor.h>

#include "../display.h"
#include "led.h"

struct led {
	struct led_classdev_mc multicolour;
	struct mc_subled colours[TEXTLCD_COLOURS];
	struct textlcd_display *display;
	char name[32];
};

static struct textlcd_display *to_display(struct led_classdev *classdev)
{
	return container_of(classdev, struct led, multicolour.led_cdev)->display;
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

static void set_mirror(struct textlcd_display *display, unsigned int *mirror)
{
	mutex_lock(&display->lock);
	display->backlight.mirror = mirror;
	display->backlight.mirrored = textlcd_backlight_get(&display->screen);
	if (mirror)
		*mirror = display->backlight.mirrored;
	mutex_unlock(&display->lock);
}

static void remove_mirror(void *display)
{
	set_mirror(display, NULL);
}

/* A new colour comes with the brightness that the LED core last knew, so that is kept true. */
static int register_in_colour(struct device *dev, struct led *led)
{
	static const u8 ids[] = { LED_COLOR_ID_RED, LED_COLOR_ID_GREEN, LED_COLOR_ID_BLUE };
	unsigned int i;

	for (i = 0; i < TEXTLCD_COLOURS; i++)
		led->colours[i] = (struct mc_subled){ .color_index = ids[i], .intensity = 100 };
	led->multicolour.subled_info = led->colours;
	led->multicolour.num_colors = TEXTLCD_COLOURS;

	set_mirror(led->display, &led->multicolour.led_cdev.brightness);
	return devm_add_action_or_reset(dev, remove_mirror, led->display) ?:
	       devm_led_classdev_multicolor_register(dev, &led->multicolour);
}

int textlcd_led_register(struct textlcd_display *display)
{
	struct device *dev = display->dev;
	struct led_classdev *classdev;
	struct led *led;

	if (!textlcd_backlight_is_wired(&display->backlight))
		return 0;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->display = display;
	snprintf(led->name, sizeof(led->name), "%s::" LED_FUNCTION_BACKLIGHT, display->name);
	classdev = &led->multicolour.led_cdev;
	classdev->name = led->name;
	classdev->max_brightness = 100;
	classdev->brightness_get = get_brightness;
	classdev->brightness_set_blocking = set_brightness;
	if (IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR) &&
	    textlcd_backlight_has_colour(&display->backlight))
		return register_in_colour(dev, led);
	return devm_led_classdev_register(dev, classdev);
}
