/* SPDX-License-Identifier: GPL-2.0 */
/* Notices text that is in another encoding than the screen's. It changes nothing that shows. */
#ifndef TEXTLCD_SNIFFER_H
#define TEXTLCD_SNIFFER_H

#include "screen.h"

/**
 * struct textlcd_sniffer - what one writer's text has been like; all zeroes to begin with
 * @recent: its last bytes, the newest lowest
 * @has_utf16_mark: it began with UTF-16's byte-order mark
 * @not_utf8: it has had a byte that UTF-8 cannot have
 * @has_utf8: it has had a character in UTF-8 that the display can show
 * @misses: how many it has had that the display cannot show
 * @length: how much of @sequence there is
 * @sequence: what may be the start of a character in UTF-8
 */
struct textlcd_sniffer {
	u64 recent;
	bool has_utf16_mark;
	bool not_utf8;
	bool has_utf8;
	u8 misses;
	u8 length;
	u8 sequence[4];
};

/* The slow part of textlcd_sniff(), which plain ASCII never needs. */
void textlcd_sniff_closely(struct textlcd_sniffer *sniffer, struct textlcd_screen *screen);

/* Takes a byte that is no part of an escape sequence, and may change the screen's hint. */
static inline void textlcd_sniff(struct textlcd_sniffer *sniffer, struct textlcd_screen *screen,
				 u8 byte)
{
	sniffer->recent = sniffer->recent << 8 | byte;
	/* Only a 0, or a byte beyond ASCII among the last two, can change the hint. */
	if (!byte || sniffer->recent & 0x8080)
		textlcd_sniff_closely(sniffer, screen);
}

#endif
