/* SPDX-License-Identifier: GPL-2.0 */
/* A small LCD library for an I2C backpack, like those that people copy into their programs. */
#ifndef LIBRARY_H
#define LIBRARY_H

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "harness.h"

#define LCD_CLEAR	0x01
#define LCD_CGRAM	0x40
#define LCD_DDRAM	0x80

/* The bit of the port for each signal. D4 to D7 follow each other. */
struct wiring {
	int address;
	bool mcp23008, active_low;
	__u8 rs, rw, light, enables[2], d4;
};

extern const struct wiring common_backpack, adafruit_backpack, mjkdz_backpack;

/* How the port is written. A long write has all the changes for one byte. */
enum call { BY_SMBUS, BY_WRITE, BY_RDWR, BY_LONG_WRITE, CALLS };

struct lcd {
	struct wiring wiring;
	int fd;
	enum call call;
	__u8 enables;	/* those that are strobed */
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
/* Reads a byte of RAM if @data, and otherwise the busy flag and address. */
__u8 lcd_fetch(struct lcd *lcd, bool data);
void lcd_light(struct lcd *lcd, bool on);
void lcd_text(struct lcd *lcd, int address, const char *text);

int smbus(int fd, int direction, int command, int size, union i2c_smbus_data *data);

#endif
