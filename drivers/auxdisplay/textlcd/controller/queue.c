// SPDX-License-Identifier: GPL-2.0
/*
 * A controller misses a byte that comes while it is busy with the last. This file works
 * out the wait before each: a fixed one, or until the busy flag clears where it can be read.
 */
#include "queue.h"

/*
 * After the busy flag clears, the next byte and a read of the address counter must
 * still wait this long, in hundredths of an oscillator period.
 */
#define AFTER_FLAG_TIME		50
#define ADDRESS_VALID_TIME	150

/* With the busy flag enabled any clone should work, so fixed waits then allow for this rate. */
#define SLOWEST_CLONE_HZ	125000
#define SHORTEST_PERIOD_NS	500

#define BUSY_FLAG		0x80
#define BUSY_TIMEOUT_NS		(20 * NSEC_PER_MSEC)
#define SHORTEST_POLL_NS	(6 * NSEC_PER_USEC)

void textlcd_queue_init(struct textlcd_queue *queue, struct textlcd_bus *bus,
			const struct textlcd_setup *setup)
{
	u32 hz = setup->oscillator_hz;

	if (!hz)
		hz = bus->readable ? SLOWEST_CLONE_HZ : setup->family->slowest_hz;

	memset(queue, 0, sizeof(*queue));
	queue->bus = bus;
	queue->setup = *setup;
	queue->slowest_period_ns = DIV_ROUND_UP((u32)NSEC_PER_SEC, hz);
	queue->measured_period_ns = (u32)NSEC_PER_SEC / setup->family->slowest_hz;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_queue_init);

/* Converts a @time in hundredths of an oscillator period. */
static u32 to_ns(u32 time, u32 period_ns)
{
	return DIV_ROUND_UP(time * period_ns, 100);
}

static u32 instruction_time(const struct textlcd_queue *queue, u8 instruction)
{
	const struct textlcd_family *family = queue->setup.family;

	return instruction < HD44780_ENTRY ? family->home_time : family->instruction_time;
}

/* The most nanoseconds that a controller takes to carry out @instruction. */
u32 textlcd_queue_duration(const struct textlcd_queue *queue, u8 instruction)
{
	return to_ns(instruction_time(queue, instruction), queue->slowest_period_ns);
}

/* Roughly how many nanoseconds @instruction adds to a frame. */
u32 textlcd_queue_cost(const struct textlcd_queue *queue, u8 instruction)
{
	return max(textlcd_queue_duration(queue, instruction), queue->bus->byte_ns);
}

/* The "function set" instruction for this bus's width and the given modes. */
u8 textlcd_queue_function(const struct textlcd_queue *queue, bool two_lines, bool tall)
{
	return HD44780_FUNCTION | (queue->bus->eight_bit ? HD44780_FUNCTION_8BIT : 0) |
	       (two_lines ? HD44780_FUNCTION_TWO_LINES : 0) | (tall ? HD44780_FUNCTION_TALL : 0);
}

/* Reads RAM if @data, or else the status. Returns the byte, or the queue's error. */
static int read_after(struct textlcd_queue *queue, unsigned int controller, bool data, u32 gap_ns)
{
	struct textlcd_access access = { .gap_ns = gap_ns, .controller = controller, .data = data };
	int value;

	if (queue->error)
		return queue->error;

	value = queue->bus->ops->read(queue->bus, &access);
	if (value < 0)
		queue->error = value;
	return value;
}

static bool is_busy_after(struct textlcd_queue *queue, unsigned int controller, u32 gap_ns)
{
	int status = read_after(queue, controller, false /* data */, gap_ns);

	/* There is no use in waiting longer after a failed read. The queue keeps its error. */
	if (status < 0)
		return false;
	return status & BUSY_FLAG;
}

/*
 * Adjusts the estimate of the oscillator's period: a little down if the first poll found the
 * controller ready, and further up if not. Most bytes then cost one sleep and one poll.
 */
static void adjust_measured_period(struct textlcd_queue *queue, bool ready_at_once)
{
	u32 period_ns = queue->measured_period_ns;

	period_ns = ready_at_once ? period_ns * 127 / 128 : period_ns * 17 / 16;
	queue->measured_period_ns = clamp_t(u32, period_ns, SHORTEST_PERIOD_NS,
					    NSEC_PER_SEC / SLOWEST_CLONE_HZ);
}

/* Sleeps for as long as the last byte is expected to take, then polls until it is done. */
static void poll_busy_flag(struct textlcd_queue *queue, unsigned int controller)
{
	u32 gap_ns = to_ns(queue->busy_time[controller], queue->measured_period_ns);
	bool ready_at_once = true;
	u32 waited_ns = 0;

	while (is_busy_after(queue, controller, gap_ns)) {
		waited_ns += max(gap_ns, queue->bus->byte_ns);
		if (waited_ns > BUSY_TIMEOUT_NS) {
			queue->error = TEXTLCD_BUSY_FLAG_STUCK;
			return;
		}
		gap_ns = max_t(u32, waited_ns / 8, SHORTEST_POLL_NS);
		ready_at_once = false;
	}

	/* A poll that follows another poll says nothing of the oscillator. */
	if (!queue->error && queue->busy_time[controller] >= queue->setup.family->instruction_time)
		adjust_measured_period(queue, ready_at_once);
	queue->busy_time[controller] = AFTER_FLAG_TIME;
}

/* On a slow bus, a poll takes longer than the wait that it would shorten. */
static bool is_paced_by_flag(const struct textlcd_queue *queue)
{
	return queue->bus->readable && !queue->bus->byte_ns;
}

/* Returns the wait that the previous access needs, and notes that the next one takes @time. */
static u32 next_gap_ns(struct textlcd_queue *queue, unsigned int controller, u32 time)
{
	u32 gap_ns = to_ns(queue->busy_time[controller], queue->slowest_period_ns);

	queue->busy_time[controller] = time;
	return gap_ns;
}

static u32 entry_time(const struct textlcd_queue *queue, struct textlcd_entry entry)
{
	if (entry.flags & TEXTLCD_AS_DATA)
		return queue->setup.family->data_time;
	/* In a reset, a low value is an argument or half a byte, and not clear or home. */
	if (entry.unpolled)
		return queue->setup.family->instruction_time;
	return instruction_time(queue, entry.value);
}

static struct textlcd_access make_access(struct textlcd_queue *queue, unsigned int controller,
					 struct textlcd_entry entry)
{
	u32 gap_ns = next_gap_ns(queue, controller, entry_time(queue, entry));

	return (struct textlcd_access){
		.gap_ns = max_t(u32, gap_ns, entry.wait_us * NSEC_PER_USEC),
		.value = entry.value,
		.controller = controller,
		.data = entry.flags & TEXTLCD_AS_DATA,
		.one_strobe = entry.flags & TEXTLCD_ONE_STROBE,
	};
}

/* Hands the accesses gathered in @run to the bus, and empties it. */
static void send_run(struct textlcd_queue *queue, const struct textlcd_access *run, size_t *count)
{
	if (!queue->error)
		queue->error = queue->bus->ops->write(queue->bus, run, *count);
	if (!queue->error)
		queue->bytes += *count;
	*count = 0;
}

/* Two controllers take turns, so that each is sent a byte while the other is busy. */
static void send_queue(struct textlcd_queue *queue)
{
	unsigned int turns = max(queue->count[0], queue->count[1]) * TEXTLCD_MAX_CONTROLLERS;
	struct textlcd_access run[TEXTLCD_QUEUE_LENGTH];
	unsigned int turn;
	size_t count = 0;

	for (turn = 0; turn < turns; turn++) {
		unsigned int controller = (queue->first + turn) % TEXTLCD_MAX_CONTROLLERS;
		unsigned int index = turn / TEXTLCD_MAX_CONTROLLERS;
		struct textlcd_entry entry = queue->entries[controller][index];
		bool polls = !entry.unpolled && is_paced_by_flag(queue);

		if (index >= queue->count[controller])
			continue;
		if (count == ARRAY_SIZE(run) || (count && polls))
			send_run(queue, run, &count);
		if (polls)
			poll_busy_flag(queue, controller);
		run[count++] = make_access(queue, controller, entry);
	}
	send_run(queue, run, &count);
	memset(queue->count, 0, sizeof(queue->count));
}

static void enqueue(struct textlcd_queue *queue, unsigned int controller,
		    struct textlcd_entry entry)
{
	if (queue->count[controller] == TEXTLCD_QUEUE_LENGTH)
		send_queue(queue);
	if (!queue->count[0] && !queue->count[1])
		queue->first = controller;
	queue->entries[controller][queue->count[controller]++] = entry;
}

void textlcd_queue_instruct(struct textlcd_queue *queue, unsigned int controller, u8 instruction)
{
	enqueue(queue, controller, (struct textlcd_entry){ .value = instruction });
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_queue_instruct);

void textlcd_queue_write(struct textlcd_queue *queue, unsigned int controller, u8 data)
{
	struct textlcd_entry entry = { .value = data, .flags = TEXTLCD_AS_DATA };

	enqueue(queue, controller, entry);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_queue_write);

/* Queues a byte of a reset, when the busy flag means nothing. It waits @wait_us at least. */
void textlcd_queue_unpolled(struct textlcd_queue *queue, unsigned int controller, u8 value,
			    u32 wait_us, unsigned int flags)
{
	struct textlcd_entry entry = {
		.wait_us = wait_us,
		.value = value,
		.flags = flags,
		.unpolled = true,
	};

	enqueue(queue, controller, entry);
}

/* Sends all that is queued, and returns the first error since the last commit. */
int textlcd_queue_commit(struct textlcd_queue *queue)
{
	int err;

	send_queue(queue);
	err = queue->error;
	queue->error = 0;
	return err;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_queue_commit);

/* Takes the bus's pins to their idle levels, whatever state they were left in. */
int textlcd_queue_lower_pins(struct textlcd_queue *queue)
{
	return queue->bus->ops->lower_pins(queue->bus);
}

/* Reads a byte of RAM. The result is right only after an address set or another read. */
int textlcd_queue_read(struct textlcd_queue *queue, unsigned int controller)
{
	send_queue(queue);
	if (is_paced_by_flag(queue))
		poll_busy_flag(queue, controller);
	return read_after(queue, controller, true /* data */,
			  next_gap_ns(queue, controller, queue->setup.family->data_time));
}

int textlcd_queue_read_address(struct textlcd_queue *queue, unsigned int controller)
{
	send_queue(queue);
	poll_busy_flag(queue, controller);
	return read_after(queue, controller, false /* data */,
			  to_ns(ADDRESS_VALID_TIME, queue->slowest_period_ns));
}
