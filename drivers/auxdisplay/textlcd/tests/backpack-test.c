// SPDX-License-Identifier: GPL-2.0
/* Tests of bus/backpack.c and bus/i2c-port.c, on a fake I2C adapter. */
#include <kunit/device.h>
#include <kunit/test.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "../bus/backpack.h"

struct wire {
	const char *name;
	enum textlcd_expander expander;
	u32 hz;
	u16 longest_write;
	const char *transfers;	/* for "AB" with the backlight on */
};

static const struct wire wires[] = {
	{ "100 kHz covers the wait", TEXTLCD_PCF8574, 100000, 0, "094d491d194d492d29 " },
	{ "400 kHz is padded", TEXTLCD_PCF8574, 400000, 0, "094d491d1909094d492d29 " },
	{ "a quirk cuts the run", TEXTLCD_PCF8574, 100000, 4, "094d491d 194d492d 29 " },
	{ "each part names the register", TEXTLCD_MCP23008, 100000, 6, "0a82a6a28e8a 0aa6a29692 " },
};

KUNIT_ARRAY_PARAM_DESC(wires, wires, name);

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
		{ .value = 'B', .data = true, .gap_ns = 61116 },
	};
	const struct wire *row = test->param_value;
	const struct property_entry clock[] = {
		PROPERTY_ENTRY_U32("clock-frequency", row->hz),
		{ }
	};
	struct fake_adapter *fake = kunit_kzalloc(test, sizeof(*fake), GFP_KERNEL);
	struct device *dev = kunit_device_register(test, "textlcd-i2c-test");
	struct i2c_client *client;
	struct textlcd_bus *bus;

	KUNIT_ASSERT_TRUE(test, fake && !IS_ERR(dev));
	KUNIT_ASSERT_EQ(test, device_create_managed_software_node(dev, clock, NULL), 0);
	strscpy(fake->adapter.name, "fake", sizeof(fake->adapter.name));
	fake->adapter.algo = &fake_algorithm;
	fake->adapter.quirks = &fake->quirks;
	fake->adapter.dev.parent = dev;
	fake->quirks.max_write_len = row->longest_write;
	KUNIT_ASSERT_EQ(test, devm_i2c_add_adapter(dev, &fake->adapter), 0);

	client = devm_i2c_new_dummy_device(dev, &fake->adapter, 0x27);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, client);
	bus = textlcd_backpack_create(client, row->expander);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, bus);

	bus->lit_colours = true;
	KUNIT_EXPECT_EQ(test, bus->ops->write(bus, run, ARRAY_SIZE(run)), 0);
	KUNIT_EXPECT_STREQ(test, fake->transfers, row->transfers);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(sends_port_values, wires_gen_params),
	{ }
};

static struct kunit_suite suite = {
	.name = "textlcd-backpack",
	.test_cases = cases,
};

kunit_test_suite(suite);
