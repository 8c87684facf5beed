/* SPDX-License-Identifier: GPL-2.0 */
/* A frame is the bytes that make /dev/lcd show one snapshot of textlcd adopt's emulated LCD. */
#ifndef ADOPT_FRAME_H
#define ADOPT_FRAME_H

#include "characters.h"

/* The driver never interleaves a write of up to this size with another. */
#define MAX_FRAME_BYTES	4096

struct frame_settings {
	int program_rom;	/* a ROM, or ROM_LATIN_1 */
	enum textlcd_rom display_rom;
	bool utf8;	/* the display's encoding, which a frame leaves as it is */
	bool on_page;	/* it goes to a page: a private screen that covers the shared one */
};

struct frame {
	u8 bytes[MAX_FRAME_BYTES];
	size_t length;
};

void frame_build(struct frame *frame, const struct picture *picture,
		 const struct frame_settings *settings);

#endif
