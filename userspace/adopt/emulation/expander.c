// SPDX-License-Identifier: GPL-2.0
/*
 * Emulates a port expander: I2C bytes set its registers, and those set the LCD's pins. A PCF8574
 * is treated as an MCP23008 that has only the GPIO register.
 */
#include "expander.h"

/* A bank's registers: direction, input polarity, configuration, pull-ups, pins, output latch. */
enum { IODIR, IPOL, IOCON = 5, GPPU, GPIO = 9, OLAT };
enum { BANK_A, BANK_B };

/* In IOCON, which the banks share. */
#define IOCON_SEQOP	0x20	/* the pointer stays at its register */
#define IOCON_BANK	0x80	/* the banks' registers lie apart, and do not alternate */
#define BANK_B_APART	0x10	/* where those of bank B then start */

/* The plate's bank A. Blue is on the backlight's pin, in bank B with the LCD. */
#define PLATE_BUTTONS	0x1f
#define PLATE_RED	0x40
#define PLATE_GREEN	0x80

static bool is_plate(const struct stand_in *stand_in)
{
	return stand_in->kind == STAND_IN_MCP23017;
}

static u16 pins_to_signals(const struct stand_in *stand_in, u8 pins)
{
	u16 signals = 0;

	for (int i = 0; i < LCD_SIGNALS; i++)
		if (pins & stand_in->pins[i])
			signals |= BIT(i);
	return signals;
}

/* It starts as an earlier program would leave it: the light on, and the LCD's other pins low. */
void expander_init(struct emulated_expander *expander, const struct stand_in *stand_in)
{
	*expander = (struct emulated_expander){};
	if (is_plate(stand_in)) {
		expander->banks[BANK_A][IODIR] = PLATE_BUTTONS;
		expander->banks[BANK_A][GPPU] = PLATE_BUTTONS;
	} else if (!stand_in->active_low) {
		expander->banks[BANK_A][OLAT] = stand_in->pins[LCD_LIGHT];
	}
}

static u8 *lcd_bank(struct emulated_expander *expander, const struct stand_in *stand_in)
{
	return expander->banks[is_plate(stand_in) ? BANK_B : BANK_A];
}

static u8 outputs_of(const u8 *bank, const struct stand_in *stand_in)
{
	return stand_in->kind == STAND_IN_PCF8574 ? 0xff : ~bank[IODIR];
}

/* 100 percent if @pin is an output, at the level that lights the backlight, and otherwise 0. */
static u8 light_from(const u8 *bank, const struct stand_in *stand_in, u8 pin)
{
	u8 lighting = stand_in->active_low ? ~bank[OLAT] : bank[OLAT];

	return lighting & outputs_of(bank, stand_in) & pin ? 100 : 0;
}

static void pass_light_on(struct emulated_expander *expander, const struct stand_in *stand_in,
			  struct canvas *canvas)
{
	u8 light = light_from(lcd_bank(expander, stand_in), stand_in, stand_in->pins[LCD_LIGHT]);
	const u8 *bank_a = expander->banks[BANK_A];

	if (is_plate(stand_in))
		canvas_set_colour(canvas, light_from(bank_a, stand_in, PLATE_RED),
				  light_from(bank_a, stand_in, PLATE_GREEN), light);
	else if (stand_in->pins[LCD_LIGHT])
		canvas_turn(canvas, KNOB_LIGHT, light > 0);
}

/* What a read of a bank's pins gives. Every input is high unless something pulls it low. */
static u8 sense_pins(struct emulated_expander *expander, const struct stand_in *stand_in,
		     const u8 *bank)
{
	u8 inputs = ~outputs_of(bank, stand_in), pulled_low = expander->pressed;

	if (bank == lcd_bank(expander, stand_in)) {
		u16 levels = port_sense(&expander->port);

		pulled_low = 0;
		for (int i = 0; i < LCD_SIGNALS; i++)
			if (expander->port.levels & ~levels & BIT(i))
				pulled_low |= stand_in->pins[i];
	}
	/* A PCF8574's high is only a weak pull-up, so any pin of it can be pulled low. */
	if (stand_in->kind == STAND_IN_PCF8574)
		return bank[OLAT] & ~pulled_low;
	return (bank[OLAT] & ~inputs) | ((~pulled_low ^ bank[IPOL]) & inputs);
}

/* A register, as the pointer names it. @number is EXPANDER_REGISTERS or more if there is none. */
struct place {
	unsigned int bank, number;
};

/* The register that the next byte of a message is for. */
static struct place next_register(struct emulated_expander *expander,
				  const struct stand_in *stand_in)
{
	u8 pointer = expander->pointer, settings = expander->banks[BANK_A][IOCON];
	bool moves = !(settings & IOCON_SEQOP);
	struct place place = { BANK_A, GPIO };

	if (stand_in->kind == STAND_IN_MCP23008) {
		place.number = pointer % EXPANDER_REGISTERS;
		pointer = (place.number + moves) % EXPANDER_REGISTERS;
	} else if (is_plate(stand_in) && !(settings & IOCON_BANK)) {
		place = (struct place){ pointer % 2, pointer / 2 };
		pointer = moves ? (pointer + 1) % (2 * EXPANDER_REGISTERS) : pointer ^ 1;
	} else if (is_plate(stand_in)) {
		place = (struct place){ !!(pointer & BANK_B_APART), pointer & ~BANK_B_APART };
		if (moves)
			pointer = place.number == OLAT ? ~pointer & BANK_B_APART : pointer + 1;
	}
	expander->pointer = pointer;
	if (place.number == IOCON)
		place.bank = BANK_A;
	return place;
}

void expander_write(struct emulated_expander *expander, const struct stand_in *stand_in,
		    struct canvas *canvas, const u8 *bytes, size_t count)
{
	struct port_wiring wiring = { stand_in->family, pins_to_signals(stand_in, 0xff) };
	const u8 *bank = lcd_bank(expander, stand_in);

	if (count && stand_in->kind != STAND_IN_PCF8574) {
		expander->pointer = *bytes++;
		count--;
	}
	for (size_t i = 0; i < count; i++) {
		struct place place = next_register(expander, stand_in);

		if (place.number >= EXPANDER_REGISTERS)
			continue;
		expander->banks[place.bank][place.number == GPIO ? OLAT : place.number] = bytes[i];
		port_drive(&expander->port, canvas, &wiring, pins_to_signals(stand_in, bank[OLAT]),
			   pins_to_signals(stand_in, outputs_of(bank, stand_in)));
	}
	if (count && !stand_in->keeps_light)
		pass_light_on(expander, stand_in, canvas);
}

void expander_read(struct emulated_expander *expander, const struct stand_in *stand_in, u8 *bytes,
		   size_t count)
{
	for (size_t i = 0; i < count; i++) {
		struct place place = next_register(expander, stand_in);
		const u8 *bank = expander->banks[place.bank];

		if (place.number == GPIO)
			bytes[i] = sense_pins(expander, stand_in, bank);
		else
			bytes[i] = place.number < EXPANDER_REGISTERS ? bank[place.number] : 0;
	}
}
