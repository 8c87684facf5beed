/* SPDX-License-Identifier: GPL-2.0 */
/* A picture is a snapshot of the LCD that textlcd adopt emulates for a program. */
#ifndef ADOPT_PICTURE_H
#define ADOPT_PICTURE_H

#include "canvas.h"

#define NO_CURSOR	(-1)

struct picture_row {
	/* From the left edge. They go on past the right edge if the line has memory there. */
	u8 codes[TEXTLCD_DDRAM_CELLS];
	int length;
	/* The cells that the program has used. The others keep what the display has in them. */
	bool owned[TEXTLCD_DDRAM_CELLS];
	int cursor;	/* its column, or NO_CURSOR */
};

struct picture {
	struct textlcd_geometry geometry;
	u8 knobs[KNOBS];	/* UNTOUCHED unless turned since the last picture */
	bool has_text;	/* false if the program has only switched the light so far */
	bool erases_all;	/* a clear, which removes other programs' text too */
	struct picture_row rows[TEXTLCD_MAX_ROWS];
	struct textlcd_modes modes;
	u8 cgram[TEXTLCD_MAX_CONTROLLERS][TEXTLCD_CGRAM_BYTES];
	u8 defined_slots[TEXTLCD_MAX_CONTROLLERS];	/* a bit for each glyph that was written */
};

void picture_take(struct picture *picture, struct canvas *canvas,
		  const struct textlcd_geometry *geometry);

#endif
