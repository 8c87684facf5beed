// SPDX-License-Identifier: GPL-2.0
/*
 * A 4-bit bus on a backpack, the small board with an I2C port expander behind a display.
 * Each byte of a transfer sets all eight pins, and takes far longer than any limit on
 * pin timing. So a nibble is two bytes, E high and E low, and a short wait is filled
 * with padding: bytes that leave E low.
 */
#include <linux/i2c.h>
#include <linux/property.h>

#include "../base/property.h"
#include "backpack.h"
#include "wait.h"

/* The longest wait that is filled with padding. A longer one ends the transfer. */
#define LONGEST_PADDING_NS	(200 * NSEC_PER_USEC)
#define FASTEST_KHZ	1000
#define BYTES_PER_ACCESS 4

enum { PIN_RS, PIN_RW, PIN_E, PIN_BACKLIGHT, PIN_D4, PIN_COUNT = PIN_D4 + 4 };

static const u32 usual_pins[][PIN_COUNT] = {
	[TEXTLCD_PCF8574] = { 0, 1, 2, 3, 4, 5, 6, 7 },
	/* Adafruit's board grounds R/W and leaves GP0 free. */
	[TEXTLCD_MCP23008] = { 1, 0, 2, 7, 3, 4, 5, 6 },
	[TEXTLCD_MCP23017] = { 7, 6, 5, 0, 4, 3, 2, 1 },
};

/**
 * struct backpack - a bus on a backpack
 * @bus: the common part
 * @port: the expander
 * @pins: the bit of the port for each signal
 * @enables: the bit of the port for each controller's E
 * @active_low: the backlight is on while its pin is low
 * @levels: the port value that was queued last
 * @strobed_at: when the last transfer with a strobe in it ended
 */
struct backpack {
	struct textlcd_bus bus;
	struct textlcd_port port;
	u8 pins[PIN_COUNT];
	u8 enables[TEXTLCD_MAX_CONTROLLERS];
	bool active_low;
	u8 levels;
	ktime_t strobed_at;
};

static struct backpack *to_backpack(struct textlcd_bus *bus)
{
	return container_of(bus, struct backpack, bus);
}

static u8 nibble_to_levels(const struct backpack *pack, u8 nibble)
{
	unsigned int bit;
	u8 levels = 0;

	for (bit = 0; bit < 4; bit++)
		if (nibble & BIT(bit))
			levels |= pack->pins[PIN_D4 + bit];
	return levels;
}

static u8 levels_to_nibble(const struct backpack *pack, u8 levels)
{
	unsigned int bit;
	u8 nibble = 0;

	for (bit = 0; bit < 4; bit++)
		if (levels & pack->pins[PIN_D4 + bit])
			nibble |= BIT(bit);
	return nibble;
}

static u8 with_backlight(const struct backpack *pack, u8 levels)
{
	u8 pin = pack->pins[PIN_BACKLIGHT];

	return !!pack->bus.lit_colours != pack->active_low ? levels | pin : levels & ~pin;
}

static void queue_levels(struct backpack *pack, u8 levels)
{
	pack->levels = with_backlight(pack, levels);
	textlcd_port_queue(&pack->port, pack->levels);
}

static u8 rs_levels(const struct backpack *pack, const struct textlcd_access *access)
{
	return access->data ? pack->pins[PIN_RS] : 0;
}

static int finish_strobes(struct backpack *pack)
{
	int err = textlcd_port_send(&pack->port);

	pack->strobed_at = ktime_get();
	return err;
}

/* Sleeps two bytes less than the gap: an address and a port value cross the bus before E rises. */
static void sleep_through_gap(struct backpack *pack, const struct textlcd_access *access)
{
	textlcd_bus_wait_until(ktime_sub_ns(ktime_add_ns(pack->strobed_at, access->gap_ns),
					    2 * pack->port.fastest_byte_ns));
}

static void write_nibble(struct backpack *pack, const struct textlcd_access *access, u8 nibble)
{
	u8 levels = rs_levels(pack, access) | nibble_to_levels(pack, nibble);

	queue_levels(pack, levels | pack->enables[access->controller]);
	queue_levels(pack, levels);
}

/* How many bytes that change nothing it takes to fill the gap before @access. */
static unsigned int padding_before(const struct backpack *pack, const struct textlcd_access *access)
{
	const struct textlcd_access *previous = access - 1;
	unsigned int bytes = DIV_ROUND_UP(access->gap_ns, pack->port.fastest_byte_ns);
	/* The byte that raises E is part of the gap, and so is the other controller's turn. */
	unsigned int covered = 1;

	if (previous->controller != access->controller && !previous->one_strobe)
		covered += BYTES_PER_ACCESS;
	return bytes > covered ? bytes - covered : 0;
}

static void write_byte(struct backpack *pack, const struct textlcd_access *access,
		       unsigned int padding)
{
	u8 rs = rs_levels(pack, access);

	/* RS has to settle before E rises. */
	if ((pack->levels & pack->pins[PIN_RS]) != rs)
		padding = max(padding, 1U);
	while (padding--)
		queue_levels(pack, rs);

	write_nibble(pack, access, access->value >> 4);
	if (!access->one_strobe)
		write_nibble(pack, access, access->value & 0xf);
}

static int backpack_write(struct textlcd_bus *bus, const struct textlcd_access *run, size_t count)
{
	struct backpack *pack = to_backpack(bus);
	size_t i = 0;
	int err;

	while (i < count) {
		sleep_through_gap(pack, &run[i]);
		write_byte(pack, &run[i], 0);
		for (i++; i < count && run[i].gap_ns <= LONGEST_PADDING_NS; i++)
			write_byte(pack, &run[i], padding_before(pack, &run[i]));

		err = finish_strobes(pack);
		if (err)
			return err;
	}

	/* Every byte sets the backlight's pin, so a change needs a byte only if none was sent. */
	if (with_backlight(pack, pack->levels) != pack->levels)
		queue_levels(pack, pack->levels);
	return textlcd_port_send(&pack->port);
}

static u8 read_nibble(struct backpack *pack, u8 levels, u8 enable)
{
	u8 nibble;

	queue_levels(pack, levels | enable);
	nibble = levels_to_nibble(pack, textlcd_port_read(&pack->port));
	queue_levels(pack, levels);
	return nibble;
}

static int backpack_read(struct textlcd_bus *bus, const struct textlcd_access *access)
{
	struct backpack *pack = to_backpack(bus);
	u8 data_pins = nibble_to_levels(pack, 0xf);
	u8 idle = rs_levels(pack, access) | data_pins;
	u8 reading = idle | pack->pins[PIN_RW];
	u8 enable = pack->enables[access->controller];
	u8 high, low;
	int err;

	sleep_through_gap(pack, access);
	textlcd_port_set_inputs(&pack->port, data_pins);
	queue_levels(pack, reading);
	high = read_nibble(pack, reading, enable);
	low = read_nibble(pack, reading, enable);
	queue_levels(pack, idle);
	err = finish_strobes(pack);
	if (err)
		return err;

	textlcd_port_set_inputs(&pack->port, 0);
	err = textlcd_port_send(&pack->port);
	if (err)
		return err;
	return high << 4 | low;
}

static int backpack_lower_pins(struct textlcd_bus *bus)
{
	struct backpack *pack = to_backpack(bus);
	u8 levels = pack->port.expander == TEXTLCD_PCF8574 ? textlcd_port_read(&pack->port) : 0;
	u8 enables = pack->enables[0] | pack->enables[1];

	/*
	 * A PCF8574 starts with every pin high, which to the controller is a read in progress.
	 * E must fall before the other pins do, and the data pins must not fight the answer.
	 */
	if (levels & enables) {
		if (levels & pack->pins[PIN_RW])
			levels |= nibble_to_levels(pack, 0xf);
		queue_levels(pack, levels & ~enables);
	}

	pack->levels = with_backlight(pack, 0);
	textlcd_port_configure(&pack->port, pack->levels);
	return finish_strobes(pack);
}

static const struct textlcd_bus_ops backpack_ops = {
	.lower_pins = backpack_lower_pins,
	.write = backpack_write,
	.read = backpack_read,
};

static int read_pin_map(struct device *dev, struct backpack *pack, enum textlcd_expander expander)
{
	static const char name[] = "textlcd,pin-map";
	u32 map[PIN_COUNT] = {};
	unsigned int i;
	u8 taken = 0;

	if (!device_property_present(dev, name)) {
		if (pack->bus.readable && expander == TEXTLCD_MCP23008)
			return dev_err_probe(dev, -EINVAL,
					     "textlcd,busy-flag needs a %s: R/W is usually grounded\n",
					     name);
		memcpy(map, usual_pins[expander], sizeof(map));
	} else if (device_property_count_u32(dev, name) == PIN_COUNT) {
		device_property_read_u32_array(dev, name, map, PIN_COUNT);
	}

	/* A map of the wrong length has been left all zeroes, and fails this check too. */
	for (i = 0; i < PIN_COUNT && map[i] < BITS_PER_BYTE; i++) {
		pack->pins[i] = BIT(map[i]);
		taken |= pack->pins[i];
	}
	if (taken != U8_MAX)
		return dev_err_probe(dev, -EINVAL, "%s must name each of the pins 0 to 7 once\n",
				     name);
	return 0;
}

/* A 27x4 or 40x4 has a second E, on the pin that would be R/W or the backlight's. */
static int read_second_enable(struct device *dev, struct backpack *pack)
{
	static const char name[] = "textlcd,second-enable-pin";
	u32 pin = BITS_PER_BYTE;
	int err;

	pack->enables[0] = pack->pins[PIN_E];
	pack->bus.controllers = 1;
	err = textlcd_property_u32(dev, name, 0, BITS_PER_BYTE - 1, &pin);
	if (err)
		return err;
	if (pin == BITS_PER_BYTE)
		return 0;

	if (BIT(pin) == pack->pins[PIN_BACKLIGHT])
		pack->pins[PIN_BACKLIGHT] = 0;
	else if (BIT(pin) == pack->pins[PIN_RW] && !pack->bus.readable)
		pack->pins[PIN_RW] = 0;
	else
		return dev_err_probe(dev, -EINVAL,
				     "%s must be the backlight's pin or, without textlcd,busy-flag, that of R/W\n",
				     name);
	pack->enables[pack->bus.controllers++] = BIT(pin);
	return 0;
}

struct textlcd_bus *textlcd_backpack_create(struct i2c_client *client,
					    enum textlcd_expander expander)
{
	struct device *dev = &client->dev;
	struct backpack *pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	int err;

	if (!pack)
		return ERR_PTR(-ENOMEM);

	pack->active_low = expander == TEXTLCD_MCP23017 ||
			   device_property_read_bool(dev, "textlcd,backlight-active-low");
	pack->bus.ops = &backpack_ops;
	pack->bus.readable = device_property_read_bool(dev, "textlcd,busy-flag");

	err = read_pin_map(dev, pack, expander);
	if (err)
		return ERR_PTR(err);
	err = read_second_enable(dev, pack);
	if (err)
		return ERR_PTR(err);

	err = textlcd_port_init(&pack->port, &pack->bus, client, expander, FASTEST_KHZ);
	if (err)
		return ERR_PTR(dev_err_probe(dev, err, "the adapter cannot write single bytes\n"));
	pack->bus.byte_ns = BYTES_PER_ACCESS * pack->port.byte_ns;
	pack->bus.has_backlight = pack->pins[PIN_BACKLIGHT];
	return &pack->bus;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_backpack_create);
