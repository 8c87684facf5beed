// SPDX-License-Identifier: GPL-2.0
/*
 * A 4-bit bus on an I2C backpack. Each byte of a transfer sets all eight pins,
 * and takes far longer than any limit on pin timing. So a nibble is two bytes,
 * E high and E low, and a short wait is a byte sent again.
 */
#include <linux/i2c.h>
#include <linux/property.h>

#include "bus.h"
#include "../base/compat.h"

/* Other devices on the bus get a turn this often. */
#define TRANSFER_NS	(10 * NSEC_PER_MSEC)
/* A longer wait ends the transfer and frees the bus. */
#define LONGEST_PADDING_NS	(200 * NSEC_PER_USEC)
#define CLOCKS_PER_BYTE	9
#define BYTES_PER_ACCESS 4

#define USUAL_ADDRESS	0x27
#define PCF8574A_ADDRESS 0x3f
#define MCP23008_ADDRESS 0x20

enum { PIN_RS, PIN_RW, PIN_E, PIN_BACKLIGHT, PIN_D4, PIN_COUNT = PIN_D4 + 4 };

static const u32 usual_pins[][PIN_COUNT] = {
	[TEXTLCD_PCF8574] = { 0, 1, 2, 3, 4, 5, 6, 7 },
	/* Adafruit's board grounds R/W and leaves GP0 free. */
	[TEXTLCD_MCP23008] = { 1, 0, 2, 7, 3, 4, 5, 6 },
};

/**
 * struct i2c_bus - a bus on a backpack
 * @bus: the common part
 * @port: the expander
 * @pins: the bit of the port for each signal
 * @active_low: the backlight is on while its pin is low
 * @fastest_byte_ns: the least time that a byte on the I2C bus can take
 * @levels: the port value that was queued last
 * @strobed: when the last transfer with a strobe ended
 */
struct i2c_bus {
	struct textlcd_bus bus;
	struct textlcd_port port;
	u8 pins[PIN_COUNT];
	bool active_low;
	u32 fastest_byte_ns;
	u8 levels;
	ktime_t strobed;
};

static struct i2c_bus *to_i2c_bus(struct textlcd_bus *bus)
{
	return container_of(bus, struct i2c_bus, bus);
}

static u8 nibble_levels(const struct i2c_bus *i2c, u8 nibble)
{
	unsigned int bit;
	u8 levels = 0;

	for (bit = 0; bit < 4; bit++)
		if (nibble & BIT(bit))
			levels |= i2c->pins[PIN_D4 + bit];
	return levels;
}

static u8 levels_nibble(const struct i2c_bus *i2c, u8 levels)
{
	unsigned int bit;
	u8 nibble = 0;

	for (bit = 0; bit < 4; bit++)
		if (levels & i2c->pins[PIN_D4 + bit])
			nibble |= BIT(bit);
	return nibble;
}

static u8 with_backlight(const struct i2c_bus *i2c, u8 levels)
{
	u8 pin = i2c->pins[PIN_BACKLIGHT];

	return i2c->bus.backlight != i2c->active_low ? levels | pin : levels & ~pin;
}

static int queue(struct i2c_bus *i2c, u8 levels)
{
	i2c->levels = with_backlight(i2c, levels);
	return textlcd_port_queue(&i2c->port, i2c->levels);
}

static u8 select_levels(const struct i2c_bus *i2c, const struct textlcd_access *access)
{
	return access->data ? i2c->pins[PIN_RS] : 0;
}

static int finish_strobes(struct i2c_bus *i2c)
{
	int err = textlcd_port_send(&i2c->port);

	i2c->strobed = ktime_get();
	return err;
}

/* Before a transfer can raise E, its address and a port value must cross the bus. */
static void sleep_through_gap(struct i2c_bus *i2c, const struct textlcd_access *access)
{
	textlcd_bus_wait_until(ktime_sub_ns(ktime_add_ns(i2c->strobed, access->gap_ns),
					    2 * i2c->fastest_byte_ns));
}

static int write_nibble(struct i2c_bus *i2c, u8 select, u8 nibble)
{
	u8 levels = select | nibble_levels(i2c, nibble);

	return queue(i2c, levels | i2c->pins[PIN_E]) ?: queue(i2c, levels);
}

static int write_byte(struct i2c_bus *i2c, const struct textlcd_access *access, bool first)
{
	u8 select = select_levels(i2c, access);
	unsigned int idle_bytes = 0;
	int err = 0;

	if (first || access->gap_ns > LONGEST_PADDING_NS) {
		if (!first)
			err = finish_strobes(i2c);
		sleep_through_gap(i2c, access);
	} else if (access->gap_ns) {
		/* The byte that raises E is part of the gap. */
		idle_bytes = DIV_ROUND_UP(access->gap_ns, i2c->fastest_byte_ns) - 1;
	}

	/* RS has to settle before E rises. */
	if ((i2c->levels & i2c->pins[PIN_RS]) != select)
		idle_bytes = max(idle_bytes, 1U);
	while (!err && idle_bytes--)
		err = queue(i2c, select);

	err = err ?: write_nibble(i2c, select, access->value >> 4);
	if (err || access->one_strobe)
		return err;
	return write_nibble(i2c, select, access->value & 0xf);
}

static int i2c_bus_write(struct textlcd_bus *bus, const struct textlcd_access *run, size_t count)
{
	struct i2c_bus *i2c = to_i2c_bus(bus);
	int err = 0;
	size_t i;

	if (!count) {
		if (with_backlight(i2c, i2c->levels) != i2c->levels)
			err = queue(i2c, i2c->levels);
		return err ?: textlcd_port_send(&i2c->port);
	}

	for (i = 0; !err && i < count; i++)
		err = write_byte(i2c, &run[i], !i);
	return err ?: finish_strobes(i2c);
}

static int read_nibble(struct i2c_bus *i2c, u8 levels)
{
	int read = queue(i2c, levels | i2c->pins[PIN_E]) ?: textlcd_port_read(&i2c->port);

	return read < 0 ? read : queue(i2c, levels) ?: levels_nibble(i2c, read);
}

static int i2c_bus_read(struct textlcd_bus *bus, const struct textlcd_access *access)
{
	struct i2c_bus *i2c = to_i2c_bus(bus);
	u8 data_pins = nibble_levels(i2c, 0xf);
	u8 idle = select_levels(i2c, access) | data_pins;
	u8 reading = idle | i2c->pins[PIN_RW];
	int high, low;

	sleep_through_gap(i2c, access);
	high = textlcd_port_set_inputs(&i2c->port, data_pins) ?: queue(i2c, reading) ?:
	       read_nibble(i2c, reading);
	low = high < 0 ? high : read_nibble(i2c, reading);
	if (low < 0)
		return low;

	return queue(i2c, idle) ?: finish_strobes(i2c) ?:
	       textlcd_port_set_inputs(&i2c->port, 0) ?: high << 4 | low;
}

static int i2c_bus_rest(struct textlcd_bus *bus)
{
	struct i2c_bus *i2c = to_i2c_bus(bus);
	int levels = textlcd_port_read(&i2c->port);
	int err = 0;

	if (levels < 0)
		return levels;

	/* A PCF8574 starts with every pin high, which is a read: E must fall by itself. */
	if (i2c->port.expander == TEXTLCD_PCF8574 && levels & i2c->pins[PIN_E]) {
		if (levels & i2c->pins[PIN_RW])
			levels |= nibble_levels(i2c, 0xf);
		err = queue(i2c, levels & ~i2c->pins[PIN_E]);
	}

	i2c->levels = with_backlight(i2c, 0);
	return err ?: textlcd_port_configure(&i2c->port, i2c->levels) ?: finish_strobes(i2c);
}

static const struct textlcd_bus_ops i2c_bus_ops = {
	.rest = i2c_bus_rest,
	.write = i2c_bus_write,
	.read = i2c_bus_read,
};

static int read_pin_map(struct device *dev, struct i2c_bus *i2c, enum textlcd_expander expander)
{
	static const char name[] = "textlcd,pin-map";
	u32 map[PIN_COUNT] = {};
	unsigned int i;
	u8 taken = 0;

	if (!device_property_present(dev, name)) {
		if (i2c->bus.readable && expander == TEXTLCD_MCP23008)
			return dev_err_probe(dev, -EINVAL,
					     "textlcd,busy-flag needs a %s: R/W is usually grounded\n",
					     name);
		memcpy(map, usual_pins[expander], sizeof(map));
	} else if (device_property_count_u32(dev, name) == PIN_COUNT) {
		device_property_read_u32_array(dev, name, map, PIN_COUNT);
	}

	for (i = 0; i < PIN_COUNT && map[i] < BITS_PER_BYTE; i++) {
		i2c->pins[i] = BIT(map[i]);
		taken |= i2c->pins[i];
	}
	if (taken != U8_MAX)
		return dev_err_probe(dev, -EINVAL, "%s must name each of the pins 0 to 7 once\n",
				     name);
	return 0;
}

/* The bus's clock rate in kHz, or 0 if the firmware does not say. */
static u32 bus_khz(struct i2c_client *client)
{
	struct i2c_adapter *adapter = client->adapter;
	u32 hz = 0;

	/* Behind a multiplexer, the clock is the root adapter's. */
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && adapter->dev.parent)
		device_property_read_u32(adapter->dev.parent, "clock-frequency", &hz);
	return DIV_ROUND_UP(hz, 1000);
}

struct textlcd_bus *textlcd_i2c_bus_create(struct i2c_client *client,
					   enum textlcd_expander expander)
{
	unsigned int other = expander == TEXTLCD_MCP23008 ? MCP23008_ADDRESS : PCF8574A_ADDRESS;
	struct device *dev = &client->dev;
	u32 khz = bus_khz(client);
	struct i2c_bus *i2c;
	u32 byte_ns;
	int err;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return ERR_PTR(-ENOMEM);

	/* An unknown clock is slow for the length of a transfer, and fast for waits. */
	byte_ns = CLOCKS_PER_BYTE * NSEC_PER_MSEC / (khz ?: 100);
	/* Adapters round their dividers, so allow for one that runs a tenth fast. */
	i2c->fastest_byte_ns = DIV_ROUND_UP(CLOCKS_PER_BYTE * NSEC_PER_MSEC / 11 * 10, khz ?: 1000);
	i2c->active_low = device_property_read_bool(dev, "textlcd,backlight-active-low");

	i2c->bus.ops = &i2c_bus_ops;
	i2c->bus.byte_ns = BYTES_PER_ACCESS * byte_ns;
	i2c->bus.controllers = 1;
	i2c->bus.has_backlight = true;
	i2c->bus.readable = device_property_read_bool(dev, "textlcd,busy-flag");
	i2c->bus.silence = devm_kasprintf(dev, GFP_KERNEL,
					  "no answer at 0x%02x; the other usual address is 0x%02x",
					  client->addr,
					  client->addr == USUAL_ADDRESS ? other : USUAL_ADDRESS);
	if (!i2c->bus.silence)
		return ERR_PTR(-ENOMEM);

	err = read_pin_map(dev, i2c, expander);
	if (err)
		return ERR_PTR(err);

	err = textlcd_port_init(&i2c->port, client, expander,
				max_t(u32, TRANSFER_NS / byte_ns, BYTES_PER_ACCESS + 1) - 1);
	if (err)
		return ERR_PTR(dev_err_probe(dev, err, "the adapter cannot write single bytes\n"));
	return &i2c->bus;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_i2c_bus_create);
