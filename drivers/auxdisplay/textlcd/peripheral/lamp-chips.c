// SPDX-License-Identifier: GPL-2.0
/* Lamps beside the controller on I2C, for which Raspberry Pi's kernel has no LED driver. */
#include <linux/i2c.h>

#include "../base/property.h"
#include "../bus/wait.h"
#include "lamp.h"

#define RESET_NS	(200 * NSEC_PER_USEC)

struct write {
	u8 number;
	u8 value;
};

/**
 * struct chip - a kind of lamp
 * @address: where it answers
 * @resets: it has @reset
 * @reset: a write that darkens it
 * @setups: how many of @setup it has
 * @setup: the writes that light it, which are harmless while it is lit
 * @channels: 1 or 3
 * @first_channel: the register of red or white; green and blue follow
 * @brightest: the most that those take
 * @enables: a register with two bits for each channel, where level 0 is not dark; or 0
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

static const char *const names[] = { "sgm31323", "sn3193", "dfrobot-rgb-v2" };

/* Where the makers' code differs on the most current, these take the lower. */
static const struct chip chips[ARRAY_SIZE(names)] = {
	{
		.address = 0x30, .resets = true, .reset = { 0x00, 0x07 },
		.channels = 3, .first_channel = 0x06, .brightest = 191, .enables = 0x04,
	}, {
		.address = 0x6b, .resets = true, .reset = { 0x2f, 0x00 },
		.setups = 3, .setup = { { 0x00, 0x20 }, { 0x03, 0x04 }, { 0x1d, 0x01 } },
		.channels = 1, .first_channel = 0x04, .brightest = 255, .latch = 0x07,
	}, {
		.address = 0x2d, .channels = 3, .first_channel = 0x01, .brightest = 255,
	},
};

struct chip_lamp {
	struct textlcd_lamp lamp;
	const struct chip *chip;
	struct i2c_client *client;
};

static int put(struct chip_lamp *lamp, u8 number, u8 value)
{
	return i2c_smbus_write_byte_data(lamp->client, number, value);
}

static int chip_lamp_set(struct textlcd_lamp *base, const u8 *levels, enum textlcd_lamp_state state)
{
	struct chip_lamp *lamp = container_of(base, struct chip_lamp, lamp);
	const struct chip *chip = lamp->chip;
	unsigned int i;
	u8 enabled = 0;
	int err = 0;

	/* A chip may be too busy resetting to acknowledge that. */
	if (state == TEXTLCD_LAMP_UNKNOWN && chip->resets) {
		put(lamp, chip->reset.number, chip->reset.value);
		textlcd_bus_delay(RESET_NS);
	}
	for (i = 0; state != TEXTLCD_LAMP_KNOWN && !err && i < chip->setups; i++)
		err = put(lamp, chip->setup[i].number, chip->setup[i].value);

	for (i = 0; !err && i < chip->channels; i++) {
		err = put(lamp, chip->first_channel + i, levels[i] * chip->brightest / U8_MAX);
		enabled |= !!levels[i] << 2 * i;
	}
	if (!err && chip->enables)
		err = put(lamp, chip->enables, enabled);
	return err ?: chip->latch ? put(lamp, chip->latch, 0) : 0;
}

struct textlcd_lamp *textlcd_chip_lamp_create(struct device *dev)
{
	static const char property[] = "textlcd,backlight-chip";
	unsigned int index = ARRAY_SIZE(names);
	int err = textlcd_property_word(dev, property, names, ARRAY_SIZE(names), &index);
	struct i2c_client *display = i2c_verify_client(dev);
	struct chip_lamp *lamp;

	if (err || index == ARRAY_SIZE(names))
		return ERR_PTR(err);
	if (!display)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "%s is for a display on I2C\n",
					     property));

	lamp = devm_kzalloc(dev, sizeof(*lamp), GFP_KERNEL);
	if (!lamp)
		return ERR_PTR(-ENOMEM);

	lamp->chip = &chips[index];
	lamp->client = devm_i2c_new_dummy_device(dev, display->adapter, lamp->chip->address);
	if (IS_ERR(lamp->client))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(lamp->client),
					     "%s: cannot have address 0x%02x\n", property,
					     lamp->chip->address));
	lamp->lamp.set = chip_lamp_set;
	lamp->lamp.has_colour = lamp->chip->channels > 1;
	return &lamp->lamp;
}
