/* SPDX-License-Identifier: GPL-2.0 */
/* How far a row that is too long has slid. */
#ifndef TEXTLCD_MARQUEE_H
#define TEXTLCD_MARQUEE_H

#include "../base/portable.h"

/* The extra steps that a row rests at each end. */
#define TEXTLCD_MARQUEE_PAUSE	3

/**
 * struct textlcd_marquee - the motion of one row
 * @text: a hash of the text in motion
 * @step: steps since it was last at its start
 * @missed: the last step found another text in the row
 */
struct textlcd_marquee {
	u32 text;
	u16 step;
	bool missed;
};

/* @text is a hash of the row as it is now, and @overhang what does not fit. */
unsigned int textlcd_marquee_offset(const struct textlcd_marquee *marquee, u32 text,
				    unsigned int overhang);
void textlcd_marquee_step(struct textlcd_marquee *marquee, u32 text, unsigned int overhang);

#endif
