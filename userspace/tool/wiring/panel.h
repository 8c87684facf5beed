/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The panel is the bare HD44780 display that textlcd wiring tests. It is driven slowly from
 * user space, through wires that may be wrong.
 */
#ifndef TOOL_PANEL_H
#define TOOL_PANEL_H

#include "../hardware/pin.h"

/* The display's pins, in the order of claiming: E and R/W must be low before the rest move. */
enum signal {
	SIGNAL_E, SIGNAL_E2, SIGNAL_RW, SIGNAL_RS,
	SIGNAL_D0, SIGNAL_D1, SIGNAL_D2, SIGNAL_D3, SIGNAL_D4, SIGNAL_D5, SIGNAL_D6, SIGNAL_D7,
	SIGNAL_BACKLIGHT,
	SIGNAL_COUNT
};

#define DATA_LINES	8

/* For the functions that take a bool high. */
#define PIN_LOW		false
#define PIN_HIGH	true

/* The controller's memory is two lines of 40 cells, at the addresses 0 and 0x40. */
#define LCD_SET_ADDRESS	0x80
#define LCD_SECOND_LINE	0x40
#define LCD_LINE_LENGTH	40

enum line_mode { ONE_LINE_MODE, TWO_LINE_MODE };

/* Each value is the level of RS that selects the register. */
enum panel_register { PANEL_INSTRUCTION, PANEL_DATA };

struct wire {
	struct pin pin;		/* no chip if it is not wired */
	struct gpio_request *request;
	bool high;
};

struct panel {
	/* Puts bit N of @levels on DN, and pulses E. */
	void (*strobe)(struct panel *panel, enum panel_register reg, int levels);
	struct wire wires[SIGNAL_COUNT];
	enum signal enable;	/* of the controller being addressed */
	int first_data_line;	/* 0 on an 8-bit bus, and 4 on a 4-bit one */
	bool reads_are_safe;	/* the user allows R/W to go high */
	enum gpio_mode data_mode;	/* how the host's data pins are set at present */
};

/* Takes every wired line, low, and waits for the controller to power up. */
void panel_claim(struct panel *panel);

/* Sets one line for as long as a meter needs, with nothing driven from both ends. */
void panel_hold(struct panel *panel, enum signal signal, bool high);

/* Waits for as long as the slowest write to @reg takes. */
void panel_wait(enum panel_register reg);

/* These pulse E once, to write or to read. Bit N of the levels is the display's line DN. */
void panel_put(struct panel *panel, enum panel_register reg, int levels);
int panel_get(struct panel *panel, enum gpio_mode pull);

/* Reads the data lines with our pull-ups on and R/W low, so that nothing should drive them. */
int panel_listen(struct panel *panel);
/* The same, with E high meanwhile. */
int panel_listen_with_e_high(struct panel *panel);

/* These work whatever state the controller is in. The second also clears the display. */
void panel_enter_8bit_mode(struct panel *panel);
void panel_reset(struct panel *panel, enum line_mode mode);
/* A whole byte, which on a 4-bit bus takes two pulses. */
void panel_write(struct panel *panel, enum panel_register reg, int byte);

/* The busy flag and the address counter. */
int panel_status(struct panel *panel);

#endif
