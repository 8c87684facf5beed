/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The light is what has been asked of the backlight: its setting, colour, flash and
 * timeout. From those it works out the brightness to apply. It does no I/O, and the
 * display's lock guards it. @screen is the display's shared screen unless a comment says.
 */
#ifndef TEXTLCD_LIGHT_H
#define TEXTLCD_LIGHT_H

#include <linux/atomic.h>
#include <linux/ktime.h>

#include "../text/screen.h"
#include "backlight.h"

struct led_classdev_mc;

/**
 * struct textlcd_light - what has been asked of a backlight, beyond what its screen holds
 * @dimmable: it has levels between off and on
 * @colour: the share of red, green and blue, in percent
 * @timeout_s: how long it stays on without activity, or 0 for ever
 * @text_hash: a hash of the last pass's text, since a change of text is activity
 * @last_setting: the setting in the last pass, since a change of that is activity too
 * @active_at: when the last activity was
 * @flash_until: when the last flash ends
 * @led: the backlight as a LED class device, or NULL
 * @led_request: a level that was set through @led and is yet to be taken over, or -1.
 *		 Triggers set it in any context, so it is not under the lock
 */
struct textlcd_light {
	bool dimmable;
	u8 colour[TEXTLCD_COLOURS];
	unsigned int timeout_s;
	u32 text_hash;
	u8 last_setting;
	ktime_t active_at;
	ktime_t flash_until;
	struct led_classdev_mc *led;
	atomic_t led_request;
};

/* The setting, from 0 to 100, as sysfs shows it. */
static inline u8 textlcd_light_get(const struct textlcd_screen *screen)
{
	return screen->light.on ? screen->light.level : 0;
}

void textlcd_light_init(struct textlcd_light *light, bool dimmable);
void textlcd_light_set(struct textlcd_light *light, struct textlcd_screen *screen, u8 level);
void textlcd_light_follow_led(struct textlcd_light *light, struct textlcd_screen *screen);
void textlcd_light_update_led(struct textlcd_light *light, const struct textlcd_screen *screen);
void textlcd_light_watch_text(struct textlcd_light *light, struct textlcd_screen *top);
ktime_t textlcd_light_idle_at(const struct textlcd_light *light,
			      const struct textlcd_screen *screen);
ktime_t textlcd_light_brightness(struct textlcd_light *light, struct textlcd_screen *screen,
				 ktime_t now, struct textlcd_brightness *brightness);

#endif
