// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/moduleparam.h>
#include <linux/property.h>

#include "base/property.h"
#include "properties.h"

#define SLOWEST_OSCILLATOR_HZ	100000
#define FASTEST_OSCILLATOR_HZ	1000000
#define DEFAULT_MARQUEE_MS	400
#define HIGHEST_UNIT		99

static unsigned int refresh_ms = 5000;
module_param(refresh_ms, uint, 0644);
MODULE_PARM_DESC(refresh_ms,
		 "Repair displays within this time, unless their node says; 0 for never, as character OLEDs need (default: 5000)");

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
	bool on_gpio = device_property_present(dev, "enable-gpios");
	int err;

	err = textlcd_required_u32(dev, "display-height-chars", 1, TEXTLCD_MAX_ROWS, rows) ?:
	      textlcd_required_u32(dev, "display-width-chars", 1,
				   textlcd_line_length(*rows > 1), columns);
	if (err)
		return err;

	if (controllers > 1 && *rows <= 2)
		return dev_err_probe(dev, -EINVAL, "%s for 1 or 2 rows\n",
				     on_gpio ? "enable-gpios must have 1 entry" :
					       "textlcd,second-enable-pin is not");
	if (controllers == 1 && *rows > 2 && *columns > TEXTLCD_LINE_CELLS / 2)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars must be at most 20 for %u rows, unless %s\n",
				     *rows, on_gpio ? "enable-gpios has 2 entries" :
						      "a backpack has textlcd,second-enable-pin");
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

static int read_rom(struct device *dev, struct textlcd_properties *properties)
{
	static const char name[] = "textlcd,character-rom";

	properties->rom = properties->setup.family->rom;
	properties->rom_known = device_property_present(dev, name) ||
				properties->setup.family->rom_is_certain;
	return textlcd_property_word(dev, name, textlcd_rom_names, TEXTLCD_ROM_COUNT,
				     &properties->rom);
}

static int read_settings(struct device *dev, struct textlcd_properties *properties)
{
	if (!properties->setup.family->dislikes_resets)
		properties->refresh_ms = min_t(u32, READ_ONCE(refresh_ms), INT_MAX);

	return textlcd_property_word(dev, "textlcd,overflow", textlcd_overflow_names,
				     TEXTLCD_OVERFLOW_COUNT, &properties->overflow) ?:
	       textlcd_property_u32(dev, "textlcd,backlight-percent", 0, 100,
				    &properties->backlight) ?:
	       textlcd_property_u32(dev, "textlcd,backlight-timeout-sec", 0, INT_MAX,
				    &properties->backlight_timeout_s) ?:
	       textlcd_property_u32(dev, "textlcd,marquee-ms", 1, INT_MAX,
				    &properties->marquee_ms) ?:
	       textlcd_property_u32(dev, "textlcd,refresh-ms", 0, INT_MAX, &properties->refresh_ms);
}

/* For the controllers that have the HD44780's pins. */
static int read_family(struct device *dev, const struct textlcd_family **family)
{
	static const char *const names[] = { "hd44780", "ws0010", "ks0073" };
	static const struct textlcd_family *const families[ARRAY_SIZE(names)] = {
		&textlcd_hd44780, &textlcd_ws0010, &textlcd_ks0073,
	};
	static const char name[] = "textlcd,controller";
	unsigned int index = 0;
	int err;

	if (*family)
		return !device_property_present(dev, name) ? 0 :
		       dev_err_probe(dev, -EINVAL, "%s is for GPIO lines and backpacks\n", name);

	err = textlcd_property_word(dev, name, names, ARRAY_SIZE(names), &index);
	*family = families[index];
	return err;
}

static int read_setup(struct device *dev, unsigned int controllers, struct textlcd_setup *setup)
{
	const char *fault = NULL;
	int err;

	setup->five_volts = device_property_read_bool(dev, "textlcd,five-volts");
	setup->sequential = device_property_read_bool(dev, "textlcd,sequential-segments");
	setup->follower = -1;
	err = read_family(dev, &setup->family) ?:
	      read_geometry(dev, controllers, &setup->geometry) ?:
	      textlcd_property_u32(dev, "textlcd,follower-ratio", 0, 7, (u32 *)&setup->follower) ?:
	      textlcd_property_u32(dev, "textlcd,oscillator-hz", SLOWEST_OSCILLATOR_HZ,
				   FASTEST_OSCILLATOR_HZ, &setup->oscillator_hz);
	if (err)
		return err;

	if (!setup->family->readable && device_property_present(dev, "textlcd,busy-flag"))
		fault = "textlcd,busy-flag: this controller cannot be read";
	else if (setup->family->check)
		fault = setup->family->check(setup);
	return fault ? dev_err_probe(dev, -EINVAL, "%s\n", fault) : 0;
}

int textlcd_properties_read(struct device *dev, unsigned int controllers,
			    const struct textlcd_family *family,
			    struct textlcd_properties *properties)
{
	*properties = (struct textlcd_properties){
		.setup.family = family,
		.label = "",
		.backlight = 100,
		.marquee_ms = DEFAULT_MARQUEE_MS,
		.unit = -1,
	};
	device_property_read_string(dev, "label", &properties->label);

	return read_setup(dev, controllers, &properties->setup) ?: read_rom(dev, properties) ?:
	       textlcd_property_u32(dev, TEXTLCD_UNIT_PROPERTY, 0, HIGHEST_UNIT,
				    (u32 *)&properties->unit) ?:
	       read_settings(dev, properties) ?:
	       check_names(dev, "pwms", "pwm-names", "backlight", "contrast") ?:
	       check_names(dev, "io-channels", "io-channel-names", "contrast", "temperature");
}
