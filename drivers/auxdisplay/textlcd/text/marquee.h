/* SPDX-License-Identifier: GPL-2.0 */
/* How far a row or a field that is too long has slid. */
#ifndef TEXTLCD_MARQUEE_H
#define TEXTLCD_MARQUEE_H

#include "../base/portable.h"

/* The most cells that slide. */
#define TEXTLCD_MARQUEE_CELLS	256
/* The extra steps that they rest at each end. */
#define TEXTLCD_MARQUEE_PAUSE	3

/**
 * struct textlcd_strip - a text that may be too long for its place
 * @cells: the part that fits
 * @width: how long that is
 * @overhang: the part that does not
 * @excess: how long that is
 */
struct textlcd_strip {
	const u32 *cells;
	unsigned int width;
	const u32 *overhang;
	unsigned int excess;
};

/**
 * struct textlcd_marquee - the motion of one strip
 * @text: its cells at the last step, in the 16 bits that tell most of them apart
 * @length: how many there were
 * @step: steps since it was last at its start
 * @missed: the last step found another text there
 */
struct textlcd_marquee {
	u16 text[TEXTLCD_MARQUEE_CELLS];
	u16 length;
	u16 step;
	bool missed;
};

static inline const u32 *textlcd_strip_cell(const struct textlcd_strip *strip, unsigned int index)
{
	return index < strip->width ? &strip->cells[index] : &strip->overhang[index - strip->width];
}

unsigned int textlcd_marquee_offset(const struct textlcd_marquee *marquee,
				    const struct textlcd_strip *strip);
void textlcd_marquee_step(struct textlcd_marquee *marquee, const struct textlcd_strip *strip);

#endif
