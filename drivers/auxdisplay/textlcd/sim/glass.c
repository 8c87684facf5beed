// SPDX-License-Identifier: GPL-2.0
/* The glass is the part of a panel that one sees. This file works out what each cell shows. */
#include "panel.h"

struct sim_controller *sim_row_controller(struct sim_panel *panel, unsigned int row)
{
	return &panel->controllers[panel->controller_count == 2 && row >= 2];
}

/* Returns the DDRAM address that a cell shows, or SIM_DARK. */
int sim_cell_address(struct sim_panel *panel, unsigned int row, unsigned int column)
{
	const struct sim_controller *controller = sim_row_controller(panel, row);
	struct sim_layout layout = sim_layout(panel, controller);
	unsigned int segment = column, line = row % 2;

	if (layout.lines > 2) {
		line = row;
	} else if (panel->split && column >= panel->columns / 2) {
		segment -= panel->columns / 2;
		line = 1;
	} else if (row >= 2 && panel->controller_count == 1) {
		segment += panel->third_row;
	}

	if (!panel->powered || !sim_display_on(controller) || line >= layout.lines ||
	    (panel->family->drives_glass && !panel->family->drives_glass(panel, controller)))
		return SIM_DARK;
	return line * layout.pitch + (segment + controller->shift) % layout.length;
}

/* Whether any visible code matches @bits under @mask or, if @equal is false, differs. */
static bool shows(struct sim_panel *panel, const struct sim_controller *controller, u8 mask,
		  u8 bits, bool equal)
{
	unsigned int row, column;

	for (row = 0; row < panel->rows; row++) {
		if (sim_row_controller(panel, row) != controller)
			continue;
		for (column = 0; column < panel->columns; column++) {
			int address = sim_cell_address(panel, row, column);

			if (address != SIM_DARK &&
			    ((controller->ddram[address] & mask) == bits) == equal)
				return true;
		}
	}
	return false;
}

bool sim_shows_text(struct sim_panel *panel, const struct sim_controller *controller)
{
	return shows(panel, controller, 0xff, ' ', false);
}

/* Whether the glyph with a row at this CGRAM @address is in sight. */
bool sim_shows_cgram(struct sim_panel *panel, const struct sim_controller *controller, u8 address)
{
	/* Codes 8 to 15 repeat 0 to 7, and a tall glyph has two codes. */
	u8 mask = sim_tall(controller) ? 0xf6 : 0xf7;

	return shows(panel, controller, mask, address >> 3 & mask, true);
}
