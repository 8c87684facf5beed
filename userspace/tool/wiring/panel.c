// SPDX-License-Identifier: GPL-2.0
/*
 * Drives an HD44780 from user space for the command "textlcd wiring", slowly enough for any
 * wires. A signal that is not wired has no chip and no request, and is passed over.
 */
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "../common.h"
#include "panel.h"

/*
 * Through wrong wires any instruction may arrive as a clear, so each gets the time of the
 * slowest: the first step of a reset, or a clear on a controller whose clock is only 100 kHz.
 */
#define INSTRUCTION_US 4500
#define DATA_US 150
#define POWER_UP_US 50000

/* Far above any pin timing, and enough for a weak pull to move a long wire. */
#define SETTLE_US 50

#define LCD_CLEAR 0x01
#define LCD_INCREMENT 0x06
#define LCD_DISPLAY_ON 0x0c
#define LCD_FUNCTION 0x20
#define LCD_EIGHT_BITS 0x10
#define LCD_TWO_LINES 0x08

[[gnu::noreturn]] static void fail_on_wire(const struct wire *wire)
{
	int error = errno;

	fail("%s: %s", pin_name(wire->pin), strerror(error));
}

static bool is_4bit(const struct panel *panel)
{
	return panel->first_data_line != 0;
}

static void set(struct panel *panel, enum signal signal, bool high)
{
	struct wire *wire = &panel->wires[signal];

	if (wire->request && wire->high != high) {
		if (gpio_set(wire->request, high) < 0)
			fail_on_wire(wire);
	}
	wire->high = high;
}

static void set_data_mode(struct panel *panel, enum gpio_mode mode)
{
	if (mode == panel->data_mode)
		return;
	for (int line = panel->first_data_line; line < DATA_LINES; line++) {
		struct wire *wire = &panel->wires[SIGNAL_D0 + line];

		if (gpio_set_mode(wire->request, mode) < 0)
			fail_on_wire(wire);
		wire->high = false;
	}
	panel->data_mode = mode;
}

/* The one place that raises R/W. A 5 V display's answer can destroy a 3.3 V pin. */
static void begin_read(struct panel *panel, enum gpio_mode pull)
{
	if (!panel->reads_are_safe)
		fail("reads are not known to be safe");
	set_data_mode(panel, pull);
	set(panel, SIGNAL_RW, PIN_HIGH);
}

static int get_data(struct panel *panel)
{
	int levels = 0;

	usleep(SETTLE_US);
	for (int line = panel->first_data_line; line < DATA_LINES; line++) {
		const struct wire *wire = &panel->wires[SIGNAL_D0 + line];
		int level = gpio_get(wire->request);

		if (level < 0)
			fail_on_wire(wire);
		levels |= level << line;
	}
	return levels;
}

static void set_enable(struct panel *panel, bool high)
{
	usleep(SETTLE_US);
	set(panel, panel->enable, high);
	usleep(SETTLE_US);
}

static int strobe_and_get(struct panel *panel)
{
	int levels;

	set(panel, SIGNAL_RS, PIN_LOW);
	set_enable(panel, PIN_HIGH);
	levels = get_data(panel);
	set_enable(panel, PIN_LOW);
	return levels;
}

static void strobe_wires(struct panel *panel, enum panel_register reg, int levels)
{
	set_data_mode(panel, GPIO_OUTPUT_LOW);
	set(panel, SIGNAL_RS, reg);
	for (int line = panel->first_data_line; line < DATA_LINES; line++)
		set(panel, SIGNAL_D0 + line, levels >> line & 1);
	set_enable(panel, PIN_HIGH);
	set_enable(panel, PIN_LOW);
}

void panel_claim(struct panel *panel)
{
	panel->strobe = strobe_wires;
	for (struct wire *wire = panel->wires; wire < panel->wires + SIGNAL_COUNT; wire++) {
		if (!wire->pin.chip)
			continue;
		wire->request = gpio_request(wire->pin.chip, wire->pin.offset);
		if (!wire->request)
			fail_on_wire(wire);
	}
	usleep(POWER_UP_US);
}

/*
 * Keeps one signal at a level, for a meter or for the backlight. The caller lowers a signal
 * before it raises the next. While R/W is high the display may drive the data lines, so they
 * are inputs then, and are pulled down so that they still measure as low.
 */
void panel_hold(struct panel *panel, enum signal signal, bool high)
{
	if (signal == SIGNAL_RW && high)
		begin_read(panel, GPIO_INPUT_PULL_DOWN);
	else
		set(panel, signal, high);
	/* This gives the display time to let go of the data lines before we drive them again. */
	usleep(INSTRUCTION_US);
	if (!high)
		set_data_mode(panel, GPIO_OUTPUT_LOW);
}

void panel_wait(enum panel_register reg)
{
	usleep(reg == PANEL_DATA ? DATA_US : INSTRUCTION_US);
}

void panel_put(struct panel *panel, enum panel_register reg, int levels)
{
	panel->strobe(panel, reg, levels);
	panel_wait(reg);
}

int panel_get(struct panel *panel, enum gpio_mode pull)
{
	int levels;

	begin_read(panel, pull);
	levels = strobe_and_get(panel);
	set(panel, SIGNAL_RW, PIN_LOW);
	usleep(DATA_US);
	return levels;
}

/*
 * Reads the data lines with pull-ups while R/W is low, to see whether anything pulls them down.
 * A display that is wired right does not answer then, so this does not ask it to.
 */
static int listen_with(struct panel *panel, int (*get)(struct panel *panel))
{
	int levels;

	set_data_mode(panel, GPIO_INPUT_PULL_UP);
	levels = get(panel);
	/* With R/W low, the display takes a pulse on E for an instruction. */
	usleep(INSTRUCTION_US);
	return levels;
}

int panel_listen(struct panel *panel)
{
	return listen_with(panel, get_data);
}

int panel_listen_with_e_high(struct panel *panel)
{
	return listen_with(panel, strobe_and_get);
}

void panel_write(struct panel *panel, enum panel_register reg, int byte)
{
	panel_put(panel, reg, byte);
	if (is_4bit(panel))
		panel_put(panel, reg, byte << 4);
}

int panel_status(struct panel *panel)
{
	int status = panel_get(panel, GPIO_INPUT_PULL_UP);

	if (is_4bit(panel))
		status |= panel_get(panel, GPIO_INPUT_PULL_UP) >> 4;
	return status;
}

/* Sent three times, since a controller that is half way through a byte misreads the first two. */
void panel_enter_8bit_mode(struct panel *panel)
{
	for (int i = 0; i < 3; i++)
		panel_put(panel, PANEL_INSTRUCTION, LCD_FUNCTION | LCD_EIGHT_BITS);
}

void panel_reset(struct panel *panel, enum line_mode mode)
{
	int function = LCD_FUNCTION | (mode == TWO_LINE_MODE ? LCD_TWO_LINES : 0);

	panel_enter_8bit_mode(panel);
	if (is_4bit(panel))
		panel_put(panel, PANEL_INSTRUCTION, LCD_FUNCTION);
	else
		function |= LCD_EIGHT_BITS;
	panel_write(panel, PANEL_INSTRUCTION, function);
	panel_write(panel, PANEL_INSTRUCTION, LCD_CLEAR);
	panel_write(panel, PANEL_INSTRUCTION, LCD_INCREMENT);
	panel_write(panel, PANEL_INSTRUCTION, LCD_DISPLAY_ON);
}
