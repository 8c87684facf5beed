// SPDX-License-Identifier: GPL-2.0
/* Finds and draws the glyph of a pictograph, such as a sun or a bell. */
#include "paint.h"
#include "sign-data.h"
#include "unicode.h"
#include "utf8.h"

/* Pictographs begin with the arrows. Skipping all lower characters saves a long search. */
#define FIRST_SIGN	0x2190

bool textlcd_sign_draw(u32 ch, u8 *rows)
{
	const struct sign_strip *strip;
	char utf8[5] = "";
	unsigned int i;

	if (ch < FIRST_SIGN)
		return false;

	textlcd_utf8_encode(ch, (u8 *)utf8);
	for (strip = signs; strip < signs + ARRAY_SIZE(signs); strip++) {
		for (i = 0; i < SIGNS_PER_STRIP && strip->labels[i]; i++) {
			if (strstr(strip->labels[i], utf8)) {
				textlcd_paint(strip->rows, i * GLYPH_PITCH, rows);
				return true;
			}
		}
	}
	return false;
}
