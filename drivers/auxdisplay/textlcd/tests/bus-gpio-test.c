// SPDX-License-Identifier: GPL-2.0
/* The order of levels on a fake chip. The simulator judges the times between them. */
#include <kunit/device.h>
#include <kunit/test.h>
#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>

#include "../bus.h"
#include "../compat.h"

#define NAME	"textlcd-gpio-test"
#define RS	8
#define E	9

struct fake_chip {
	struct gpio_chip chip;
	unsigned long levels;
	char strobes[64];
};

static int fake_output(struct gpio_chip *chip, unsigned int line, int level)
{
	struct fake_chip *fake = container_of(chip, struct fake_chip, chip);
	size_t length = strlen(fake->strobes);

	if (line == E && !level && fake->levels & BIT(E))
		snprintf(fake->strobes + length, sizeof(fake->strobes) - length, "%03lx ",
			 fake->levels & ~BIT(E));
	__assign_bit(line, &fake->levels, level);
	return 0;
}

static TEXTLCD_GPIO_STATUS fake_set(struct gpio_chip *chip, unsigned int line, int level)
{
	return (TEXTLCD_GPIO_STATUS)fake_output(chip, line, level);
}

KUNIT_DEFINE_ACTION_WRAPPER(remove_table, gpiod_remove_lookup_table, struct gpiod_lookup_table *);

static const char *strobes_for(struct kunit *test, unsigned int width)
{
	static const struct textlcd_access run[] = {
		{ .value = 0x38, .one_strobe = true },
		{ .value = 0xc5 },
		{ .value = 0x41, .data = true },
	};
	struct gpiod_lookup_table *pins = kunit_kzalloc(test, struct_size(pins, table, 11),
							GFP_KERNEL);
	struct fake_chip *fake = kunit_kzalloc(test, sizeof(*fake), GFP_KERNEL);
	struct device *dev = kunit_device_register(test, NAME);
	struct textlcd_bus *bus;
	unsigned int i;

	KUNIT_ASSERT_TRUE(test, pins && fake && !IS_ERR(dev));
	fake->chip = (struct gpio_chip){ .label = NAME, .base = -1, .ngpio = E + 1,
					 .set = fake_set, .direction_output = fake_output };
	KUNIT_ASSERT_EQ(test, devm_gpiochip_add_data(dev, &fake->chip, NULL), 0);

	pins->dev_id = dev_name(dev);
	pins->table[0] = GPIO_LOOKUP(NAME, RS, "rs", 0);
	pins->table[1] = GPIO_LOOKUP(NAME, E, "enable", 0);
	for (i = 0; i < width; i++)
		pins->table[2 + i] = GPIO_LOOKUP_IDX(NAME, 8 - width + i, "data", i, 0);
	gpiod_add_lookup_table(pins);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, remove_table, pins), 0);

	bus = textlcd_gpio_bus_create(dev);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, bus);
	KUNIT_EXPECT_EQ(test, bus->ops->write(bus, run, ARRAY_SIZE(run)), 0);
	return fake->strobes;
}

static void four_bits_go_high_half_first(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, strobes_for(test, 4), "030 0c0 050 140 110 ");
}

static void eight_bits_go_at_once(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, strobes_for(test, 8), "038 0c5 141 ");
}

static struct kunit_case cases[] = {
	KUNIT_CASE(four_bits_go_high_half_first),
	KUNIT_CASE(eight_bits_go_at_once),
	{ }
};

static struct kunit_suite suite = {
	.name = "textlcd-bus-gpio",
	.test_cases = cases,
};

kunit_test_suite(suite);
