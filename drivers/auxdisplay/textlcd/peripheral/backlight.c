// SPDX-License-Identifier: GPL-2.0
/* Gives a brightness to the parts that light a display: its bus's pins, a PWM and a chip. */
#include "../base/provider.h"
#include "backlight.h"

int textlcd_backlight_get(struct textlcd_backlight *backlight, struct device *dev,
			  struct textlcd_bus *bus)
{
	int err;

	backlight->bus = bus;
	err = textlcd_get_pwm(dev, "backlight", &backlight->pwm);
	if (err)
		return err;

	backlight->driver = textlcd_backlight_leds_create(dev);
	if (IS_REACHABLE(CONFIG_I2C) && !backlight->driver)
		backlight->driver = textlcd_backlight_chip_create(dev);
	return PTR_ERR_OR_ZERO(backlight->driver);
}

/* Pins cannot dim, so a colour is lit if it has at least half as much as the strongest. */
static u8 lit_colours(const struct textlcd_brightness *brightness)
{
	const u8 *colour = brightness->colour;
	u8 strongest = max3(colour[0], colour[1], colour[2]), lit = 0;
	unsigned int i;

	if (!brightness->level || !strongest)
		return 0;

	for (i = 0; i < TEXTLCD_COLOURS; i++)
		if (2 * colour[i] >= strongest)
			lit |= BIT(i);
	return lit;
}

static int set_driver(struct textlcd_backlight_driver *driver,
		      const struct textlcd_brightness *brightness, enum textlcd_flush_kind kind)
{
	u8 levels[TEXTLCD_COLOURS];
	unsigned int i;

	for (i = 0; i < TEXTLCD_COLOURS; i++)
		levels[i] = DIV_ROUND_UP(brightness->level * brightness->colour[i] * U8_MAX,
					 100 * 100);
	return driver->set(driver, levels, kind);
}

int textlcd_backlight_apply(struct textlcd_backlight *backlight,
			    const struct textlcd_brightness *brightness,
			    enum textlcd_flush_kind kind)
{
	bool changed = memcmp(brightness, &backlight->applied, sizeof(*brightness));
	int err = 0;

	if (!backlight->applied_is_valid) {
		changed = true;
		kind = TEXTLCD_FLUSH_START;
	}

	backlight->bus->lit_colours = lit_colours(brightness);
	if (backlight->pwm && changed)
		err = textlcd_set_pwm(backlight->pwm, brightness->level, 100);
	/* A driver chip shares the display's supply, so whatever upset one may have upset both. */
	if (!err && backlight->driver && (changed || kind != TEXTLCD_FLUSH_UPDATE))
		err = set_driver(backlight->driver, brightness, kind);

	backlight->applied = *brightness;
	backlight->applied_is_valid = !err;
	return err;
}

void textlcd_backlight_suspend(struct textlcd_backlight *backlight)
{
	textlcd_disable_pwm(backlight->pwm);
	backlight->applied_is_valid = false;
}
