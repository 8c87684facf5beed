// SPDX-License-Identifier: GPL-2.0
/* Sets up textlcd adopt's replica of a display, and takes each I2C message to its chip there. */
#include "relatives.h"
#include "replica.h"

/* In the control byte that a controller's own I2C port wants before instructions or data. */
#define CONTROL_ONE_BYTE	0x80	/* another control byte comes after the next byte */
#define CONTROL_DATA		0x40

void replica_init(struct replica *replica, const struct offer *offer,
		  const struct textlcd_geometry *geometry, u8 contrast)
{
	const struct stand_in *own = &offer->stand_ins[OWN_CHIP];
	struct chip *chip = &replica->canvas.controllers[0].chip;

	canvas_init(&replica->canvas, textlcd_uses_second_line(geometry));
	chip->family = own->family;
	chip->four_lines = own->family == FAMILY_US2066 && geometry->rows > 2;
	relative_set_contrast(chip, contrast);

	expander_init(&replica->backpack, &offer->stand_ins[BACKPACK]);
	expander_init(&replica->plate, own);
	lamp_init(&replica->lamp, offer->stand_ins[OWN_LAMP].kind);
	replica->lines = (struct emulated_lines){ .port.levels = DATA_SIGNALS };
	port_set_mode(&replica->lines.port, offer->lines.wiring.wired & BIT(LCD_D0));
}

void replica_power_on(struct replica *replica)
{
	port_set_mode(&replica->backpack.port, true);
	port_set_mode(&replica->plate.port, true);
	port_set_mode(&replica->lines.port, true);
}

static void write_to_controller(struct canvas *canvas, enum family family, const u8 *bytes,
				size_t count)
{
	for (const u8 *end = bytes + count; bytes < end;) {
		u8 control = *bytes++;

		while (bytes < end) {
			canvas_send(canvas, 0, family, control & CONTROL_DATA, *bytes++);
			if (control & CONTROL_ONE_BYTE)
				break;
		}
	}
}

static struct emulated_expander *expander_of(struct replica *replica, enum stand_in_kind kind)
{
	return kind == STAND_IN_MCP23017 ? &replica->plate : &replica->backpack;
}

void replica_write(struct replica *replica, const struct stand_in *stand_in, const u8 *bytes,
		   size_t count)
{
	struct canvas *canvas = &replica->canvas;

	switch (stand_in->kind) {
	case STAND_IN_PCF8574 ... STAND_IN_MCP23017:
		expander_write(expander_of(replica, stand_in->kind), stand_in, canvas, bytes,
			       count);
		break;
	case STAND_IN_CONTROLLER:
		write_to_controller(canvas, stand_in->family, bytes, count);
		break;
	default:
		lamp_write(&replica->lamp, stand_in, canvas, bytes, count);
	}
}

void replica_read(struct replica *replica, const struct stand_in *stand_in, u8 *bytes, size_t count)
{
	switch (stand_in->kind) {
	case STAND_IN_PCF8574 ... STAND_IN_MCP23017:
		expander_read(expander_of(replica, stand_in->kind), stand_in, bytes, count);
		break;
	case STAND_IN_CONTROLLER:
		/* No datasheet describes a read. A program that polls the busy flag can go on. */
		memset(bytes, 0, count);
		break;
	default:
		lamp_read(&replica->lamp, stand_in, bytes, count);
	}
}
