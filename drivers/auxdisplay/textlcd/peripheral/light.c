// SPDX-License-Identifier: GPL-2.0
/* Works out the brightness from the setting, the flash, the timeout and the page on top. */
#include <linux/led-class-multicolor.h>

#include "../text/page.h"
#include "light.h"

#define FLASH_MS	4000
#define NO_REQUEST	(-1)

void textlcd_light_init(struct textlcd_light *light, bool dimmable)
{
	light->dimmable = dimmable;
	memset(light->colour, 100, sizeof(light->colour));
	atomic_set(&light->led_request, NO_REQUEST);
}

void textlcd_light_set(struct textlcd_light *light, struct textlcd_screen *screen, u8 level)
{
	screen->light.on = level;
	screen->light.wake = true;
	if (level)
		screen->light.level = light->dimmable ? level : 100;
}

/* Takes over a brightness and colour that were set through the LED class. */
void textlcd_light_follow_led(struct textlcd_light *light, struct textlcd_screen *screen)
{
	int level = atomic_xchg(&light->led_request, NO_REQUEST);
	unsigned int i;

	if (level == NO_REQUEST)
		return;

	for (i = 0; i < light->led->num_colors; i++)
		light->colour[i] = min(READ_ONCE(light->led->subled_info[i].intensity), 100U);
	textlcd_light_set(light, screen, level);
	textlcd_light_update_led(light, screen);
}

/*
 * The LED core sends its own copy of the brightness along with every new colour, so
 * that copy has to follow each change of the setting at once.
 */
void textlcd_light_update_led(struct textlcd_light *light, const struct textlcd_screen *screen)
{
	if (light->led && atomic_read(&light->led_request) == NO_REQUEST)
		WRITE_ONCE(light->led->led_cdev.brightness, textlcd_light_get(screen));
}

/*
 * Restarts the timeout if the text has changed. @top is the page on top. Call it only
 * between frames, so that clearing and writing the same text again is no change.
 */
void textlcd_light_watch_text(struct textlcd_light *light, struct textlcd_screen *top)
{
	struct textlcd_screen *screen = top;
	u32 hash;

	/* A page that holds the light leaves the timeout as it would have been without it. */
	while (screen->page_light != TEXTLCD_PAGE_SHARES_LIGHT && screen->below != screen)
		screen = screen->below;
	/* A covered screen that is empty may be between a clear and its new text, so wait. */
	if (screen != top && !screen->has_text)
		return;

	hash = light->timeout_s ? textlcd_screen_hash(screen) : 0;
	if (hash != light->text_hash)
		screen->shared->light.wake = true;
	light->text_hash = hash;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_light_watch_text);

/* Starts the flash and the timeout, if they have been asked for since the last pass. */
static void start_timers(struct textlcd_light *light, struct textlcd_screen *screen, ktime_t now)
{
	if (screen->light.wake || textlcd_light_get(screen) != light->last_setting)
		light->active_at = now;
	if (screen->light.flash)
		light->flash_until = ktime_add_ms(now, FLASH_MS);

	light->last_setting = textlcd_light_get(screen);
	screen->light.wake = false;
	screen->light.flash = false;
}

/* Returns when the timeout runs out. A flash, or a page that holds the light on, puts that off. */
ktime_t textlcd_light_idle_at(const struct textlcd_light *light,
			      const struct textlcd_screen *screen)
{
	if (!light->timeout_s || textlcd_page_on_top(screen)->page_light == TEXTLCD_PAGE_LIT)
		return KTIME_MAX;
	return max(light->active_at + ktime_set(light->timeout_s, 0), light->flash_until);
}

static ktime_t lit_until(const struct textlcd_light *light, const struct textlcd_screen *screen)
{
	enum textlcd_page_light page_light = textlcd_page_on_top(screen)->page_light;
	bool on = page_light == TEXTLCD_PAGE_SHARES_LIGHT ? screen->light.on :
							    page_light == TEXTLCD_PAGE_LIT;

	return on ? textlcd_light_idle_at(light, screen) : light->flash_until;
}

/* Gives the brightness to apply at @now, and returns when that will change by itself. */
ktime_t textlcd_light_brightness(struct textlcd_light *light, struct textlcd_screen *screen,
				 ktime_t now, struct textlcd_brightness *brightness)
{
	ktime_t off_at;

	start_timers(light, screen, now);
	off_at = lit_until(light, screen);

	brightness->level = now < off_at ? screen->light.level : 0;
	memcpy(brightness->colour, light->colour, sizeof(brightness->colour));
	return now < off_at ? off_at : KTIME_MAX;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_light_brightness);
