// SPDX-License-Identifier: GPL-2.0
/* Backlight chips beside the controller on I2C, for which Raspberry Pi's kernel has no driver. */
#include <linux/i2c.h>

#include "../base/property.h"
#include "../bus/wait.h"
#include "backlight-driver.h"

#define RESET_NS	(200 * NSEC_PER_USEC)

/* The registers are those that the makers' own libraries write: Seeed's, for the Grove v5. */
#define SGM31323_CONTROL	0x00
#define SGM31323_CONTROL_RESET	0x07
#define SGM31323_ENABLES	0x04
#define SGM31323_RED		0x06

/* Waveshare's and DFRobot's. They disagree on the LED's current, and this takes the lower. */
#define SN3193_SHUTDOWN		0x00
#define SN3193_SHUTDOWN_RUN	0x20
#define SN3193_CURRENT		0x03
#define SN3193_CURRENT_10_MA	0x04
#define SN3193_PWM		0x04
#define SN3193_LATCH		0x07
#define SN3193_OUTPUTS		0x1d
#define SN3193_OUTPUTS_FIRST	0x01
#define SN3193_RESET		0x2f

/* DFRobot's, for a chip that it does not name. */
#define DFROBOT_V2_RED		0x01

/* One write to a chip: a register's number, and the value to put in it. */
struct write {
	u8 number;
	u8 value;
};

/**
 * struct chip - a kind of backlight chip
 * @address: where it answers
 * @resets: it can be reset
 * @reset: the write that does that, and darkens it
 * @setups: how many writes @setup has
 * @setup: the writes that light it, which are harmless while it is lit
 * @channels: 1 or 3
 * @first_channel: the register of red or white; green and blue follow
 * @brightest: the highest value that those registers take
 * @enables: on a chip whose level 0 is not dark, the register that switches its channels,
 *	     with two bits for each; otherwise 0
 * @latch: a register whose write makes the others count, or 0
 */
struct chip {
	u8 address;
	bool resets;
	struct write reset;
	u8 setups;
	struct write setup[3];
	u8 channels;
	u8 first_channel;
	u8 brightest;
	u8 enables;
	u8 latch;
};

enum { SGM31323, SN3193, DFROBOT_V2, CHIP_COUNT };

static const char *const names[CHIP_COUNT] = {
	[SGM31323] = "sgm31323",
	[SN3193] = "sn3193",
	[DFROBOT_V2] = "dfrobot-rgb-v2",
};

static const struct chip chips[CHIP_COUNT] = {
	[SGM31323] = {
		.address = 0x30,
		.resets = true, .reset = { SGM31323_CONTROL, SGM31323_CONTROL_RESET },
		.channels = 3, .first_channel = SGM31323_RED, .enables = SGM31323_ENABLES,
		/* Seeed's library goes up to 255, but other sources have only 192 steps. */
		.brightest = 191,
	},
	[SN3193] = {
		.address = 0x6b,
		.resets = true, .reset = { SN3193_RESET, 0 },
		.setups = 3, .setup = {
			{ SN3193_SHUTDOWN, SN3193_SHUTDOWN_RUN },
			{ SN3193_CURRENT, SN3193_CURRENT_10_MA },
			{ SN3193_OUTPUTS, SN3193_OUTPUTS_FIRST },
		},
		.channels = 1, .first_channel = SN3193_PWM, .latch = SN3193_LATCH,
		.brightest = 255,
	},
	[DFROBOT_V2] = {
		.address = 0x2d,
		.channels = 3, .first_channel = DFROBOT_V2_RED,
		.brightest = 255,
	},
};

struct chip_backlight {
	struct textlcd_backlight_driver driver;
	const struct chip *chip;
	struct i2c_client *client;
};

static int set_chip(struct textlcd_backlight_driver *driver, const u8 *levels,
		    enum textlcd_flush_kind kind)
{
	struct chip_backlight *backlight = container_of(driver, struct chip_backlight, driver);
	const struct chip *chip = backlight->chip;
	struct write writes[ARRAY_SIZE(chip->setup) + TEXTLCD_COLOURS + 2];
	unsigned int i, count = 0;
	u8 enabled = 0;
	int err;

	/* An error is ignored here, since a chip may be too busy resetting to acknowledge. */
	if (kind == TEXTLCD_FLUSH_START && chip->resets) {
		i2c_smbus_write_byte_data(backlight->client, chip->reset.number, chip->reset.value);
		textlcd_bus_delay(RESET_NS);
	}

	for (i = 0; kind != TEXTLCD_FLUSH_UPDATE && i < chip->setups; i++)
		writes[count++] = chip->setup[i];
	for (i = 0; i < chip->channels; i++) {
		writes[count++] = (struct write){ chip->first_channel + i,
						  levels[i] * chip->brightest / U8_MAX };
		if (levels[i])
			enabled |= BIT(2 * i);
	}
	if (chip->enables)
		writes[count++] = (struct write){ chip->enables, enabled };
	if (chip->latch)
		writes[count++] = (struct write){ chip->latch, 0 };

	for (i = 0; i < count; i++) {
		err = i2c_smbus_write_byte_data(backlight->client, writes[i].number,
						writes[i].value);
		if (err)
			return err;
	}
	return 0;
}

struct textlcd_backlight_driver *textlcd_backlight_chip_create(struct device *dev)
{
	static const char property[] = "textlcd,backlight-chip";
	struct i2c_client *display = i2c_verify_client(dev);
	unsigned int index = CHIP_COUNT;
	struct chip_backlight *backlight;
	int err;

	err = textlcd_property_word(dev, property, names, CHIP_COUNT, &index);
	if (err)
		return ERR_PTR(err);
	if (index == CHIP_COUNT)
		return NULL;
	if (!display)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "%s is for a display on I2C\n",
					     property));

	backlight = devm_kzalloc(dev, sizeof(*backlight), GFP_KERNEL);
	if (!backlight)
		return ERR_PTR(-ENOMEM);

	backlight->chip = &chips[index];
	backlight->client = devm_i2c_new_dummy_device(dev, display->adapter,
						      backlight->chip->address);
	if (IS_ERR(backlight->client))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(backlight->client),
					     "%s: cannot have address 0x%02x\n", property,
					     backlight->chip->address));
	backlight->driver.set = set_chip;
	backlight->driver.has_colour = backlight->chip->channels > 1;
	return &backlight->driver;
}
