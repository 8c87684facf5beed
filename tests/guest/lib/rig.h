/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a test uses to build a simulated display, write to it and look at it. The tests run in a
 * QEMU guest, and share these words:
 *
 *   panel    the simulated hardware (Documentation/simulator.md). It also provides the GPIO
 *            lines, PWMs and I2C or SPI bus through which the driver reaches it.
 *   rig      a panel with the driver bound to it, made at run time by a device-tree overlay.
 *   glass    what the panel shows to someone who looks at it.
 *   glyph    a character that is drawn dot by dot in the controller's CGRAM. The others are
 *            codes of its built-in ROM.
 *   breach   something that the datasheet forbids, such as too short a pulse. The simulator
 *            counts each.
 *   frame    what the driver sends to bring the glass up to date after a write.
 *   repair   the driver's reset and rewrite of the whole panel, every refresh_ms, which mends
 *            any damage. A rig starts with repairs off, so only the test causes traffic.
 *   backpack a board with an I2C expander that drives the panel's pins.
 *
 * The lcd_ and attribute functions use the display as a program does, through /dev and sysfs.
 * The sim_ and glass_ functions look from the panel's side.
 *
 * CHECK_GLASS() takes the expected glass as text, such as "caf{a}|23<df>C":
 *
 *   |        ends a row. Blanks at a row's end, and blank rows at the bottom, may be left out.
 *   <df>     a code of the ROM, in hex. Most codes of ASCII stand as their characters.
 *   {1f00..} a glyph, with two hex digits for each row of dots, from the top.
 *   {a}      any glyph that is not empty. The same letter is the same glyph, and another
 *            letter is another glyph.
 */
#ifndef RIG_H
#define RIG_H

#include "harness.h"

/*
 * How the display is attached. PCF8574 and MCP23008 are backpacks, GPIO_PCF857X is a PCF8574
 * that the kernel's gpio-pcf857x drives, PLATE is Adafruit's MCP23017 board, and OWN_ is a
 * controller's own serial port.
 */
enum bus { GPIO_4BIT, GPIO_8BIT, PCF8574, MCP23008, GPIO_PCF857X, PLATE, OWN_I2C, OWN_SPI };

/* The number of buses, from the first, that carry only an HD44780 and a backlight pin. */
#define PLAIN_BUSES	PLATE

extern const char *const bus_names[OWN_SPI + 1];

/*
 * What to build; all zeroes is a 16x2 on a 4-bit bus with R/W and a backlight pin. The strings
 * are device-tree source, in which &PANEL is the simulator's node; properties.h names the
 * common ones. A property there replaces the rig's own, and /delete-property/ removes it.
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
	bool has_light;		/* a backlight that the driver can switch */
	bool has_colour;	/* that backlight is red, green and blue */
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
/* The liquid crystal takes this long at least to change, so a shorter delay cannot be seen. */
#define UNSEEN_MS	70
/* A display that is plugged in again must be back within this time. */
#define BACK_WITHIN_MS	5000
/* In place of a code, for a cell that the controller does not drive. */
#define DARK		(-1)

/* A controller's settings, from the "modes" line of the simulator's state file. */
struct glass_modes {
	int eight_bit, two_lines;
	int tall;		/* the tall font is chosen */
	int display;		/* the display is switched on */
	int increment;		/* text runs from left to right */
	int shift_on_write;
	int shift;		/* how far the display is shifted */
	int address;		/* the address counter */
};

/* The simulator's state at one moment. */
struct glass {
	int columns, rows;
	int cells[4][80];	/* a code, or DARK */
	/* These two have an entry for each controller. A 40x4 has two. */
	unsigned char cgram[2][64];
	struct glass_modes modes[2];
	int cursors;		/* how many are in sight; the next line describes the first */
	int cursor_row, cursor_column, underline, blink;
	char text[4096];	/* the simulator's state file, for glass_value() */
};

/* Calls rig_open() with the given fields of struct rig_spec. */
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
/* Removes the overlay, and with it the panel and the display. */
void rig_remove(struct rig *rig);

/* Whether a display on @bus is itself an I2C device. */
bool bus_is_i2c(enum bus bus);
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
/* The text that a read of the display's file in /dev gives. */
char *lcd_read(const struct rig *rig);
/* One of the display's figures in COUNTERS, such as "repairs". */
long lcd_counter(const struct rig *rig, const char *name);

/* Switches repairs off and waits for any that is under way, so that the glass holds still. */
void lcd_stop_repairs(const struct rig *rig);

/* The display's attributes in sysfs. A value is read without its newline. */
char *attribute_path(const struct rig *rig, const char *name);
char *attribute(const struct rig *rig, const char *name);
void attribute_set(const struct rig *rig, const char *name, const char *value);

/*
 * Sends a command of Documentation/simulator.md. The common ones are:
 *
 *   zero         resets the simulator's counters, breaches too.
 *   plug 0, 1    pulls out the I2C cable, or puts it back.
 *   power-cycle  makes the controller lose its power for a moment, and all that it held.
 *   pins         takes pairs of a mask in hex and the nanoseconds to hold it for. In a mask,
 *                0xff is D0 to D7, 0x100 is RS, 0x200 is R/W and 0x400 is E, and 0x8000 lets
 *                go of the data lines.
 */
__printf(2, 3) void sim_do(const struct rig *rig, const char *command, ...);
/* Fills @glass with the simulator's present state. */
void sim_look(const struct rig *rig, struct glass *glass);
/*
 * The number on the state file's line @name. sim_value() takes a fresh look first. "backlight"
 * is in percent, and "contrast" in thousandths of the supply, so a setting of 60 reads as 600.
 * Most other names count events since "zero"; the simulator's sim/stats.h explains each.
 */
long long glass_value(const struct glass *glass, const char *name);
long long sim_value(const struct rig *rig, const char *name);
/* The levels of the backlight's red, green and blue, such as "255 0 0". */
char *sim_colour(const struct rig *rig);

/* The dots that a cell shows from CGRAM, or NULL if it holds a code of the ROM. */
const unsigned char *glass_glyph(const struct glass *glass, int row, int column);
/* Returns the cells as text, in the notation that is described at the top of this file. */
char *glass_describe(const struct glass *glass);
/* The state file down to the counters, for a failure's message. */
char *glass_picture(const struct glass *glass);
/* Whether the cells are as @expected says, in that notation. */
bool glass_matches(const struct glass *glass, const char *expected);
/* Whether an eye could tell the two apart: cells, dots and cursor. */
bool glass_equal(const struct glass *first, const struct glass *second);

void check_glass_at(const char *file, int line, const struct rig *rig, const char *expected);
void check_no_breach_at(const char *file, int line, const struct rig *rig);

/* Looks at the glass as it is now, and expects no breach either. */
#define CHECK_GLASS(rig, expected)	check_glass_at(__FILE__, __LINE__, rig, expected)
#define CHECK_NO_BREACH(rig)		check_no_breach_at(__FILE__, __LINE__, rig)

#endif
