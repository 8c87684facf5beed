// SPDX-License-Identifier: GPL-2.0
/*
 * Emulates an LCD's backpack, which is an I2C port expander, for textlcd adopt. Bytes set its
 * pins, and each pulse on an enable pin (E) passes four bits to or from an HD44780 controller.
 * A PCF8574 is treated as an MCP23008 that has only the GPIO register.
 */
#include "expander.h"

/* The MCP23008's registers: direction, input polarity, configuration, pins and output latch. */
enum { IODIR, IPOL, IOCON = 5, GPIO = 9, OLAT };

/* In IOCON: the register pointer stays where it is. */
#define SEQOP		0x20
/* A backpack leaves D0 to D3 to the controller's pull-ups. */
#define UNWIRED_LINES	0x0f

static u8 nibble_to_levels(const struct pin_map *pins, u8 nibble)
{
	u8 levels = 0;

	for (int bit = 0; bit < 4; bit++)
		if (nibble & BIT(bit))
			levels |= pins->data[bit];
	return levels;
}

static u8 levels_to_nibble(const struct pin_map *pins, u8 levels)
{
	u8 nibble = 0;

	for (int bit = 0; bit < 4; bit++)
		if (levels & pins->data[bit])
			nibble |= BIT(bit);
	return nibble;
}

/* It starts as an earlier program would leave it: all pins outputs, the light on, the rest low. */
void expander_init(struct emulated_expander *expander, const struct pin_map *pins,
		   struct canvas *canvas)
{
	*expander = (struct emulated_expander){ .pins = *pins, .canvas = canvas };
	expander->levels = pins->active_low ? 0 : pins->backlight;
	expander->registers[OLAT] = expander->levels;
}

/* A read latches its byte here. The status is just the address, as the busy flag is never set. */
static void enable_rises(struct emulated_expander *expander, int controller, u8 levels)
{
	const struct chip *chip = &expander->canvas->controllers[controller].chip;
	struct byte_in_flight *in_flight = &expander->in_flight[controller];

	if (levels & expander->pins.rw && !in_flight->second_nibble)
		in_flight->byte = levels & expander->pins.rs ? chip_peek(chip) : chip->address;
}

/* @levels are those from before the fall: many programs change other pins together with E. */
static void enable_falls(struct emulated_expander *expander, int controller, u8 levels)
{
	struct byte_in_flight *in_flight = &expander->in_flight[controller];
	struct canvas *canvas = expander->canvas;
	bool eight_bit = canvas->controllers[controller].chip.function & FUNCTION_8BIT;
	bool reading = levels & expander->pins.rw, is_data = levels & expander->pins.rs;
	u8 nibble = levels_to_nibble(&expander->pins, levels);

	if (!reading && in_flight->second_nibble)
		in_flight->byte = (in_flight->byte & 0xf0) | nibble;
	else if (!reading)
		in_flight->byte = nibble << 4 | UNWIRED_LINES;

	in_flight->second_nibble = !eight_bit && !in_flight->second_nibble;
	if (in_flight->second_nibble)
		return;

	if (reading && is_data)
		canvas_read(canvas, controller);
	else if (is_data)
		canvas_write(canvas, controller, in_flight->byte);
	else if (!reading)
		canvas_instruct(canvas, controller, in_flight->byte);
}

/* Sets the pins from the registers, and acts on any edge of E and on the backlight's pin. */
static void drive_pins(struct emulated_expander *expander)
{
	const struct pin_map *pins = &expander->pins;
	u8 outputs = ~expander->registers[IODIR], before = expander->levels;
	/* Of the pins that are inputs, the controller pulls up its data lines. */
	u8 levels = (expander->registers[OLAT] & outputs) |
		    (nibble_to_levels(pins, 0xf) & ~outputs);
	u8 lighting = pins->active_low ? ~levels : levels;

	expander->levels = levels;
	for (int i = 0; i < expander->canvas->geometry.controllers; i++) {
		if (levels & ~before & pins->enables[i])
			enable_rises(expander, i, levels);
		else if (before & ~levels & pins->enables[i])
			enable_falls(expander, i, before);
	}
	if (pins->backlight)
		canvas_set_light(expander->canvas, lighting & outputs & pins->backlight);
}

/* What a read of the port gives. While R/W and E are high, a controller drives the data lines. */
static u8 sense_pins(const struct emulated_expander *expander)
{
	const struct pin_map *pins = &expander->pins;
	/* A PCF8574's high is only a weak pull-up, so any pin of it can be pulled low. */
	u8 inputs = pins->is_mcp23008 ? expander->registers[IODIR] : 0xff;
	u8 levels = expander->levels;

	for (int i = 0; i < expander->canvas->geometry.controllers; i++) {
		const struct byte_in_flight *in_flight = &expander->in_flight[i];
		u8 nibble = in_flight->second_nibble ? in_flight->byte : in_flight->byte >> 4;

		if (levels & pins->rw && levels & pins->enables[i])
			levels &= ~(nibble_to_levels(pins, ~nibble) & inputs);
	}
	return levels ^ (expander->registers[IPOL] & inputs);
}

/* The register that the next byte of a message is for. */
static u8 next_register(struct emulated_expander *expander)
{
	u8 number = expander->register_pointer;

	if (!expander->pins.is_mcp23008)
		return GPIO;
	if (!(expander->registers[IOCON] & SEQOP))
		expander->register_pointer = (number + 1) % MCP23008_REGISTERS;
	return number;
}

void expander_write(struct emulated_expander *expander, const u8 *bytes, size_t count)
{
	if (count && expander->pins.is_mcp23008) {
		expander->register_pointer = *bytes++ % MCP23008_REGISTERS;
		count--;
	}
	for (size_t i = 0; i < count; i++) {
		u8 number = next_register(expander);

		expander->registers[number == GPIO ? OLAT : number] = bytes[i];
		drive_pins(expander);
	}
}

void expander_read(struct emulated_expander *expander, u8 *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		u8 number = next_register(expander);

		bytes[i] = number == GPIO ? sense_pins(expander) : expander->registers[number];
	}
}
