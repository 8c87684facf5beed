/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A rig is a simulated panel with the driver bound to it, made by a device-tree overlay at run
 * time. The lcd_ and attribute functions use it as a program does, through /dev and sysfs. The
 * sim_ and glass_ functions look from the other side. The glass is what the panel shows, and a
 * breach is a violation of the datasheet, such as of its timing, that the simulator has
 * counted.
 */
#ifndef RIG_H
#define RIG_H

#include "harness.h"

/*
 * How the display is attached. GPIO_PCF857X is a PCF8574 that the kernel's gpio-pcf857x
 * drives, PLATE is Adafruit's MCP23017 board, and OWN_ is a controller's own serial port.
 */
enum bus { GPIO_4BIT, GPIO_8BIT, PCF8574, MCP23008, GPIO_PCF857X, PLATE, OWN_I2C, OWN_SPI };

/* The number of buses, from the first, that carry only an HD44780 and a backlight pin. */
#define PLAIN_BUSES	PLATE

extern const char *const bus_names[OWN_SPI + 1];

/*
 * What to build; all zeroes is a 16x2 on a 4-bit bus with R/W and a backlight pin.
 * The strings are device-tree source, and PANEL in them is the panel's label. A
 * property there replaces the rig's own, and /delete-property/ removes it.
 */
struct rig_spec {
	enum bus bus;
	int columns;
	int rows;
	const char *controller;	/* if it is not an HD44780 */
	const char *panel;	/* for the simulator's node */
	const char *i2c;	/* for its adapter */
	const char *node;	/* for the display's node */
	const char *root;	/* further nodes */
	const char *last;	/* nodes whose devices are made after the display's */
	bool no_display;	/* leave the display's node out */
};

/* The displays that are more than an HD44780 on a plain bus. */
struct product {
	const char *name;
	struct rig_spec spec;
	bool has_light;
	bool has_colour;
};

/* The last entry has no name. */
extern const struct product products[];

const struct product *product_named(const char *name);

struct rig {
	struct rig_spec spec;
	int number;		/* counts the test's rigs from 0; the panel is "panel<number>" */
	int overlay;		/* the overlay stays for as long as this file is open */
	char *device;		/* the bound device's name */
	char *name;		/* "lcd", "lcd1" and so on */
	int fd;			/* its node, open for reading and writing */
};

/* The driver's statistics, for all displays. */
#define COUNTERS	"/sys/kernel/debug/textlcd"
/* The first display's backlight. */
#define LED_DIR		"/sys/class/leds/lcd::backlight/"
/* In place of a code, for a cell that the controller does not drive. */
#define DARK		(-1)

struct glass_modes {
	int eight_bit, two_lines, tall, display, increment, shift_on_write, shift, address;
};

/* The simulator's state at one moment. */
struct glass {
	int columns, rows;
	int cells[4][80];	/* a code, or DARK */
	unsigned char cgram[2][64];
	struct glass_modes modes[2];
	int cursors, cursor_row, cursor_column, underline, blink;
	char text[4096];	/* the simulator's state file, for glass_value() */
};

#define RIG(...)	rig_open(&(struct rig_spec){ __VA_ARGS__ })

/* Properties for the display's node. A display whose node names its ROM starts in UTF-8. */
#define UTF8		"textlcd,character-rom = \"a00\";"
#define BUSY_FLAG	"textlcd,busy-flag;"

/* Applies the overlay, and loads no module. The overlay is removed when the test ends. */
struct rig *rig_apply(const struct rig_spec *spec);
/* Loads the simulator and the driver, then applies the overlay. */
struct rig *rig_bind(const struct rig_spec *spec);
/* Also opens the display, with repairs off, its glass blank and the counters zeroed. */
struct rig *rig_open(const struct rig_spec *spec);
/* The same with mainline's driver, whose node is write-only and has no fsync. */
struct rig *rig_open_mainline(const struct rig_spec *spec);
void rig_remove(struct rig *rig);

bool rig_is_on_i2c(const struct rig *rig);
/* As sysfs names it: "platform", "i2c" or "spi". */
const char *rig_bus_type(const struct rig *rig);
/* Finds the display's name. Returns false if it is not bound. */
bool rig_find(struct rig *rig);
/* Opens the display's file in /dev once more, and returns what open() does. */
int rig_open_node(const struct rig *rig, int flags);
/* Replaces @rig->fd, which stays dead after an unbind even if the driver binds again. */
void rig_reopen(struct rig *rig);
/* Writes the device's name to "bind" or "unbind" of the driver. */
void rig_driver_do(const struct rig *rig, const char *action);

/* Writes, and does not wait for the panel. */
void lcd_put(const struct rig *rig, const char *text);
/* Writes, then waits with fsync. */
void lcd_show(const struct rig *rig, const char *text);
char *lcd_read(const struct rig *rig);
/* One of the display's figures in COUNTERS, such as "repairs". */
long lcd_counter(const struct rig *rig, const char *name);

/* The display's attributes in sysfs. A value is read without its newline. */
char *attribute_path(const struct rig *rig, const char *name);
char *attribute(const struct rig *rig, const char *name);
void attribute_set(const struct rig *rig, const char *name, const char *value);

/*
 * Sends a command of Documentation/simulator.md. Two are common: "zero" resets the counters,
 * breaches too, and "pins" takes pairs of a mask in hex and the nanoseconds to hold it for.
 * In a mask, 0xff is D0 to D7, 0x100 is RS, 0x200 is R/W and 0x400 is E.
 */
__printf(2, 3) void sim_do(const struct rig *rig, const char *command, ...);
void sim_look(const struct rig *rig, struct glass *glass);
/* The number on the state file's line @name. sim_value() takes a fresh look first. */
long long glass_value(const struct glass *glass, const char *name);
long long sim_value(const struct rig *rig, const char *name);
/* The levels of the backlight's red, green and blue, such as "255 0 0". */
char *sim_colour(const struct rig *rig);

/* The dots that a cell shows from CGRAM, or NULL if it holds a code of the ROM. */
const unsigned char *glass_glyph(const struct glass *glass, int row, int column);
/*
 * Returns the cells as text, in the notation that the checks use too. A | parts the rows, and
 * blanks at a row's end are left out. <df> is a code of the ROM, and {1f00...} is a glyph from
 * CGRAM, by its rows of dots. In an expectation, {a} to {z} each stand for any one glyph.
 */
char *glass_describe(const struct glass *glass);
/* The state file down to the counters, for a failure's message. */
char *glass_picture(const struct glass *glass);
bool glass_matches(const struct glass *glass, const char *expected);
/* Whether an eye could tell the two apart: cells, dots and cursor. */
bool glass_equal(const struct glass *first, const struct glass *second);

void check_glass_at(const char *file, int line, const struct rig *rig, const char *expected);
void check_no_breach_at(const char *file, int line, const struct rig *rig);

/* Looks at the glass as it is now, and expects no breach either. */
#define CHECK_GLASS(rig, expected)	check_glass_at(__FILE__, __LINE__, rig, expected)
#define CHECK_NO_BREACH(rig)		check_no_breach_at(__FILE__, __LINE__, rig)

#endif
