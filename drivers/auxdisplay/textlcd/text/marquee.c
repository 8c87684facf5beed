// SPDX-License-Identifier: GPL-2.0
/* Works out how far an overlong text has slid, and when it starts from the beginning. */
#include "marquee.h"

static bool same_cell(const struct textlcd_marquee *marquee, unsigned int old,
		      const struct textlcd_strip *strip, unsigned int new)
{
	return marquee->text[old] == (u16)*textlcd_strip_cell(strip, new);
}

/*
 * Whether three quarters of the text are unchanged, so that it should slide on and not
 * start again. A number that gains a digit moves all that follows it, so cells are
 * paired from the left up to the best point, and from the right after it.
 */
static bool is_same_text(const struct textlcd_marquee *marquee, const struct textlcd_strip *strip)
{
	unsigned int old = marquee->length, new = strip->width + strip->excess;
	unsigned int pairs = min(old, new), most = 0, from_left = 0, i;

	for (i = 0; i < pairs; i++) {
		from_left += same_cell(marquee, i, strip, i);
		most += same_cell(marquee, old - pairs + i, strip, new - pairs + i);
		most = max(most, from_left);
	}
	return strip->excess && 4 * most >= 3 * max(old, new);
}

unsigned int textlcd_marquee_offset(const struct textlcd_marquee *marquee,
				    const struct textlcd_strip *strip)
{
	if (marquee->step <= TEXTLCD_MARQUEE_PAUSE || !is_same_text(marquee, strip))
		return 0;
	return min_t(unsigned int, marquee->step - TEXTLCD_MARQUEE_PAUSE, strip->excess);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_marquee_offset);

void textlcd_marquee_step(struct textlcd_marquee *marquee, const struct textlcd_strip *strip)
{
	bool same = is_same_text(marquee, strip);
	unsigned int i;

	/* One step may catch a program half way through rewriting the same text. */
	if (!same && !marquee->text_differed) {
		marquee->text_differed = true;
		return;
	}
	/* The step that first saw the new text counts as the first of its pause. */
	if (!same)
		marquee->step = 1;
	marquee->text_differed = false;
	marquee->length = strip->width + strip->excess;
	for (i = 0; i < marquee->length; i++)
		marquee->text[i] = *textlcd_strip_cell(strip, i);

	if (!strip->excess || ++marquee->step > strip->excess + 2 * TEXTLCD_MARQUEE_PAUSE)
		marquee->step = 0;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_marquee_step);
