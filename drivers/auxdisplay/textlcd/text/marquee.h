/* SPDX-License-Identifier: GPL-2.0 */
/* A marquee slides a text that is too long for its place: a whole row, or a field. */
#ifndef TEXTLCD_MARQUEE_H
#define TEXTLCD_MARQUEE_H

#include "cell.h"

/* The longest text that can slide, in cells. */
#define TEXTLCD_MARQUEE_CELLS	256
/* How many extra steps the text stands still at each end, so that it can be read. */
#define TEXTLCD_MARQUEE_PAUSE	3

/**
 * struct textlcd_strip - a text that may be too long for its place
 * @cells: the part that fits
 * @width: the length of @cells
 * @overhang: the part that does not
 * @excess: the length of @overhang
 */
struct textlcd_strip {
	const u32 *cells;
	unsigned int width;
	const u32 *overhang;
	unsigned int excess;
};

/**
 * struct textlcd_marquee - the motion of one strip
 * @text: the strip at the last step, to see whether a rewritten text is still the same one.
 *	  The low 16 bits of each cell are enough for that
 * @length: the length of @text
 * @step: steps since it was last at its start
 * @text_differed: the last step found another text in the strip
 */
struct textlcd_marquee {
	u16 text[TEXTLCD_MARQUEE_CELLS];
	u16 length;
	u16 step;
	bool text_differed;
};

static inline const u32 *textlcd_strip_cell(const struct textlcd_strip *strip, unsigned int index)
{
	return index < strip->width ? &strip->cells[index] : &strip->overhang[index - strip->width];
}

/* The index of the first cell of @strip that is visible. */
unsigned int textlcd_marquee_offset(const struct textlcd_marquee *marquee,
				    const struct textlcd_strip *strip);
void textlcd_marquee_step(struct textlcd_marquee *marquee, const struct textlcd_strip *strip);

#endif
