// SPDX-License-Identifier: GPL-2.0
/* The sequences are those of the makers' libraries, as bare numbers, with random values put in. */
#include "extras.h"

#define SEND(lcd, ...)	send_all(lcd, (__u8[]){ __VA_ARGS__ }, sizeof((__u8[]){ __VA_ARGS__ }))

static void send_all(struct lcd *lcd, const __u8 *instructions, size_t count)
{
	while (count--)
		lcd_command(lcd, *instructions++);
}

/* In table 1: the bias, an icon's address, the contrast in two parts, and the follower. */
static void set_st703x(struct lcd *lcd, __u8 bias, __u8 follower, int contrast)
{
	SEND(lcd, 0x39, bias, 0x40 | random_below(16), 0x70 | contrast % 16, 0x54 | contrast / 16,
	     follower, 0x38);
}

static void change_st7032(struct lcd *lcd)
{
	set_st703x(lcd, 0x14, 0x6c, random_below(64));
}

/* With this follower, a contrast above 34 would pass the chip's 7 V. */
static void change_dogm163(struct lcd *lcd)
{
	set_st703x(lcd, 0x15, 0x6e, random_below(32));
}

const struct extras st7032_extras = { change_st7032 }, dogm163_extras = { change_dogm163 };

/* The contrast is any byte, so it can look like a clear or an address. */
static void change_us2066(struct lcd *lcd)
{
	SEND(lcd, 0x2a, 0x79, 0x81, random_below(2) ? random_below(256) : LCD_CLEAR, 0x78, 0x28);
}

static void reset_us2066_to(struct lcd *lcd, __u8 line_mode)
{
	SEND(lcd, 0x2a, 0x71);
	lcd_data(lcd, 0x5c);
	SEND(lcd, 0x28, 0x08, 0x2a, 0x79, 0xd5, 0x70, 0x78, line_mode, 0x06, 0x72);
	lcd_data(lcd, 0x00);
	SEND(lcd, 0x2a, 0x79, 0xda, 0x10, 0xdc, 0x00, 0xd9, 0xf1, 0xdb, 0x40, 0x78, 0x28);
	SEND(lcd, 0x01, 0x06, 0x0c);
}

static void reset_us2066(struct lcd *lcd)
{
	reset_us2066_to(lcd, 0x08);
}

static void reset_us2066_four_lines(struct lcd *lcd)
{
	reset_us2066_to(lcd, 0x09);
}

const struct extras us2066_extras = { change_us2066, reset_us2066 };
const struct extras us2066_four_line_extras = { change_us2066, reset_us2066_four_lines };

/* Four-line mode, and a scroll setting that an HD44780 would take for an address. */
static void change_ks0073(struct lcd *lcd)
{
	SEND(lcd, 0x2c, 0x09, 0x80, 0x28);
}

const struct extras ks0073_extras = { change_ks0073 };

/* Text mode with the converter on, which an HD44780 would take for a move of the cursor. */
static void change_ws0010(struct lcd *lcd)
{
	SEND(lcd, 0x17);
}

/* Five nibbles of 0 and one of 2 bring it in step. It needs half a second after power-on. */
static void reset_ws0010(struct lcd *lcd)
{
	sleep_ms(500);
	/* In 8-bit mode each nibble is an instruction, which takes 50 us. */
	lcd->nibble_us = 50;
	SEND(lcd, 0x00, 0x00, 0x02, 0x28, 0x01, 0x06, 0x0c);
	lcd->nibble_us = 0;
}

const struct extras ws0010_extras = { change_ws0010, reset_ws0010, .clear_ms = 7 };

static void change_plate(struct lcd *lcd)
{
	lcd_set_register(lcd, lcd->wiring.address, PLATE_PINS, random_below(4) * PLATE_RED);
}

const struct extras plate_extras = { change_plate };

/* Sets three registers in a row. All are 0 now and then, and else bright enough to be seen. */
static void set_levels(struct lcd *lcd, int address, __u8 first, int highest)
{
	bool dark = !random_below(4);

	for (int i = 0; i < 3; i++)
		lcd_set_register(lcd, address, first + i, dark ? 0 : 3 + random_below(highest - 2));
}

static void change_pca9633(struct lcd *lcd)
{
	lcd_set_register(lcd, 0x62, 0x00, 0x00);
	lcd_set_register(lcd, 0x62, 0x01, 0x20);
	lcd_set_register(lcd, 0x62, 0x08, random_below(2) ? 0xff : random_below(256));
	set_levels(lcd, 0x62, 0x02, 255);
}

static void change_sgm31323(struct lcd *lcd)
{
	if (random_below(2))
		lcd_set_register(lcd, 0x30, 0x00, 0x07);
	lcd_set_register(lcd, 0x30, 0x04, random_below(256) & 0x15);
	set_levels(lcd, 0x30, 0x06, 255);
}

static void change_sn3193(struct lcd *lcd)
{
	if (random_below(2))
		lcd_set_register(lcd, 0x6b, 0x2f, 0x00);
	lcd_set_register(lcd, 0x6b, 0x00, random_below(4) ? 0x20 : 0x01);
	lcd_set_register(lcd, 0x6b, 0x1d, 0x01);
	set_levels(lcd, 0x6b, 0x04, 255);
	lcd_set_register(lcd, 0x6b, 0x07, 0x00);
}

static void change_dfrobot(struct lcd *lcd)
{
	set_levels(lcd, 0x2d, 0x01, 255);
}

const struct extras pca9633_extras = { change_pca9633 }, sgm31323_extras = { change_sgm31323 };
const struct extras sn3193_extras = { change_sn3193 }, dfrobot_extras = { change_dfrobot };
