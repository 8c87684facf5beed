// SPDX-License-Identifier: GPL-2.0
/*
 * Tests of bus/backpack.c and bus/i2c-port.c, which drive a display through an I2C port
 * expander. Each case writes "AB" with the backlight on, and a fake adapter records the
 * transfers in hex, with a space after each. A byte sets all eight of the expander's pins:
 *
 *			RS	E	backlight	D4 to D7
 *	PCF8574		0x01	0x04	0x08		0xf0
 *	MCP23008	0x02	0x04	0x80		0x78
 *
 * So on a PCF8574, 09 raises RS, and 4d 49 1d 19 sends 0x41, "A", as two pulses of E.
 */
#include <kunit/device.h>
#include <kunit/test.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "../bus/backpack.h"

/* How long an HD44780 with its slowest oscillator takes to store a character. */
#define CHARACTER_NS	61116

struct transfer_case {
	const char *name;
	enum textlcd_expander expander;
	u32 clock_hz;
	u16 max_write_len;	/* the adapter's limit, or 0 for none */
	const char *transfers;
};

static const struct transfer_case transfer_cases[] = {
	{
		/* One byte takes 90 us, which is longer than "A" needs. */
		.name = "100 kHz covers the wait",
		.expander = TEXTLCD_PCF8574,
		.clock_hz = 100000,
		.transfers = "094d491d194d492d29 ",
	}, {
		/* The wait takes three bytes: 09 09, which leave E low, and the 4d of "B". */
		.name = "400 kHz is padded",
		.expander = TEXTLCD_PCF8574,
		.clock_hz = 400000,
		.transfers = "094d491d1909094d492d29 ",
	}, {
		.name = "a quirk cuts the run",
		.expander = TEXTLCD_PCF8574,
		.clock_hz = 100000,
		.max_write_len = 4,
		.transfers = "094d491d 194d492d 29 ",
	}, {
		/* Each transfer starts with 0a, the address of the output latch. */
		.name = "each part names the register",
		.expander = TEXTLCD_MCP23008,
		.clock_hz = 100000,
		.max_write_len = 6,
		.transfers = "0a82a6a28e8a 0aa6a29692 ",
	},
};

KUNIT_ARRAY_PARAM_DESC(transfer, transfer_cases, name);

struct fake_adapter {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	char transfers[128];
};

static int fake_transfer(struct i2c_adapter *adapter, struct i2c_msg *message, int count)
{
	struct fake_adapter *fake = container_of(adapter, struct fake_adapter, adapter);
	size_t length = strlen(fake->transfers);

	snprintf(fake->transfers + length, sizeof(fake->transfers) - length, "%*phN ",
		 message->len, message->buf);
	return count;
}

static u32 fake_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C;
}

static const struct i2c_algorithm fake_algorithm = {
	.master_xfer = fake_transfer,
	.functionality = fake_functionality,
};

static void sends_port_values(struct kunit *test)
{
	static const struct textlcd_access run[] = {
		{ .value = 'A', .data = true },
		{ .value = 'B', .data = true, .gap_ns = CHARACTER_NS },
	};
	const struct transfer_case *row = test->param_value;
	const struct property_entry clock[] = {
		PROPERTY_ENTRY_U32("clock-frequency", row->clock_hz),
		{ }
	};
	struct fake_adapter *fake = kunit_kzalloc(test, sizeof(*fake), GFP_KERNEL);
	struct device *dev = kunit_device_register(test, "textlcd-i2c-test");
	struct i2c_client *client;
	struct textlcd_bus *bus;

	KUNIT_ASSERT_NOT_NULL(test, fake);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, dev);
	KUNIT_ASSERT_EQ(test, device_create_managed_software_node(dev, clock, NULL), 0);
	strscpy(fake->adapter.name, "fake", sizeof(fake->adapter.name));
	fake->adapter.algo = &fake_algorithm;
	fake->adapter.quirks = &fake->quirks;
	fake->adapter.dev.parent = dev;
	fake->quirks.max_write_len = row->max_write_len;
	KUNIT_ASSERT_EQ(test, devm_i2c_add_adapter(dev, &fake->adapter), 0);

	client = devm_i2c_new_dummy_device(dev, &fake->adapter, 0x27);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, client);
	bus = textlcd_backpack_create(client, row->expander);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, bus);

	/* Any colour switches a white backlight on. */
	bus->lit_colours = TEXTLCD_RED;
	KUNIT_EXPECT_EQ(test, bus->ops->write(bus, run, ARRAY_SIZE(run)), 0);
	KUNIT_EXPECT_STREQ(test, fake->transfers, row->transfers);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(sends_port_values, transfer_gen_params),
	{ }
};

static struct kunit_suite suite = {
	.name = "textlcd-backpack",
	.test_cases = cases,
};

kunit_test_suite(suite);
