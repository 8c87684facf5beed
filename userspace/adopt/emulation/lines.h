/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The GPIO lines that textlcd adopt emulates in front of an LCD's pins. A program asks the kernel
 * for lines in groups, called requests, and then names them by their place in the request. A
 * request may mix the display's lines with others, the "real" ones, which stay the kernel's.
 * Flags and settings are those of version 2 of the kernel's interface, <linux/gpio.h>.
 */
#ifndef ADOPT_LINES_H
#define ADOPT_LINES_H

#include <linux/gpio.h>
#include <stdatomic.h>

#include "port.h"

/* In place of a signal. */
#define REAL_LINE	LCD_SIGNALS

/* Which line carries each signal. */
struct line_map {
	struct port_wiring wiring;
	u16 inverted;	/* the signals that are active while their line is low */
	bool keeps_light;	/* what the program does to the backlight is not passed on */
	struct {
		u32 chip;	/* the device number of /dev/gpiochipN */
		u32 offset;
	} lines[LCD_SIGNALS];
};

struct line_request {
	u8 count;
	u8 signals[GPIO_V2_LINES_MAX];	/* what each of its lines carries */
};

struct emulated_lines {
	struct port port;
	/* These have a bit for each signal's line. @port follows @levels only when that matters. */
	u16 outputs;
	atomic_uint levels;
	u32 flags[LCD_SIGNALS];
	char consumers[LCD_SIGNALS][GPIO_MAX_NAME_SIZE];
	struct line_request requests[LCD_SIGNALS];	/* each under its first signal */
};

/* The signal on that line, or REAL_LINE. */
enum lcd_signal lines_signal_at(const struct line_map *map, u32 chip, u32 offset);

/* Values and masks have a bit for each line of @request. This has those of its real lines. */
u64 request_real_lines(const struct line_request *request);
/* The kernel knows only the real lines. These turn bits into its numbering, and back. */
u64 request_to_real(const struct line_request *request, u64 bits);
u64 request_from_real(const struct line_request *request, u64 bits);
void request_config_to_real(const struct line_request *request, struct gpio_v2_line_config *config);

/* Whether the kernel would take @config for the emulated lines of @request. */
bool lines_config_is_valid(const struct line_request *request,
			   const struct gpio_v2_line_config *config);

/* These act on the emulated lines of @request, which must not be in shared memory. */
void lines_configure(struct emulated_lines *lines, const struct line_map *map,
		     struct canvas *canvas, const struct line_request *request,
		     const struct gpio_v2_line_config *config);
bool lines_are_outputs(const struct emulated_lines *lines, const struct line_request *request,
		       u64 mask);
void lines_set(struct emulated_lines *lines, const struct line_map *map, struct canvas *canvas,
	       const struct line_request *request, u64 mask, u64 values);
u64 lines_get(struct emulated_lines *lines, const struct line_map *map, struct canvas *canvas,
	      const struct line_request *request);
/*
 * Most calls only set lines up for the next pulse on E, which the LCD does not notice yet. This
 * does such a call, and needs no lock for it. For any other it does nothing, and returns false.
 */
bool lines_set_quietly(struct emulated_lines *lines, const struct line_request *request, u64 mask,
		       u64 values);

#endif
