/* SPDX-License-Identifier: GPL-2.0 */
/* textlcd wiring for a display on GPIO pins. */
#ifndef TOOL_TEST_GPIO_H
#define TOOL_TEST_GPIO_H

#include "faults.h"
#include "identify.h"

/* What a signal is called. Its option and the overlay's parameter share name and default. */
struct signal_name {
	const char *name;	/* as printed on a display */
	const char *option;	/* "rs" stands for --rs and for pin_rs */
	const char *default_pin; /* NULL for none */
	int display_pin;	/* its place on the usual connector, or 0 */
};

extern const struct signal_name signal_names[SIGNAL_COUNT];

/* Each is as the user gave it, or NULL. */
struct gpio_options {
	const char *pins[SIGNAL_COUNT];
	const char *chip, *step, *reads_are_safe, *force;
};

/* With @ask, it also asks for size and ROM. Unless the wiring is broken, it fills in @findings. */
enum verdict wiring_test_gpio(const struct gpio_options *options, bool ask,
			      struct findings *findings);

#endif
