// SPDX-License-Identifier: GPL-2.0
/*
 * A simulated HD44780. It assembles strobes (pulses on its E pin) into bytes, carries out the
 * instructions, and stays busy for as long as the datasheet says. DDRAM holds its text, and
 * CGRAM its user-defined glyphs. families.c has what the HD44780's relatives do differently.
 */
#include <linux/bitops.h>
#include <linux/hash.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "panel.h"

#define GLYPH_WIDTH	5
#define BUSY_FLAG	0x80

enum direction { FROM_HOST, TO_HOST };

/* The datasheet's reset allows this long for the first two function sets after power-on. */
static const u32 first_function_ns[] = { 4100 * NSEC_PER_USEC, 100 * NSEC_PER_USEC };

/* A controller starts with 8 bits, one line, the display off, blank DDRAM and noise in CGRAM. */
void sim_controller_power_on(struct sim_panel *panel, struct sim_controller *controller, s64 now)
{
	unsigned int i;

	*controller = (struct sim_controller){
		.function = SIM_OP_FUNCTION_SET | SIM_FUNCTION_DL,
		.control = SIM_OP_DISPLAY_CONTROL,
		.entry = SIM_OP_ENTRY_MODE | SIM_ENTRY_ID,
		.busy_until = now + panel->family->power_up_ns,
		.usual_function = controller->usual_function,
		.away_since = now,
	};
	if (!panel->family->slow_after_power_on)
		controller->early_bytes = ARRAY_SIZE(first_function_ns);
	memset(controller->ddram, ' ', sizeof(controller->ddram));
	for (i = 0; i < sizeof(controller->cgram); i++)
		controller->cgram[i] = hash_32(now + i, GLYPH_WIDTH);
}

/*
 * Returns @address if DDRAM has it, and otherwise the start of the next line. Recordings of a
 * real display's bus suggest that the chip does this.
 */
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
		address = (address + (up ? 1 : -1)) & (SIM_CGRAM_SIZE - 1);
	else if (up)
		address = real_address(layout, address + 1);
	else
		address = previous_address(layout, address);
	controller->address = address;
}

static void shift_display(struct sim_panel *panel, struct sim_controller *controller, bool left)
{
	/*
	 * The shift outlasts a change of line mode, so it wraps at a multiple of the line
	 * length in every mode: 80 for lines of 16, 20, 40 or 80 cells, and 128 for 64 or 128.
	 */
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

/* Also times how long the host stays in any function set but its usual one, for SIM_AWAY_NS. */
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
	controller->entry |= SIM_ENTRY_ID;
	controller->shift = 0;
	if (!panel->clear_keeps_address)
		set_ddram_address(panel, controller, 0);
}

/* Returns the SIM_OP_* of an instruction, which is its highest set bit, or 0 for a byte of 0. */
static u8 op_of(u8 byte)
{
	return byte ? BIT(__fls(byte)) : 0;
}

/* Carries out an instruction, and returns how many nanoseconds it takes. */
static u32 instruct(struct sim_panel *panel, struct sim_controller *controller, u8 byte, s64 now)
{
	switch (op_of(byte)) {
	case SIM_OP_CLEAR:
		clear(panel, controller);
		return panel->durations.home;
	case SIM_OP_HOME:
		set_ddram_address(panel, controller, 0);
		controller->shift = 0;
		return panel->durations.home;
	case SIM_OP_ENTRY_MODE:
		controller->entry = byte;
		break;
	case SIM_OP_DISPLAY_CONTROL:
		if (sim_display_on(controller) && !(byte & SIM_CONTROL_D))
			panel->stats[SIM_DISPLAY_OFFS]++;
		controller->control = byte;
		break;
	case SIM_OP_SHIFT:
		if (byte & SIM_SHIFT_SC) {
			shift_display(panel, controller, !(byte & SIM_SHIFT_RL));
		} else {
			step_address(panel, controller, byte & SIM_SHIFT_RL);
			controller->output_valid = true;
		}
		break;
	case SIM_OP_FUNCTION_SET:
		/* An HD44780 ignores the two lowest bits. */
		set_function(panel, controller, byte & ~GENMASK(1, 0), now);
		if (controller->early_bytes < ARRAY_SIZE(first_function_ns))
			return max(first_function_ns[controller->early_bytes],
				   panel->durations.instruction);
		break;
	case SIM_OP_CGRAM_ADDRESS:
		panel->stats[SIM_ADDRESS_SETS]++;
		controller->output_valid = true;
		controller->in_cgram = true;
		controller->address = byte & ~SIM_OP_CGRAM_ADDRESS;
		break;
	case SIM_OP_DDRAM_ADDRESS:
		panel->stats[SIM_ADDRESS_SETS]++;
		controller->output_valid = true;
		set_ddram_address(panel, controller, byte & ~SIM_OP_DDRAM_ADDRESS);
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

/* The busy flag and the address counter. The counter changes 1.5 periods after the flag clears. */
static u8 read_status(struct sim_panel *panel, struct sim_controller *controller, s64 now)
{
	bool busy = now < controller->busy_until || panel->faults.stuck_busy;
	bool settled = now >= controller->busy_until + panel->durations.period * 3 / 2;

	return (busy ? BUSY_FLAG : 0) | (settled ? controller->address : controller->old_address);
}

static u8 read_ram(struct sim_panel *panel, struct sim_controller *controller)
{
	if (controller->output_valid)
		controller->output = *addressed_byte(controller);
	else
		panel->stats[SIM_BREACH_STALE_READ]++;
	return controller->output;
}

/* E has risen. A busy controller ignores the strobe, unless it asks for the status. */
void sim_strobe_begin(struct sim_panel *panel, struct sim_controller *controller, s64 now)
{
	bool reading = panel->pin_levels & BIT(SIM_RW);
	bool status = reading && !(panel->pin_levels & BIT(SIM_RS));

	controller->listening = status || now >= controller->busy_until;
	if (!controller->listening)
		panel->stats[SIM_BREACH_BUSY]++;
	else if (!status && controller->polled &&
		 now < controller->busy_until + panel->durations.period / 2)
		panel->stats[SIM_BREACH_AFTER_FLAG]++;

	if (controller->listening && reading && !controller->second_nibble)
		controller->transfer = status ? read_status(panel, controller, now) :
						read_ram(panel, controller);
}

/* The levels of D0 to D7 during a read. On a 4-bit bus, D0 to D3 are only pulled up. */
u8 sim_controller_output(const struct sim_controller *controller)
{
	if (sim_eight_bit(controller))
		return controller->transfer;
	return controller->transfer << (controller->second_nibble ? 4 : 0) | 0x0f;
}

/* Acts on a byte that the host has written, and returns how many nanoseconds that takes. */
static u32 write_byte(struct sim_panel *panel, struct sim_controller *controller, bool is_data,
		      s64 now)
{
	const struct sim_family *family = panel->family;
	u8 byte = controller->transfer;

	if (family->intercept && family->intercept(panel, controller, is_data, &byte))
		return is_data ? panel->durations.data : panel->durations.instruction;
	if (!is_data)
		return instruct(panel, controller, byte, now);

	write_ram(panel, controller, byte);
	return panel->durations.data;
}

/* A whole byte has crossed the bus. Acts on it, and becomes busy unless it was the status. */
static void finish_byte(struct sim_panel *panel, struct sim_controller *controller,
			enum direction direction, bool is_data, s64 now)
{
	u32 duration;

	controller->polled = direction == TO_HOST && !is_data;
	if (controller->polled) {
		panel->stats[SIM_STATUS_READS]++;
		return;
	}

	controller->old_address = controller->address;
	panel->stats[SIM_INSTRUCTIONS] += !is_data;
	if (direction == TO_HOST) {
		panel->stats[SIM_RAM_READS]++;
		step_address(panel, controller, sim_increments(controller));
		duration = panel->durations.data;
	} else {
		duration = write_byte(panel, controller, is_data, now);
	}

	if (controller->early_bytes < ARRAY_SIZE(first_function_ns))
		controller->early_bytes++;
	controller->busy_until = now + duration;
	panel->stats[SIM_BUSY_NS] += duration;
	panel->stats[SIM_DONE_AT] = max_t(s64, panel->stats[SIM_DONE_AT],
					  controller->busy_until - panel->clock_ahead);
}

/* A byte has come over I2C or SPI, which reach only the first controller. */
void sim_controller_write_serial(struct sim_panel *panel, bool is_data, u8 byte, s64 now)
{
	struct sim_controller *controller = &panel->controllers[0];

	lockdep_assert_held(&panel->lock);

	if (!panel->powered)
		return;
	controller->transfer = byte;
	if (now < controller->busy_until)
		panel->stats[SIM_BREACH_BUSY]++;
	else
		finish_byte(panel, controller, FROM_HOST, is_data, now);
}

/* E has fallen, which latches a byte, or half of one on a 4-bit bus. */
void sim_strobe_end(struct sim_panel *panel, struct sim_controller *controller, s64 now)
{
	bool reading = panel->pin_levels & BIT(SIM_RW);
	bool is_data = panel->pin_levels & BIT(SIM_RS);
	u8 levels = panel->pin_levels & SIM_DATA_LINES;

	if (!controller->listening)
		return;
	controller->listening = false;

	if (!reading)
		controller->transfer = controller->second_nibble ?
				       (controller->transfer & 0xf0) | levels >> 4 : levels;

	controller->second_nibble = !sim_eight_bit(controller) && !controller->second_nibble;
	if (!controller->second_nibble)
		finish_byte(panel, controller, reading ? TO_HOST : FROM_HOST, is_data, now);
	if (!reading && panel->family->see_nibble)
		panel->family->see_nibble(controller, is_data, levels >> 4);
}
