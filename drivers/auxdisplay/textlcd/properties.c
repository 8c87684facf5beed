// SPDX-License-Identifier: GPL-2.0
/* Reads and checks the properties that every display has. Each bus reads its own. */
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

/*
 * Checks that the property @names, which labels the entries of @list, has only @first and
 * @second. A misspelt name would otherwise be ignored, and its feature silently missing.
 */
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

	err = textlcd_required_u32(dev, "display-height-chars", 1, TEXTLCD_MAX_ROWS, rows);
	if (err)
		return err;

	err = textlcd_required_u32(dev, "display-width-chars", 1, textlcd_line_length(*rows > 1),
				   columns);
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
	u32 columns, rows, buffer_width, narrowest, widest;
	int err;

	err = read_size(dev, controllers, &columns, &rows);
	if (err)
		return err;

	if (rows > 2 * controllers) {
		/* Two rows share a line of memory, and the second starts at this width. */
		buffer_width = columns;
		narrowest = columns;
		widest = TEXTLCD_LINE_CELLS - columns;
	} else {
		buffer_width = max_t(u32, columns, TEXTLCD_LINE_CELLS);
		narrowest = 1;
		widest = TEXTLCD_DDRAM_CELLS;
	}
	err = textlcd_property_u32(dev, "internal-buffer-width", narrowest, widest, &buffer_width);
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

	properties->setup.rom = properties->setup.family->rom;
	properties->rom_known = device_property_present(dev, name) ||
				properties->setup.family->starts_in_utf8;
	return textlcd_property_word(dev, name, textlcd_rom_names, TEXTLCD_ROM_COUNT,
				     &properties->setup.rom);
}

/* Reads the values that the sysfs attributes start with. */
static int read_settings(struct device *dev, struct textlcd_properties *properties)
{
	int err;

	err = textlcd_property_word(dev, "textlcd,overflow", textlcd_overflow_names,
				    TEXTLCD_OVERFLOW_COUNT, &properties->overflow);
	if (err)
		return err;

	err = textlcd_property_u32(dev, "textlcd,backlight-percent", 0, 100,
				   &properties->backlight);
	if (err)
		return err;

	err = textlcd_property_u32(dev, "textlcd,backlight-timeout-sec", 0, INT_MAX,
				   &properties->backlight_timeout_s);
	if (err)
		return err;

	err = textlcd_property_u32(dev, "textlcd,marquee-ms", 1, INT_MAX, &properties->marquee_ms);
	if (err)
		return err;

	if (!properties->setup.family->is_oled)
		properties->refresh_ms = min_t(u32, READ_ONCE(refresh_ms), INT_MAX);
	return textlcd_property_u32(dev, "textlcd,refresh-ms", 0, INT_MAX, &properties->refresh_ms);
}

/*
 * A controller with a serial port of its own has a compatible, which has set *@family
 * already. Those with the HD44780's pins share theirs, and a property tells them apart.
 */
static int read_family(struct device *dev, const struct textlcd_family **family)
{
	static const char *const names[] = { "hd44780", "ws0010", "ks0073" };
	static const struct textlcd_family *const families[ARRAY_SIZE(names)] = {
		&textlcd_hd44780, &textlcd_ws0010, &textlcd_ks0073,
	};
	static const char name[] = "textlcd,controller";
	unsigned int index = 0;
	int err;

	if (*family && device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s is for GPIO lines and backpacks\n", name);
	if (*family)
		return 0;

	err = textlcd_property_word(dev, name, names, ARRAY_SIZE(names), &index);
	if (err)
		return err;

	*family = families[index];
	return 0;
}

/* Refuses what the node asks for if this kind of controller cannot do it. */
static int check_setup(struct device *dev, const struct textlcd_setup *setup)
{
	const char *fault = NULL;

	if (!setup->family->readable && device_property_present(dev, "textlcd,busy-flag"))
		fault = "textlcd,busy-flag: this controller cannot be read";
	else if (setup->family->check)
		fault = setup->family->check(setup);

	if (fault)
		return dev_err_probe(dev, -EINVAL, "%s\n", fault);
	return 0;
}

static int read_setup(struct device *dev, unsigned int controllers, struct textlcd_setup *setup)
{
	int err;

	err = read_family(dev, &setup->family);
	if (err)
		return err;

	err = read_geometry(dev, controllers, &setup->geometry);
	if (err)
		return err;

	setup->follower = -1;
	err = textlcd_property_u32(dev, "textlcd,follower-ratio", 0, 7, (u32 *)&setup->follower);
	if (err)
		return err;

	err = textlcd_property_u32(dev, "textlcd,oscillator-hz", SLOWEST_OSCILLATOR_HZ,
				   FASTEST_OSCILLATOR_HZ, &setup->oscillator_hz);
	if (err)
		return err;

	setup->five_volts = device_property_read_bool(dev, "textlcd,five-volts");
	setup->sequential = device_property_read_bool(dev, "textlcd,sequential-segments");
	return check_setup(dev, setup);
}

int textlcd_properties_read(struct device *dev, unsigned int controllers,
			    const struct textlcd_family *family,
			    struct textlcd_properties *properties)
{
	int err;

	*properties = (struct textlcd_properties){
		.setup.family = family,
		.label = "",
		.backlight = 100,
		.marquee_ms = DEFAULT_MARQUEE_MS,
		.unit = -1,
	};
	device_property_read_string(dev, "label", &properties->label);

	err = read_setup(dev, controllers, &properties->setup);
	if (err)
		return err;

	err = read_rom(dev, properties);
	if (err)
		return err;

	err = textlcd_property_u32(dev, TEXTLCD_UNIT_PROPERTY, 0, HIGHEST_UNIT,
				   (u32 *)&properties->unit);
	if (err)
		return err;

	err = read_settings(dev, properties);
	if (err)
		return err;

	err = check_names(dev, "pwms", "pwm-names", "backlight", "contrast");
	if (err)
		return err;

	return check_names(dev, "io-channels", "io-channel-names", "contrast", "temperature");
}
