// SPDX-License-Identifier: GPL-2.0
/* Turns levels on an LCD's pins into bytes for its controllers, and their answers into levels. */
#include "port.h"

/* So many nibbles of 0 put a WS0010 in 8-bit mode, from any state. */
#define WS0010_RESET_NIBBLES	5

void port_set_mode(struct port *port, bool eight_bit)
{
	for (int i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++)
		port->in_flight[i] = (struct byte_in_flight){ .eight_bit = eight_bit };
}

/* A read latches its byte here. The status is just the address, as the busy flag is never set. */
static void enable_rises(struct byte_in_flight *in_flight, const struct chip *chip, u16 levels)
{
	if (levels & BIT(LCD_RW) && !in_flight->second_nibble)
		in_flight->byte = levels & BIT(LCD_RS) ? chip_peek(chip) : chip->address;
}

static void watch_for_ws0010_reset(struct byte_in_flight *in_flight, u16 levels)
{
	u16 nibble_and_kind = 0xf << LCD_D4 | BIT(LCD_RS) | BIT(LCD_RW);

	if (levels & nibble_and_kind)
		in_flight->zero_nibbles = 0;
	else if (++in_flight->zero_nibbles == WS0010_RESET_NIBBLES)
		*in_flight = (struct byte_in_flight){ .eight_bit = true };
}

/* @levels are those from before the fall: many programs change other pins together with E. */
static void enable_falls(struct byte_in_flight *in_flight, struct canvas *canvas, int controller,
			 enum family family, u16 levels)
{
	bool reading = levels & BIT(LCD_RW), is_data = levels & BIT(LCD_RS);
	u8 data = levels;

	if (!reading)
		in_flight->byte = in_flight->second_nibble ? (in_flight->byte & 0xf0) | data >> 4 :
							     data;
	in_flight->second_nibble = !in_flight->eight_bit && !in_flight->second_nibble;
	if (in_flight->second_nibble)
		return;

	if (!reading)
		canvas_send(canvas, controller, family, is_data, in_flight->byte);
	else if (is_data)
		canvas_read(canvas, controller);
	if (!reading && !is_data && is_instruction(in_flight->byte, CHIP_FUNCTION))
		in_flight->eight_bit = in_flight->byte & FUNCTION_8BIT;
}

void port_drive(struct port *port, struct canvas *canvas, const struct port_wiring *wiring,
		u16 levels, u16 driven)
{
	u16 before = port->levels;

	/* The controller pulls up its data lines. */
	driven &= wiring->wired;
	levels = (levels & driven) | (DATA_SIGNALS & ~driven);
	port->levels = levels;

	for (int i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++) {
		struct byte_in_flight *in_flight = &port->in_flight[i];

		if (levels & ~before & BIT(LCD_E + i))
			enable_rises(in_flight, &canvas->controllers[i].chip, levels);
		if (!(before & ~levels & BIT(LCD_E + i)))
			continue;
		enable_falls(in_flight, canvas, i, wiring->family, before);
		if (wiring->family == FAMILY_WS0010)
			watch_for_ws0010_reset(in_flight, before);
		/* With four data lines, 8-bit mode is only a step of the reset. */
		canvas->in_reset = in_flight->eight_bit && !(wiring->wired & BIT(LCD_D0));
	}
}

u16 port_sense(const struct port *port)
{
	u16 levels = port->levels;

	for (int i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++) {
		const struct byte_in_flight *in_flight = &port->in_flight[i];
		u8 answer = in_flight->second_nibble ? in_flight->byte << 4 : in_flight->byte;

		if (!in_flight->eight_bit)
			answer |= 0x0f;
		if (levels & BIT(LCD_RW) && levels & BIT(LCD_E + i))
			levels &= answer | ~DATA_SIGNALS;
	}
	return levels;
}
