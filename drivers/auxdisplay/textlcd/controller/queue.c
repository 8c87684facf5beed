// SPDX-License-Identifier: GPL-2.0
#include <linux/minmax.h>

#include "../base/compat.h"
#include "queue.h"

/*
 * Times in hundredths of an oscillator period. The first three are the longest
 * among the supported modules: 39, 43 and 1530 us at 270 kHz.
 */
#define INSTRUCTION_TIME	1053
#define DATA_TIME		1161
#define HOME_TIME		41310
#define AFTER_FLAG_TIME		50
#define ADDRESS_VALID_TIME	150

#define FIRST_RESET_NS		(4100 * NSEC_PER_USEC)
#define SECOND_RESET_NS		(100 * NSEC_PER_USEC)

/* The slowest that the datasheets' own oscillators run. */
#define DEFAULT_HZ		190000
/* With a busy flag, waits that it cannot pace allow for the slowest clones. */
#define CLONE_HZ		125000
#define SHORTEST_PERIOD_NS	500

#define BUSY_FLAG		0x80
#define BUSY_TIMEOUT_NS		(20 * NSEC_PER_MSEC)
#define SHORTEST_POLL_NS	(6 * NSEC_PER_USEC)

/* @oscillator_hz is 0 for the default. */
void textlcd_hd44780_init(struct textlcd_hd44780 *hd, struct textlcd_bus *bus, u32 oscillator_hz)
{
	if (!oscillator_hz)
		oscillator_hz = bus->readable ? CLONE_HZ : DEFAULT_HZ;

	memset(hd, 0, sizeof(*hd));
	hd->bus = bus;
	hd->period_ns = DIV_ROUND_UP((u32)NSEC_PER_SEC, oscillator_hz);
	hd->measured_ns = NSEC_PER_SEC / DEFAULT_HZ;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_hd44780_init);

static u32 to_ns(u32 time, u32 period_ns)
{
	return DIV_ROUND_UP(time * period_ns, 100);
}

static u32 instruction_time(u8 instruction)
{
	return instruction < HD44780_ENTRY ? HOME_TIME : INSTRUCTION_TIME;
}

/* Roughly how many nanoseconds @instruction adds to a frame. */
u32 textlcd_hd44780_cost(const struct textlcd_hd44780 *hd, u8 instruction)
{
	return max(to_ns(instruction_time(instruction), hd->period_ns), hd->bus->byte_ns);
}

u8 textlcd_hd44780_function(const struct textlcd_hd44780 *hd, bool two_lines, bool tall)
{
	return HD44780_FUNCTION | (hd->bus->eight_bit ? HD44780_FUNCTION_8BIT : 0) |
	       (two_lines ? HD44780_FUNCTION_TWO_LINES : 0) | (tall ? HD44780_FUNCTION_TALL : 0);
}

static void send_queue(struct textlcd_hd44780 *hd)
{
	if (!hd->error)
		hd->error = hd->bus->ops->write(hd->bus, hd->queue, hd->queued);
	if (!hd->error)
		hd->bytes += hd->queued;
	hd->queued = 0;
}

static void enqueue(struct textlcd_hd44780 *hd, const struct textlcd_access *access)
{
	if (hd->queued == ARRAY_SIZE(hd->queue))
		send_queue(hd);
	hd->queue[hd->queued++] = *access;
}

int textlcd_hd44780_commit(struct textlcd_hd44780 *hd)
{
	int err;

	send_queue(hd);
	err = hd->error;
	hd->error = 0;
	return err;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_hd44780_commit);

int textlcd_hd44780_rest(struct textlcd_hd44780 *hd)
{
	return hd->bus->ops->rest(hd->bus);
}

static int read_after(struct textlcd_hd44780 *hd, unsigned int controller, bool data, u32 gap_ns)
{
	struct textlcd_access access = { .gap_ns = gap_ns, .controller = controller, .data = data };
	int value;

	if (hd->queued)
		send_queue(hd);
	value = hd->error ?: hd->bus->ops->read(hd->bus, &access);
	hd->error = min(value, 0);
	return value;
}

/*
 * Sleeps for as long as the last instruction seems to take, then polls. The
 * estimate creeps down while the first poll succeeds and jumps up when it does
 * not, so that most bytes cost one sleep and one poll.
 */
static void poll_busy_flag(struct textlcd_hd44780 *hd, unsigned int controller)
{
	u32 gap_ns = to_ns(hd->owed[controller], hd->measured_ns);
	bool first_try = true;
	u32 waited_ns = 0;
	int status;

	while ((status = read_after(hd, controller, false, gap_ns)) >= BUSY_FLAG) {
		waited_ns += max(gap_ns, hd->bus->byte_ns);
		if (waited_ns > BUSY_TIMEOUT_NS) {
			hd->error = HD44780_STUCK;
			return;
		}
		gap_ns = max_t(u32, waited_ns / 8, SHORTEST_POLL_NS);
		first_try = false;
	}

	if (status >= 0 && hd->owed[controller] >= INSTRUCTION_TIME)
		hd->measured_ns = clamp_t(u32, first_try ? hd->measured_ns * 127 / 128 :
							   hd->measured_ns * 17 / 16,
					  SHORTEST_PERIOD_NS, NSEC_PER_SEC / CLONE_HZ);
	hd->owed[controller] = AFTER_FLAG_TIME;
}

/* Returns the gap before an access that will itself take @time. */
static u32 take_turn(struct textlcd_hd44780 *hd, unsigned int controller, u32 time)
{
	u32 gap_ns;

	/* On a slow bus, asking takes longer than the wait that it would shorten. */
	if (hd->bus->readable && !hd->bus->byte_ns)
		poll_busy_flag(hd, controller);

	gap_ns = to_ns(hd->owed[controller], hd->period_ns);
	hd->owed[controller] = time;
	return gap_ns;
}

static void send(struct textlcd_hd44780 *hd, unsigned int controller, bool data, u8 value)
{
	struct textlcd_access access = { .value = value, .controller = controller, .data = data };

	access.gap_ns = take_turn(hd, controller, data ? DATA_TIME : instruction_time(value));
	enqueue(hd, &access);
}

void textlcd_hd44780_instruct(struct textlcd_hd44780 *hd, unsigned int controller, u8 instruction)
{
	send(hd, controller, false, instruction);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_hd44780_instruct);

void textlcd_hd44780_write(struct textlcd_hd44780 *hd, unsigned int controller, u8 data)
{
	send(hd, controller, true, data);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_hd44780_write);

/* Valid only after an address set or another read. */
int textlcd_hd44780_read(struct textlcd_hd44780 *hd, unsigned int controller)
{
	return read_after(hd, controller, true, take_turn(hd, controller, DATA_TIME));
}

int textlcd_hd44780_read_address(struct textlcd_hd44780 *hd, unsigned int controller)
{
	poll_busy_flag(hd, controller);
	return read_after(hd, controller, false, to_ns(ADDRESS_VALID_TIME, hd->period_ns));
}

/*
 * Brings a controller in step from any state, and leaves it in @function.
 *
 * Three strobes of "8-bit" reach 8-bit mode from either half of a byte. The
 * first may complete a stray instruction, home at worst, and follows whatever
 * was misread before it, so it has a long wait on both sides. A healthy 4-bit
 * controller takes it for half a byte, and keeps its function set until the
 * second. An 8-bit bus sends the real function set each time.
 */
void textlcd_hd44780_reset(struct textlcd_hd44780 *hd, unsigned int controller, u8 function,
			   bool just_powered)
{
	u32 instruction_ns = to_ns(INSTRUCTION_TIME, hd->period_ns);
	u32 longest_ns = max_t(u32, FIRST_RESET_NS, to_ns(HOME_TIME, hd->period_ns));
	struct textlcd_access access = {
		.gap_ns = just_powered ? HD44780_POWER_ON_NS : longest_ns,
		.value = function | HD44780_FUNCTION_8BIT,
		.controller = controller,
		.one_strobe = true,
	};

	enqueue(hd, &access);
	access.gap_ns = longest_ns;
	enqueue(hd, &access);
	access.gap_ns = max_t(u32, SECOND_RESET_NS, instruction_ns);
	enqueue(hd, &access);

	access.gap_ns = instruction_ns;
	access.value = function;
	if (!hd->bus->eight_bit)
		enqueue(hd, &access);
	access.one_strobe = false;
	enqueue(hd, &access);
	hd->owed[controller] = INSTRUCTION_TIME;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_hd44780_reset);
