// SPDX-License-Identifier: GPL-2.0
/* The attributes described in Documentation/ABI/testing/sysfs-class-misc-textlcd. */
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../display.h"
#include "../peripheral/contrast.h"
#include "../text/page.h"
#include "frontend.h"

static const char *const states[] = { "ok", "offline" };
static const char *const switched[] = { "off", "on" };
static const char *const encodings[] = { "raw", "utf-8" };

static const char *const hints[] = {
	[TEXTLCD_HINT_NONE] = "none",
	[TEXTLCD_HINT_UTF8] = "utf-8",
	[TEXTLCD_HINT_UTF16] = "utf-16",
	[TEXTLCD_HINT_WINDOWS_1252] = "windows-1252",
};

/**
 * struct setting - an attribute that is a number, or one of a list of words
 * @attribute: its file
 * @get: returns its value; called with the display locked
 * @set: changes it, also with the display locked; NULL if it is read-only
 * @lowest: the least value
 * @highest: the greatest value
 * @words: a word for each value; NULL for a number
 */
struct setting {
	struct device_attribute attribute;
	unsigned int (*get)(struct textlcd_display *display);
	int (*set)(struct textlcd_display *display, unsigned int value);
	unsigned int lowest;
	unsigned int highest;
	const char *const *words;
};

/* The attributes are on the misc device, or with the charlcd core on the bound device itself. */
static struct textlcd_display *display_of(struct device *dev)
{
	return dev_get_drvdata(IS_ENABLED(CONFIG_TEXTLCD_CHARLCD) ? dev : dev->parent);
}

static ssize_t setting_show(struct device *dev, struct device_attribute *attribute, char *buf)
{
	const struct setting *setting = container_of(attribute, struct setting, attribute);
	struct textlcd_display *display = display_of(dev);
	unsigned int value;

	if (READ_ONCE(display->gone))
		return -ENODEV;

	mutex_lock(&display->lock);
	textlcd_display_catch_up(display);
	value = setting->get(display);
	mutex_unlock(&display->lock);

	if (setting->words)
		return sysfs_emit(buf, "%s\n", setting->words[value]);
	return sysfs_emit(buf, "%u\n", value);
}

static int parse_number(const char *buf, unsigned int lowest, unsigned int highest)
{
	unsigned int value;

	if (kstrtouint(buf, 10, &value) || value < lowest || value > highest)
		return -EINVAL;
	return value;
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attribute,
			     const char *buf, size_t count)
{
	const struct setting *setting = container_of(attribute, struct setting, attribute);
	struct textlcd_display *display = display_of(dev);
	int value, err = -ENODEV;

	if (setting->words)
		value = __sysfs_match_string(setting->words, setting->highest + 1, buf);
	else
		value = parse_number(buf, setting->lowest, setting->highest);
	if (value < 0)
		return value;

	mutex_lock(&display->lock);
	if (!display->gone) {
		textlcd_display_catch_up(display);
		err = setting->set(display, value);
		textlcd_display_changed(display);
	}
	mutex_unlock(&display->lock);
	if (err)
		return err;
	return count;
}

#define READ_ONLY(name, ...)						\
	struct setting name##_setting = {				\
		.attribute = __ATTR(name, 0444, setting_show, NULL),	\
		.get = get_##name, __VA_ARGS__				\
	}

#define READ_WRITE(name, ...)							\
	struct setting name##_setting = {					\
		.attribute = __ATTR(name, 0644, setting_show, setting_store),	\
		.get = get_##name, .set = set_##name, __VA_ARGS__		\
	}

static unsigned int get_columns(struct textlcd_display *display)
{
	return display->screen.geometry.columns;
}

static unsigned int get_rows(struct textlcd_display *display)
{
	return display->screen.geometry.rows;
}

static unsigned int get_backlight(struct textlcd_display *display)
{
	return textlcd_light_get(&display->screen);
}

static int set_backlight(struct textlcd_display *display, unsigned int level)
{
	textlcd_light_set(&display->light, &display->screen, level);
	return 0;
}

static unsigned int get_backlight_timeout_s(struct textlcd_display *display)
{
	return display->light.timeout_s;
}

static int set_backlight_timeout_s(struct textlcd_display *display, unsigned int seconds)
{
	display->light.timeout_s = seconds;
	display->screen.light.wake = true;
	return 0;
}

static unsigned int get_encoding(struct textlcd_display *display)
{
	return display->screen.utf8;
}

static int set_encoding(struct textlcd_display *display, unsigned int utf8)
{
	struct textlcd_screen *page;

	for (page = &display->screen; page; page = textlcd_page_above(page)) {
		page->utf8 = utf8;
		page->hint = TEXTLCD_HINT_NONE;
	}
	return 0;
}

static unsigned int get_encoding_hint(struct textlcd_display *display)
{
	return textlcd_page_on_top(&display->screen)->hint;
}

static unsigned int get_rom(struct textlcd_display *display)
{
	return display->screen.rom;
}

static int set_rom(struct textlcd_display *display, unsigned int rom)
{
	struct textlcd_screen *page;

	for (page = &display->screen; page; page = textlcd_page_above(page))
		page->rom = rom;
	return 0;
}

static unsigned int get_overflow(struct textlcd_display *display)
{
	return display->screen.overflow;
}

static int set_overflow(struct textlcd_display *display, unsigned int overflow)
{
	struct textlcd_screen *page;
	int err;

	for (page = &display->screen; page; page = textlcd_page_above(page)) {
		err = textlcd_screen_set_overflow(page, overflow);
		if (err)
			return err;
	}
	return 0;
}

static unsigned int get_marquee_ms(struct textlcd_display *display)
{
	return display->marquee_ms;
}

static int set_marquee_ms(struct textlcd_display *display, unsigned int ms)
{
	display->marquee_ms = ms;
	return 0;
}

static unsigned int get_refresh_ms(struct textlcd_display *display)
{
	return display->refresh_ms;
}

static int set_refresh_ms(struct textlcd_display *display, unsigned int ms)
{
	display->refresh_ms = ms;
	return 0;
}

static unsigned int get_state(struct textlcd_display *display)
{
	return textlcd_worker_is_offline(&display->worker);
}

static unsigned int get_display(struct textlcd_display *display)
{
	return textlcd_page_on_top(&display->screen)->modes.display;
}

static READ_ONLY(columns);
static READ_ONLY(rows);
static READ_ONLY(state, .words = states);
static READ_ONLY(display, .words = switched);
static READ_ONLY(encoding_hint, .words = hints);
static READ_WRITE(backlight, .highest = 100);
static READ_WRITE(backlight_timeout_s, .highest = INT_MAX);
static READ_WRITE(encoding, .words = encodings, .highest = ARRAY_SIZE(encodings) - 1);
static READ_WRITE(rom, .words = textlcd_rom_names, .highest = TEXTLCD_ROM_COUNT - 1);
static READ_WRITE(overflow, .words = textlcd_overflow_names, .highest = TEXTLCD_OVERFLOW_COUNT - 1);
static READ_WRITE(marquee_ms, .lowest = 1, .highest = INT_MAX);
static READ_WRITE(refresh_ms, .highest = INT_MAX);

static ssize_t label_show(struct device *dev, struct device_attribute *attribute, char *buf)
{
	return sysfs_emit(buf, "%s\n", display_of(dev)->label);
}
static DEVICE_ATTR_RO(label);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attribute, char *buf)
{
	return sysfs_emit(buf, "%u\n", textlcd_contrast_get(display_of(dev)->contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attribute,
			      const char *buf, size_t count)
{
	struct textlcd_display *display = display_of(dev);
	int percent, err;

	percent = parse_number(buf, 0, 100);
	if (percent < 0)
		return percent;

	err = textlcd_contrast_set(display->contrast, percent);
	if (err)
		return err;

	/* A controller that makes its own contrast voltage is told by the worker. */
	textlcd_worker_wake(&display->worker, 0);
	return count;
}
static DEVICE_ATTR_RW(contrast);

static struct attribute *attributes[] = {
	&columns_setting.attribute.attr,
	&rows_setting.attribute.attr,
	&dev_attr_label.attr,
	&state_setting.attribute.attr,
	&display_setting.attribute.attr,
	&backlight_setting.attribute.attr,
	&backlight_timeout_s_setting.attribute.attr,
	&dev_attr_contrast.attr,
	&refresh_ms_setting.attribute.attr,
	&encoding_setting.attribute.attr,
	&encoding_hint_setting.attribute.attr,
	&rom_setting.attribute.attr,
	&overflow_setting.attribute.attr,
	&marquee_ms_setting.attribute.attr,
	NULL
};

static umode_t is_visible(struct kobject *kobj, struct attribute *attribute, int index)
{
	struct textlcd_display *display = display_of(kobj_to_dev(kobj));
	bool has_backlight = textlcd_backlight_is_wired(&display->backlight);

	if (attribute == &backlight_setting.attribute.attr)
		return has_backlight ? attribute->mode : 0;
	if (attribute == &backlight_timeout_s_setting.attribute.attr)
		return has_backlight || display->is_oled ? attribute->mode : 0;
	if (attribute == &dev_attr_contrast.attr)
		return display->contrast ? attribute->mode : 0;
	/* The charlcd core knows only character codes, and clips by itself. */
	if (attribute == &encoding_setting.attribute.attr ||
	    attribute == &encoding_hint_setting.attribute.attr ||
	    attribute == &rom_setting.attribute.attr ||
	    attribute == &overflow_setting.attribute.attr ||
	    attribute == &marquee_ms_setting.attribute.attr)
		return IS_ENABLED(CONFIG_TEXTLCD_CHARLCD) ? 0 : attribute->mode;
	return attribute->mode;
}

static const struct attribute_group group = {
	.attrs = attributes,
	.is_visible = is_visible,
};

const struct attribute_group *textlcd_attribute_groups[] = { &group, NULL };
