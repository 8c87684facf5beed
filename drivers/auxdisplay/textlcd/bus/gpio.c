// SPDX-License-Identifier: GPL-2.0
/*
 * A 4-bit or 8-bit bus on GPIO lines. RS selects RAM or instructions, R/W the direction, and
 * a pulse on E, a strobe, moves the data. This file times each edge.
 */
#include <linux/device.h>
#include <linux/property.h>

#include "../base/provider.h"
#include "gpio.h"
#include "wait.h"

/* The strictest figure among the supported modules, at any supply voltage. */
#define E_CYCLE_NS	1400
#define E_HIGH_NS	450	/* covers data setup (195) too */
#define E_LOW_NS	450
#define READ_DELAY_NS	360
#define SETUP_NS	100
#define HOLD_NS		20

/* A byte's time on a GPIO chip that sleeps: four transfers to an I2C expander at 100 kHz. */
#define SLEEPING_BYTE_NS	(800 * NSEC_PER_USEC)

/* A byte that takes longer than this may have been sent to an expander whose bus hangs. */
#define SUSPECT_BYTE_NS		(50 * NSEC_PER_MSEC)

#define MAX_DATA_LINES	8
#define MAX_TIMED_LINES	(MAX_DATA_LINES + TEXTLCD_MAX_CONTROLLERS + 2)

/**
 * struct gpio_source - a GPIO chip that some of the bus's lines are on
 * @line: any one of those lines
 * @posts_writes: a write to it may still be on its way when the call returns
 */
struct gpio_source {
	struct gpio_desc *line;
	bool posts_writes;
};

/**
 * struct gpio_bus - a bus on GPIO lines
 * @bus: the common part
 * @width: how many data lines there are
 * @lines: for each controller the data lines, then its E, to be set in one call
 * @rs: register select
 * @rw: read or write; may be NULL
 * @backlight: may be NULL
 * @sources: the chips of all lines but @backlight
 * @source_count: how many there are
 * @resends_directions: the data lines are on an expander that may forget their directions
 * @edge_ns: how long a line may take to settle
 * @low_ns: how long E stays low between two strobes
 * @rs_level: what @rs was last set to
 * @backlight_level: what @backlight was last set to
 * @reading: R/W is high and the data lines are inputs
 * @fell_at: when an E last fell
 * @gap_from: for each controller, the time from which its next gap counts
 */
struct gpio_bus {
	struct textlcd_bus bus;
	unsigned int width;
	struct gpio_desc *lines[TEXTLCD_MAX_CONTROLLERS][MAX_DATA_LINES + 1];
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	struct gpio_desc *backlight;
	struct gpio_source sources[MAX_TIMED_LINES];
	unsigned int source_count;
	bool resends_directions;
	u32 edge_ns;
	u32 low_ns;
	bool rs_level;
	bool backlight_level;
	bool reading;
	ktime_t fell_at;
	ktime_t gap_from[TEXTLCD_MAX_CONTROLLERS];
};

static struct gpio_bus *to_gpio_bus(struct textlcd_bus *bus)
{
	return container_of(bus, struct gpio_bus, bus);
}

static struct gpio_desc *enable_line(struct gpio_bus *gpio, unsigned int controller)
{
	return gpio->lines[controller][gpio->width];
}

/*
 * A write may wait in a queue, as on a Raspberry Pi 5 while its PCIe link saves power, and
 * then arrive right behind the one before. A read returns only after it has arrived.
 */
static void wait_for_writes(struct gpio_bus *gpio)
{
	unsigned int i;

	for (i = 0; i < gpio->source_count; i++)
		if (gpio->sources[i].posts_writes)
			gpiod_get_raw_value(gpio->sources[i].line);
}

/* Without a device link, a chip's driver can be unbound while its lines are in use. */
static bool sources_are_present(struct gpio_bus *gpio)
{
	unsigned int i;

	for (i = 0; i < gpio->source_count; i++)
		if (!textlcd_line_is_present(gpio->sources[i].line))
			return false;
	return true;
}

/* Leaves the lines as they are for @ns, as the controller sees it. */
static void hold_lines(struct gpio_bus *gpio, u32 ns)
{
	wait_for_writes(gpio);
	textlcd_bus_delay(ns + gpio->edge_ns);
}

static void wait_for_hold(struct gpio_bus *gpio)
{
	textlcd_bus_wait_until(ktime_add_ns(gpio->fell_at, HOLD_NS + gpio->edge_ns));
}

/* The data lines are released before R/W rises, and driven only after it has fallen. */
static int set_direction(struct gpio_bus *gpio, bool reading)
{
	unsigned int i;
	int err;

	if (!reading)
		gpiod_set_value_cansleep(gpio->rw, 0);
	for (i = 0; i < gpio->width; i++) {
		struct gpio_desc *line = gpio->lines[0][i];

		err = reading ? gpiod_direction_input(line) : gpiod_direction_output(line, 0);
		if (err)
			return err;
	}
	if (reading)
		gpiod_set_value_cansleep(gpio->rw, 1);
	gpio->reading = reading;
	return 0;
}

/* Sets RS and R/W while the controller is still busy, then waits until E may rise. */
static int begin_access(struct gpio_bus *gpio, const struct textlcd_access *access, bool reading)
{
	bool changed = reading != gpio->reading || access->data != gpio->rs_level;
	ktime_t ready_at = ktime_add_ns(gpio->gap_from[access->controller],
					access->gap_ns + gpio->edge_ns);
	int err;

	if (changed)
		wait_for_hold(gpio);
	if (reading != gpio->reading) {
		err = set_direction(gpio, reading);
		if (err)
			return err;
	}
	if (access->data != gpio->rs_level)
		gpiod_set_value_cansleep(gpio->rs, access->data);
	gpio->rs_level = access->data;
	if (changed)
		hold_lines(gpio, SETUP_NS);

	textlcd_bus_wait_until(max(ready_at, ktime_add_ns(gpio->fell_at, gpio->low_ns)));
	return 0;
}

static void note_fall(struct gpio_bus *gpio, unsigned int controller)
{
	wait_for_writes(gpio);
	gpio->fell_at = ktime_get();
	gpio->gap_from[controller] = gpio->fell_at;
}

static void end_strobe(struct gpio_bus *gpio, unsigned int controller)
{
	gpiod_set_value_cansleep(enable_line(gpio, controller), 0);
	note_fall(gpio, controller);
}

/* Data has to be steady only as E falls, so it goes out with E's rise. That saves a write. */
static int write_strobe(struct gpio_bus *gpio, unsigned int controller, u8 bits)
{
	unsigned long levels = bits | BIT(gpio->width);
	int err;

	err = gpiod_set_array_value_cansleep(gpio->width + 1, gpio->lines[controller], NULL,
					     &levels);
	hold_lines(gpio, E_HIGH_NS);
	end_strobe(gpio, controller);
	return err;
}

static int read_strobe(struct gpio_bus *gpio, unsigned int controller)
{
	unsigned long levels = 0;
	int err;

	gpiod_set_value_cansleep(enable_line(gpio, controller), 1);
	/* The controller's data needs time to settle too, after E has. */
	hold_lines(gpio, max_t(u32, E_HIGH_NS, READ_DELAY_NS + gpio->edge_ns));
	err = gpiod_get_array_value_cansleep(gpio->width, gpio->lines[0], NULL, &levels);
	end_strobe(gpio, controller);
	if (err)
		return err;
	return levels;
}

static int write_byte(struct gpio_bus *gpio, const struct textlcd_access *access)
{
	int err = begin_access(gpio, access, false /* reading */);

	if (err)
		return err;
	if (gpio->bus.eight_bit)
		return write_strobe(gpio, access->controller, access->value);

	err = write_strobe(gpio, access->controller, access->value >> 4);
	if (err)
		return err;
	if (access->one_strobe)
		return 0;
	textlcd_bus_delay(gpio->low_ns);
	return write_strobe(gpio, access->controller, access->value & 0xf);
}

/* gpiolib may hide a failed write, but a read shows whether an expander still answers. */
static int check_answer(struct gpio_bus *gpio)
{
	int level;

	if (!gpiod_cansleep(gpio->rs))
		return 0;
	level = gpiod_get_value_cansleep(gpio->rs);
	if (level < 0)
		return level;
	return 0;
}

static void update_backlight(struct gpio_bus *gpio)
{
	gpio->backlight_level = gpio->bus.lit_colours;
	textlcd_set_line(gpio->backlight, gpio->backlight_level);
}

static int gpio_bus_write(struct textlcd_bus *bus, const struct textlcd_access *run, size_t count)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);
	ktime_t began = ktime_get();
	size_t i;
	int err;

	if (!sources_are_present(gpio))
		return -ENODEV;

	if (!!bus->lit_colours != gpio->backlight_level)
		update_backlight(gpio);
	else if (!count)
		return 0;

	for (i = 0; i < count; i++) {
		err = write_byte(gpio, &run[i]);
		if (!err && ktime_sub(gpio->fell_at, began) > SUSPECT_BYTE_NS)
			err = check_answer(gpio);
		if (err)
			return err;
		began = gpio->fell_at;
	}
	return check_answer(gpio);
}

static int gpio_bus_read(struct textlcd_bus *bus, const struct textlcd_access *access)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);
	ktime_t flag_read_at;
	int err, high, low;

	if (!sources_are_present(gpio))
		return -ENODEV;

	err = begin_access(gpio, access, true /* reading */);
	if (err)
		return err;
	high = read_strobe(gpio, access->controller);
	if (high < 0 || bus->eight_bit)
		return high;

	flag_read_at = gpio->fell_at;
	textlcd_bus_delay(gpio->low_ns);
	low = read_strobe(gpio, access->controller);
	if (low < 0)
		return low;

	/* The busy flag came with the first half, so the wait after it has begun already. */
	if (!access->data)
		gpio->gap_from[access->controller] = flag_read_at;
	return high << 4 | low;
}

/* A program that maps the GPIO registers may have made the lines inputs, so each is set anew. */
static int lower_control_lines(struct gpio_bus *gpio)
{
	unsigned int controller;
	int err;

	for (controller = 0; controller < gpio->bus.controllers; controller++) {
		err = gpiod_direction_output(enable_line(gpio, controller), 0);
		if (err)
			return err;
		note_fall(gpio, controller);
	}
	wait_for_hold(gpio);

	gpio->rs_level = false;
	err = gpiod_direction_output(gpio->rs, 0);
	if (err)
		return err;
	return gpiod_direction_output(gpio->rw, 0);
}

static int gpio_bus_lower_pins(struct textlcd_bus *bus)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);
	int err;

	update_backlight(gpio);
	if (!sources_are_present(gpio))
		return -ENODEV;

	err = lower_control_lines(gpio);
	if (err)
		return err;

	/*
	 * An expander that has lost power is all inputs. A driver that caches the
	 * directions, as pinctrl-mcp23s08 does, sends them again only when one changes.
	 */
	if (gpio->resends_directions)
		gpiod_direction_input(gpio->lines[0][0]);
	err = set_direction(gpio, false /* reading */);
	if (err)
		return err;

	hold_lines(gpio, SETUP_NS);
	return check_answer(gpio);
}

static const struct textlcd_bus_ops gpio_bus_ops = {
	.lower_pins = gpio_bus_lower_pins,
	.write = gpio_bus_write,
	.read = gpio_bus_read,
};

/* E goes first: an expander starts with every pin high, which is a read in progress. */
static int get_control_lines(struct device *dev, struct gpio_bus *gpio)
{
	unsigned int i;
	int err;

	for (i = 0; i < gpio->bus.controllers; i++) {
		err = textlcd_get_line(dev, "enable", i, GPIOD_OUT_LOW,
				       &gpio->lines[i][gpio->width]);
		if (err)
			return err;
		if (!enable_line(gpio, i))
			return dev_err_probe(dev, -EINVAL, "enable-gpios: entry %u is empty\n", i);
	}

	err = textlcd_get_line(dev, "rw", 0, GPIOD_OUT_LOW, &gpio->rw);
	if (err)
		return err;
	if (gpio->bus.readable && !gpio->rw)
		return dev_err_probe(dev, -EINVAL, "textlcd,busy-flag needs rw-gpios\n");

	err = textlcd_get_line(dev, "rs", 0, GPIOD_OUT_LOW, &gpio->rs);
	if (err)
		return err;
	if (!gpio->rs)
		return dev_err_probe(dev, -EINVAL, "rs-gpios must have 1 entry\n");
	return 0;
}

static int get_lines(struct device *dev, struct gpio_bus *gpio)
{
	struct gpio_descs *data;
	unsigned int i;
	int err;

	err = get_control_lines(dev, gpio);
	if (err)
		return err;

	data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(data))
		return dev_err_probe(dev, PTR_ERR(data), "data-gpios: cannot get every entry\n");
	for (i = 0; i < gpio->bus.controllers; i++)
		memcpy(gpio->lines[i], data->desc, gpio->width * sizeof(data->desc[0]));

	return textlcd_get_line(dev, "backlight", 0, GPIOD_OUT_LOW, &gpio->backlight);
}

static void add_source(struct gpio_bus *gpio, struct gpio_desc *line)
{
	unsigned int i;

	if (!line)
		return;
	for (i = 0; i < gpio->source_count; i++)
		if (gpiod_to_chip(gpio->sources[i].line) == gpiod_to_chip(line))
			return;

	/* A chip that sleeps has finished its write when the call returns. */
	gpio->sources[gpio->source_count++] = (struct gpio_source){ line, !gpiod_cansleep(line) };
}

static void find_sources(struct gpio_bus *gpio)
{
	struct gpio_chip *data_chip = gpiod_to_chip(gpio->lines[0][0]);
	unsigned int i;

	for (i = 0; i < gpio->bus.controllers; i++)
		add_source(gpio, enable_line(gpio, i));
	add_source(gpio, gpio->rs);
	add_source(gpio, gpio->rw);
	for (i = 0; i < gpio->width; i++)
		add_source(gpio, gpio->lines[0][i]);

	gpio->resends_directions = data_chip && data_chip->can_sleep && data_chip->direction_input;
}

struct textlcd_bus *textlcd_gpio_bus_create(struct device *dev)
{
	int width = max(gpiod_count(dev, "data"), 0);
	int controllers = max(gpiod_count(dev, "enable"), 0);
	struct gpio_bus *gpio;
	int err;

	if (width != 4 && width != MAX_DATA_LINES)
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "data-gpios must have 4 or 8 entries, not %d\n",
					     width));
	if (!controllers || controllers > TEXTLCD_MAX_CONTROLLERS)
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "enable-gpios must have 1 or 2 entries, not %d\n",
					     controllers));

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	gpio->width = width;
	gpio->bus.ops = &gpio_bus_ops;
	gpio->bus.offline_reason = "the GPIO controller does not answer";
	gpio->bus.controllers = controllers;
	gpio->bus.eight_bit = width == MAX_DATA_LINES;
	gpio->bus.readable = device_property_read_bool(dev, "textlcd,busy-flag");

	err = get_lines(dev, gpio);
	if (err)
		return ERR_PTR(err);
	find_sources(gpio);

	err = textlcd_read_edge_ns(dev, &gpio->edge_ns);
	if (err)
		return ERR_PTR(err);
	/* E's high time includes edge_ns already, and that counts towards the cycle too. */
	gpio->low_ns = max_t(u32, E_CYCLE_NS - E_HIGH_NS, E_LOW_NS + gpio->edge_ns);

	gpio->bus.has_backlight = gpio->backlight;
	if (gpiod_cansleep(enable_line(gpio, 0)))
		gpio->bus.byte_ns = SLEEPING_BYTE_NS;
	return &gpio->bus;
}
