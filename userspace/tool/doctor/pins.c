// SPDX-License-Identifier: GPL-2.0
/* The doctor's checks of the GPIO pins that a display's device-tree node names. */
#include "../hardware/pin.h"
#include "../hardware/pinmux.h"
#include "pins.h"
#include "report.h"

static void check_pin(const struct node *node, const struct node_pin *wanted)
{
	const char *where = format("%s of %s", wanted->property, node->path), *holder;
	struct gpio_chip chip;
	struct pin pin = { .chip = &chip, .offset = wanted->offset };

	if (!wanted->chip) {
		problem("the GPIO chip in %s has no driver.", where);
		advise("Load that chip's module. For an expander, check its address and wires.");
		return;
	}
	if (!gpio_open(&chip, format("/dev/%s", wanted->chip))) {
		/* Said once, and not for every pin. */
		if (wanted == node->pins)
			complain("cannot check the pins of %s: %m", wanted->chip);
		return;
	}
	if (pin.offset < 0 || pin.offset >= chip.lines) {
		problem("%s names line %d, and %s has %d.", where, pin.offset, chip.name,
			chip.lines);
		advise("Correct the pin in the overlay's parameters, and reboot.");
		return;
	}
	for (const struct node_pin *other = node->pins; other < wanted; other++) {
		if (!equal(other->chip ?: "", wanted->chip) || other->offset != wanted->offset)
			continue;
		problem("%s is in both %s and %s.", pin_name(pin), other->property, where);
		advise("Give each signal its own pin, and reboot. Pins left out have defaults.");
	}
	holder = pin_holder(pin);
	if (holder) {
		problem("%s, in %s, is taken by %s.", pin_name(pin), where, holder);
		advise("Move that wire to a free pin, or end what holds it and run:");
		advise("%s", node_driver_command(node, "textlcd", "bind"));
	}
}

void doctor_check_pins_are_free(const struct node *node)
{
	for (int i = 0; i < node->pin_count; i++)
		check_pin(node, &node->pins[i]);
}

void doctor_check_pin_functions(const struct node *node)
{
	struct pin_function function;

	for (const struct node_pin *pin = node->pins; pin < node->pins + node->pin_count; pin++) {
		if (!pin->chip || !pinmux_find(pin->chip, pin->offset, &function))
			continue;
		problem("line %d of %s is in %s of %s, and also belongs to %s.", pin->offset,
			pin->chip, pin->property, node->path, function.owner);
		advise("Only one can have it. Move the wire and its pin_ parameter, or");
		advise("%s. Then reboot.", function.cure);
	}
}
