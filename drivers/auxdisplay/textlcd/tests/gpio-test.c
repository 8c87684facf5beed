// SPDX-License-Identifier: GPL-2.0
/*
 * Tests of bus/gpio.c: the levels and the timing of a display's pins. The bus drives fake
 * GPIO chips, and a fake panel behind them checks the time between edges. The clock is fake
 * too, and only the bus's own waits advance it. On any real or emulated CPU, the time spent
 * in gpiolib would hide a missing short wait.
 *
 * A strobe is one pulse on E. The panel records each as three hex digits, the levels of the
 * other lines as E falls: 0x400 is R/W, 0x100 is RS, and the low byte is D7 to D0.
 */
#include <kunit/device.h>
#include <kunit/test.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/property.h>

#include "../bus/gpio.h"
#include "../bus/wait.h"
#include "../base/compat.h"

static ktime_t fake_now;

static void fake_wait_until(ktime_t deadline)
{
	fake_now = max(fake_now, deadline);
}

/* How long a line takes to settle: the property textlcd,edge-ns. */
static u32 fake_edge_ns;

static int fake_read_edge_ns(struct device *dev, u32 *value)
{
	*value = fake_edge_ns;
	return 0;
}

/* Compile a second copy of the bus, which uses the fakes above. */
#define textlcd_bus_delay(ns)	(fake_now += (ns))
#define ktime_get()		fake_now
#define textlcd_bus_wait_until	fake_wait_until
#define textlcd_read_edge_ns	fake_read_edge_ns
#define textlcd_gpio_bus_create	textlcd_test_create_bus
struct textlcd_bus *textlcd_test_create_bus(struct device *dev);
#include "../bus/gpio.c"

#define NAME	"textlcd-gpio-test"

/* The least times that a panel needs. They are not the driver's macros, so a slip there shows. */
#define MIN_SETUP_NS		100	/* from a change of RS or R/W until E rises */
#define MIN_HOLD_NS		20	/* from the fall of E until another line changes */
#define MIN_E_HIGH_NS		450
#define MIN_E_LOW_NS		450
#define MIN_E_CYCLE_NS		1400
#define MIN_READ_DELAY_NS	360	/* from the rise of E until data may be read */

/* The numbers of a chip's lines. D0 to D7 are 0 to 7. */
enum { RS = 8, E, RW, LINES };

/**
 * struct fake_panel - the display's end of the wires
 * @test: the test to fail if a wait is too short
 * @levels: a bit for each line
 * @selected_at: when RS or R/W last changed
 * @rose_at: when E last rose
 * @fell_at: when E last fell
 * @strobes: the record of the strobes so far
 */
struct fake_panel {
	struct kunit *test;
	unsigned long levels;
	ktime_t selected_at, rose_at, fell_at;
	char strobes[64];
};

/**
 * struct fake_chip - a GPIO chip whose writes arrive late, as they can behind PCIe
 * @chip: for gpiolib
 * @panel: where its lines lead
 * @posted: the writes that are on their way. They arrive only when the chip is next read
 * @count: how many those are
 */
struct fake_chip {
	struct gpio_chip chip;
	struct fake_panel *panel;
	struct {
		u8 line, level;
	} posted[2 * LINES];
	unsigned int count;
};

/* Expects that @limit_ns have passed since the edge at @since, and its time to settle too. */
static void expect_wait(struct fake_panel *panel, ktime_t since, u32 limit_ns)
{
	KUNIT_EXPECT_GE(panel->test, fake_now - since, limit_ns + fake_edge_ns);
}

/* A write reaches the panel, which checks that it has not come too soon. */
static void deliver_write(struct fake_panel *panel, unsigned int line, int level)
{
	size_t length = strlen(panel->strobes);

	if (test_bit(line, &panel->levels) == level)
		return;

	if (line != E) {
		expect_wait(panel, panel->fell_at, MIN_HOLD_NS);
		if (line >= RS)
			panel->selected_at = fake_now;
	} else if (level) {
		expect_wait(panel, panel->selected_at, MIN_SETUP_NS);
		expect_wait(panel, panel->fell_at, MIN_E_LOW_NS);
		expect_wait(panel, panel->rose_at, MIN_E_CYCLE_NS);
		panel->rose_at = fake_now;
	} else {
		expect_wait(panel, panel->rose_at, MIN_E_HIGH_NS);
		panel->fell_at = fake_now;
		snprintf(panel->strobes + length, sizeof(panel->strobes) - length, "%03lx ",
			 panel->levels & ~BIT(E));
	}
	__assign_bit(line, &panel->levels, level);
}

static int fake_output(struct gpio_chip *chip, unsigned int line, int level)
{
	struct fake_chip *fake = container_of(chip, struct fake_chip, chip);

	if (fake->count == ARRAY_SIZE(fake->posted))
		return -ENOSPC;
	fake->posted[fake->count].line = line;
	fake->posted[fake->count++].level = level;
	return 0;
}

static TEXTLCD_GPIO_STATUS fake_set(struct gpio_chip *chip, unsigned int line, int level)
{
	return (TEXTLCD_GPIO_STATUS)fake_output(chip, line, level);
}

static int fake_input(struct gpio_chip *chip, unsigned int line)
{
	return fake_output(chip, line, 0);
}

/* Delivers the posted writes. The panel answers every read with D7 and D4 high. */
static int fake_get(struct gpio_chip *chip, unsigned int line)
{
	struct fake_chip *fake = container_of(chip, struct fake_chip, chip);
	unsigned int i;

	for (i = 0; i < fake->count; i++)
		deliver_write(fake->panel, fake->posted[i].line, fake->posted[i].level);
	fake->count = 0;

	if (line < RS) {
		KUNIT_EXPECT_TRUE(fake->panel->test, test_bit(E, &fake->panel->levels));
		expect_wait(fake->panel, fake->panel->rose_at, MIN_READ_DELAY_NS + fake_edge_ns);
	}
	return line == 7 || line == 4;
}

KUNIT_DEFINE_ACTION_WRAPPER(remove_table, gpiod_remove_lookup_table, struct gpiod_lookup_table *);

static void add_chip(struct fake_panel *panel, struct device *dev, const char *label)
{
	struct fake_chip *fake = devm_kzalloc(dev, sizeof(*fake), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(panel->test, fake);
	fake->panel = panel;
	fake->chip = (struct gpio_chip){
		.label = label,
		.base = -1,
		.ngpio = LINES,
		.set = fake_set,
		.get = fake_get,
		.direction_output = fake_output,
		.direction_input = fake_input,
	};
	KUNIT_ASSERT_EQ(panel->test, devm_gpiochip_add_data(dev, &fake->chip, NULL), 0);
}

/*
 * Wires up @width data lines, from D7 down. RS is on a second chip, so that the bus has to
 * wait for the posted writes of both.
 */
static struct textlcd_bus *make_bus(struct fake_panel *panel, unsigned int width)
{
	struct kunit *test = panel->test;
	struct gpiod_lookup_table *pins = kunit_kzalloc(test, struct_size(pins, table, LINES + 1),
							GFP_KERNEL);
	struct device *dev = kunit_device_register(test, NAME);
	unsigned int i;

	KUNIT_ASSERT_NOT_NULL(test, pins);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, dev);
	add_chip(panel, dev, NAME);
	add_chip(panel, dev, NAME "-rs");

	pins->dev_id = dev_name(dev);
	pins->table[0] = GPIO_LOOKUP(NAME "-rs", RS, "rs", 0);
	pins->table[1] = GPIO_LOOKUP(NAME, RW, "rw", 0);
	pins->table[2] = GPIO_LOOKUP(NAME, E, "enable", 0);
	for (i = 0; i < width; i++)
		pins->table[3 + i] = GPIO_LOOKUP_IDX(NAME, 8 - width + i, "data", i, 0);
	gpiod_add_lookup_table(pins);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, remove_table, pins), 0);
	return textlcd_test_create_bus(dev);
}

/*
 * Writes the instruction 0x38 in a single strobe, as a reset does, the instruction 0xc5 and
 * the character 0x41. Then reads the @status, and writes 0x38 again to turn the bus round.
 */
static void expect_strobes(struct kunit *test, unsigned int width, int status, const char *strobes)
{
	static const struct textlcd_access run[] = {
		{ .value = 0x38, .one_strobe = true },
		{ .value = 0xc5 },
		{ .value = 0x41, .data = true },
	};
	static const struct textlcd_access status_read = { .data = false };
	struct fake_panel *panel = kunit_kzalloc(test, sizeof(*panel), GFP_KERNEL);
	struct textlcd_bus *bus;

	KUNIT_ASSERT_NOT_NULL(test, panel);
	panel->test = test;
	fake_edge_ns = *(const u32 *)test->param_value;
	bus = make_bus(panel, width);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, bus);

	fake_now = NSEC_PER_SEC;
	KUNIT_EXPECT_EQ(test, bus->ops->write(bus, run, ARRAY_SIZE(run)), 0);
	/* After a long idle time, only the waits for a change of direction protect the panel. */
	fake_now += NSEC_PER_SEC;
	KUNIT_EXPECT_EQ(test, bus->ops->read(bus, &status_read), status);
	fake_now += NSEC_PER_SEC;
	KUNIT_EXPECT_EQ(test, bus->ops->write(bus, run, 1), 0);
	KUNIT_EXPECT_STREQ(test, panel->strobes, strobes);
}

/* The read is two strobes, and each gives 9. */
static void four_bits_go_high_half_first(struct kunit *test)
{
	expect_strobes(test, 4, 0x99, "030 0c0 050 140 110 400 400 030 ");
}

static void eight_bits_go_at_once(struct kunit *test)
{
	expect_strobes(test, 8, 0x90, "038 0c5 141 400 038 ");
}

/* Each test runs with each of these settling times, in nanoseconds. */
static const u32 edges[] = { 0, 300, 1000, 100000 };
KUNIT_ARRAY_PARAM(edge, edges, NULL);

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(four_bits_go_high_half_first, edge_gen_params),
	KUNIT_CASE_PARAM(eight_bits_go_at_once, edge_gen_params),
	{ }
};

static struct kunit_suite suite = {
	.name = "textlcd-bus-gpio",
	.test_cases = cases,
};

kunit_test_suite(suite);
