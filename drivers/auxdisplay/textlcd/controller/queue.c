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

static void send_queue(struct textlcd_queue *queue)
{
	if (!queue->error)
		queue->error = queue->bus->ops->write(queue->bus, queue->accesses, queue->count);
	if (!queue->error)
		queue->bytes += queue->count;
	queue->count = 0;
}

static void enqueue(struct textlcd_queue *queue, const struct textlcd_access *access)
{
	if (queue->count == ARRAY_SIZE(queue->accesses))
		send_queue(queue);
	queue->accesses[queue->count++] = *access;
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

static int read_after(struct textlcd_queue *queue, unsigned int controller, bool data, u32 gap_ns)
{
	struct textlcd_access access = { .gap_ns = gap_ns, .controller = controller, .data = data };
	int value;

	if (queue->count)
		send_queue(queue);
	value = queue->error ?: queue->bus->ops->read(queue->bus, &access);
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

/* Returns the gap before an access that will itself take @time. */
static u32 take_turn(struct textlcd_queue *queue, unsigned int controller, u32 time)
{
	u32 gap_ns;

	/* On a slow bus, asking takes longer than the wait that it would shorten. */
	if (queue->bus->readable && !queue->bus->byte_ns)
		poll_busy_flag(queue, controller);

	gap_ns = to_ns(queue->owed[controller], queue->period_ns);
	queue->owed[controller] = time;
	return gap_ns;
}

static void send(struct textlcd_queue *queue, unsigned int controller, bool data, u8 value)
{
	struct textlcd_access access = { .value = value, .controller = controller, .data = data };

	access.gap_ns = take_turn(queue, controller, data ? queue->setup.family->data_time :
							    instruction_time(queue, value));
	enqueue(queue, &access);
}

void textlcd_queue_instruct(struct textlcd_queue *queue, unsigned int controller, u8 instruction)
{
	send(queue, controller, false, instruction);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_queue_instruct);

void textlcd_queue_write(struct textlcd_queue *queue, unsigned int controller, u8 data)
{
	send(queue, controller, true, data);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_queue_write);

/* Valid only after an address set or another read. */
int textlcd_queue_read(struct textlcd_queue *queue, unsigned int controller)
{
	u32 gap_ns = take_turn(queue, controller, queue->setup.family->data_time);

	return read_after(queue, controller, true, gap_ns);
}

int textlcd_queue_read_address(struct textlcd_queue *queue, unsigned int controller)
{
	poll_busy_flag(queue, controller);
	return read_after(queue, controller, false, to_ns(ADDRESS_VALID_TIME, queue->period_ns));
}

/* For a reset, while the busy flag means nothing: @access says how long to wait. */
void textlcd_queue_blindly(struct textlcd_queue *queue, const struct textlcd_access *access)
{
	enqueue(queue, access);
	queue->owed[access->controller] = queue->setup.family->instruction_time;
}
