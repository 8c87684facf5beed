/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A small library for an HD44780 on I2C or GPIO lines, like those that people copy into their
 * programs. The programs that the tests run under "textlcd adopt" draw with it.
 */
#ifndef LIBRARY_H
#define LIBRARY_H

#include <linux/gpio.h>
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
#define LCD_8BIT	0x10
#define LCD_TWO_LINES	0x08
/* These two take an address: in the memory for glyphs, and in that for text. */
#define LCD_CGRAM	0x40
#define LCD_DDRAM	0x80

/* The address of each row's first cell. The last two are those of a 20x4. */
#define LCD_ROW1	0x00
#define LCD_ROW2	0x40
#define LCD_ROW3	0x14
#define LCD_ROW4	0x54

/* What lies between the program and the controller. The first two are on backpacks. */
enum link { VIA_PCF8574, VIA_MCP23008, VIA_PLATE, VIA_OWN_PORT, VIA_GPIO };

struct wiring {
	enum link link;
	int address;
	bool light_active_low;
	bool eight_bit;
	/*
	 * Each signal's bit in the expander's port or among the simulator's GPIO lines, or 0 if it
	 * has none. D5 to D7 follow D4, except on the plate, where they come before it.
	 */
	__u16 rs, rw, light, enables[2], d4;
};

extern const struct wiring common_backpack, adafruit_backpack, mjkdz_backpack, adafruit_plate,
	own_port, four_lines, eight_lines;

/* The version of the kernel's GPIO interface, and whether each line has a request of its own. */
enum gpio_style { V2_EACH, V1_TOGETHER, V2_TOGETHER, V1_EACH, GPIO_STYLES };

/* One request for GPIO lines. */
struct line_group {
	int fd, count;
	__u32 offsets[16];
	__u16 mask;	/* a bit for each of @offsets */
	bool is_output;
};

/* The system call that writes the port. A long write has all the changes for one byte. */
enum call { BY_SMBUS, BY_WRITE, BY_RDWR, BY_LONG_WRITE, CALLS };

/* What the RS line selects. */
enum lcd_register { INSTRUCTION_REGISTER, DATA_REGISTER };

struct lcd {
	struct wiring wiring;
	int fd;
	enum call call;
	__u16 enables;		/* the E lines to pulse; a 40x4 has one for each controller */
	bool light;
	int nibble_us;		/* to sleep after each nibble */
	int clear_ms;		/* to sleep after a clear, if an HD44780's time is too short */

	enum gpio_style style;	/* from $STYLE */
	struct line_group groups[16];
	int group_count;
	__u16 levels;		/* on the GPIO lines */
};

/* Opens /dev/i2c-$BUS or /dev/gpiochip$BUS, by default 0, and sends the controller nothing. */
struct lcd lcd_open(const struct wiring *wiring);
/* The reset by instruction, and then a blank display in two-line mode. */
void lcd_reset(struct lcd *lcd);
/* The function set, with the bit for its number of data lines and no other. */
__u8 lcd_function(const struct lcd *lcd);
/* lcd_open() and lcd_reset(), on the common backpack. */
struct lcd lcd_start(void);

void lcd_command(struct lcd *lcd, __u8 instruction);
void lcd_data(struct lcd *lcd, __u8 byte);
/* The data register gives a byte of RAM, and the other one the busy flag and the address. */
__u8 lcd_fetch(struct lcd *lcd, enum lcd_register reg);
void lcd_light(struct lcd *lcd, bool on);
void lcd_text(struct lcd *lcd, int address, const char *text);

/* Writes a register of another chip on the display's bus, or of its expander. */
void lcd_set_register(const struct lcd *lcd, int address, __u8 number, __u8 value);

/* The plate's first port has the buttons, red and green. These are its registers here. */
#define PLATE_PINS	0x09
#define PLATE_BUTTONS	0x1f
#define PLATE_RED	0x40

/* gpio-library.c. The first opens /dev/gpiochip$BUS. */
int chip_open(void);
void gpio_open(struct lcd *lcd);
void gpio_set(struct lcd *lcd, __u16 levels);
void gpio_turn_data_lines(struct lcd *lcd, bool output);
__u8 gpio_get_data(const struct lcd *lcd);

/* Makes one I2C_SMBUS call, and returns what ioctl() does. */
int smbus(int fd, int direction, int command, int size, union i2c_smbus_data *data);

#endif
