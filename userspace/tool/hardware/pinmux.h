/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Pins that serve a UART, a bus or a PWM. A Raspberry Pi's kernel shows them as
 * free and lets a GPIO request take them away, so only the device tree tells.
 */
#ifndef TOOL_PINMUX_H
#define TOOL_PINMUX_H

#include <stdbool.h>

struct pin_function {
	const char *owner;	/* as words for a message */
	const char *cure;	/* how to free the pin */
};

/* Whether line @offset of @chip, such as "gpiochip0", has another function. */
bool pinmux_find(const char *chip, int offset, struct pin_function *function);

#endif
