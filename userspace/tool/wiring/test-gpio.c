// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd wiring for a display on GPIO pins: claims the pins, tests the wires, draws the test
 * pattern, and works out the overlay's parameters.
 */
#include "../common.h"
#include "../hardware/pinmux.h"
#include "ask.h"
#include "test-gpio.h"

#define NOT_ON_HEADER "That overlay is for a Pi's header; these pins need a device-tree node."

const struct signal_name signal_names[SIGNAL_COUNT] = {
	[SIGNAL_E] = { .name = "E", .option = "en", .default_pin = "21", .display_pin = 6 },
	[SIGNAL_E2] = { .name = "E2", .option = "en2" },
	[SIGNAL_RW] = { .name = "R/W", .option = "rw", .display_pin = 5 },
	[SIGNAL_RS] = { .name = "RS", .option = "rs", .default_pin = "20", .display_pin = 4 },
	[SIGNAL_D0] = { .name = "D0", .option = "d0", .display_pin = 7 },
	[SIGNAL_D1] = { .name = "D1", .option = "d1", .display_pin = 8 },
	[SIGNAL_D2] = { .name = "D2", .option = "d2", .display_pin = 9 },
	[SIGNAL_D3] = { .name = "D3", .option = "d3", .display_pin = 10 },
	[SIGNAL_D4] = { .name = "D4", .option = "d4", .default_pin = "6", .display_pin = 11 },
	[SIGNAL_D5] = { .name = "D5", .option = "d5", .default_pin = "13", .display_pin = 12 },
	[SIGNAL_D6] = { .name = "D6", .option = "d6", .default_pin = "19", .display_pin = 13 },
	[SIGNAL_D7] = { .name = "D7", .option = "d7", .default_pin = "26", .display_pin = 14 },
	[SIGNAL_BACKLIGHT] = { .name = "the backlight's transistor", .option = "bl" },
};

static void find_pins(struct panel *panel, const struct gpio_options *options)
{
	const struct gpio_chip *chip = options->chip ? chip_find(options->chip) : NULL;
	const char *const *given = options->pins;
	int low_lines = 0;

	for (int i = SIGNAL_D0; i < SIGNAL_D4; i++)
		low_lines += !!given[i];
	if (low_lines % 4)
		refuse("an 8-bit bus needs all of --d0, --d1, --d2 and --d3");
	panel->first_data_line = 4 - low_lines;

	for (int i = 0; i < SIGNAL_COUNT; i++) {
		const char *text = given[i] ?: signal_names[i].default_pin;
		const char *option = format("--%s", signal_names[i].option);
		struct pin *pin = &panel->wires[i].pin;

		if (!text)
			continue;
		if (!given[i] && !chip_of_header())
			refuse("%s is missing: pins have defaults only on a Raspberry Pi", option);
		*pin = pin_find(option, text,
				!chip && pin_is_number(text) ? chip_of_header() : chip);
		for (int j = 0; j < i; j++)
			if (panel->wires[j].pin.chip == pin->chip &&
			    panel->wires[j].pin.offset == pin->offset)
				refuse("--%s and %s are both %s", signal_names[j].option, option,
				       pin_name(*pin));
	}
}

/* Names whoever holds one of the pins, and returns whether anyone does. */
static bool report_holders(const struct panel *panel)
{
	bool held = false;

	for (int i = 0; i < SIGNAL_COUNT; i++) {
		struct pin pin = panel->wires[i].pin;
		const char *holder = pin.chip ? pin_holder(pin) : NULL;

		if (holder)
			say("--%s: %s is held by %s.", signal_names[i].option, pin_name(pin),
			    holder);
		held |= !!holder;
	}
	return held;
}

/* Returns whether a pin's other function, such as a UART's, is a reason to stop. */
static bool report_functions(const struct panel *panel, bool force)
{
	bool taken = false;

	for (int i = 0; i < SIGNAL_COUNT; i++) {
		struct pin pin = panel->wires[i].pin;
		struct pin_function function;

		if (!pin.chip || !pinmux_find(pin.chip->name, pin.offset, &function))
			continue;
		say("--%s: %s belongs to %s.", signal_names[i].option, pin_name(pin),
		    function.owner);
		if (!force)
			say("    Move the wire, or %s.", function.cure);
		taken = true;
	}
	if (taken && !force)
		say("--force goes ahead all the same, and what had the pin stops until a reboot.");
	return taken && !force;
}

static bool has_two_controllers(const struct panel *panel)
{
	return panel->wires[SIGNAL_E2].pin.chip;
}

static void hold_for_meter(struct panel *panel, enum signal signal)
{
	const char *where = signal_names[signal].name;
	bool high = signal != SIGNAL_RW || panel->reads_are_safe, more;

	/* A display with two controllers has another connector. */
	if (signal_names[signal].display_pin && !has_two_controllers(panel))
		where = format("pin %d of the display (%s)", signal_names[signal].display_pin,
			       where);
	panel_hold(panel, signal, high);
	say("%s is %s: measure %s, then press Enter.", pin_name(panel->wires[signal].pin),
	    high ? "high" : "kept low", where);
	more = ask_for_enter();
	panel_hold(panel, signal, PIN_LOW);
	if (!more)
		refuse("--step needs a line on standard input for each pin");
}

static void step_through(struct panel *panel)
{
	say("Put the meter's black lead on the display's ground. Only the pin named may be high.");
	for (int i = 0; i < SIGNAL_COUNT; i++)
		if (panel->wires[i].request)
			hold_for_meter(panel, i);
}

static enum verdict check_by_reading(struct panel *panel)
{
	enum verdict verdict = panel_find_faults(panel);

	if (has_two_controllers(panel) && verdict != WIRING_BROKEN) {
		enum verdict second;

		panel->enable = SIGNAL_E2;
		second = panel_find_faults(panel);
		if (second != WIRING_SOUND)
			verdict = second;
	}
	if (verdict == WIRING_REORDERED)
		say("Move the wires, or leave them: what follows suits them as they are.");
	if (verdict == WIRING_SOUND)
		say("The display answers correctly on every line.");
	return verdict;
}

static void describe(struct findings *findings, const struct panel *panel)
{
	struct overlay *overlay = &findings->overlay;

	overlay->name = GPIO_OVERLAY;
	for (int i = 0; i < SIGNAL_COUNT; i++) {
		const struct signal_name *signal = &signal_names[i];
		struct pin pin = panel->wires[i].pin;

		if (!pin.chip)
			continue;
		if (pin.chip != chip_of_header())
			findings->obstacle = NOT_ON_HEADER;
		if (!signal->default_pin || atoi(signal->default_pin) != pin.offset)
			overlay_add(overlay, format("pin_%s=%d", signal->option, pin.offset));
	}
	findings_describe_display(findings);
	if (panel->reads_are_safe)
		overlay_add(overlay, "busy_flag");
}

static bool confirm_and_identify(struct panel *panel, struct findings *findings)
{
	if (ask_yes_no_or("Does that text show?", ASSUME_YES))
		return identify_display(panel, findings);
	say("Check each wire against the pins given; textlcd wiring --help lists the defaults.");
	say("If the display has a small board on its back with four wires, add --i2c.");
	return false;
}

enum verdict wiring_test_gpio(const struct gpio_options *options, bool ask,
			      struct findings *findings)
{
	struct panel panel = { .enable = SIGNAL_E, .reads_are_safe = options->reads_are_safe };
	enum verdict verdict = WIRING_SOUND;

	find_pins(&panel, options);
	if (report_holders(&panel))
		return WIRING_BROKEN;
	if (report_functions(&panel, options->force))
		return WIRING_BROKEN;

	panel_claim(&panel);
	if (options->step)
		step_through(&panel);
	if (panel.reads_are_safe)
		verdict = check_by_reading(&panel);
	if (verdict == WIRING_BROKEN)
		return verdict;

	panel_hold(&panel, SIGNAL_BACKLIGHT, PIN_HIGH);
	pattern_draw(&panel, &findings->shape);
	pattern_introduce(&findings->shape);
	if (!panel.reads_are_safe)
		say("If that does not help, see that R/W is at 0 V, and try --step.");
	if (ask && !confirm_and_identify(&panel, findings))
		return WIRING_BROKEN;
	describe(findings, &panel);
	return verdict;
}
