/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A small library for an HD44780 behind an I2C port expander (a backpack), like those that
 * people copy into their programs. The programs that the tests run under "textlcd adopt" draw
 * with it.
 */
#ifndef LIBRARY_H
#define LIBRARY_H

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "harness.h"

/* The HD44780's instructions, each followed by its flags. */
#define LCD_CLEAR	0x01
#define LCD_HOME	0x02
#define LCD_ENTRY_MODE	0x04
#define LCD_INCREMENT	0x02
#define LCD_CONTROL	0x08
#define LCD_DISPLAY_ON	0x04
#define LCD_SHIFT	0x10
#define LCD_FUNCTION	0x20
#define LCD_TWO_LINES	0x08
/* These two take an address: in the memory for glyphs, and in that for text. */
#define LCD_CGRAM	0x40
#define LCD_DDRAM	0x80

/* The address of each row's first cell. The last two are those of a 20x4. */
#define LCD_ROW1	0x00
#define LCD_ROW2	0x40
#define LCD_ROW3	0x14
#define LCD_ROW4	0x54

struct wiring {
	int address;
	bool mcp23008;		/* and not a PCF8574 */
	bool light_active_low;
	/* Each signal's bit in the expander's port, or 0 if it has none. D5 to D7 follow D4. */
	__u8 rs, rw, light, enables[2], d4;
};

extern const struct wiring common_backpack, adafruit_backpack, mjkdz_backpack;

/* The system call that writes the port. A long write has all the changes for one byte. */
enum call { BY_SMBUS, BY_WRITE, BY_RDWR, BY_LONG_WRITE, CALLS };

/* What the RS line selects. */
enum lcd_register { INSTRUCTION_REGISTER, DATA_REGISTER };

struct lcd {
	struct wiring wiring;
	int fd;
	enum call call;
	__u8 enables;		/* the E lines to pulse; a 40x4 has one for each controller */
	bool light;
	int nibble_us;		/* to sleep after each nibble */
};

/* Opens /dev/i2c-$BUS, by default bus 0, and sends nothing to the controller. */
struct lcd lcd_open(const struct wiring *wiring);
/* The reset by instruction, and then a blank display in two-line mode. */
void lcd_reset(struct lcd *lcd);
/* lcd_open() and lcd_reset(), on the common backpack. */
struct lcd lcd_start(void);

void lcd_command(struct lcd *lcd, __u8 instruction);
void lcd_data(struct lcd *lcd, __u8 byte);
/* The data register gives a byte of RAM, and the other one the busy flag and the address. */
__u8 lcd_fetch(struct lcd *lcd, enum lcd_register reg);
void lcd_light(struct lcd *lcd, bool on);
void lcd_text(struct lcd *lcd, int address, const char *text);

/* Makes one I2C_SMBUS call, and returns what ioctl() does. */
int smbus(int fd, int direction, int command, int size, union i2c_smbus_data *data);

#endif
