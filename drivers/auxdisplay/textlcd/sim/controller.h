/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The simulated HD44780 controller: its instructions, its state, and the calls that feed it.
 * The codes are taken from the datasheet and not from the driver's headers, so that one
 * mistake cannot pass in both. Times are nanoseconds on the clock of sim_now().
 */
#ifndef SIM_CONTROLLER_H
#define SIM_CONTROLLER_H

#include <linux/types.h>

#include "family.h"

struct sim_panel;

/* An instruction is told by its highest set bit. The bits below that are its arguments. */
#define SIM_OP_CLEAR		0x01
#define SIM_OP_HOME		0x02
#define SIM_OP_ENTRY_MODE	0x04
#define SIM_OP_DISPLAY_CONTROL	0x08
#define SIM_OP_SHIFT		0x10
#define SIM_OP_FUNCTION_SET	0x20
#define SIM_OP_CGRAM_ADDRESS	0x40
#define SIM_OP_DDRAM_ADDRESS	0x80

/* The arguments, under the datasheet's names. */
#define SIM_ENTRY_ID	0x02	/* the address counts up */
#define SIM_ENTRY_S	0x01	/* each write shifts the display */
#define SIM_CONTROL_D	0x04	/* the display is on */
#define SIM_CONTROL_C	0x02	/* the cursor is an underline */
#define SIM_CONTROL_B	0x01	/* the cursor's cell blinks */
#define SIM_SHIFT_SC	0x08	/* the display moves, not the cursor */
#define SIM_SHIFT_RL	0x04	/* it moves to the right */
#define SIM_FUNCTION_DL	0x10	/* the bus has 8 data lines, not 4 */
#define SIM_FUNCTION_N	0x08	/* two lines, not one */
#define SIM_FUNCTION_F	0x04	/* the font of 5x10 dots, on one line only */

#define SIM_DDRAM_SIZE	128
#define SIM_CGRAM_SIZE	64

/**
 * struct sim_controller - the state of one controller chip
 * @ddram: the character codes, by address
 * @cgram: the rows of dots of the user-defined glyphs, by address
 * @address: the address counter
 * @old_address: its value before the last instruction, which a status read gives for a while
 * @in_cgram: the address counter points into CGRAM, not DDRAM
 * @output_valid: a read of RAM would give the addressed byte; false after a write
 * @output: the byte that was last read from RAM, which is given again unless @output_valid
 * @function: the last "function set" instruction
 * @control: the last "display control" instruction
 * @entry: the last "entry mode set" instruction
 * @shift: by how many cells the display is shifted left
 * @second_nibble: half a byte has crossed a 4-bit bus, and the next strobe completes it
 * @transfer: the byte that is crossing the bus
 * @early_bytes: the bytes acted on since power-on, counted up to 2, since those may be slow
 * @polled: the status has been read since the last instruction
 * @busy_until: when the last instruction is done
 * @usual_function: @function as it was when a test zeroed the counters. A driver passes through
 *	other function sets while it resets the bus, which might show as a flicker, so the time
 *	spent in them is measured as SIM_AWAY_NS.
 * @away_since: when @function last stopped being @usual_function
 * @rose_at: when this controller's E pin last rose
 * @fell_at: when it last fell
 * @listening: the strobe in progress will have an effect; it was neither lost nor too early
 * @extras: the registers that only the HD44780's relatives have
 */
struct sim_controller {
	u8 ddram[SIM_DDRAM_SIZE];
	u8 cgram[SIM_CGRAM_SIZE];
	u8 address;
	u8 old_address;
	bool in_cgram;
	bool output_valid;
	u8 output;
	u8 function;
	u8 control;
	u8 entry;
	u8 shift;
	bool second_nibble;
	u8 transfer;
	u8 early_bytes;
	bool polled;
	s64 busy_until;
	u8 usual_function;
	s64 away_since;
	s64 rose_at;
	s64 fell_at;
	bool listening;
	struct sim_extras extras;
};

#define sim_eight_bit(controller)	(!!((controller)->function & SIM_FUNCTION_DL))
#define sim_two_lines(controller)	(!!((controller)->function & SIM_FUNCTION_N))
#define sim_tall_font(controller) \
	(((controller)->function & (SIM_FUNCTION_N | SIM_FUNCTION_F)) == SIM_FUNCTION_F)
#define sim_display_on(controller)	(!!((controller)->control & SIM_CONTROL_D))
#define sim_underline(controller)	(!!((controller)->control & SIM_CONTROL_C))
#define sim_blink(controller)		(!!((controller)->control & SIM_CONTROL_B))
#define sim_increments(controller)	(!!((controller)->entry & SIM_ENTRY_ID))
#define sim_shifts_on_write(controller)	(!!((controller)->entry & SIM_ENTRY_S))

/* Whether @byte is the instruction @op, one of SIM_OP_*, with any arguments. */
static inline bool sim_is_op(u8 byte, u8 op)
{
	return (byte & ~(op - 1)) == op;
}

/* The caller of each of these holds the panel's lock. */
void sim_controller_power_on(struct sim_panel *panel, struct sim_controller *controller, s64 now);

/* The parallel bus. A strobe is one pulse on E: it begins as E rises, and ends as E falls. */
void sim_strobe_begin(struct sim_panel *panel, struct sim_controller *controller, s64 now);
void sim_strobe_end(struct sim_panel *panel, struct sim_controller *controller, s64 now);
u8 sim_controller_output(const struct sim_controller *controller);

/* A whole byte from I2C or SPI: for RAM if @is_data, and otherwise an instruction. */
void sim_controller_write_serial(struct sim_panel *panel, bool is_data, u8 byte, s64 now);

#endif
