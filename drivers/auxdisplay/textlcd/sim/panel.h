/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The state of one simulated character LCD, and the calls between the simulator's files.
 *
 * host		the computer, and the driver under test that runs on it
 * panel	the whole simulated display: controllers, glass, backlight and any I2C chips
 * controller	the HD44780, or a relative of it; a large panel has two
 * glass	the part of the panel that shows characters
 * board	the host's GPIO hardware, which may delay a signal on its way to the panel
 * interface	a way for the host to reach the panel: GPIO, I2C, SPI, PWM or IIO
 * strobe	one pulse on a controller's enable pin, E
 * breach	something that the host did and a datasheet forbids
 *
 * Times are nanoseconds on the clock of sim_now(). Documentation/simulator.md describes the
 * device-tree node, and the "state" and "control" files in debugfs that tests use.
 */
#ifndef SIM_PANEL_H
#define SIM_PANEL_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/spinlock.h>

#include "controller.h"
#include "family.h"
#include "stats.h"

struct dentry;
struct device;
struct device_node;
struct sim_buttons;
struct sim_i2c;

/* The wires from host to panel. A u16 of levels or of lines has a bit for each. */
enum sim_line {
	SIM_D0,
	SIM_D1,
	SIM_D2,
	SIM_D3,
	SIM_D4,
	SIM_D5,
	SIM_D6,
	SIM_D7,
	SIM_RS,		/* high for RAM, low for an instruction or the status */
	SIM_RW,		/* high for a read */
	SIM_E,
	SIM_E2,		/* the second controller's E */
	SIM_BL,		/* switches the backlight */
	SIM_VDD,	/* switches the supply, if the node has switched-supply */
	SIM_RESET,	/* holds the controller in reset while it is driven low */
	SIM_LINES
};

enum sim_colour { SIM_RED, SIM_GREEN, SIM_BLUE, SIM_COLOURS };

#define SIM_DATA_LINES		GENMASK(SIM_D7, SIM_D0)
#define SIM_MAX_COLUMNS		80
#define SIM_MAX_ROWS		4
#define SIM_VDD_MILLIVOLTS	5000
/* The contrast of a well-adjusted LCD, in thousandths of VDD. */
#define SIM_GOOD_CONTRAST	800
/* The backlight's duty until the host first sets its PWM. */
#define SIM_NO_PWM		(-1)

/**
 * struct sim_wiring - the wiring mistakes that a test has asked for
 * @panel_line: for each of the host's lines, the panel's line that it is connected to
 * @stuck_low: the host's lines that are shorted to ground
 * @stuck_high: the host's lines that are shorted to the supply
 * @cut: the host's lines that do not reach the panel
 * @miswired: there may be a mistake; while there is none, @panel_line need not be looked up
 */
struct sim_wiring {
	u8 panel_line[SIM_LINES];
	u16 stuck_low;
	u16 stuck_high;
	u16 cut;
	bool miswired;
};

/**
 * struct sim_board - how the host's GPIO hardware delays signals
 * @posts_writes: the GPIO block is behind a link, such as PCIe, that saves power when idle.
 *	Writes queue up while the link wakes, and then arrive close together.
 * @rise_ns: how long a line takes to go high, whether the host or the panel drives it
 * @crossed_at: when the last access reached the GPIO block
 * @rising: the lines that the host has set high, and that are still low at the panel
 * @risen_at: when each of those becomes high at the panel
 */
struct sim_board {
	bool posts_writes;
	u32 rise_ns;
	s64 crossed_at;
	unsigned long rising;
	s64 risen_at[SIM_LINES];
};

/**
 * struct sim_faults - the failures that a test has asked for
 * @strobes_until_stray: counts strobes down, and adds a pulse on E as it reaches 0
 * @strobes_until_loss: counts strobes down, and the one on which it reaches 0 is lost
 * @transfers_until_failure: counts the panel's I2C transfers down. The one that reaches 0 fails
 * @bytes_before_failure: how many bytes of that transfer arrive all the same
 * @stuck_busy: the busy flag always reads as set
 * @unplugged: the cable of an I2C panel is out, so it has no power and does not answer
 * @thermometer_broken: reading the IIO temperature channel fails
 */
struct sim_faults {
	unsigned int strobes_until_stray;
	unsigned int strobes_until_loss;
	unsigned int transfers_until_failure;
	unsigned int bytes_before_failure;
	bool stuck_busy;
	bool unplugged;
	bool thermometer_broken;
};

struct sim_panel {
	struct device *dev;

	/* What the device tree says. These do not change after probe. */
	const struct sim_family *family;
	u32 columns;
	u32 rows;
	u32 third_row_address;		/* in DDRAM, if one controller drives four rows */
	const char *rom;		/* the character set's name, only for the state file */
	unsigned int controller_count;
	bool split_line;		/* the right half of the row is DDRAM's second line */
	bool clear_keeps_address;	/* as on some clones, "clear" does not go to address 0 */
	bool switched_supply;		/* there is power only while SIM_VDD is high */
	bool five_volts;		/* a relative of the HD44780 runs on 5 V, not 3.3 V */
	u32 pwm_millivolts;		/* the high level of the contrast PWM */
	struct sim_pin_timing timing;
	struct sim_durations durations;
	struct sim_i2c *i2c;		/* NULL if the node has no such child */
	struct sim_buttons *buttons;	/* likewise */

	spinlock_t lock;		/* guards all the fields below */
	s64 clock_ahead;		/* how far sim_now() is ahead of the monotonic clock */
	struct sim_controller controllers[2];
	bool powered;			/* it has its supply, and is not held in reset */
	bool host_asleep;		/* the host has suspended or shut down this device */
	u64 stats[SIM_STATS];
	struct sim_board board;
	struct sim_wiring wiring;
	struct sim_faults faults;

	/* The lines at the host's end of the wires. An I2C expander counts as the host here. */
	u16 host_levels;
	u16 host_driven;		/* the outputs */
	u16 host_pull_ups;

	/* The lines at the panel's pins, after any wiring mistakes. */
	u16 pin_levels;
	u16 pin_driven;			/* the pins that an output of the host reaches */
	s64 select_changed_at;		/* when RS or R/W last changed */
	s64 data_changed_at;		/* when a data line last changed */
	bool fighting;			/* two outputs are driving one data line */

	int backlight_duty;		/* in percent, or SIM_NO_PWM */
	unsigned int contrast;		/* VDD less the contrast pin V0, in thousandths of VDD */
	bool second_bank;		/* an MCP23017 expander has IOCON.BANK set */
	bool has_lamp;			/* an I2C chip drives the backlight, and sets colour[] */
	u8 colour[SIM_COLOURS];		/* each out of 255 */
	u8 pressed;			/* a bit for each button that is down */
	int dac_value;			/* what the host last wrote to the contrast DAC */
	int millicelsius;		/* what the thermometer reads */
};

/*
 * The panel's clock. A test can play a timed sequence of pin levels through the control file.
 * That takes no real time, so the clock jumps ahead by the length of the sequence.
 */
static inline s64 sim_now(const struct sim_panel *panel)
{
	return ktime_get_ns() + panel->clock_ahead;
}

/* Each interface calls this when it is used, to count uses after a suspend or shutdown. */
static inline void sim_note_access(struct sim_panel *panel)
{
	panel->stats[SIM_LATE_ACCESSES] += panel->host_asleep;
}

/*
 * Functions that probe calls, without the panel's lock
 */

/* These read the node's properties: datasheets.c, families.c, board.c */
int sim_choose_datasheet(struct sim_panel *panel);
int sim_choose_family(struct sim_panel *panel);
void sim_board_init(struct sim_panel *panel);

/* These do nothing unless the node asks for them: gpio.c, analog.c, i2c.c, spi.c, buttons.c */
int sim_add_gpio(struct sim_panel *panel);
int sim_add_pwm(struct sim_panel *panel);
int sim_add_iio(struct sim_panel *panel);
int sim_add_i2c(struct sim_panel *panel);
int sim_add_spi(struct sim_panel *panel);
int sim_add_buttons(struct sim_panel *panel);

/* node.c */
struct device *sim_add_parent(struct sim_panel *panel, const char *name);
struct device_node *sim_get_child(struct sim_panel *panel, const char *name);

/* state.c, control.c */
void sim_add_state_file(struct sim_panel *panel, struct dentry *directory);
void sim_add_control_file(struct sim_panel *panel, struct dentry *directory);

/*
 * Functions whose caller holds the panel's lock
 */

/* families.c */
struct sim_layout sim_layout(const struct sim_panel *panel,
			     const struct sim_controller *controller);

/* glass.c */
#define SIM_DARK	(-1)	/* in place of an address, for a cell that is not driven */
struct sim_controller *sim_row_controller(struct sim_panel *panel, unsigned int row);
int sim_cell_address(struct sim_panel *panel, unsigned int row, unsigned int column);
bool sim_shows_text(struct sim_panel *panel, const struct sim_controller *controller);
bool sim_shows_cgram(struct sim_panel *panel, const struct sim_controller *controller, u8 address);

/* pins.c */
void sim_reset_wiring(struct sim_panel *panel);
bool sim_has_supply(const struct sim_panel *panel);
u16 sim_high_pins(const struct sim_panel *panel);
void sim_follow_supply(struct sim_panel *panel, s64 now);
void sim_drive_lines(struct sim_panel *panel, u16 levels, u16 driven, s64 now);
void sim_drive_from_expander(struct sim_panel *panel, u16 levels, u16 driven, s64 now);
u16 sim_read_lines(struct sim_panel *panel, u16 asked, s64 now);
void sim_stray_pulse(struct sim_panel *panel, struct sim_controller *controller, s64 now);

/* board.c */
void sim_board_settle(struct sim_panel *panel, s64 now);
void sim_board_write(struct sim_panel *panel, u16 mask, u16 levels, u16 outputs, u16 inputs);
u16 sim_board_read(struct sim_panel *panel, u16 mask);

/* i2c.c; only for a panel that has I2C */
void sim_unplug(struct sim_panel *panel);
void sim_replug(struct sim_panel *panel);

/* state.c */
int sim_backlight_level(const struct sim_panel *panel);
u64 sim_breaches(const struct sim_panel *panel);

/*
 * Functions whose caller must not hold the panel's lock
 */

/* buttons.c */
void sim_raise_button_irqs(struct sim_panel *panel);

/* sleep.c */
int sim_suspend(struct device *dev);
int sim_resume(struct device *dev);
void sim_log_shutdown(struct sim_panel *panel);

#endif
