// SPDX-License-Identifier: GPL-2.0
/*
 * A backlight made of LEDs that another driver runs, such as leds-pca963x. The display
 * does not wait for them: if their chip is missing, its text should still show.
 */
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/property.h>

#include "../base/provider.h"
#include "backlight-driver.h"

/**
 * struct led_backlight - a backlight of other drivers' LEDs
 * @driver: what it shares with the other kind of backlight driver
 * @dev: the display
 * @count: how many LEDs the node names
 * @ready: how many of them can be used so far
 * @leds: one white LED, or sets of red, green and blue
 */
struct led_backlight {
	struct textlcd_backlight_driver driver;
	struct device *dev;
	unsigned int count;
	unsigned int ready;
	struct led_classdev *leds[];
};

/* Returns -EPROBE_DEFER while any LED has yet to come. */
static int find_leds(struct led_backlight *backlight)
{
	struct led_classdev *led;
	int err;

	for (; backlight->ready < backlight->count; backlight->ready++) {
		err = textlcd_link_to_provider(backlight->dev, "leds", backlight->ready);
		if (err)
			return err;

		led = devm_of_led_get(backlight->dev, backlight->ready);
		if (IS_ERR(led))
			return PTR_ERR(led);

		/* On a multi-function chip, the LEDs' own driver can be unbound by itself. */
		err = textlcd_link_to_device(backlight->dev, led->dev->parent);
		if (err)
			return err;
		backlight->leds[backlight->ready] = led;
	}
	return 0;
}

static int set_led(struct led_classdev *led, u8 level)
{
	unsigned int brightness = DIV_ROUND_UP(level * led->max_brightness, U8_MAX);

	if (led->brightness_set_blocking)
		return led_set_brightness_sync(led, brightness);
	led_set_brightness(led, brightness);
	return 0;
}

static int set_leds(struct textlcd_backlight_driver *driver, const u8 *levels,
		    enum textlcd_flush_kind kind)
{
	struct led_backlight *backlight = container_of(driver, struct led_backlight, driver);
	unsigned int i;
	int err;

	/* The probe has checked the node, so any failure now means that a LED is not there. */
	if (find_leds(backlight))
		return -EPROBE_DEFER;

	/* leds-pca963x wakes a chip that has lost power only when the first LED comes on. */
	for (i = 0; kind == TEXTLCD_FLUSH_START && i < backlight->count; i++) {
		err = set_led(backlight->leds[i], 0);
		if (err)
			return err;
	}
	for (i = 0; i < backlight->count; i++) {
		err = set_led(backlight->leds[i], levels[i % TEXTLCD_COLOURS]);
		if (err)
			return err;
	}
	return 0;
}

struct textlcd_backlight_driver *textlcd_backlight_leds_create(struct device *dev)
{
	int err, count = device_property_count_u32(dev, "leds");
	struct led_backlight *backlight;

	if (count <= 0)
		return NULL;
	if (!IS_REACHABLE(CONFIG_LEDS_CLASS)) {
		dev_warn(dev, "leds: no backlight, since the kernel lacks CONFIG_LEDS_CLASS\n");
		return NULL;
	}
	if (count > 1 && count % TEXTLCD_COLOURS)
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "leds must be one, or sets of red, green, blue\n"));

	backlight = devm_kzalloc(dev, struct_size(backlight, leds, count), GFP_KERNEL);
	if (!backlight)
		return ERR_PTR(-ENOMEM);
	backlight->dev = dev;
	backlight->count = count;
	backlight->driver.set = set_leds;
	backlight->driver.has_colour = count > 1;

	err = find_leds(backlight);
	if (err && err != -EPROBE_DEFER)
		return ERR_PTR(dev_err_probe(dev, err, "leds: cannot get entry %u\n",
					     backlight->ready));
	return &backlight->driver;
}
