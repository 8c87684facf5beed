// SPDX-License-Identifier: GPL-2.0
/*
 * Chooses the backpack (an LCD's I2C port expander) that textlcd adopt emulates. The program
 * that it runs was most likely written for the board that the display really has, so the bus,
 * address and pins are read from sysfs and the device tree. "Node" means a device tree node.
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

#define PARAMETERS	"/sys/module/textlcd/parameters"
/* An entry of a list of GPIOs has these cells. */
enum { GPIO_CHIP, GPIO_LINE, GPIO_FLAGS, GPIO_CELLS };
#define GPIO_ACTIVE_LOW	1

static u8 pin_bit(unsigned int pin)
{
	return pin < PORT_PINS ? BIT(pin) : 0;
}

static struct pin_map board_pins(const struct board *board)
{
	struct pin_map pins = {
		.is_mcp23008 = board->expander == MCP23008,
		.rs = pin_bit(board->rs),
		.rw = board->rw_grounded ? 0 : pin_bit(board->rw),
		.backlight = pin_bit(board->backlight),
		.enables = { pin_bit(board->e) },
		.active_low = board->active_low,
	};

	for (int i = 0; i < 4; i++)
		pins.data[i] = pin_bit(board->data[i]);
	return pins;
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

/* A display made through I2C's new_device has no node, and module parameters give its pins. */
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
static void add_second_enable(struct pin_map *pins, u8 pin)
{
	pins->enables[1] = pin;
	pins->rw &= ~pin;
	pins->backlight &= ~pin;
}

/* The expander's eighth pin. It is R/W or unused, so a second E line can take it. */
static u8 spare_pin(const struct pin_map *pins)
{
	return ~(pins->rs | pins->enables[0] | pins->backlight | pins->data[0] | pins->data[1] |
		 pins->data[2] | pins->data[3]);
}

/* The directory of a device on I2C is named for its bus and address, as in 1-0027. */
static bool read_bus_and_address(const char *device, struct adopt_setup *setup)
{
	const char *name = basename(realpath(device, NULL) ?: "");

	return sscanf(name, "%d-%x", &setup->bus, &setup->address) == 2;
}

/* If the driver has bound @device as a backpack, copies its bus, address and pins to @setup. */
static bool find_backpack(const char *device, const char *node, struct adopt_setup *setup)
{
	bool on_mcp23008 = attribute_is(device, "name", "mcp23008-backpack");
	struct cells second_enable = dt_cells(node, "textlcd,second-enable-pin");
	struct board board;

	if (!on_mcp23008 && !attribute_is(device, "name", "pcf8574-backpack"))
		return false;
	board = read_board(node, on_mcp23008 ? "mcp23008" : "pcf8574");
	setup->pins = board_pins(&board);
	if (second_enable.count)
		add_second_enable(&setup->pins, pin_bit(second_enable.values[0]));
	return read_bus_and_address(device, setup);
}

/* The port bit for entry @index of a list of GPIOs, or 0 unless its phandle is @chip. */
static u8 gpio_bit(const char *node, const char *property, size_t index, unsigned int chip)
{
	struct cells cells = dt_cells(node, property);
	size_t first = index * GPIO_CELLS;

	if (cells.count < first + GPIO_CELLS || cells.values[first + GPIO_CHIP] != chip)
		return 0;
	return pin_bit(cells.values[first + GPIO_LINE]);
}

static const char *find_i2c_device(unsigned int phandle)
{
	glob_t devices;

	if (!phandle || glob("/sys/bus/i2c/devices/*-*", 0, NULL, &devices))
		return NULL;
	for (size_t i = 0; i < devices.gl_pathc; i++)
		if (dt_cell(devices.gl_pathv[i], "of_node/phandle") == phandle)
			return devices.gl_pathv[i];
	return NULL;
}

/* A node written for mainline's driver reaches a backpack through the expander's GPIO lines. */
static bool find_gpio_expander(const char *node, struct adopt_setup *setup)
{
	unsigned int chip = dt_cell(node, "data-gpios");
	const char *device = find_i2c_device(chip);
	const char *name = device ? attribute(device, "name") : "";
	struct pin_map pins = { .is_mcp23008 = equal(name, "mcp23008") };

	if (!pins.is_mcp23008 && !equal(name, "pcf8574") && !equal(name, "pcf8574a"))
		return false;
	pins.rs = gpio_bit(node, "rs-gpios", 0, chip);
	pins.rw = gpio_bit(node, "rw-gpios", 0, chip);
	pins.backlight = gpio_bit(node, "backlight-gpios", 0, chip);
	pins.active_low = pins.backlight &&
			  dt_cells(node, "backlight-gpios").values[GPIO_FLAGS] & GPIO_ACTIVE_LOW;
	for (size_t i = 0; i < ARRAY_SIZE(pins.enables); i++)
		pins.enables[i] = gpio_bit(node, "enable-gpios", i, chip);
	for (size_t i = 0; i < ARRAY_SIZE(pins.data); i++)
		pins.data[i] = gpio_bit(node, "data-gpios", i, chip);
	if (!pins.rs || !pins.enables[0])
		return false;

	setup->pins = pins;
	return read_bus_and_address(device, setup);
}

/* With @usual_layout, the node is ignored and the rows lie where most libraries expect them. */
static struct textlcd_geometry find_geometry(const struct display *display, const char *node,
					     bool usual_layout)
{
	bool two_controllers = display->rows > 2 && display->columns > TEXTLCD_LINE_CELLS / 2;
	struct textlcd_geometry geometry = {
		.columns = display->columns,
		.rows = display->rows,
		.controllers = 1 + two_controllers,
		.buffer_width = display->columns,
		.split = display->columns == 16 && display->rows == 1,
	};

	if (!usual_layout) {
		geometry.buffer_width = dt_cell(node, "internal-buffer-width") ?: geometry.columns;
		geometry.split = exists(format("%s/textlcd,split-line", node));
	}
	return geometry;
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

struct adopt_setup setup_find(const struct display *display, const struct setup_options *options)
{
	const char *device = format("%s/device", display->sysfs);
	const char *node = format("%s/of_node", device);
	struct adopt_setup setup = {
		.bus = USUAL_BUS,
		.address = USUAL_ADDRESS,
		.pins = board_pins(find_board("pcf8574")),
		.geometry = find_geometry(display, node, options->usual_layout),
		.starts_in_8bit = options->power_on,
	};

	if (!find_backpack(device, node, &setup))
		find_gpio_expander(node, &setup);

	setup.bus = number_option("--bus", options->bus, 0, USHRT_MAX, setup.bus);
	if (options->address)
		setup.address = parse_address(options->address);
	if (options->board)
		setup.pins = board_pins(find_board(options->board));

	if (setup.geometry.controllers > 1 && !setup.pins.enables[1])
		add_second_enable(&setup.pins, spare_pin(&setup.pins));
	setup.bus_hz = dt_cell(format("/sys/bus/i2c/devices/i2c-%d/of_node", setup.bus),
			       "clock-frequency") ?: USUAL_HZ;
	return setup;
}
