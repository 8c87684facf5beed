// SPDX-License-Identifier: GPL-2.0
/* A lamp made of LEDs that another driver runs, such as leds-pca963x. */
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/property.h>

#include "lamp.h"

struct led_lamp {
	struct textlcd_lamp lamp;
	unsigned int count;
	struct led_classdev *leds[];
};

static int set_led(struct led_classdev *led, u8 level)
{
	unsigned int brightness = DIV_ROUND_UP(level * led->max_brightness, U8_MAX);

	if (led->brightness_set_blocking)
		return led_set_brightness_sync(led, brightness);
	led_set_brightness(led, brightness);
	return 0;
}

static int led_lamp_set(struct textlcd_lamp *lamp, const u8 *levels, enum textlcd_lamp_state state)
{
	struct led_lamp *leds = container_of(lamp, struct led_lamp, lamp);
	unsigned int i;
	int err = 0;

	/* leds-pca963x wakes a chip that has lost power only when the first LED comes on. */
	for (i = 0; state == TEXTLCD_LAMP_UNKNOWN && !err && i < leds->count; i++)
		err = set_led(leds->leds[i], 0);
	for (i = 0; !err && i < leds->count; i++)
		err = set_led(leds->leds[i], levels[i % TEXTLCD_COLOURS]);
	return err;
}

struct textlcd_lamp *textlcd_led_lamp_create(struct device *dev)
{
	int i, count = device_property_count_u32(dev, "leds");
	struct led_lamp *leds;

	if (count <= 0)
		return NULL;
	if (!IS_REACHABLE(CONFIG_LEDS_CLASS)) {
		dev_warn(dev, "leds: no backlight, since the kernel lacks CONFIG_LEDS_CLASS\n");
		return NULL;
	}
	if (count > 1 && count % TEXTLCD_COLOURS)
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "leds must be one, or sets of red, green, blue\n"));

	leds = devm_kzalloc(dev, struct_size(leds, leds, count), GFP_KERNEL);
	if (!leds)
		return ERR_PTR(-ENOMEM);

	for (i = 0; i < count; i++) {
		leds->leds[i] = devm_of_led_get(dev, i);
		if (IS_ERR(leds->leds[i]))
			return ERR_PTR(dev_err_probe(dev, PTR_ERR(leds->leds[i]),
						     "leds: cannot get entry %d\n", i));
		/* The LED goes with its device, whoever holds it. */
		if (!device_link_add(dev, leds->leds[i]->dev->parent, DL_FLAG_AUTOREMOVE_CONSUMER))
			return ERR_PTR(dev_err_probe(dev, -EINVAL,
						     "leds: cannot link to entry %d\n", i));
	}
	leds->count = count;
	leds->lamp.set = led_lamp_set;
	leds->lamp.has_colour = count > 1;
	return &leds->lamp;
}
