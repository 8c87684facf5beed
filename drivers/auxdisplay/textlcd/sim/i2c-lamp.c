// SPDX-License-Identifier: GPL-2.0
/*
 * The LED driver chips that some modules have for their backlight. The panel's node calls
 * such a chip a lamp. All are dark at power-on.
 */
#include <linux/device.h>
#include <linux/of.h>

#include "i2c.h"

struct lamp;

/**
 * struct model - a kind of LED driver
 * @name: in the device tree
 * @address: its usual one
 * @first_register: what register 0 holds after a reset
 * @reset: the register that resets it, or -1
 * @reset_with: the bits that must be set in a write there
 * @latch: the register whose write makes the others count, or -1
 * @level: how bright red, green or blue is, out of 255
 */
struct model {
	const char *name;
	u8 address;
	u8 first_register;
	s16 reset;
	u8 reset_with;
	s16 latch;
	u8 (*level)(const struct lamp *lamp, unsigned int colour);
};

#define REGISTERS	0x40

struct lamp {
	struct sim_chip chip;
	const struct model *model;
	u8 registers[REGISTERS];
	u8 latched[REGISTERS];
	u8 pointer;
};

/* Blue is on output 0. The chip starts asleep (MODE1, bit 4), which stops its PWM. */
static u8 pca9633_level(const struct lamp *lamp, unsigned int colour)
{
	unsigned int output = 2 - colour, state = lamp->registers[8] >> 2 * output & 3;
	u8 level = state == 1 ? U8_MAX : state ? lamp->registers[2 + output] : 0;

	if (lamp->registers[0] & 0x10)
		return 0;
	return lamp->registers[1] & 0x10 ? ~level : level;
}

/* A current of 0 is the first of 192 steps, not darkness. */
static u8 sgm31323_level(const struct lamp *lamp, unsigned int colour)
{
	if ((lamp->registers[4] >> 2 * colour & 3) != 1)
		return 0;
	return min((lamp->registers[6 + colour] + 1) * U8_MAX / 192, 255);
}

static u8 sn3193_level(const struct lamp *lamp, unsigned int colour)
{
	bool on = (lamp->registers[0] & 0x21) == 0x20 && lamp->latched[0x1d] & 1;

	return on ? lamp->latched[4] : 0;
}

static u8 sn3218_level(const struct lamp *lamp, unsigned int colour)
{
	return lamp->registers[0] & 1 && lamp->latched[0x13] & BIT(colour) ?
	       lamp->latched[1 + colour] : 0;
}

static u8 plain_level(const struct lamp *lamp, unsigned int colour)
{
	return lamp->registers[1 + colour];
}

static const struct model models[] = {
	{ "pca9633", 0x62, 0x11, -1, 0, -1, pca9633_level },
	{ "sgm31323", 0x30, 0x00, 0x00, 0x07, -1, sgm31323_level },
	{ "sn3193", 0x6b, 0x01, 0x2f, 0x00, 0x07, sn3193_level },
	{ "sn3218", 0x54, 0x00, 0x17, 0x00, 0x16, sn3218_level },
	{ "dfrobot-rgb-v2", 0x2d, 0x00, -1, 0, -1, plain_level },
};

static void lamp_power_on(struct sim_chip *chip, s64 now)
{
	struct lamp *lamp = container_of(chip, struct lamp, chip);

	memset(lamp->registers, 0, REGISTERS);
	memset(lamp->latched, 0, REGISTERS);
	lamp->registers[0] = lamp->model->first_register;
}

static void lamp_write(struct sim_chip *chip, u8 byte, bool first, s64 now)
{
	struct lamp *lamp = container_of(chip, struct lamp, chip);
	const struct model *model = lamp->model;
	u8 target = lamp->pointer;
	unsigned int colour;

	lamp->pointer = (first ? byte : target + 1) % REGISTERS;
	if (first)
		return;

	lamp->registers[target] = byte;
	if (target == model->reset && (byte & model->reset_with) == model->reset_with)
		lamp_power_on(chip, now);
	if (target == model->latch)
		memcpy(lamp->latched, lamp->registers, REGISTERS);
	for (colour = 0; colour < ARRAY_SIZE(chip->panel->colour); colour++)
		chip->panel->colour[colour] = model->level(lamp, colour);
}

static u8 lamp_read(struct sim_chip *chip, s64 now)
{
	struct lamp *lamp = container_of(chip, struct lamp, chip);

	return lamp->registers[lamp->pointer];
}

struct sim_chip *sim_make_lamp(struct sim_panel *panel, struct device_node *node)
{
	const struct model *model = models;
	struct lamp *lamp;
	const char *name;

	if (of_property_read_string(node, "lamp", &name))
		return NULL;
	while (strcmp(name, model->name))
		if (++model == models + ARRAY_SIZE(models))
			return ERR_PTR(dev_err_probe(panel->dev, -EINVAL, "lamp is unknown\n"));

	lamp = devm_kzalloc(panel->dev, sizeof(*lamp), GFP_KERNEL);
	if (!lamp)
		return ERR_PTR(-ENOMEM);

	panel->has_lamp = true;
	lamp->model = model;
	lamp->chip = (struct sim_chip){
		.panel = panel,
		.address = model->address,
		.power_on = lamp_power_on,
		.write = lamp_write,
	};
	/* Only the PCA9633 is known to be readable. */
	if (model->level == pca9633_level)
		lamp->chip.read = lamp_read;
	of_property_read_u32(node, "lamp-address", &lamp->chip.address);
	return &lamp->chip;
}
