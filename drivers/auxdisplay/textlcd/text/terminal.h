/* SPDX-License-Identifier: GPL-2.0 */
/* Cuts one writer's byte stream into characters, controls and escape sequences. */
#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include "sniffer.h"

/* The most that a sequence may have between ESC[ or ESC[L and its last byte. */
#define TEXTLCD_SEQUENCE_BYTES	32
/* The most that is skipped of a sequence that is only dropped, such as a window title. */
#define TEXTLCD_SKIPPED_BYTES	1024

/**
 * struct textlcd_terminal - a parser's state; all zeroes to begin with
 * @state: the kind of sequence that has been begun, if any
 * @length: how many bytes that sequence has so far
 * @pending: the first of those bytes
 * @sniffer: watches for text in the wrong encoding
 * @page: the page that it writes to in place of the shared screen, or NULL
 */
struct textlcd_terminal {
	u8 state;
	u16 length;
	u8 pending[TEXTLCD_SEQUENCE_BYTES];
	struct textlcd_sniffer sniffer;
	struct textlcd_screen *page;
};

/* Returns how many bytes it took, which is fewer only if it cannot have a page. */
size_t textlcd_terminal_write(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			      const u8 *bytes, size_t count);
/* Ends the stream, and takes its page away. */
void textlcd_terminal_finish(struct textlcd_terminal *terminal, struct textlcd_screen *screen);

#endif
