// SPDX-License-Identifier: GPL-2.0
/*
 * A 4-bit bus on an I2C backpack. Each byte of a transfer sets all eight pins,
 * and takes far longer than any limit on pin timing. So a nibble is two bytes,
 * E high and E low, and a short wait is a byte sent again.
 */
#include <linux/i2c.h>
#include <linux/property.h>

#include "backpack.h"
#include "wait.h"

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
 * struct backpack - a bus on a backpack
 * @bus: the common part
 * @port: the expander
 * @pins: the bit of the port for each signal
 * @active_low: the backlight is on while its pin is low
 * @fastest_byte_ns: the least time that a byte on the I2C bus can take
 * @levels: the port value that was queued last
 * @strobed: when the last transfer with a strobe ended
 */
struct backpack {
	struct textlcd_bus bus;
	struct textlcd_port port;
	u8 pins[PIN_COUNT];
	bool active_low;
	u32 fastest_byte_ns;
	u8 levels;
	ktime_t strobed;
};

static struct backpack *to_backpack(struct textlcd_bus *bus)
{
	return container_of(bus, struct backpack, bus);
}

static u8 nibble_levels(const struct backpack *pack, u8 nibble)
{
	unsigned int bit;
	u8 levels = 0;

	for (bit = 0; bit < 4; bit++)
		if (nibble & BIT(bit))
			levels |= pack->pins[PIN_D4 + bit];
	return levels;
}

static u8 levels_nibble(const struct backpack *pack, u8 levels)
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

	return pack->bus.backlight != pack->active_low ? levels | pin : levels & ~pin;
}

static int queue(struct backpack *pack, u8 levels)
{
	pack->levels = with_backlight(pack, levels);
	return textlcd_port_queue(&pack->port, pack->levels);
}

static u8 select_levels(const struct backpack *pack, const struct textlcd_access *access)
{
	return access->data ? pack->pins[PIN_RS] : 0;
}

static int finish_strobes(struct backpack *pack)
{
	int err = textlcd_port_send(&pack->port);

	pack->strobed = ktime_get();
	return err;
}

/* Before a transfer can raise E, its address and a port value must cross the bus. */
static void sleep_through_gap(struct backpack *pack, const struct textlcd_access *access)
{
	textlcd_bus_wait_until(ktime_sub_ns(ktime_add_ns(pack->strobed, access->gap_ns),
					    2 * pack->fastest_byte_ns));
}

static int write_nibble(struct backpack *pack, u8 select, u8 nibble)
{
	u8 levels = select | nibble_levels(pack, nibble);

	return queue(pack, levels | pack->pins[PIN_E]) ?: queue(pack, levels);
}

static int write_byte(struct backpack *pack, const struct textlcd_access *access, bool first)
{
	u8 select = select_levels(pack, access);
	unsigned int idle_bytes = 0;
	int err = 0;

	if (first || access->gap_ns > LONGEST_PADDING_NS) {
		if (!first)
			err = finish_strobes(pack);
		sleep_through_gap(pack, access);
	} else if (access->gap_ns) {
		/* The byte that raises E is part of the gap. */
		idle_bytes = DIV_ROUND_UP(access->gap_ns, pack->fastest_byte_ns) - 1;
	}

	/* RS has to settle before E rises. */
	if ((pack->levels & pack->pins[PIN_RS]) != select)
		idle_bytes = max(idle_bytes, 1U);
	while (!err && idle_bytes--)
		err = queue(pack, select);

	err = err ?: write_nibble(pack, select, access->value >> 4);
	if (err || access->one_strobe)
		return err;
	return write_nibble(pack, select, access->value & 0xf);
}

static int backpack_write(struct textlcd_bus *bus, const struct textlcd_access *run, size_t count)
{
	struct backpack *pack = to_backpack(bus);
	int err = 0;
	size_t i;

	if (!count) {
		if (with_backlight(pack, pack->levels) != pack->levels)
			err = queue(pack, pack->levels);
		return err ?: textlcd_port_send(&pack->port);
	}

	for (i = 0; !err && i < count; i++)
		err = write_byte(pack, &run[i], !i);
	return err ?: finish_strobes(pack);
}

static int read_nibble(struct backpack *pack, u8 levels)
{
	int read = queue(pack, levels | pack->pins[PIN_E]) ?: textlcd_port_read(&pack->port);

	return read < 0 ? read : queue(pack, levels) ?: levels_nibble(pack, read);
}

static int backpack_read(struct textlcd_bus *bus, const struct textlcd_access *access)
{
	struct backpack *pack = to_backpack(bus);
	u8 data_pins = nibble_levels(pack, 0xf);
	u8 idle = select_levels(pack, access) | data_pins;
	u8 reading = idle | pack->pins[PIN_RW];
	int high, low;

	sleep_through_gap(pack, access);
	high = textlcd_port_set_inputs(&pack->port, data_pins) ?: queue(pack, reading) ?:
	       read_nibble(pack, reading);
	low = high < 0 ? high : read_nibble(pack, reading);
	if (low < 0)
		return low;

	return queue(pack, idle) ?: finish_strobes(pack) ?:
	       textlcd_port_set_inputs(&pack->port, 0) ?: high << 4 | low;
}

static int backpack_rest(struct textlcd_bus *bus)
{
	struct backpack *pack = to_backpack(bus);
	int levels = textlcd_port_read(&pack->port);
	int err = 0;

	if (levels < 0)
		return levels;

	/* A PCF8574 starts with every pin high, which is a read: E must fall by itself. */
	if (pack->port.expander == TEXTLCD_PCF8574 && levels & pack->pins[PIN_E]) {
		if (levels & pack->pins[PIN_RW])
			levels |= nibble_levels(pack, 0xf);
		err = queue(pack, levels & ~pack->pins[PIN_E]);
	}

	pack->levels = with_backlight(pack, 0);
	return err ?: textlcd_port_configure(&pack->port, pack->levels) ?: finish_strobes(pack);
}

static const struct textlcd_bus_ops backpack_ops = {
	.rest = backpack_rest,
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

	for (i = 0; i < PIN_COUNT && map[i] < BITS_PER_BYTE; i++) {
		pack->pins[i] = BIT(map[i]);
		taken |= pack->pins[i];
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

struct textlcd_bus *textlcd_backpack_create(struct i2c_client *client,
					    enum textlcd_expander expander)
{
	unsigned int other = expander == TEXTLCD_MCP23008 ? MCP23008_ADDRESS : PCF8574A_ADDRESS;
	struct device *dev = &client->dev;
	u32 khz = bus_khz(client);
	struct backpack *pack;
	u32 byte_ns;
	int err;

	pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return ERR_PTR(-ENOMEM);

	/* An unknown clock is slow for the length of a transfer, and fast for waits. */
	byte_ns = CLOCKS_PER_BYTE * NSEC_PER_MSEC / (khz ?: 100);
	/* Adapters round their dividers, so allow for one that runs a tenth fast. */
	pack->fastest_byte_ns = DIV_ROUND_UP(CLOCKS_PER_BYTE * NSEC_PER_MSEC / 11 * 10,
					     khz ?: 1000);
	pack->active_low = device_property_read_bool(dev, "textlcd,backlight-active-low");

	pack->bus.ops = &backpack_ops;
	pack->bus.byte_ns = BYTES_PER_ACCESS * byte_ns;
	pack->bus.controllers = 1;
	pack->bus.has_backlight = true;
	pack->bus.readable = device_property_read_bool(dev, "textlcd,busy-flag");
	pack->bus.silence = devm_kasprintf(dev, GFP_KERNEL,
					   "no answer at 0x%02x; the other usual address is 0x%02x",
					   client->addr,
					   client->addr == USUAL_ADDRESS ? other : USUAL_ADDRESS);
	if (!pack->bus.silence)
		return ERR_PTR(-ENOMEM);

	err = read_pin_map(dev, pack, expander);
	if (err)
		return ERR_PTR(err);

	err = textlcd_port_init(&pack->port, client, expander,
				max_t(u32, TRANSFER_NS / byte_ns, BYTES_PER_ACCESS + 1) - 1);
	if (err)
		return ERR_PTR(dev_err_probe(dev, err, "the adapter cannot write single bytes\n"));
	return &pack->bus;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_backpack_create);
