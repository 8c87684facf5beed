// SPDX-License-Identifier: GPL-2.0
/*
 * For wiring --save: compares an overlay that config.txt has from earlier with the one just
 * found. Are they for the same display, and which of the earlier parameters should be kept?
 */
#include "../common.h"
#include "backpack.h"
#include "earlier.h"
#include "test-gpio.h"

/* With eight_bit, the overlay puts D0 to D3 on this GPIO and the next three. */
#define FIRST_DEFAULT_LOW_PIN 22

enum connection { ON_GPIO, ON_BACKPACK, ON_OTHER };

/* Each list has a blank on both sides of every name. */
#define SIZE_PARAMETERS " display_width display_height split_line buffer_width "
/* These are the user's preferences, and so hold even for another kind of display. */
#define PREFERENCES " label unit overflow marquee_ms refresh_ms bl_percent bl_timeout "
/* These are about the hardware, but textlcd wiring may not test them, so they are kept. */
#define UNTESTED_ON_ANY " controller oscillator contrast contrast_swing pwm_bl pwm_contrast "
#define UNTESTED_ON_GPIO " pin_bl pin_rw pin_vdd bl_active_low edge_ns "
/* The rest of what the displays' overlays take. */
#define OTHER_PARAMETERS " rom busy_flag eight_bit addr i2c-path five_volts follower ce1 "

static bool is_in(const char *list, const char *name)
{
	return strstr(list, format(" %s ", name));
}

static enum connection connection_of(const struct overlay *overlay)
{
	if (equal(overlay->name, GPIO_OVERLAY) || equal(overlay->name, PI_GPIO_OVERLAY))
		return ON_GPIO;
	if (equal(overlay->name, BACKPACK_OVERLAY) || equal(overlay->name, PI_BACKPACK_OVERLAY))
		return ON_BACKPACK;
	return ON_OTHER;
}

bool earlier_is_testable(const struct overlay *earlier)
{
	return connection_of(earlier) != ON_OTHER;
}

/* The GPIO of a signal, or -1. */
static int pin_of(const struct overlay *overlay, enum signal signal)
{
	const char *given = overlay_value(overlay, format("pin_%s", signal_names[signal].option));

	if (given)
		return strtol(given, NULL, 0);
	if (signal_names[signal].default_pin)
		return atoi(signal_names[signal].default_pin);
	if (signal >= SIGNAL_D0 && signal <= SIGNAL_D3 && overlay_value(overlay, "eight_bit"))
		return FIRST_DEFAULT_LOW_PIN + signal - SIGNAL_D0;
	return -1;
}

static bool uses_pin(const struct overlay *overlay, int pin)
{
	for (enum signal signal = 0; pin >= 0 && signal < SIGNAL_COUNT; signal++)
		if (pin_of(overlay, signal) == pin)
			return true;
	return false;
}

static int address_of(const struct overlay *overlay)
{
	const char *given = overlay_value(overlay, "addr");

	if (given)
		return strtol(given, NULL, 0);
	for (const struct board *board = boards; board->name; board++)
		if (board->parameter && board->expander == MCP23008 &&
		    overlay_value(overlay, board->parameter))
			return expander_default_address(MCP23008);
	return expander_default_address(PCF8574);
}

static const char *bus_of(const struct overlay *overlay)
{
	return overlay_value(overlay, "i2c-path") ?: "";
}

bool earlier_is_same_display(const struct overlay *earlier, const struct overlay *found)
{
	if (connection_of(earlier) != connection_of(found))
		return false;
	if (connection_of(found) == ON_BACKPACK)
		return address_of(earlier) == address_of(found) &&
		       equal(bus_of(earlier), bus_of(found));
	for (enum signal signal = 0; signal < SIGNAL_COUNT; signal++)
		if (uses_pin(found, pin_of(earlier, signal)))
			return true;
	return false;
}

bool earlier_owns_parameter(const char *parameter)
{
	const char *name = parameter_name(parameter);

	for (const struct board *board = boards; board->name; board++)
		if (board->parameter && equal(name, board->parameter))
			return true;
	return starts_with(name, "pin_") ||
	       is_in(SIZE_PARAMETERS PREFERENCES OTHER_PARAMETERS, name) ||
	       is_in(UNTESTED_ON_ANY UNTESTED_ON_GPIO, name);
}

/* Whether @name gives a GPIO that one of the display's wires is now known to be on. */
static bool names_taken_pin(const char *name, const struct overlay *earlier,
			    const struct overlay *found)
{
	const char *value = overlay_value(earlier, name);

	if (connection_of(found) != ON_GPIO || !value)
		return false;
	if (!starts_with(name, "pin_") && !starts_with(name, "pwm_"))
		return false;
	if (starts_with(value, "pi5-"))
		value += strlen("pi5-");
	return uses_pin(found, strtol(value, NULL, 0));
}

/* Reading is safe or not by how R/W is wired, so it stays on only while that is unchanged. */
static bool rw_is_unchanged(const struct overlay *earlier, const struct overlay *found)
{
	if (connection_of(found) == ON_BACKPACK)
		return !overlay_value(earlier, "pin_rw");
	if (overlay_value(found, "pin_rw"))
		return pin_of(found, SIGNAL_RW) == pin_of(earlier, SIGNAL_RW);
	return !names_taken_pin("pin_rw", earlier, found);
}

bool earlier_parameter_holds(const char *parameter, const struct overlay *earlier,
			     const struct findings *findings)
{
	const struct overlay *found = &findings->overlay;
	const char *name = parameter_name(parameter);

	if (overlay_value(found, name))
		return false;
	if (is_in(PREFERENCES, name))
		return true;
	if (connection_of(earlier) != connection_of(found) || names_taken_pin(name, earlier, found))
		return false;

	if (is_in(SIZE_PARAMETERS, name))
		return !findings->shape.is_known;
	if (equal(name, "rom"))
		return findings->rom == UNKNOWN_ROM;
	if (equal(name, "busy_flag"))
		return rw_is_unchanged(earlier, found);
	if (equal(name, "pin_en2"))
		return !findings->shape.is_known;
	if (connection_of(found) == ON_GPIO && is_in(UNTESTED_ON_GPIO, name))
		return true;
	return is_in(UNTESTED_ON_ANY, name) || !earlier_owns_parameter(parameter);
}
