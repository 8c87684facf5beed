// SPDX-License-Identifier: GPL-2.0
/*
 * Emulates a backlight's chip, and turns its registers into a colour or a brightness. Where a
 * chip would blink or fade by itself, the light is steady.
 */
#include "lamp.h"
#include "relatives.h"

enum colour { RED, GREEN, BLUE, COLOURS };

#define PCA9633_MODE1		0x00
#define PCA9633_MODE1_SLEEP	0x10
#define PCA9633_MODE2		0x01
#define PCA9633_MODE2_INVERT	0x10
#define PCA9633_MODE2_BLINK	0x20	/* the group's PWM blinks, and does not dim */
#define PCA9633_PWM		0x02	/* blue, green and red, as on every such display */
#define PCA9633_GROUP_PWM	0x06
#define PCA9633_OUTPUTS		0x08	/* two bits for each */
#define PCA9633_REGISTERS	13
#define PCA9633_POINTER		0x0f
#define PCA9633_INCREMENT	0x80	/* beside the pointer */
enum { OUTPUT_OFF, OUTPUT_ON, OUTPUT_PWM, OUTPUT_GROUP_PWM };

#define SGM31323_CONTROL	0x00
#define SGM31323_RESET		0x07
#define SGM31323_CHANNELS	0x04	/* two bits for each; 0 is off */
#define SGM31323_ALL_ON		0x15
#define SGM31323_CURRENT	0x06	/* red, green and blue; 0 is the first step */
#define SGM31323_STEPS		192

#define SN3193_POWER		0x00
#define SN3193_POWER_OFF	0x01
#define SN3193_POWER_OUTPUTS	0x20
#define SN3193_PWM		0x04
#define SN3193_LATCH		0x07
#define SN3193_ENABLES		0x1d
#define SN3193_FIRST_OUTPUT	0x01
#define SN3193_RESET		0x2f

#define DFROBOT_PWM		0x01	/* red, green and blue */

void lamp_init(struct emulated_lamp *lamp, enum stand_in_kind kind)
{
	u8 *registers = lamp->registers;

	*lamp = (struct emulated_lamp){ .latched = U8_MAX };
	if (kind == STAND_IN_PCA9633) {
		memset(registers + PCA9633_PWM, U8_MAX, COLOURS);
		registers[PCA9633_GROUP_PWM] = U8_MAX;
		registers[PCA9633_OUTPUTS] = OUTPUT_PWM * 0x55;
	} else if (kind == STAND_IN_SGM31323) {
		memset(registers + SGM31323_CURRENT, SGM31323_STEPS - 1, COLOURS);
		registers[SGM31323_CHANNELS] = SGM31323_ALL_ON;
	} else if (kind == STAND_IN_SN3193) {
		registers[SN3193_POWER] = SN3193_POWER_OUTPUTS;
		registers[SN3193_PWM] = U8_MAX;
		registers[SN3193_ENABLES] = SN3193_FIRST_OUTPUT;
	} else {
		memset(registers + DFROBOT_PWM, U8_MAX, COLOURS);
	}
}

static u8 pca9633_level(const u8 *registers, enum colour colour)
{
	int output = BLUE - colour, state = registers[PCA9633_OUTPUTS] >> 2 * output & 3;
	u8 level = registers[PCA9633_PWM + output];

	if (registers[PCA9633_MODE1] & PCA9633_MODE1_SLEEP)
		return 0;
	if (state == OUTPUT_OFF || state == OUTPUT_ON)
		level = state == OUTPUT_ON ? U8_MAX : 0;
	if (state == OUTPUT_GROUP_PWM && !(registers[PCA9633_MODE2] & PCA9633_MODE2_BLINK))
		level = level * registers[PCA9633_GROUP_PWM] / U8_MAX;
	return registers[PCA9633_MODE2] & PCA9633_MODE2_INVERT ? U8_MAX - level : level;
}

static u8 sgm31323_level(const u8 *registers, enum colour colour)
{
	int steps = min(registers[SGM31323_CURRENT + colour] + 1, SGM31323_STEPS);

	return registers[SGM31323_CHANNELS] >> 2 * colour & 3 ? steps * U8_MAX / SGM31323_STEPS : 0;
}

/* How bright one colour is, in percent. The faintest light is not rounded to none. */
static u8 percent_of(const struct emulated_lamp *lamp, enum stand_in_kind kind, enum colour colour)
{
	const u8 *registers = lamp->registers;
	u8 power = registers[SN3193_POWER] & (SN3193_POWER_OFF | SN3193_POWER_OUTPUTS), level;

	if (kind == STAND_IN_PCA9633)
		level = pca9633_level(registers, colour);
	else if (kind == STAND_IN_SGM31323)
		level = sgm31323_level(registers, colour);
	else if (kind == STAND_IN_SN3193)
		level = power == SN3193_POWER_OUTPUTS ? lamp->latched : 0;
	else
		level = registers[DFROBOT_PWM + colour];
	return level ? to_percent(level, U8_MAX) ?: 1 : 0;
}

static void pass_light_on(const struct emulated_lamp *lamp, enum stand_in_kind kind,
			  struct canvas *canvas)
{
	u8 first = percent_of(lamp, kind, RED);

	if (kind == STAND_IN_SN3193) {
		canvas_turn(canvas, KNOB_LIGHT, first > 0);
		canvas_turn(canvas, KNOB_BRIGHTNESS, first ?: UNTOUCHED);
	} else {
		canvas_set_colour(canvas, first, percent_of(lamp, kind, GREEN),
				  percent_of(lamp, kind, BLUE));
	}
}

/* The register that the next byte of a message is for. */
static u8 next_register(struct emulated_lamp *lamp, enum stand_in_kind kind)
{
	u8 number = lamp->pointer & PCA9633_POINTER;

	if (kind != STAND_IN_PCA9633)
		return lamp->pointer++ % LAMP_REGISTERS;
	if (lamp->pointer & PCA9633_INCREMENT)
		lamp->pointer = PCA9633_INCREMENT | (number + 1) % PCA9633_REGISTERS;
	return number;
}

static void set_register(struct emulated_lamp *lamp, enum stand_in_kind kind, u8 number, u8 value)
{
	u8 *registers = lamp->registers;

	registers[number] = value;
	if (kind == STAND_IN_SGM31323 && number == SGM31323_CONTROL &&
	    (value & SGM31323_RESET) == SGM31323_RESET)
		memset(registers, 0, LAMP_REGISTERS);
	if (kind == STAND_IN_SN3193 && number == SN3193_RESET) {
		*lamp = (struct emulated_lamp){};
		registers[SN3193_POWER] = SN3193_POWER_OFF;
		registers[SN3193_ENABLES] = SN3193_FIRST_OUTPUT;
	}
	if (kind == STAND_IN_SN3193 && number == SN3193_LATCH)
		lamp->latched = registers[SN3193_ENABLES] & SN3193_FIRST_OUTPUT ?
				registers[SN3193_PWM] : 0;
}

void lamp_write(struct emulated_lamp *lamp, const struct stand_in *stand_in, struct canvas *canvas,
		const u8 *bytes, size_t count)
{
	if (count)
		lamp->pointer = bytes[0];
	for (size_t i = 1; i < count; i++)
		set_register(lamp, stand_in->kind, next_register(lamp, stand_in->kind), bytes[i]);
	if (count > 1 && !stand_in->keeps_light)
		pass_light_on(lamp, stand_in->kind, canvas);
}

void lamp_read(struct emulated_lamp *lamp, const struct stand_in *stand_in, u8 *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++)
		bytes[i] = lamp->registers[next_register(lamp, stand_in->kind)];
}
