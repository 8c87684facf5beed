/* SPDX-License-Identifier: GPL-2.0 */
/* Finding a GPIO line by number or name, and whoever holds it. */
#ifndef TOOL_PIN_H
#define TOOL_PIN_H

#include "gpio.h"

struct pin {
	const struct gpio_chip *chip;
	int offset;
};

/* By path, name, number or label. Ends the program if there is none. */
const struct gpio_chip *chip_find(const char *name);

/* The chip behind a Raspberry Pi's header, or NULL. */
const struct gpio_chip *chip_of_header(void);

bool pin_is_number(const char *text);

/*
 * The pin that @text, the value of @option, names. A name is looked for on every chip if @chip
 * is NULL; a number needs one. It ends the program unless exactly one pin matches.
 */
struct pin pin_find(const char *option, const char *text, const struct gpio_chip *chip);

/* As in "line 20 (GPIO20) of gpiochip0". */
const char *pin_name(struct pin pin);

/* Who holds @pin, as words for a message; NULL if it is free. */
const char *pin_holder(struct pin pin);

#endif
