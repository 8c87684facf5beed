/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated panel: the controllers, the wires to them, and counters of what the host has
 * done. A breach is anything that a datasheet forbids. Times are nanoseconds on sim_now().
 */
#ifndef SIM_PANEL_H
#define SIM_PANEL_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/spinlock.h>

#include "family.h"
#include "stats.h"

struct dentry;
struct device;
struct device_node;
struct sim_buttons;
struct sim_controller;
struct sim_i2c;
struct sim_panel;

enum sim_line {
	SIM_D0,
	SIM_D4 = 4,
	SIM_RS = 8,
	SIM_RW,
	SIM_E,
	SIM_E2,
	SIM_BL,
	SIM_VDD,	/* switches the supply, if the node has switched-supply */
	SIM_RESET,	/* holds the controller in reset while it is driven low */
	SIM_LINES
};

#define SIM_DATA_LINES	GENMASK(7, 0)
#define SIM_VDD_MILLIVOLTS	5000

/**
 * struct sim_controller - one controller
 * @ddram: by address
 * @cgram: by address
 * @address: the address counter
 * @old_address: what it was before the last instruction
 * @in_cgram: it points into CGRAM, not DDRAM
 * @output_valid: a read of RAM would give the addressed byte
 * @output: what a read of RAM gives otherwise
 * @function: the last function set
 * @control: the last display control
 * @entry: the last entry mode set
 * @shift: how far the display is shifted left
 * @second_nibble: the next strobe ends a byte
 * @transfer: the byte that is crossing the bus
 * @age: how many bytes it has acted on since power-on, up to 2; the first two may be slow
 * @polled: the status has been read since the last instruction
 * @busy_until: when the last instruction is done
 * @usual_function: the function set in force when the counters were zeroed
 * @away_since: when @function last left it
 * @rose_at: when its E last rose
 * @fell_at: when its E last fell
 * @listening: it has taken notice of the strobe in progress
 * @extras: the registers that only some kinds of controller have
 */
struct sim_controller {
	u8 ddram[128];
	u8 cgram[64];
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
	u8 age;
	bool polled;
	s64 busy_until;
	u8 usual_function;
	s64 away_since;
	s64 rose_at;
	s64 fell_at;
	bool listening;
	struct sim_extras extras;
};

#define sim_eight_bit(controller)	(!!((controller)->function & 0x10))
#define sim_two_lines(controller)	(!!((controller)->function & 0x08))
#define sim_tall(controller)		(((controller)->function & 0x0c) == 0x04)
#define sim_display_on(controller)	(!!((controller)->control & 0x04))
#define sim_underline(controller)	(!!((controller)->control & 0x02))
#define sim_blink(controller)		(!!((controller)->control & 0x01))
#define sim_increments(controller)	(!!((controller)->entry & 0x02))
#define sim_shifts_on_write(controller)	(!!((controller)->entry & 0x01))

/* The wires between host and panel: a mask of host lines for each fault. */
struct sim_wiring {
	u8 goes_to[SIM_LINES];
	u16 stuck_low;
	u16 stuck_high;
	u16 cut;
	bool faulty;
};

/**
 * struct sim_board - the host's side of the GPIO lines
 * @posts_writes: they are behind a link that queues writes while it dozes
 * @rise_ns: how long a rising edge takes, in either direction
 * @crossed_at: when the last access got across the link
 * @rising: the lines that are on their way up
 * @risen_at: when each gets there
 */
struct sim_board {
	bool posts_writes;
	u32 rise_ns;
	s64 crossed_at;
	unsigned long rising;
	s64 risen_at[SIM_LINES];
};

/* Faults that a test has asked for. The countdowns are in strobes, and 0 when idle. */
struct sim_faults {
	unsigned int stray_in;
	unsigned int lose_in;
	bool stuck_busy;
	bool unplugged;
	bool sensor_broken;
};

struct sim_panel {
	struct device *dev;

	/* What the device tree says. */
	const struct sim_family *family;
	u32 columns;
	u32 rows;
	u32 third_row;
	const char *rom;
	unsigned int controller_count;
	bool split;
	bool clear_keeps_address;
	bool switched_supply;
	bool five_volts;
	u32 pwm_millivolts;
	struct sim_pin_timing timing;
	struct sim_durations durations;
	struct sim_i2c *i2c;
	struct sim_buttons *buttons;

	spinlock_t lock; /* guards the rest */
	s64 clock_ahead; /* how far sim_now() is ahead of the monotonic clock */
	struct sim_controller controllers[2];
	bool powered; /* it has its supply, and is not held in reset */
	bool host_asleep;
	u64 stats[SIM_STATS];
	struct sim_board board;
	struct sim_wiring wiring;
	struct sim_faults faults;

	/* A bit for each line: its level and whether it is driven, at the host and the panel. */
	u16 host_levels;
	u16 host_driven;
	u16 host_pull_ups;
	u16 levels;
	u16 driven;
	s64 selected_at; /* when RS or R/W last changed */
	s64 data_at; /* when a data line last changed */
	bool fighting; /* both sides are driving a data line */

	int backlight_duty; /* percent, or -1 while no PWM drives it */
	unsigned int contrast; /* VDD - V0, in thousandths of VDD */
	bool second_bank; /* an MCP23017 has its registers where IOCON.BANK puts them */
	bool has_lamp; /* a chip drives the backlight */
	u8 colour[3]; /* of that backlight, out of 255 */
	u8 pressed; /* a bit for each button */
	int dac;
	int millicelsius;
};

/* The "pins" command runs ahead of real time, so that a replay need not wait. */
static inline s64 sim_now(const struct sim_panel *panel)
{
	return ktime_get_ns() + panel->clock_ahead;
}

/* Every port calls this when the host uses it. */
static inline void sim_note_access(struct sim_panel *panel)
{
	panel->stats[SIM_LATE_ACCESSES] += panel->host_asleep;
}

/* All but the functions that set something up need the panel's lock. */

/* datasheets.c, families.c */
int sim_choose_module(struct sim_panel *panel);
int sim_choose_family(struct sim_panel *panel);
struct sim_layout sim_layout(const struct sim_panel *panel,
			     const struct sim_controller *controller);

/* controller.c */
void sim_controller_power_on(struct sim_panel *panel, struct sim_controller *controller, s64 now);
void sim_controller_take(struct sim_panel *panel, bool data, u8 byte, s64 now);
void sim_controller_begin(struct sim_panel *panel, struct sim_controller *controller, s64 now);
void sim_controller_end(struct sim_panel *panel, struct sim_controller *controller, s64 now);
u8 sim_controller_output(const struct sim_controller *controller);

/* glass.c */
#define SIM_DARK	(-1)
struct sim_controller *sim_row_controller(struct sim_panel *panel, unsigned int row);
int sim_cell_address(struct sim_panel *panel, unsigned int row, unsigned int column);
bool sim_shows_text(struct sim_panel *panel, const struct sim_controller *controller);
bool sim_shows_cgram(struct sim_panel *panel, const struct sim_controller *controller, u8 address);

/* pins.c */
void sim_rewire(struct sim_panel *panel);
bool sim_has_supply(const struct sim_panel *panel);
u16 sim_high_pins(const struct sim_panel *panel);
void sim_follow_supply(struct sim_panel *panel, s64 now);
void sim_drive(struct sim_panel *panel, u16 levels, u16 driven, s64 now);
void sim_drive_from_module(struct sim_panel *panel, u16 levels, u16 driven, s64 now);
u16 sim_sense(struct sim_panel *panel, u16 asked, s64 now);
void sim_stray_pulse(struct sim_panel *panel, struct sim_controller *controller, s64 now);

/* board.c */
void sim_read_board(struct sim_panel *panel);
void sim_board_settle(struct sim_panel *panel, s64 now);
void sim_board_write(struct sim_panel *panel, u16 mask, u16 levels, u16 outputs, u16 inputs);
u16 sim_board_read(struct sim_panel *panel, u16 mask);

/* gpio.c, analog.c, i2c.c, spi.c, buttons.c */
int sim_add_gpio(struct sim_panel *panel);
int sim_add_pwm(struct sim_panel *panel);
int sim_add_iio(struct sim_panel *panel);
int sim_add_i2c(struct sim_panel *panel);
void sim_plug(struct sim_panel *panel, bool plugged);
int sim_add_spi(struct sim_panel *panel);
int sim_add_buttons(struct sim_panel *panel);
void sim_announce_buttons(struct sim_panel *panel); /* without the lock */

/* node.c */
struct device *sim_add_parent(struct sim_panel *panel, const char *name);
struct device_node *sim_get_child(struct sim_panel *panel, const char *name);

/* state.c, control.c */
int sim_backlight_level(const struct sim_panel *panel);
u64 sim_breaches(const struct sim_panel *panel);
void sim_add_state_file(struct sim_panel *panel, struct dentry *directory);
void sim_add_control_file(struct sim_panel *panel, struct dentry *directory);

/* sleep.c; these take the lock themselves */
int sim_suspend(struct device *dev);
int sim_resume(struct device *dev);
void sim_shut_down(struct sim_panel *panel);

#endif
