/* SPDX-License-Identifier: GPL-2.0 */
/* The backlight: its setting, flash and timeout, on pins of the bus, a PWM or a lamp. */
#ifndef TEXTLCD_BACKLIGHT_H
#define TEXTLCD_BACKLIGHT_H

#include <linux/led-class-multicolor.h>

#include "../bus/bus.h"
#include "../text/screen.h"
#include "lamp.h"

struct device;
struct pwm_device;

/* How bright the backlight is to be, and how much of that each colour gets, all in percent. */
struct textlcd_glow {
	u8 level;
	u8 colour[TEXTLCD_COLOURS];
};

/**
 * struct textlcd_backlight - a backlight
 * @bus: has its on/off pin, if any
 * @pwm: dims it; may be NULL
 * @lamp: likewise
 * @applied: what those have, unless @stale
 * @stale: they have yet to be set
 * @colour: what has been asked for
 * @led: it as the LED class knows it
 * @led_name: and its name there
 * @mirrors: @led is given each new setting
 * @mirrored: the last that it was given
 * @timeout_s: how long it stays on without activity; 0 for ever
 * @text: a hash of the text at the last activity
 * @setting: the setting at that time
 * @active_at: when that was
 * @flash_until: when the last flash ends
 */
struct textlcd_backlight {
	struct textlcd_bus *bus;
	struct pwm_device *pwm;
	struct textlcd_lamp *lamp;
	struct textlcd_glow applied;
	bool stale;
	u8 colour[TEXTLCD_COLOURS];
	struct led_classdev_mc led;
	char led_name[24];
	bool mirrors;
	u8 mirrored;
	unsigned int timeout_s;
	u32 text;
	u8 setting;
	ktime_t active_at;
	ktime_t flash_until;
};

static inline bool textlcd_backlight_is_wired(const struct textlcd_backlight *backlight)
{
	return backlight->pwm || backlight->lamp || backlight->bus->has_backlight;
}

static inline bool textlcd_backlight_has_colour(const struct textlcd_backlight *backlight)
{
	return backlight->bus->has_colour || (backlight->lamp && backlight->lamp->has_colour);
}

static inline u8 textlcd_backlight_get(const struct textlcd_screen *screen)
{
	return screen->light.on ? screen->light.level : 0;
}

int textlcd_backlight_init(struct textlcd_backlight *backlight, struct device *dev,
			   struct textlcd_bus *bus);

/* These need the screen's lock. */
void textlcd_backlight_set(struct textlcd_backlight *backlight, struct textlcd_screen *screen,
			   u8 level);
void textlcd_backlight_set_timeout(struct textlcd_backlight *backlight, unsigned int seconds);
void textlcd_backlight_watch(struct textlcd_backlight *backlight,
			     const struct textlcd_screen *screen);
u8 textlcd_backlight_level(struct textlcd_backlight *backlight, struct textlcd_screen *screen,
			   ktime_t now, ktime_t *changes_at);

/* These are for the worker. The pin follows with the bus's next write. */
int textlcd_backlight_apply(struct textlcd_backlight *backlight, const struct textlcd_glow *glow,
			    enum textlcd_lamp_state state);
void textlcd_backlight_suspend(struct textlcd_backlight *backlight);

#endif
