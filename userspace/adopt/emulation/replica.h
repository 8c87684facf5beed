/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The replica is the display as adopted programs see it: one LCD, and every way to reach it.
 *
 *   GPIO lines (lines.h) ----+-> pins (port.h) -> controller (hd44780.h, relatives.h)
 *   expander (expander.h) ---+                    ^       |
 *   the controller's own I2C port ----------------+     canvas.h -> picture.h -> frame.h
 *   lamp (lamp.h) ----------------------------------------^
 *
 * Programs of different users share one replica (../shared.h), so none can trust what is in it.
 * It holds no pointer, and whatever serves as an index is reduced to its range where it is used.
 */
#ifndef ADOPT_REPLICA_H
#define ADOPT_REPLICA_H

#include "expander.h"
#include "lamp.h"
#include "lines.h"

/* A program finds a backpack, and beside it the display's own I2C chip and its lamp. */
enum { BACKPACK, OWN_CHIP, OWN_LAMP, STAND_INS };

/* What one run of textlcd adopt offers its program. Each run has its own, which it can trust. */
struct offer {
	struct stand_in stand_ins[STAND_INS];
	struct line_map lines;
};

struct replica {
	struct canvas canvas;
	struct emulated_expander backpack, plate;
	struct emulated_lamp lamp;
	struct emulated_lines lines;
};

/* Blank, and ready for text. @contrast is the display's, in percent. */
void replica_init(struct replica *replica, const struct offer *offer,
		  const struct textlcd_geometry *geometry, u8 contrast);
/* Puts the controllers in 8-bit mode, as after power-on. */
void replica_power_on(struct replica *replica);

/* One I2C message each. */
void replica_write(struct replica *replica, const struct stand_in *stand_in, const u8 *bytes,
		   size_t count);
void replica_read(struct replica *replica, const struct stand_in *stand_in, u8 *bytes,
		  size_t count);

#endif
