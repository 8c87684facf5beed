// SPDX-License-Identifier: GPL-2.0
#include "queue.h"

/* In hundredths of an oscillator period. */
#define AFTER_FLAG_TIME		50
#define ADDRESS_VALID_TIME	150

/* With a busy flag, waits that it cannot pace allow for the slowest clones. */
#define CLONE_HZ		125000
#define SHORTEST_PERIOD_NS	500

#define BUSY_FLAG		0x80
#define BUSY_TIMEOUT_NS		(20 * NSEC_PER_MSEC)
#define SHORTEST_POLL_NS	(6 * NSEC_PER_USEC)

void textlcd_queue_init(struct textlcd_queue *queue, struct textlcd_bus *bus,
			const struct textlcd_setup *setup)
{
	u32 hz = setup->oscillator_hz ?: bus->readable ? CLONE_HZ : setup->family->slowest_hz;

	memset(queue, 0, sizeof(*queue));
	queue->bus = bus;
	queue->setup = *setup;
	queue->period_ns = DIV_ROUND_UP((u32)NSEC_PER_SEC, hz);
	queue->measured_ns = (u32)NSEC_PER_SEC / setup->family->slowest_hz;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_queue_init);

static u32 to_ns(u32 time, u32 period_ns)
{
	return DIV_ROUND_UP(time * period_ns, 100);
}

static u32 instruction_time(const struct textlcd_queue *queue, u8 instruction)
{
	const struct textlcd_family *family = queue->setup.family;

	return instruction < HD44780_ENTRY ? family->home_time : family->instruction_time;
}

u32 textlcd_queue_duration(const struct textlcd_queue *queue, u8 instruction)
{
	return to_ns(instruction_time(queue, instruction), queue->period_ns);
}

/* Roughly how many nanoseconds @instruction adds to a frame. */
u32 textlcd_queue_cost(const struct textlcd_queue *queue, u8 instruction)
{
	return max(textlcd_queue_duration(queue, instruction), queue->bus->byte_ns);
}

u8 textlcd_queue_function(const struct textlcd_queue *queue, bool two_lines, bool tall)
{
	return HD44780_FUNCTION | (queue->bus->eight_bit ? HD44780_FUNCTION_8BIT : 0) |
	       (two_lines ? HD44780_FUNCTION_TWO_LINES : 0) | (tall ? HD44780_FUNCTION_TALL : 0);
}

static int read_after(struct textlcd_queue *queue, unsigned int controller, bool data, u32 gap_ns)
{
	struct textlcd_access access = { .gap_ns = gap_ns, .controller = controller, .data = data };
	int value = queue->error ?: queue->bus->ops->read(queue->bus, &access);

	queue->error = min(value, 0);
	return value;
}

/*
 * Sleeps for as long as the last instruction seems to take, then polls. The
 * estimate creeps down while the first poll succeeds and jumps up when it does
 * not, so that most bytes cost one sleep and one poll.
 */
static void poll_busy_flag(struct textlcd_queue *queue, unsigned int controller)
{
	u32 gap_ns = to_ns(queue->owed[controller], queue->measured_ns);
	bool first_try = true;
	u32 waited_ns = 0;
	int status;

	while ((status = read_after(queue, controller, false, gap_ns)) >= BUSY_FLAG) {
		waited_ns += max(gap_ns, queue->bus->byte_ns);
		if (waited_ns > BUSY_TIMEOUT_NS) {
			queue->error = TEXTLCD_STUCK;
			return;
		}
		gap_ns = max_t(u32, waited_ns / 8, SHORTEST_POLL_NS);
		first_try = false;
	}

	if (status >= 0 && queue->owed[controller] >= queue->setup.family->instruction_time)
		queue->measured_ns = clamp_t(u32, first_try ? queue->measured_ns * 127 / 128 :
							   queue->measured_ns * 17 / 16,
					  SHORTEST_PERIOD_NS, NSEC_PER_SEC / CLONE_HZ);
	queue->owed[controller] = AFTER_FLAG_TIME;
}

/* On a slow bus, asking takes longer than the wait that it would shorten. */
static bool is_paced_by_flag(const struct textlcd_queue *queue)
{
	return queue->bus->readable && !queue->bus->byte_ns;
}

/* Returns the gap before an access that will itself take @time. */
static u32 take_turn(struct textlcd_queue *queue, unsigned int controller, u32 time)
{
	u32 gap_ns = to_ns(queue->owed[controller], queue->period_ns);

	queue->owed[controller] = time;
	return gap_ns;
}

static struct textlcd_access time_entry(struct textlcd_queue *queue, unsigned int controller,
					struct textlcd_entry entry)
{
	const struct textlcd_family *family = queue->setup.family;
	bool data = entry.flags & TEXTLCD_AS_DATA;
	u32 time = data ? family->data_time :
		   entry.blind ? family->instruction_time : instruction_time(queue, entry.value);
	u32 gap_ns = take_turn(queue, controller, time);

	return (struct textlcd_access){
		.gap_ns = max_t(u32, gap_ns, entry.wait_us * NSEC_PER_USEC),
		.value = entry.value,
		.controller = controller,
		.data = data,
		.one_strobe = entry.flags & TEXTLCD_ONE_STROBE,
	};
}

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
		bool polls = !entry.blind && is_paced_by_flag(queue);

		if (index >= queue->count[controller])
			continue;
		if (count == ARRAY_SIZE(run) || (count && polls))
			send_run(queue, run, &count);
		if (polls)
			poll_busy_flag(queue, controller);
		run[count++] = time_entry(queue, controller, entry);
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

/* For a reset, while the busy flag means nothing. It waits at least @wait_us first. */
void textlcd_queue_blindly(struct textlcd_queue *queue, unsigned int controller, u8 value,
			   u32 wait_us, unsigned int flags)
{
	struct textlcd_entry entry = { wait_us, value, flags, .blind = true };

	enqueue(queue, controller, entry);
}

int textlcd_queue_commit(struct textlcd_queue *queue)
{
	int err;

	send_queue(queue);
	err = queue->error;
	queue->error = 0;
	return err;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_queue_commit);

int textlcd_queue_rest(struct textlcd_queue *queue)
{
	return queue->bus->ops->rest(queue->bus);
}

/* Valid only after an address set or another read. */
int textlcd_queue_read(struct textlcd_queue *queue, unsigned int controller)
{
	send_queue(queue);
	if (is_paced_by_flag(queue))
		poll_busy_flag(queue, controller);
	return read_after(queue, controller, true,
			  take_turn(queue, controller, queue->setup.family->data_time));
}

int textlcd_queue_read_address(struct textlcd_queue *queue, unsigned int controller)
{
	send_queue(queue);
	poll_busy_flag(queue, controller);
	return read_after(queue, controller, false, to_ns(ADDRESS_VALID_TIME, queue->period_ns));
}
