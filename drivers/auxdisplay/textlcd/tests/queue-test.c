// SPDX-License-Identifier: GPL-2.0
/*
 * Tests of controller/queue.c: the order of bytes, their waits and the busy flag. The bytes
 * go to a fake bus, and test_bus_take() in fixtures.h explains how they are written here.
 */
#include "../controller/queue.h"
#include "fixtures.h"

/* How long the slowest datasheet says that each takes, with the oscillator at DATASHEET_KHZ. */
#define CLEAR_NS	1530000
#define INSTRUCTION_NS	39000
#define DATA_NS		43000
#define DATASHEET_KHZ	270

/* An oscillator rate that is not given is taken to be an HD44780's slowest. */
#define UNKNOWN_HZ	0
#define SLOWEST_KHZ	190

/* The two controllers of a 40x4. Other displays have only the first. */
enum { FIRST, SECOND };

static struct textlcd_queue *make_queue(struct kunit *test, struct fake_bus *fake, u32 hz)
{
	struct textlcd_queue *queue = kunit_kzalloc(test, sizeof(*queue), GFP_KERNEL);
	struct textlcd_setup setup = { .family = &textlcd_hd44780, .oscillator_hz = hz };

	KUNIT_ASSERT_NOT_NULL(test, queue);
	textlcd_queue_init(queue, &fake->bus, &setup);
	return queue;
}

/* The wait before the access at @index must be @ns, or at most a thousandth longer. */
static void expect_gap(struct kunit *test, struct fake_bus *fake, unsigned int index, u32 ns)
{
	KUNIT_EXPECT_GE_MSG(test, fake->accesses[index].gap_ns, ns, "access %u", index);
	KUNIT_EXPECT_LE_MSG(test, fake->accesses[index].gap_ns, ns + ns / 1000, "access %u", index);
}

static void waits_scale_with_the_oscillator(struct kunit *test)
{
	static const u32 rates[] = { UNKNOWN_HZ, 140000, 270000, 350000 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(rates); i++) {
		struct fake_bus *fake = test_bus(test);
		struct textlcd_queue *queue = make_queue(test, fake, rates[i]);
		u32 khz = rates[i] == UNKNOWN_HZ ? SLOWEST_KHZ : rates[i] / 1000;

		textlcd_queue_instruct(queue, FIRST, HD44780_CLEAR);
		textlcd_queue_instruct(queue, FIRST, HD44780_DDRAM);
		textlcd_queue_write(queue, FIRST, 'a');
		textlcd_queue_write(queue, SECOND, 'b');
		textlcd_queue_write(queue, FIRST, 'c');
		KUNIT_EXPECT_EQ(test, textlcd_queue_commit(queue), 0);

		KUNIT_EXPECT_EQ(test, fake->runs, 1);
		/*
		 * The controllers take turns, so b goes out at once, while the first one
		 * clears. Each later byte waits for the one before it to the same controller.
		 */
		expect_gap(test, fake, 1, 0);
		expect_gap(test, fake, 2, CLEAR_NS * DATASHEET_KHZ / khz);
		expect_gap(test, fake, 3, INSTRUCTION_NS * DATASHEET_KHZ / khz);
		expect_gap(test, fake, 4, DATA_NS * DATASHEET_KHZ / khz);
		KUNIT_EXPECT_STREQ(test, test_bus_take(test, fake), "[01]b[80]ac");
	}
}

/*
 * The datasheet's reset for a 4-bit bus: three times "8-bit" and once "4-bit", each only half
 * a byte, and then "4-bit" as a whole byte. The first wait is for the power to settle.
 */
static void reset_by_instruction(struct kunit *test)
{
	struct fake_bus *fake = test_bus(test);
	struct textlcd_queue *queue = make_queue(test, fake, DATASHEET_KHZ * 1000);

	textlcd_hd44780.reset(queue, FIRST, HD44780_FUNCTION | HD44780_FUNCTION_TWO_LINES,
			      true /* just_powered */);
	textlcd_queue_commit(queue);
	expect_gap(test, fake, 0, 40 * NSEC_PER_MSEC);
	expect_gap(test, fake, 1, 4100 * NSEC_PER_USEC);
	expect_gap(test, fake, 2, 100 * NSEC_PER_USEC);
	expect_gap(test, fake, 3, INSTRUCTION_NS);
	KUNIT_EXPECT_TRUE(test, fake->accesses[3].one_strobe);
	KUNIT_EXPECT_FALSE(test, fake->accesses[4].one_strobe);
	KUNIT_EXPECT_STREQ(test, test_bus_take(test, fake), "[38][38][38][28][28]");
}

/* The bytes would fill the queue three times, but the bus is tried only once. */
static void the_first_error_ends_a_frame(struct kunit *test)
{
	struct fake_bus *fake = test_bus(test);
	struct textlcd_queue *queue = make_queue(test, fake, UNKNOWN_HZ);
	unsigned int i;

	fake->error = -ENXIO;
	for (i = 0; i < 3 * TEXTLCD_QUEUE_LENGTH; i++)
		textlcd_queue_write(queue, FIRST, 'a');
	KUNIT_EXPECT_EQ(test, textlcd_queue_commit(queue), -ENXIO);
	KUNIT_EXPECT_EQ(test, fake->runs, 1);

	/* A commit reports an error once, and forgets it. */
	fake->error = 0;
	KUNIT_EXPECT_EQ(test, textlcd_queue_commit(queue), 0);
}

static void polls_until_the_flag_clears(struct kunit *test)
{
	struct fake_bus *fake = test_bus(test);
	struct textlcd_queue *queue;

	fake->bus.readable = true;
	queue = make_queue(test, fake, UNKNOWN_HZ);
	textlcd_queue_write(queue, FIRST, 'a');
	textlcd_queue_commit(queue);
	fake->busy_reads = 2;
	textlcd_queue_write(queue, FIRST, 'b');
	KUNIT_EXPECT_EQ(test, textlcd_queue_commit(queue), 0);
	/* Once the flag is clear, b still waits half a period of the slowest clone, at 125 kHz. */
	expect_gap(test, fake, 5, 4000);
	KUNIT_EXPECT_STREQ(test, test_bus_take(test, fake), "?a???b");

	/* A flag that never clears is an error, and the byte is not sent. */
	fake->busy_reads = UINT_MAX;
	textlcd_queue_write(queue, FIRST, 'c');
	KUNIT_EXPECT_EQ(test, textlcd_queue_commit(queue), TEXTLCD_BUSY_FLAG_STUCK);
	KUNIT_EXPECT_NULL(test, strchr(test_bus_take(test, fake), 'c'));
}

static struct kunit_case cases[] = {
	KUNIT_CASE(waits_scale_with_the_oscillator),
	KUNIT_CASE(reset_by_instruction),
	KUNIT_CASE(the_first_error_ends_a_frame),
	KUNIT_CASE(polls_until_the_flag_clears),
	{ }
};

static struct kunit_suite suite = {
	.name = "textlcd-queue",
	.test_cases = cases,
};

kunit_test_suite(suite);
