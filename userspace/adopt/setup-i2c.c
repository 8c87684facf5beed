// SPDX-License-Identifier: GPL-2.0
/*
 * The part of setup.c that chooses the I2C chips to emulate: a backpack (an LCD's port expander),
 * and the display's own chips if those are something else.
 */
#include <glob.h>

#include "files/inspect.h"
#include "hardware/devicetree.h"
#include "options.h"
#include "setup.h"
#include "wiring/backpack.h"

#define USUAL_BUS	1
#define USUAL_ADDRESS	0x27
#define USUAL_HZ	100000
#define LOWEST_ADDRESS	0x03
#define HIGHEST_ADDRESS	0x77
#define PORT_PINS	8

/* The LCD is on the second port of the plate's MCP23017, whose backlight pin is for blue. */
static const struct board plate = {
	.rs = 7, .rw = 6, .e = 5, .backlight = 0, .data = { 4, 3, 2, 1 }, .active_low = true,
};

static u8 pin_bit(unsigned int pin)
{
	return pin < PORT_PINS ? BIT(pin) : 0;
}

static void wire_as(struct stand_in *stand_in, const struct board *board)
{
	u8 *pins = memset(stand_in->pins, 0, sizeof(stand_in->pins));

	stand_in->kind = board->expander == MCP23008 ? STAND_IN_MCP23008 : STAND_IN_PCF8574;
	stand_in->active_low = board->active_low;
	pins[LCD_RS] = pin_bit(board->rs);
	pins[LCD_RW] = board->rw_grounded ? 0 : pin_bit(board->rw);
	pins[LCD_E] = pin_bit(board->e);
	pins[LCD_LIGHT] = pin_bit(board->backlight);
	for (int i = 0; i < 4; i++)
		pins[LCD_D4 + i] = pin_bit(board->data[i]);
}

/* A board is named by its overlay parameter. The overlay's default board has none. */
static const char *board_name(const struct board *board)
{
	return board->parameter ?: "pcf8574";
}

static const struct board *find_board(const char *name)
{
	const char *names = "";

	for (const struct board *board = boards; board->name; board++) {
		if (equal(board_name(board), name))
			return board;
		names = format("%s%s%s", names, *names ? ", " : "", board_name(board));
	}
	refuse("--board takes one of %s; not '%s'", names, name);
}

/*
 * Whether R/W is tied to ground. A pin map names a pin for R/W even then,
 * so the answer comes from the known board that has the same pins.
 */
static bool grounds_rw(const struct board *board)
{
	for (const struct board *known = boards; known->name; known++)
		if (known->expander == board->expander && known->rs == board->rs &&
		    known->rw == board->rw && known->e == board->e &&
		    !memcmp(known->data, board->data, sizeof(board->data)))
			return known->rw_grounded;
	return false;
}

static struct board read_board(const char *node, const char *default_board)
{
	struct board board = *find_board(default_board);
	int *const pins[PORT_PINS] = {
		&board.rs, &board.rw, &board.e, &board.backlight,
		&board.data[0], &board.data[1], &board.data[2], &board.data[3],
	};

	if (exists(node)) {
		struct cells map = dt_cells(node, "textlcd,pin-map");

		for (size_t i = 0; map.count == PORT_PINS && i < PORT_PINS; i++)
			*pins[i] = map.values[i];
		board.active_low = exists(format("%s/textlcd,backlight-active-low", node));
	} else {
		char *map = format("%s", attribute(PARAMETERS, "pin_map"));

		for (size_t i = 0; map && *map && i < PORT_PINS; i++)
			*pins[i] = atoi(strsep(&map, ","));
		board.active_low = attribute_is(PARAMETERS, "backlight_active_low", "Y");
	}
	board.rw_grounded = grounds_rw(&board) && !exists(format("%s/textlcd,busy-flag", node));
	return board;
}

/* The second controller of a 40x4 takes over the pin of R/W or of the backlight. */
static void add_second_enable(u8 *pins, u8 pin)
{
	pins[LCD_E2] = pin;
	pins[LCD_RW] &= ~pin;
	pins[LCD_LIGHT] &= ~pin;
}

/* The expander's eighth pin. It is R/W or unused, so a second E line can take it. */
static u8 spare_pin(const u8 *pins)
{
	u8 used = 0;

	for (int i = 0; i < LCD_SIGNALS; i++)
		used |= i == LCD_RW ? 0 : pins[i];
	return ~used;
}

/* The directory of a device on I2C is named for its bus and address, as in 1-0027. */
static void read_bus_and_address(const char *device, struct stand_in *stand_in)
{
	const char *name = basename(realpath(device, NULL) ?: "");

	if (sscanf(name, "%d-%x", &stand_in->bus, &stand_in->address) != 2)
		stand_in->kind = NO_STAND_IN;
}

/* The I2C device below whose directory @pattern finds the node with that @phandle, or NULL. */
static const char *find_i2c_device(const char *pattern, unsigned int phandle)
{
	glob_t nodes;

	if (!phandle || glob(format("/sys/bus/i2c/devices/*-*/%s", pattern), 0, NULL, &nodes))
		return NULL;
	for (size_t i = 0; i < nodes.gl_pathc; i++) {
		char *node = nodes.gl_pathv[i];

		if (dt_cell(node, "phandle") == phandle) {
			*strstr(node, "/of_node") = '\0';
			return node;
		}
	}
	return NULL;
}

const char *find_gpio_expander(const char *node)
{
	return find_i2c_device("of_node", dt_cell(node, "data-gpios"));
}

/* A node written for mainline's driver reaches a backpack through the expander's GPIO lines. */
static bool wire_by_gpios(struct stand_in *backpack, const struct real_display *real)
{
	const char *name = attribute(real->expander, "name");
	unsigned int chip = dt_cell(real->expander, "of_node/phandle");
	struct stand_in wired = { .kind = STAND_IN_PCF8574 };

	if (equal(name, "mcp23008"))
		wired.kind = STAND_IN_MCP23008;
	else if (!equal(name, "pcf8574") && !equal(name, "pcf8574a"))
		return false;
	for (int i = 0; i < LCD_SIGNALS; i++) {
		struct node_line line = find_node_line(real->node, i);

		wired.pins[i] = line.chip == chip ? pin_bit(line.offset) : 0;
		if (i == LCD_LIGHT)
			wired.active_low = line.active_low;
	}
	if (!wired.pins[LCD_RS] || !wired.pins[LCD_E])
		return false;
	*backpack = wired;
	return true;
}

/* If the display is on a backpack, makes @backpack a copy of it. */
static void copy_backpack(struct stand_in *backpack, const struct real_display *real)
{
	bool on_mcp23008 = attribute_is(real->device, "name", "mcp23008-backpack");

	if (on_mcp23008 || attribute_is(real->device, "name", "pcf8574-backpack")) {
		struct board board = read_board(real->node, on_mcp23008 ? "mcp23008" : "pcf8574");
		struct cells second_enable = dt_cells(real->node, "textlcd,second-enable-pin");

		wire_as(backpack, &board);
		if (second_enable.count)
			add_second_enable(backpack->pins, pin_bit(second_enable.values[0]));
		read_bus_and_address(real->device, backpack);
	} else if (real->expander && wire_by_gpios(backpack, real)) {
		read_bus_and_address(real->expander, backpack);
	} else {
		return;
	}
	backpack->family = real->family;
}

/* The plate's expander, or a controller with its own I2C port, if the display has either. */
static struct stand_in copy_own_chip(const struct real_display *real)
{
	const char *name = attribute(real->device, "name");
	struct stand_in own = { .kind = STAND_IN_CONTROLLER };

	if (equal(name, "mcp23017-plate")) {
		wire_as(&own, &plate);
		own.kind = STAND_IN_MCP23017;
	} else if (equal(name, "st7032") || equal(name, "st7036")) {
		own.family = real->geometry.rows == 3 ? FAMILY_ST7036_THREE_LINES : FAMILY_ST703X;
	} else if (equal(name, "us2066")) {
		own.family = FAMILY_US2066;
	} else if (!equal(name, "aip31068")) {
		return (struct stand_in){};
	}
	read_bus_and_address(real->device, &own);
	return own;
}

/* Either the driver has the lamp, on the display's bus, or the kernel's LED driver has it. */
static struct stand_in copy_lamp(const struct real_display *real)
{
	static const struct {
		const char *name;
		enum stand_in_kind kind;
		int address;
	} lamps[] = {
		{ "sgm31323", STAND_IN_SGM31323, 0x30 },
		{ "sn3193", STAND_IN_SN3193, 0x6b },
		{ "dfrobot-rgb-v2", STAND_IN_DFROBOT_RGB, 0x2d },
	};
	const char *leds = find_i2c_device("of_node/*", dt_cell(real->node, "leds"));
	struct stand_in lamp = {};

	if (leds && attribute_is(leds, "name", "pca9633")) {
		lamp.kind = STAND_IN_PCA9633;
		read_bus_and_address(leds, &lamp);
	}
	for (size_t i = 0; i < ARRAY_SIZE(lamps); i++) {
		if (dt_has_string(real->node, "textlcd,backlight-chip", lamps[i].name)) {
			lamp.kind = lamps[i].kind;
			read_bus_and_address(real->device, &lamp);
			lamp.address = lamps[i].address;
		}
	}
	return lamp;
}

static int parse_address(const char *text)
{
	char *end;
	long address = strtol(text, &end, 16);

	if (end == text || *end || address < LOWEST_ADDRESS || address > HIGHEST_ADDRESS)
		refuse("--address takes a hexadecimal number from 0x%02x to 0x%02x, not '%s'",
		       LOWEST_ADDRESS, HIGHEST_ADDRESS, text);
	return address;
}

static bool is_at(const struct stand_in *stand_in, int address)
{
	return stand_in->kind && stand_in->address == address;
}

void find_stand_ins(struct stand_in *stand_ins, const struct real_display *real,
		    const struct setup_options *options)
{
	struct stand_in *backpack = &stand_ins[BACKPACK];
	int address = options->address ? parse_address(options->address) : 0;

	*backpack = (struct stand_in){ .bus = USUAL_BUS, .address = USUAL_ADDRESS };
	wire_as(backpack, find_board("pcf8574"));
	copy_backpack(backpack, real);
	stand_ins[OWN_CHIP] = copy_own_chip(real);
	stand_ins[OWN_LAMP] = copy_lamp(real);

	if (options->board) {
		wire_as(backpack, find_board(options->board));
		backpack->family = FAMILY_HD44780;
	}
	/* The address of the display's own chip means that chip, unless --board says otherwise. */
	if (address && (options->board || !is_at(&stand_ins[OWN_CHIP], address)))
		backpack->address = address;
	if (real->geometry.controllers > 1 && !backpack->pins[LCD_E2])
		add_second_enable(backpack->pins, spare_pin(backpack->pins));

	for (struct stand_in *each = stand_ins; each < stand_ins + STAND_INS; each++) {
		each->bus = number_option("--bus", options->bus, 0, USHRT_MAX, each->bus);
		each->bus_hz = dt_cell(format("/sys/bus/i2c/devices/i2c-%d/of_node", each->bus),
				       "clock-frequency") ?: USUAL_HZ;
		each->keeps_light = options->keep_light;
	}
	if (!options->board && is_at(&stand_ins[OWN_CHIP], backpack->address) &&
	    stand_ins[OWN_CHIP].bus == backpack->bus)
		backpack->kind = NO_STAND_IN;
}
