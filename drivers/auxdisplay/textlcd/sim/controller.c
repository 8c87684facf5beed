// SPDX-License-Identifier: GPL-2.0
/* The controller behind the pins: strobes become bytes, and bytes the eleven instructions. */
#include <linux/bitops.h>
#include <linux/hash.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "panel.h"

/* Each instruction is named by its highest set bit. These are that bit's numbers, from 1. */
enum instruction {
	CLEAR = 1,
	HOME,
	ENTRY_MODE,
	DISPLAY_CONTROL,
	SHIFT,
	FUNCTION_SET,
	CGRAM_ADDRESS,
	DDRAM_ADDRESS,
};

/* The bits of their arguments, under the datasheet's names. */
#define ENTRY_ID	0x02	/* the address counts up */
#define CONTROL_D	0x04	/* the display is on */
#define SHIFT_SC	0x08	/* the display moves, not the cursor */
#define SHIFT_RL	0x04	/* to the right */

/* The datasheet's reset allows this long for the first two function sets after power-on. */
static const u32 first_function_ns[] = { 4100 * NSEC_PER_USEC, 100 * NSEC_PER_USEC };

/* A controller starts with 8 bits, one line, the display off, blank DDRAM and noise in CGRAM. */
void sim_controller_power_on(struct sim_panel *panel, struct sim_controller *controller, s64 now)
{
	unsigned int i;

	*controller = (struct sim_controller){
		.function = 0x30,
		.control = 0x08,
		.entry = 0x06,
		.busy_until = now + panel->family->power_up_ns,
		.age = panel->family->slow_after_power_on ? 0 : ARRAY_SIZE(first_function_ns),
		.usual_function = controller->usual_function,
		.away_since = now,
	};
	memset(controller->ddram, ' ', sizeof(controller->ddram));
	for (i = 0; i < sizeof(controller->cgram); i++)
		controller->cgram[i] = hash_32(now + i, 5);
}

/* An address that does not exist is taken for the next that does, as real captures suggest. */
static u8 real_address(struct sim_layout layout, unsigned int address)
{
	if (address % layout.pitch >= layout.length)
		address = roundup(address, layout.pitch);
	return address / layout.pitch < layout.lines ? address : 0;
}

/* From the start of a line the counter goes to the end of the line before, or of the last. */
static u8 previous_address(struct sim_layout layout, unsigned int address)
{
	unsigned int line = address / layout.pitch;

	if (address % layout.pitch)
		return address - 1;
	line = line ? line - 1 : layout.lines - 1;
	return line * layout.pitch + layout.length - 1;
}

static void step_address(struct sim_panel *panel, struct sim_controller *controller, bool up)
{
	struct sim_layout layout = sim_layout(panel, controller);
	u8 address = controller->address;

	if (controller->in_cgram)
		address = (address + (up ? 1 : -1)) & 0x3f;
	else if (up)
		address = real_address(layout, address + 1);
	else
		address = previous_address(layout, address);
	controller->address = address;
}

static void shift_display(struct sim_panel *panel, struct sim_controller *controller, bool left)
{
	/* The shift wraps at a multiple of every line length that this controller can have. */
	unsigned int lap = 80 % sim_layout(panel, controller).length ? 128 : 80;

	controller->shift = (controller->shift + (left ? 1 : lap - 1)) % lap;
	panel->stats[SIM_SHIFTS]++;
}

static void set_ddram_address(struct sim_panel *panel, struct sim_controller *controller,
			      u8 address)
{
	controller->address = real_address(sim_layout(panel, controller), address);
	controller->in_cgram = false;
	panel->stats[SIM_ODD_ADDRESSES] += controller->address != address;
}

/* Also records the longest time for which the host has left its usual function set. */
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
	controller->entry |= ENTRY_ID;
	controller->shift = 0;
	if (!panel->clear_keeps_address)
		set_ddram_address(panel, controller, 0);
}

/* Carries out an instruction, and returns how many nanoseconds it takes. */
static u32 instruct(struct sim_panel *panel, struct sim_controller *controller, u8 byte, s64 now)
{
	switch (fls(byte)) {
	case CLEAR:
		clear(panel, controller);
		return panel->durations.home;
	case HOME:
		set_ddram_address(panel, controller, 0);
		controller->shift = 0;
		return panel->durations.home;
	case ENTRY_MODE:
		controller->entry = byte;
		break;
	case DISPLAY_CONTROL:
		panel->stats[SIM_DISPLAY_OFFS] += sim_display_on(controller) && !(byte & CONTROL_D);
		controller->control = byte;
		break;
	case SHIFT:
		if (byte & SHIFT_SC) {
			shift_display(panel, controller, !(byte & SHIFT_RL));
		} else {
			step_address(panel, controller, byte & SHIFT_RL);
			controller->output_valid = true;
		}
		break;
	case FUNCTION_SET:
		set_function(panel, controller, byte & 0x3c, now);
		if (controller->age < ARRAY_SIZE(first_function_ns))
			return max(first_function_ns[controller->age],
				   panel->durations.instruction);
		break;
	case CGRAM_ADDRESS:
	case DDRAM_ADDRESS:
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
	u8 *ram = controller->in_cgram ? controller->cgram : controller->ddram;

	return &ram[controller->address];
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
	step_address(panel, controller, sim_increments(controller));
}

/* The byte that a read gives: RAM, or the busy flag and an address counter that lags it. */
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

/* E has risen. A busy controller ignores the strobe, unless it asks for the status. */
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

/* A whole byte has crossed the bus. Acts on it, and becomes busy. */
static void execute(struct sim_panel *panel, struct sim_controller *controller, bool reading,
		    bool ram, s64 now)
{
	u32 duration = ram ? panel->durations.data : panel->durations.instruction;
	u8 byte = controller->transfer;

	controller->polled = reading && !ram;
	if (controller->polled) {
		panel->stats[SIM_STATUS_READS]++;
		return;
	}

	controller->old_address = controller->address;
	panel->stats[SIM_INSTRUCTIONS] += !ram;
	if (reading) {
		panel->stats[SIM_RAM_READS]++;
		step_address(panel, controller, sim_increments(controller));
	} else if (!panel->family->take || !panel->family->take(panel, controller, ram, &byte)) {
		if (ram)
			write_ram(panel, controller, byte);
		else
			duration = instruct(panel, controller, byte, now);
	}

	if (controller->age < ARRAY_SIZE(first_function_ns))
		controller->age++;
	controller->busy_until = now + duration;
	panel->stats[SIM_BUSY_NS] += duration;
	panel->stats[SIM_DONE_AT] = max_t(s64, panel->stats[SIM_DONE_AT],
					  controller->busy_until - panel->clock_ahead);
}

/* A byte has come through a serial port. */
void sim_controller_take(struct sim_panel *panel, bool data, u8 byte, s64 now)
{
	struct sim_controller *controller = panel->controllers;

	if (!panel->powered)
		return;
	controller->transfer = byte;
	if (now < controller->busy_until)
		panel->stats[SIM_BREACH_BUSY]++;
	else
		execute(panel, controller, false, data, now);
}

/* E has fallen, which latches a byte, or half of one on a 4-bit bus. */
void sim_controller_end(struct sim_panel *panel, struct sim_controller *controller, s64 now)
{
	bool reading = panel->levels & BIT(SIM_RW), ram = panel->levels & BIT(SIM_RS);
	u8 data = panel->levels & SIM_DATA_LINES;

	if (!controller->listening)
		return;
	controller->listening = false;

	if (!reading)
		controller->transfer = controller->second_nibble ?
				       (controller->transfer & 0xf0) | data >> 4 : data;

	controller->second_nibble = !sim_eight_bit(controller) && !controller->second_nibble;
	if (!controller->second_nibble)
		execute(panel, controller, reading, ram, now);
	if (!reading && panel->family->see_nibble)
		panel->family->see_nibble(controller, ram, data >> 4);
}
