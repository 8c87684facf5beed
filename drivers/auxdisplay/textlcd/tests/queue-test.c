// SPDX-License-Identifier: GPL-2.0
/* Tests of controller/queue.c: the order of bytes, their waits and the busy flag. */
#include "../controller/queue.h"
#include "fixtures.h"

static struct textlcd_queue *make_queue(struct kunit *test, struct fake_bus *fake, u32 hz)
{
	struct textlcd_queue *queue = kunit_kzalloc(test, sizeof(*queue), GFP_KERNEL);
	struct textlcd_setup setup = { .family = &textlcd_hd44780, .oscillator_hz = hz };

	KUNIT_ASSERT_NOT_NULL(test, queue);
	textlcd_queue_init(queue, &fake->bus, &setup);
	return queue;
}

/* No shorter than the datasheet's, and no more than a thousandth longer. */
static void expect_gap(struct kunit *test, struct fake_bus *fake, unsigned int note, u32 ns)
{
	KUNIT_EXPECT_GE_MSG(test, fake->notes[note].gap_ns, ns, "access %u", note);
	KUNIT_EXPECT_LE_MSG(test, fake->notes[note].gap_ns, ns + ns / 1000, "access %u", note);
}

static void waits_scale_with_the_oscillator(struct kunit *test)
{
	static const u32 rates[] = { 0, 140000, 270000, 350000 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(rates); i++) {
		struct fake_bus *fake = test_bus(test);
		struct textlcd_queue *queue = make_queue(test, fake, rates[i]);
		u32 khz = rates[i] / 1000 ?: 190;

		textlcd_queue_instruct(queue, 0, HD44780_CLEAR);
		textlcd_queue_instruct(queue, 0, HD44780_DDRAM);
		textlcd_queue_write(queue, 0, 'a');
		textlcd_queue_write(queue, 1, 'b');
		textlcd_queue_write(queue, 0, 'c');
		KUNIT_EXPECT_EQ(test, textlcd_queue_commit(queue), 0);

		KUNIT_EXPECT_EQ(test, fake->runs, 1);
		expect_gap(test, fake, 1, 0);
		expect_gap(test, fake, 2, 1530000 * 270 / khz);
		expect_gap(test, fake, 3, 39000 * 270 / khz);
		expect_gap(test, fake, 4, 43000 * 270 / khz);
		KUNIT_EXPECT_STREQ(test, test_bus_take(test, fake), "[01]b[80]ac");
	}
}

static void reset_by_instruction(struct kunit *test)
{
	struct fake_bus *fake = test_bus(test);
	struct textlcd_queue *queue = make_queue(test, fake, 270000);

	textlcd_hd44780.reset(queue, 0, 0x28, true);
	textlcd_queue_commit(queue);
	expect_gap(test, fake, 0, 40000000);
	expect_gap(test, fake, 1, 4100000);
	expect_gap(test, fake, 2, 100000);
	expect_gap(test, fake, 3, 39000);
	KUNIT_EXPECT_TRUE(test, fake->notes[3].one_strobe && !fake->notes[4].one_strobe);
	KUNIT_EXPECT_STREQ(test, test_bus_take(test, fake), "[38][38][38][28][28]");
}

static void the_first_error_ends_a_frame(struct kunit *test)
{
	struct fake_bus *fake = test_bus(test);
	struct textlcd_queue *queue = make_queue(test, fake, 0);
	unsigned int i;

	fake->error = -ENXIO;
	for (i = 0; i < 3 * TEXTLCD_QUEUE_LENGTH; i++)
		textlcd_queue_write(queue, 0, 'a');
	KUNIT_EXPECT_EQ(test, textlcd_queue_commit(queue), -ENXIO);
	KUNIT_EXPECT_EQ(test, fake->runs, 1);

	fake->error = 0;
	KUNIT_EXPECT_EQ(test, textlcd_queue_commit(queue), 0);
}

static void polls_until_the_flag_clears(struct kunit *test)
{
	struct fake_bus *fake = test_bus(test);
	struct textlcd_queue *queue;

	fake->bus.readable = true;
	queue = make_queue(test, fake, 0);
	textlcd_queue_write(queue, 0, 'a');
	textlcd_queue_commit(queue);
	fake->busy_reads = 2;
	textlcd_queue_write(queue, 0, 'b');
	KUNIT_EXPECT_EQ(test, textlcd_queue_commit(queue), 0);
	/* Half a period of the slowest clone. */
	expect_gap(test, fake, 5, 4000);
	KUNIT_EXPECT_STREQ(test, test_bus_take(test, fake), "?a???b");

	fake->busy_reads = UINT_MAX;
	textlcd_queue_write(queue, 0, 'c');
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
