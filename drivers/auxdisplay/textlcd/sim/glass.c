// SPDX-License-Identifier: GPL-2.0
/*
 * Works out what each cell of the glass, the visible part of a simulated display, shows.
 * A row is a row of cells on the glass. A line is a run of addresses in the controller's
 * text memory, DDRAM, and may be spread over two rows.
 */
#include "panel.h"

#define CGRAM_BYTES_PER_CODE	8

/* A second controller, if there is one, drives rows 3 and 4. */
struct sim_controller *sim_row_controller(struct sim_panel *panel, unsigned int row)
{
	return &panel->controllers[panel->controller_count == 2 && row >= 2];
}

static bool is_driving(const struct sim_panel *panel, const struct sim_controller *controller)
{
	if (!panel->powered || !sim_display_on(controller))
		return false;
	return !panel->family->drives_glass || panel->family->drives_glass(panel, controller);
}

/* Returns the DDRAM address that a cell shows, or SIM_DARK if the cell is not driven. */
int sim_cell_address(struct sim_panel *panel, unsigned int row, unsigned int column)
{
	const struct sim_controller *controller = sim_row_controller(panel, row);
	struct sim_layout layout = sim_layout(panel, controller);
	unsigned int offset = column, line = row % 2;

	if (layout.lines > 2) {
		line = row;
	} else if (panel->split_line && column >= panel->columns / 2) {
		offset -= panel->columns / 2;
		line = 1;
	} else if (row >= 2 && panel->controller_count == 1) {
		offset += panel->third_row_address;
	}

	if (line >= layout.lines || !is_driving(panel, controller))
		return SIM_DARK;
	return line * layout.pitch + (offset + controller->shift) % layout.length;
}

enum comparison { EQUAL, DIFFERENT };

/* Whether @controller shows any code that, under @mask, is EQUAL to or DIFFERENT from @bits. */
static bool shows_code(struct sim_panel *panel, const struct sim_controller *controller, u8 mask,
		       enum comparison wanted, u8 bits)
{
	unsigned int row, column;

	for (row = 0; row < panel->rows; row++) {
		if (sim_row_controller(panel, row) != controller)
			continue;
		for (column = 0; column < panel->columns; column++) {
			int address = sim_cell_address(panel, row, column);
			bool equal;

			if (address == SIM_DARK)
				continue;
			equal = (controller->ddram[address] & mask) == bits;
			if (wanted == EQUAL ? equal : !equal)
				return true;
		}
	}
	return false;
}

/* Whether anything but spaces is in sight. */
bool sim_shows_text(struct sim_panel *panel, const struct sim_controller *controller)
{
	return shows_code(panel, controller, 0xff, DIFFERENT, ' ');
}

/* Whether the glyph with a row of dots at this CGRAM @address is in sight. */
bool sim_shows_cgram(struct sim_panel *panel, const struct sim_controller *controller, u8 address)
{
	/* Codes 8 to 15 repeat 0 to 7, so bit 3 is ignored. In the tall font so is bit 0. */
	u8 mask = sim_tall_font(controller) ? 0xf6 : 0xf7;
	u8 code = address / CGRAM_BYTES_PER_CODE;

	return shows_code(panel, controller, mask, EQUAL, code & mask);
}
