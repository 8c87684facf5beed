// SPDX-License-Identifier: GPL-2.0
/*
 * Simulated I2C LED drivers, which some displays have for their backlight. The device tree
 * calls such a chip a lamp. In each, the first byte of a write chooses a register, and the rest
 * go to that register and the next ones. All are dark at power-on.
 */
#include <linux/device.h>
#include <linux/of.h>

#include "i2c.h"

struct lamp;

#define NO_REGISTER	(-1)

/**
 * struct model - a kind of LED driver
 * @name: the value of the node's "lamp" property
 * @address: its usual I2C address
 * @register_0_default: what register 0 holds after a reset; the others hold 0
 * @reset_register: a write to this resets the chip; may be NO_REGISTER
 * @reset_bits: the bits that must be set in that write
 * @latch_register: a write to this puts the other registers into effect; may be NO_REGISTER
 * @readable: the chip is known to answer reads
 * @level: returns how bright a colour is, out of 255
 */
struct model {
	const char *name;
	u8 address;
	u8 register_0_default;
	s16 reset_register;
	u8 reset_bits;
	s16 latch_register;
	bool readable;
	u8 (*level)(const struct lamp *lamp, enum sim_colour colour);
};

#define REGISTERS	0x40

struct lamp {
	struct sim_i2c_chip chip;
	const struct model *model;
	u8 registers[REGISTERS];
	u8 latched[REGISTERS]; /* as they were at the last write to the latch register */
	u8 pointer; /* the register that the next byte goes to */
};

#define PCA9633_MODE1		0x00
#define PCA9633_MODE1_ALLCALL	0x01
#define PCA9633_MODE1_SLEEP	0x10	/* stops the PWM */
#define PCA9633_MODE2		0x01
#define PCA9633_MODE2_INVERT	0x10
#define PCA9633_PWM0		0x02
#define PCA9633_LEDOUT		0x08	/* two bits for each output */
#define PCA9633_LEDOUT_OFF	0
#define PCA9633_LEDOUT_ON	1	/* the two higher values follow the output's PWM */

/* Blue is on output 0, green on 1 and red on 2. */
static u8 pca9633_level(const struct lamp *lamp, enum sim_colour colour)
{
	unsigned int output = SIM_BLUE - colour;
	unsigned int state = (lamp->registers[PCA9633_LEDOUT] >> (2 * output)) & 3;
	u8 level = lamp->registers[PCA9633_PWM0 + output];

	if (lamp->registers[PCA9633_MODE1] & PCA9633_MODE1_SLEEP)
		return 0;

	if (state == PCA9633_LEDOUT_OFF)
		level = 0;
	else if (state == PCA9633_LEDOUT_ON)
		level = U8_MAX;
	return lamp->registers[PCA9633_MODE2] & PCA9633_MODE2_INVERT ? ~level : level;
}

#define SGM31323_CHANNELS	0x04	/* two bits for each colour */
#define SGM31323_CHANNEL_ON	1
#define SGM31323_RED_CURRENT	0x06	/* green and blue follow */
#define SGM31323_STEPS		192

/* A current of 0 is the first step, not darkness. */
static u8 sgm31323_level(const struct lamp *lamp, enum sim_colour colour)
{
	unsigned int state = (lamp->registers[SGM31323_CHANNELS] >> (2 * colour)) & 3;
	int steps = lamp->registers[SGM31323_RED_CURRENT + colour] + 1;

	if (state != SGM31323_CHANNEL_ON)
		return 0;
	return min(steps, SGM31323_STEPS) * U8_MAX / SGM31323_STEPS;
}

#define SN3193_POWER		0x00
#define SN3193_POWER_SHUT_DOWN	0x01
#define SN3193_POWER_OUTPUTS	0x20
#define SN3193_PWM1		0x04
#define SN3193_ENABLES		0x1d	/* a bit for each output */

/* The backlight is white, and on the first output alone. */
static u8 sn3193_level(const struct lamp *lamp, enum sim_colour colour)
{
	u8 power = lamp->registers[SN3193_POWER];

	if (power & SN3193_POWER_SHUT_DOWN || !(power & SN3193_POWER_OUTPUTS))
		return 0;
	return lamp->latched[SN3193_ENABLES] & BIT(0) ? lamp->latched[SN3193_PWM1] : 0;
}

#define SN3218_POWER		0x00
#define SN3218_POWER_ON		0x01
#define SN3218_PWM1		0x01
#define SN3218_ENABLES		0x13	/* a bit for each output */

/* Red, green and blue are on the first three outputs. The others are not modelled. */
static u8 sn3218_level(const struct lamp *lamp, enum sim_colour colour)
{
	if (!(lamp->registers[SN3218_POWER] & SN3218_POWER_ON))
		return 0;
	if (!(lamp->latched[SN3218_ENABLES] & BIT(colour)))
		return 0;
	return lamp->latched[SN3218_PWM1 + colour];
}

#define DFROBOT_RED		0x01	/* green and blue follow */

static u8 dfrobot_level(const struct lamp *lamp, enum sim_colour colour)
{
	return lamp->registers[DFROBOT_RED + colour];
}

static const struct model models[] = {
	{
		.name = "pca9633",
		.address = 0x62,
		.register_0_default = PCA9633_MODE1_SLEEP | PCA9633_MODE1_ALLCALL,
		.reset_register = NO_REGISTER,
		.latch_register = NO_REGISTER,
		.readable = true,
		.level = pca9633_level,
	}, {
		.name = "sgm31323",
		.address = 0x30,
		.reset_register = 0x00,
		.reset_bits = 0x07,
		.latch_register = NO_REGISTER,
		.level = sgm31323_level,
	}, {
		.name = "sn3193",
		.address = 0x6b,
		.register_0_default = SN3193_POWER_SHUT_DOWN,
		.reset_register = 0x2f,
		.latch_register = 0x07,
		.level = sn3193_level,
	}, {
		.name = "sn3218",
		.address = 0x54,
		.reset_register = 0x17,
		.latch_register = 0x16,
		.level = sn3218_level,
	}, {
		.name = "dfrobot-rgb-v2",
		.address = 0x2d,
		.reset_register = NO_REGISTER,
		.latch_register = NO_REGISTER,
		.level = dfrobot_level,
	},
};

static const struct model *find_model(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(name, models[i].name))
			return &models[i];
	return NULL;
}

static void lamp_power_on(struct sim_i2c_chip *chip, s64 now)
{
	struct lamp *lamp = container_of(chip, struct lamp, chip);

	memset(lamp->registers, 0, REGISTERS);
	memset(lamp->latched, 0, REGISTERS);
	lamp->registers[0] = lamp->model->register_0_default;
}

static void lamp_write(struct sim_i2c_chip *chip, u8 byte, bool first, s64 now)
{
	struct lamp *lamp = container_of(chip, struct lamp, chip);
	const struct model *model = lamp->model;
	u8 target = lamp->pointer;
	enum sim_colour colour;

	lamp->pointer = (first ? byte : target + 1) % REGISTERS;
	if (first)
		return;

	lamp->registers[target] = byte;
	if (target == model->reset_register && (byte & model->reset_bits) == model->reset_bits)
		lamp_power_on(chip, now);
	if (target == model->latch_register)
		memcpy(lamp->latched, lamp->registers, REGISTERS);
	for (colour = SIM_RED; colour < SIM_COLOURS; colour++)
		chip->panel->colour[colour] = model->level(lamp, colour);
}

static u8 lamp_read(struct sim_i2c_chip *chip, s64 now)
{
	struct lamp *lamp = container_of(chip, struct lamp, chip);

	return lamp->registers[lamp->pointer];
}

struct sim_i2c_chip *sim_make_lamp(struct sim_panel *panel, struct device_node *node)
{
	const struct model *model;
	struct lamp *lamp;
	const char *name;

	if (of_property_read_string(node, "lamp", &name))
		return NULL;
	model = find_model(name);
	if (!model)
		return ERR_PTR(dev_err_probe(panel->dev, -EINVAL, "lamp is unknown\n"));

	lamp = devm_kzalloc(panel->dev, sizeof(*lamp), GFP_KERNEL);
	if (!lamp)
		return ERR_PTR(-ENOMEM);

	panel->has_lamp = true;
	lamp->model = model;
	lamp->chip = (struct sim_i2c_chip){
		.panel = panel,
		.address = model->address,
		.power_on = lamp_power_on,
		.write = lamp_write,
	};
	if (model->readable)
		lamp->chip.read = lamp_read;
	of_property_read_u32(node, "lamp-address", &lamp->chip.address);
	return &lamp->chip;
}
