/* SPDX-License-Identifier: GPL-2.0 */
/* The backlight as a LED class device, so that triggers can drive it. */
#ifndef TEXTLCD_LED_H
#define TEXTLCD_LED_H

struct textlcd_display;

#if IS_REACHABLE(CONFIG_LEDS_CLASS)
int textlcd_led_register(struct textlcd_display *display);
#else
static inline int textlcd_led_register(struct textlcd_display *display)
{
	return 0;
}
#endif

#endif
