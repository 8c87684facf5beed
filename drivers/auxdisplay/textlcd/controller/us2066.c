// SPDX-License-Identifier: GPL-2.0
/* The US2066, a controller of character OLEDs. The settings are those of Newhaven's modules. */
#include "queue.h"

/*
 * It has three sets of instructions. A bit of the function set leads from the HD44780's
 * to the extended set, and an instruction there leads on to the OLED set.
 */
#define FUNCTION_EXTENDED	0x02
#define OLED_SET_OFF		0x78
#define OLED_SET_ON		0x79

/* The extended set. REGULATOR and ROM_SELECT take their argument as data. */
#define SCAN_NORMAL		0x06
#define LINE_MODE		0x08
#define LINE_MODE_FOUR		0x01
#define REGULATOR		0x71
#define REGULATOR_ON		0x5c
#define ROM_SELECT		0x72
#define ROM_A_EIGHT_GLYPHS	0x00
#define ROM_C_EIGHT_GLYPHS	0x08

/* The OLED set. Each takes its argument as an instruction. */
#define OLED_CONTRAST		0x81
#define OLED_CLOCK		0xd5
#define OLED_PHASES		0xd9
#define OLED_SEGMENTS		0xda
#define OLED_SEGMENTS_ALTERNATE	0x10
#define OLED_DESELECT_LEVEL	0xdb
#define OLED_VSL_AND_GPIO	0xdc

static void send(struct textlcd_queue *queue, u8 byte)
{
	textlcd_queue_unpolled(queue, 0, byte, 0, 0);
}

static void send_pair(struct textlcd_queue *queue, u8 instruction, u8 argument, unsigned int flags)
{
	send(queue, instruction);
	textlcd_queue_unpolled(queue, 0, argument, 0, flags);
}

static void enter_extended_set(struct textlcd_queue *queue, u8 function)
{
	send(queue, (function & ~HD44780_FUNCTION_8BIT) | FUNCTION_EXTENDED);
}

/* Expects the OLED set to be selected, and goes back to the HD44780's. */
static void set_contrast_and_leave(struct textlcd_queue *queue, u8 function)
{
	send_pair(queue, OLED_CONTRAST, queue->setup.contrast * U8_MAX / 100, 0);
	send(queue, OLED_SET_OFF);
	send(queue, function & ~HD44780_FUNCTION_8BIT);
}

static void us2066_set_contrast(struct textlcd_queue *queue, unsigned int controller, u8 function)
{
	enter_extended_set(queue, function);
	send(queue, OLED_SET_ON);
	set_contrast_and_leave(queue, function);
}

/*
 * The maker chooses the ROM and the clock only with the display off, and clears it
 * afterwards, as the caller does after a start. The regulator's setting is its
 * power-on value: a module for 5 V needs it, and one for 3.3 V ignores it.
 */
static void configure_while_off(struct textlcd_queue *queue, u8 function)
{
	u8 rom = queue->setup.rom == TEXTLCD_ROM_US2066_C ? ROM_C_EIGHT_GLYPHS : ROM_A_EIGHT_GLYPHS;

	send(queue, function & ~HD44780_FUNCTION_8BIT);
	send(queue, HD44780_CONTROL);

	enter_extended_set(queue, function);
	send_pair(queue, REGULATOR, REGULATOR_ON, TEXTLCD_AS_DATA);
	send_pair(queue, ROM_SELECT, rom, TEXTLCD_AS_DATA);
	send(queue, OLED_SET_ON);
	send_pair(queue, OLED_CLOCK, 0x70, 0);
	send(queue, OLED_SET_OFF);
}

static void us2066_reset(struct textlcd_queue *queue, unsigned int controller, u8 function,
			 bool just_powered)
{
	const struct textlcd_setup *setup = &queue->setup;
	u32 first_us = just_powered ? textlcd_power_on_us(setup) : 0;

	/* Twice, since a lost transfer may have left the OLED set waiting for an argument. */
	textlcd_queue_unpolled(queue, 0, OLED_SET_OFF, first_us, 0);
	send(queue, OLED_SET_OFF);
	if (just_powered)
		configure_while_off(queue, function);

	enter_extended_set(queue, function);
	send(queue, LINE_MODE | (setup->geometry.rows > 2 ? LINE_MODE_FOUR : 0));
	send(queue, SCAN_NORMAL);

	send(queue, OLED_SET_ON);
	send_pair(queue, OLED_SEGMENTS, setup->sequential ? 0 : OLED_SEGMENTS_ALTERNATE, 0);
	send_pair(queue, OLED_VSL_AND_GPIO, 0x00, 0);
	send_pair(queue, OLED_PHASES, 0xf1, 0);
	send_pair(queue, OLED_DESELECT_LEVEL, 0x40, 0);
	set_contrast_and_leave(queue, function);
}

static u8 us2066_usual_contrast(const struct textlcd_setup *setup)
{
	return 50;
}

static const char *us2066_check(const struct textlcd_setup *setup)
{
	if (setup->geometry.columns > 20)
		return "display-width-chars must be at most 20 on a US2066";
	return NULL;
}

/*
 * The datasheet gives no execution times. These are the HD44780's, which are longer than
 * the delays in other drivers for the US2066.
 */
const struct textlcd_family textlcd_us2066 = {
	TEXTLCD_HD44780_TIMES,
	.power_on_ns = 40 * NSEC_PER_MSEC,
	.max_i2c_hz = TEXTLCD_I2C_FAST_MODE_HZ,
	.rom = TEXTLCD_ROM_US2066_A,
	.starts_in_utf8 = true,
	.row_pitch = 0x20,
	/* No known driver sends the OLED settings again while the display is lit. */
	.is_oled = true,
	.reset = us2066_reset,
	.set_contrast = us2066_set_contrast,
	.usual_contrast = us2066_usual_contrast,
	.check = us2066_check,
};
