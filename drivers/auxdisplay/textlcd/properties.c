// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/moduleparam.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/string.h>

#include "base/compat.h"
#include "properties.h"

#define SLOWEST_OSCILLATOR_HZ	100000
#define FASTEST_OSCILLATOR_HZ	1000000
#define DEFAULT_MARQUEE_MS	400
#define HIGHEST_UNIT		99

static unsigned int refresh_ms = 5000;
module_param(refresh_ms, uint, 0644);
MODULE_PARM_DESC(refresh_ms,
		 "Repair displays within this time, unless their node says; 0 for never, as character OLEDs need (default: 5000)");

static int required_u32(struct device *dev, const char *name, u32 lowest, u32 highest, u32 *value)
{
	if (device_property_read_u32(dev, name, value) || *value < lowest || *value > highest)
		return dev_err_probe(dev, -EINVAL, "%s must be a number from %u to %u\n", name,
				     lowest, highest);
	return 0;
}

/* Leaves @value alone if the property is absent. */
int textlcd_property_u32(struct device *dev, const char *name, u32 lowest, u32 highest, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;
	return required_u32(dev, name, lowest, highest, value);
}

/* Leaves @pwm alone if the node has none of that name. */
int textlcd_property_pwm(struct device *dev, const char *name, struct pwm_device **pwm)
{
	struct pwm_state state;

	if (device_property_match_string(dev, "pwm-names", name) < 0)
		return 0;
	if (!IS_ENABLED(CONFIG_PWM)) {
		dev_warn(dev, "pwms: no %s, since the kernel lacks CONFIG_PWM\n", name);
		return 0;
	}

	*pwm = devm_pwm_get(dev, name);
	if (IS_ERR(*pwm))
		return dev_err_probe(dev, PTR_ERR(*pwm), "pwms: cannot get \"%s\"\n", name);

	pwm_init_state(*pwm, &state);
	if (!state.period)
		return dev_err_probe(dev, -EINVAL, "pwms: \"%s\" must have a period\n", name);
	return 0;
}

/* A misspelt name would otherwise leave the user wondering where the attribute is. */
static int check_names(struct device *dev, const char *list, const char *names, const char *first,
		       const char *second)
{
	int known = (device_property_match_string(dev, names, first) >= 0) +
		    (device_property_match_string(dev, names, second) >= 0);

	if (device_property_present(dev, list) &&
	    known != device_property_string_array_count(dev, names))
		return dev_err_probe(dev, -EINVAL, "%s must be \"%s\", \"%s\" or both\n", names,
				     first, second);
	return 0;
}

static int read_size(struct device *dev, unsigned int controllers, u32 *columns, u32 *rows)
{
	int err;

	err = required_u32(dev, "display-height-chars", 1, TEXTLCD_MAX_ROWS, rows) ?:
	      required_u32(dev, "display-width-chars", 1,
			   textlcd_line_length(*rows > 1), columns);
	if (err)
		return err;

	if (controllers > 1 && *rows <= 2)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios must have 1 entry for 1 or 2 rows\n");
	if (controllers == 1 && *rows > 2 && *columns > TEXTLCD_LINE_CELLS / 2)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars must be at most 20 for %u rows, unless enable-gpios has 2 entries\n",
				     *rows);
	return 0;
}

static int read_geometry(struct device *dev, unsigned int controllers,
			 struct textlcd_geometry *geometry)
{
	u32 columns, rows, buffer_width;
	bool rows_share_lines;
	int err;

	err = read_size(dev, controllers, &columns, &rows);
	if (err)
		return err;

	rows_share_lines = rows > 2 * controllers;
	buffer_width = rows_share_lines ? columns : max_t(u32, columns, TEXTLCD_LINE_CELLS);
	err = textlcd_property_u32(dev, "internal-buffer-width", rows_share_lines ? columns : 1,
				   rows_share_lines ? TEXTLCD_LINE_CELLS - columns :
						      TEXTLCD_DDRAM_CELLS, &buffer_width);
	if (err)
		return err;

	geometry->columns = columns;
	geometry->rows = rows;
	geometry->controllers = controllers;
	geometry->buffer_width = buffer_width;
	geometry->split = device_property_read_bool(dev, "textlcd,split-line");
	if (geometry->split && (rows > 1 || columns % 2 || columns > TEXTLCD_LINE_CELLS))
		return dev_err_probe(dev, -EINVAL,
				     "textlcd,split-line needs 1 row and an even width up to 40\n");
	return 0;
}

/* Returns the index of the property's value in @words, 0 if it is absent, or an error. */
static int read_word(struct device *dev, const char *name, const char *const *words, size_t count,
		     const char *choices)
{
	const char *value = "";
	int index;

	if (!device_property_present(dev, name))
		return 0;

	device_property_read_string(dev, name, &value);
	index = match_string(words, count, value);
	return index >= 0 ? index : dev_err_probe(dev, -EINVAL, "%s must be %s\n", name, choices);
}

static int read_rom(struct device *dev, struct textlcd_properties *properties)
{
	static const char name[] = "textlcd,character-rom";
	int rom = read_word(dev, name, textlcd_rom_names, TEXTLCD_ROM_COUNT,
			    "\"a00\", \"a02\", \"st7066-0b\" or \"cyrillic\"");

	if (rom < 0)
		return rom;
	properties->rom = rom;
	properties->rom_named = device_property_present(dev, name);
	return 0;
}

static int read_settings(struct device *dev, struct textlcd_properties *properties)
{
	int overflow = read_word(dev, "textlcd,overflow", textlcd_overflow_names,
				 TEXTLCD_OVERFLOW_COUNT,
				 "\"clip\", \"wrap\", \"scroll\" or \"marquee\"");

	if (overflow < 0)
		return overflow;
	/* The charlcd core clips by itself. */
	if (!IS_ENABLED(CONFIG_TEXTLCD_CHARLCD))
		properties->overflow = overflow;

	return textlcd_property_u32(dev, "textlcd,backlight-percent", 0, 100,
				    &properties->backlight) ?:
	       textlcd_property_u32(dev, "textlcd,backlight-timeout-sec", 0, INT_MAX,
				    &properties->backlight_timeout_s) ?:
	       textlcd_property_u32(dev, "textlcd,marquee-ms", 1, INT_MAX,
				    &properties->marquee_ms) ?:
	       textlcd_property_u32(dev, "textlcd,refresh-ms", 0, INT_MAX, &properties->refresh_ms);
}

int textlcd_properties_read(struct device *dev, unsigned int controllers,
			    struct textlcd_properties *properties)
{
	*properties = (struct textlcd_properties){
		.label = "",
		.backlight = 100,
		.marquee_ms = DEFAULT_MARQUEE_MS,
		.refresh_ms = min_t(u32, READ_ONCE(refresh_ms), INT_MAX),
		.unit = -1,
	};
	device_property_read_string(dev, "label", &properties->label);

	return read_geometry(dev, controllers, &properties->geometry) ?:
	       read_rom(dev, properties) ?:
	       textlcd_property_u32(dev, "textlcd,oscillator-hz", SLOWEST_OSCILLATOR_HZ,
				    FASTEST_OSCILLATOR_HZ, &properties->oscillator_hz) ?:
	       textlcd_property_u32(dev, TEXTLCD_UNIT_PROPERTY, 0, HIGHEST_UNIT,
				    (u32 *)&properties->unit) ?:
	       read_settings(dev, properties) ?:
	       check_names(dev, "pwms", "pwm-names", "backlight", "contrast") ?:
	       check_names(dev, "io-channels", "io-channel-names", "contrast", "temperature");
}
