// SPDX-License-Identifier: GPL-2.0
/* The controller behind the pins: strobes become bytes, and bytes the eleven instructions. */
#include <linux/bitops.h>
#include <linux/hash.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "panel.h"

#define POWER_UP_NS		(40 * NSEC_PER_MSEC)

/* What reset by instruction says the first two function sets after power-on take. */
static const u32 young_function_ns[] = { 4100 * NSEC_PER_USEC, 100 * NSEC_PER_USEC };

void sim_controller_power_on(struct sim_controller *controller, s64 now)
{
	unsigned int i;

	*controller = (struct sim_controller){
		.function = 0x30,
		.control = 0x08,
		.entry = 0x06,
		.busy_until = now + POWER_UP_NS,
		.usual_function = controller->usual_function,
		.away_since = now,
	};
	memset(controller->ddram, ' ', sizeof(controller->ddram));
	for (i = 0; i < sizeof(controller->cgram); i++)
		controller->cgram[i] = hash_32(now + i, 5);
}

static void step_address(struct sim_controller *controller, bool up)
{
	u8 last = sim_two_lines(controller) ? 0x67 : 0x4f;
	u8 address = controller->address;

	if (controller->in_cgram)
		address = (address + (up ? 1 : -1)) & 0x3f;
	else if (sim_two_lines(controller) && address == (up ? 0x27 : 0x40))
		address = up ? 0x40 : 0x27;
	else if (up)
		address = address >= last ? 0 : address + 1;
	else
		address = address ? address - 1 : last;
	controller->address = address;
}

static void shift_display(struct sim_panel *panel, struct sim_controller *controller, bool left)
{
	controller->shift = (controller->shift + (left ? 1 : 79)) % 80;
	panel->stats[SIM_SHIFTS]++;
}

/* An address that does not exist is taken for the next that does, as real captures suggest. */
static void set_ddram_address(struct sim_panel *panel, struct sim_controller *controller,
			      u8 address)
{
	u8 real = address;

	if (address > (sim_two_lines(controller) ? 0x67 : 0x4f))
		real = 0;
	else if (sim_two_lines(controller) && address > 0x27 && address < 0x40)
		real = 0x40;

	panel->stats[SIM_ODD_ADDRESSES] += real != address;
	controller->address = real;
	controller->in_cgram = false;
}

static void set_function(struct sim_panel *panel, struct sim_controller *controller, u8 function,
			 s64 now)
{
	if (controller->function == controller->usual_function)
		controller->away_since = now;
	else if (function == controller->usual_function)
		panel->stats[SIM_AWAY_NS] = max_t(s64, panel->stats[SIM_AWAY_NS],
						  now - controller->away_since);
	controller->function = function;
}

static void clear(struct sim_panel *panel, struct sim_controller *controller)
{
	panel->stats[SIM_CLEARS]++;
	panel->stats[SIM_BLANKINGS] += sim_shows_text(panel, controller);
	memset(controller->ddram, ' ', sizeof(controller->ddram));
	controller->entry |= 0x02;
	controller->shift = 0;
	if (!panel->clear_keeps_address)
		set_ddram_address(panel, controller, 0);
}

/* Returns how long it takes. The highest bit that is set names the instruction. */
static u32 instruct(struct sim_panel *panel, struct sim_controller *controller, u8 byte, s64 now)
{
	panel->stats[SIM_INSTRUCTIONS]++;

	switch (fls(byte)) {
	case 1:
		clear(panel, controller);
		return panel->durations.home;
	case 2:
		set_ddram_address(panel, controller, 0);
		controller->shift = 0;
		return panel->durations.home;
	case 3:
		controller->entry = byte;
		break;
	case 4:
		panel->stats[SIM_DISPLAY_OFFS] += sim_display_on(controller) && !(byte & 0x04);
		controller->control = byte;
		break;
	case 5:
		if (byte & 0x08) {
			shift_display(panel, controller, !(byte & 0x04));
		} else {
			step_address(controller, byte & 0x04);
			controller->output_valid = true;
		}
		break;
	case 6:
		set_function(panel, controller, byte & 0x3c, now);
		if (controller->age < ARRAY_SIZE(young_function_ns))
			return max(young_function_ns[controller->age],
				   panel->durations.instruction);
		break;
	case 7:
	case 8:
		panel->stats[SIM_ADDRESS_SETS]++;
		controller->output_valid = true;
		controller->in_cgram = true;
		controller->address = byte & 0x3f;
		if (byte & 0x80)
			set_ddram_address(panel, controller, byte & 0x7f);
		break;
	}
	return panel->durations.instruction;
}

static u8 *addressed_byte(struct sim_controller *controller)
{
	return &(controller->in_cgram ? controller->cgram : controller->ddram)[controller->address];
}

static void write_ram(struct sim_panel *panel, struct sim_controller *controller, u8 byte)
{
	u8 *target = addressed_byte(controller);

	if (controller->in_cgram) {
		panel->stats[SIM_CGRAM_WRITES]++;
		panel->stats[SIM_GLYPH_CHANGES] +=
			*target != byte && sim_shows_cgram(panel, controller, controller->address);
		*target = byte;
	} else {
		bool erasing = byte == ' ' && *target != ' ' && sim_shows_text(panel, controller);

		panel->stats[SIM_DDRAM_WRITES]++;
		*target = byte;
		panel->stats[SIM_BLANKINGS] += erasing && !sim_shows_text(panel, controller);
		if (sim_shifts_on_write(controller))
			shift_display(panel, controller, sim_increments(controller));
	}
	controller->output_valid = false;
}

static u8 fetch(struct sim_panel *panel, struct sim_controller *controller, s64 now)
{
	bool busy = now < controller->busy_until || panel->faults.stuck_busy;
	bool settled = now >= controller->busy_until + panel->durations.period * 3 / 2;

	if (!(panel->levels & BIT(SIM_RS)))
		return busy << 7 | (settled ? controller->address : controller->old_address);

	if (controller->output_valid)
		controller->output = *addressed_byte(controller);
	else
		panel->stats[SIM_BREACH_STALE_READ]++;
	return controller->output;
}

/* E has risen. */
void sim_controller_begin(struct sim_panel *panel, struct sim_controller *controller, s64 now)
{
	bool reading = panel->levels & BIT(SIM_RW);
	bool status = reading && !(panel->levels & BIT(SIM_RS));

	controller->listening = status || now >= controller->busy_until;
	if (!controller->listening)
		panel->stats[SIM_BREACH_BUSY]++;
	else if (!status && controller->polled &&
		 now < controller->busy_until + panel->durations.period / 2)
		panel->stats[SIM_BREACH_AFTER_FLAG]++;

	if (controller->listening && reading && !controller->second_nibble)
		controller->transfer = fetch(panel, controller, now);
}

/* What it puts on the data lines during a read. */
u8 sim_controller_output(const struct sim_controller *controller)
{
	if (sim_eight_bit(controller))
		return controller->transfer;
	return controller->transfer << (controller->second_nibble ? 4 : 0) | 0x0f;
}

static void execute(struct sim_panel *panel, struct sim_controller *controller, s64 now)
{
	bool reading = panel->levels & BIT(SIM_RW), ram = panel->levels & BIT(SIM_RS);
	u32 duration = panel->durations.data;

	controller->polled = reading && !ram;
	if (controller->polled) {
		panel->stats[SIM_STATUS_READS]++;
		return;
	}

	controller->old_address = controller->address;
	if (!ram)
		duration = instruct(panel, controller, controller->transfer, now);
	else if (reading)
		panel->stats[SIM_RAM_READS]++;
	else
		write_ram(panel, controller, controller->transfer);
	if (ram)
		step_address(controller, sim_increments(controller));

	if (controller->age < ARRAY_SIZE(young_function_ns))
		controller->age++;
	controller->busy_until = now + duration;
	panel->stats[SIM_BUSY_NS] += duration;
	panel->stats[SIM_DONE_AT] = controller->busy_until - panel->clock_ahead;
}

/* E has fallen. */
void sim_controller_end(struct sim_panel *panel, struct sim_controller *controller, s64 now)
{
	u8 data = panel->levels & SIM_DATA_LINES;

	if (!controller->listening)
		return;
	controller->listening = false;

	if (!(panel->levels & BIT(SIM_RW)))
		controller->transfer = controller->second_nibble ?
				       (controller->transfer & 0xf0) | data >> 4 : data;

	controller->second_nibble = !sim_eight_bit(controller) && !controller->second_nibble;
	if (!controller->second_nibble)
		execute(panel, controller, now);
}
