// SPDX-License-Identifier: GPL-2.0
/*
 * Drives a display through an I2C backpack whose pin map is not known yet. A wrong map can
 * raise R/W, and make the display and the backpack drive the same lines, so this file also
 * works out which maps are safe to try.
 */
#include "backpack.h"
#include "../common.h"

#define MCP23008_IODIR 0x00
#define MCP23008_OLAT 0x0a
#define LAST_MCP23008_ADDRESS 0x27
#define ALL_PINS 0xff
/* How many times the pins are read. Each read may catch other data lines low. */
#define SAMPLES 8

/* As duinoWitchery's hd44780 library lists them; Joy-IT's is from piradio6. */
const struct board boards[] = {
	{ "YwRobot, DFRobot and most others", NULL, .expander = PCF8574,
	  .rs = 0, .rw = 1, .e = 2, .backlight = 3, .data = { 4, 5, 6, 7 } },
	{ "Robot Arduino LCM1602", "lcm1602", .expander = PCF8574, .active_low = true,
	  .rs = 0, .rw = 1, .e = 2, .backlight = 3, .data = { 4, 5, 6, 7 } },
	{ "mjkdz and GY-I2CLCD", "mjkdz", .expander = PCF8574, .active_low = true,
	  .rs = 6, .rw = 5, .e = 4, .backlight = 7, .data = { 0, 1, 2, 3 } },
	{ "ElectroFun LCDXIO", "lcdxio", .expander = PCF8574, .active_low = true,
	  .rs = 4, .rw = 5, .e = 6, .backlight = 7, .data = { 0, 1, 2, 3 } },
	{ "Joy-IT", "joyit", .expander = PCF8574,
	  .rs = 4, .rw = 5, .e = 7, .backlight = 6, .data = { 0, 1, 2, 3 } },
	{ "Adafruit", "mcp23008", .expander = MCP23008, .rw_grounded = true,
	  .rs = 1, .rw = 0, .e = 2, .backlight = 7, .data = { 3, 4, 5, 6 } },
	{ "Wide.HK", "widehk", .expander = MCP23008,
	  .rs = 4, .rw = 5, .e = 7, .backlight = 6, .data = { 0, 1, 2, 3 } },
	{ "JeeLabs", "jeelabs", .expander = MCP23008, .rw_grounded = true,
	  .rs = 4, .rw = 5, .e = 6, .backlight = 7, .data = { 0, 1, 2, 3 } },
	{ "ElecFreaks", "elecfreaks", .expander = MCP23008, .rw_grounded = true,
	  .rs = 7, .rw = 0, .e = 6, .backlight = 1, .data = { 5, 4, 3, 2 } },
	{ "MLT Blue", "mltblue", .expander = MCP23008,
	  .rs = 1, .rw = 2, .e = 3, .backlight = 0, .data = { 4, 5, 6, 7 } },
	{}
};

/* The expander's pins that are high when D4 to D7 carry @nibble. */
static int data_pins(const struct board *board, int nibble)
{
	int pins = 0;

	for (int bit = 0; bit < 4; bit++)
		pins |= (nibble >> bit & 1) << board->data[bit];
	return pins;
}

/* An MCP23008 reads back its direction register, where a PCF8574 gives the last byte. */
static enum expander find_expander(const struct i2c *i2c)
{
	if (i2c->address > LAST_MCP23008_ADDRESS)
		return PCF8574;
	i2c_write_register(i2c, MCP23008_IODIR, ALL_PINS);
	i2c_write(i2c, MCP23008_IODIR);
	return i2c_read(i2c) == ALL_PINS ? MCP23008 : PCF8574;
}

/*
 * Setting every pin of a PCF8574 high starts a read on any board. That is safe, since its
 * high is only a weak pull-up. The pins that the display then pulls low are its data lines.
 */
void backpack_examine(struct backpack *backpack)
{
	backpack->expander = find_expander(&backpack->i2c);
	for (int i = 0; backpack->expander == PCF8574 && i < SAMPLES; i++) {
		i2c_write(&backpack->i2c, ALL_PINS);
		backpack->pulled_low |= ~i2c_read(&backpack->i2c) & ALL_PINS;
		i2c_write(&backpack->i2c, 0);
		panel_wait(PANEL_INSTRUCTION);
	}
}

/* Whether each pin that was pulled low is a data line on @board, or its backlight transistor's. */
static bool explains(const struct backpack *backpack, const struct board *board)
{
	return board->expander == backpack->expander &&
	       !(backpack->pulled_low & ~data_pins(board, 0xf) & ~(1 << board->backlight));
}

bool backpack_may_be(const struct backpack *backpack, const struct board *board)
{
	for (const struct board *other = boards; other->name; other++)
		if (explains(backpack, other))
			return explains(backpack, board);
	/* What was read fits no known board, so it rules none out. */
	return board->expander == backpack->expander;
}

/* A pin map keeps its own R/W pin low, so it is safe on every board with R/W on that pin. */
bool backpack_is_risky(const struct backpack *backpack, const struct board *board)
{
	for (const struct board *other = boards; other->name; other++)
		if (backpack_may_be(backpack, other) && !other->rw_grounded &&
		    other->rw != board->rw)
			return true;
	return false;
}

/* Sets the expander's eight pins, and keeps the backlight on. */
static void set_port(const struct backpack *backpack, int pins)
{
	pins |= !backpack->board.active_low << backpack->board.backlight;
	if (backpack->expander == MCP23008)
		i2c_write_register(&backpack->i2c, MCP23008_OLAT, pins);
	else
		i2c_write(&backpack->i2c, pins);
}

static void strobe(struct panel *panel, enum panel_register reg, int levels)
{
	/* The panel is the first member of its backpack. */
	const struct backpack *backpack = (struct backpack *)panel;
	const struct board *board = &backpack->board;
	int pins = reg << board->rs | data_pins(board, levels >> 4);

	set_port(backpack, pins);
	set_port(backpack, pins | 1 << board->e);
	set_port(backpack, pins);
}

void backpack_assume(struct backpack *backpack, const struct board *board)
{
	backpack->panel = (struct panel){ .strobe = strobe, .first_data_line = 4 };
	backpack->board = *board;
	backpack_idle(backpack);
	if (backpack->expander == MCP23008)
		i2c_write_register(&backpack->i2c, MCP23008_IODIR, 0);
	panel_wait(PANEL_INSTRUCTION);
}

void backpack_idle(struct backpack *backpack)
{
	set_port(backpack, 0);
}

void backpack_release(struct backpack *backpack)
{
	if (backpack->expander == MCP23008)
		i2c_write_register(&backpack->i2c, MCP23008_IODIR, ALL_PINS);
	else
		i2c_write(&backpack->i2c, 0);
}
