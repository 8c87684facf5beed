// SPDX-License-Identifier: GPL-2.0
/* Sitronix's ST7032 and ST7036, which make their own drive voltage and set it by instruction. */
#include "queue.h"

/*
 * A bit of the function set selects instruction table 1, which has the instructions
 * below. They replace shift and the CGRAM address, so table 0 is selected again at once.
 */
#define FUNCTION_TABLE_1	0x01
#define BIAS_FIFTH		0x14
#define BIAS_QUARTER		0x1c
#define BIAS_THREE_LINES	0x01
#define POWER			0x50
#define POWER_BOOSTER		0x04
#define FOLLOWER_ON		0x68
#define CONTRAST_LOW_BITS	0x70

#define SETTLE_US		200000
#define HIGHEST_CONTRAST	63
#define HIGHEST_V0_MILLIVOLTS	7000

/**
 * struct drive - the settings that suit one module's liquid crystal
 * @bias: the bias instruction
 * @follower: the voltage follower's gain, as an index from 0 to 7
 * @contrast: the contrast code, up to %HIGHEST_CONTRAST
 */
struct drive {
	u8 bias;
	u8 follower;
	u8 contrast;
};

/* The settings of the AQM0802 and AQM1602 modules, which serve for any ST7032. */
static const struct drive aqm = { BIAS_FIFTH, 4, 35 };

/* Those of the DOGM modules, which serve for any ST7036 with as many rows. */
static const struct drive dogm_at_3v3[] = {
	{ BIAS_FIFTH, 5, 28 }, { BIAS_FIFTH, 5, 24 }, { BIAS_FIFTH, 6, 18 },
};

static const struct drive dogm_at_5v[] = {
	{ BIAS_QUARTER, 2, 20 }, { BIAS_QUARTER, 1, 36 }, { BIAS_QUARTER, 4, 12 },
};

static struct drive usual_drive(const struct textlcd_setup *setup)
{
	const struct drive *dogm = setup->five_volts ? dogm_at_5v : dogm_at_3v3;
	struct drive drive = aqm;

	if (setup->family == &textlcd_st7036)
		drive = dogm[setup->geometry.rows - 1];
	if (setup->geometry.rows == 3)
		drive.bias |= BIAS_THREE_LINES;
	if (setup->follower >= 0)
		drive.follower = setup->follower;
	return drive;
}

static u8 st703x_usual_contrast(const struct textlcd_setup *setup)
{
	return (usual_drive(setup).contrast * 100 + HIGHEST_CONTRAST / 2) / HIGHEST_CONTRAST;
}

/*
 * The drive voltage V0 is the supply times the follower's gain times (code + 36) / 100.
 * The code is capped where that would pass what the chip stands.
 */
static u8 contrast_code(const struct textlcd_setup *setup)
{
	static const u16 gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	u32 supply_decivolts = setup->five_volts ? 50 : 33;
	u32 amplified_millivolts = supply_decivolts * gain_percent[usual_drive(setup).follower];
	u32 highest_safe = HIGHEST_V0_MILLIVOLTS * 100 / amplified_millivolts - 36;
	u32 wanted = (setup->contrast * HIGHEST_CONTRAST + 50) / 100;

	return min(wanted, highest_safe);
}

/* The code's two high bits share an instruction with the booster, which 5 V would overload. */
static void send_contrast(struct textlcd_queue *queue, unsigned int controller)
{
	u8 code = contrast_code(&queue->setup);

	textlcd_queue_instruct(queue, controller, CONTRAST_LOW_BITS | (code & 0xf));
	textlcd_queue_instruct(queue, controller,
			       POWER | (queue->setup.five_volts ? 0 : POWER_BOOSTER) | code >> 4);
}

static void st703x_set_contrast(struct textlcd_queue *queue, unsigned int controller, u8 function)
{
	textlcd_queue_instruct(queue, controller, function | FUNCTION_TABLE_1);
	send_contrast(queue, controller);
	textlcd_queue_instruct(queue, controller, function);
}

/*
 * V0 needs time to settle after power-on. A repair skips that wait, since V0 is nearly
 * always steady by then, and the wait would hold up the text.
 */
static void st703x_reset(struct textlcd_queue *queue, unsigned int controller, u8 function,
			 bool just_powered)
{
	const struct textlcd_setup *setup = &queue->setup;
	u32 first_us = just_powered ? textlcd_power_on_us(setup) : 0;
	struct drive drive = usual_drive(setup);

	textlcd_queue_unpolled(queue, controller, function, first_us, 0);
	textlcd_queue_instruct(queue, controller, function | FUNCTION_TABLE_1);
	textlcd_queue_instruct(queue, controller, drive.bias);
	send_contrast(queue, controller);
	textlcd_queue_instruct(queue, controller, FOLLOWER_ON | drive.follower);
	textlcd_queue_unpolled(queue, controller, function, just_powered ? SETTLE_US : 0, 0);
}

static const char *st7032_check(const struct textlcd_setup *setup)
{
	if (setup->geometry.rows > 2)
		return "display-height-chars must be 1 or 2 on an ST7032";
	if (setup->five_volts)
		return "textlcd,five-volts: no setting is known for an ST7032 at 5 V";
	return NULL;
}

static const char *st7036_check(const struct textlcd_setup *setup)
{
	if (setup->geometry.rows > 3)
		return "display-height-chars must be at most 3 on an ST7036";
	if (setup->geometry.rows == 3 && setup->geometry.columns > 16)
		return "display-width-chars must be at most 16 for 3 rows on an ST7036";
	return NULL;
}

/* What both chips share. The times are the sheets' 26.3 and 1080 us at 380 kHz. */
#define ST703X_COMMON					\
	.instruction_time = 1000,			\
	.data_time = 1000,				\
	.home_time = 41040,				\
	.slowest_hz = 350000,				\
	.power_on_ns = 40 * NSEC_PER_MSEC,		\
	.rom = TEXTLCD_ROM_ST7036_0A,			\
	.starts_in_utf8 = true,				\
	.shifts = true,					\
	.reset = st703x_reset,				\
	.set_contrast = st703x_set_contrast,		\
	.usual_contrast = st703x_usual_contrast

const struct textlcd_family textlcd_st7032 = {
	ST703X_COMMON,
	.max_i2c_hz = TEXTLCD_I2C_FAST_MODE_HZ,
	.check = st7032_check,
};

const struct textlcd_family textlcd_st7036 = {
	ST703X_COMMON,
	.max_i2c_hz = 300000,
	/* The clock must stay low for 160 ns, and SPI hosts make both halves equal. */
	.max_spi_hz = 3125000,
	.row_pitch = 0x10,
	.check = st7036_check,
};
