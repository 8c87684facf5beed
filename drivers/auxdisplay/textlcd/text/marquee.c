// SPDX-License-Identifier: GPL-2.0
#include "marquee.h"

unsigned int textlcd_marquee_offset(const struct textlcd_marquee *marquee, u32 text,
				    unsigned int overhang)
{
	if (text != marquee->text)
		return 0;
	return clamp_t(int, marquee->step - TEXTLCD_MARQUEE_PAUSE, 0, overhang);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_marquee_offset);

void textlcd_marquee_step(struct textlcd_marquee *marquee, u32 text, unsigned int overhang)
{
	/* One step may catch a program half way through rewriting the same text. */
	if (text != marquee->text && !marquee->missed) {
		marquee->missed = true;
		return;
	}
	if (text != marquee->text) {
		/* The missed step was the first of the new text's pause. */
		marquee->text = text;
		marquee->step = 1;
	}
	marquee->missed = false;
	if (!overhang || ++marquee->step > overhang + 2 * TEXTLCD_MARQUEE_PAUSE)
		marquee->step = 0;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_marquee_step);
