/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The live view draws the display on the same terminal that a command writes to. This follows
 * the command's output, to tell when the view may draw and when it has to draw again.
 */
#ifndef OUTPUT_H
#define OUTPUT_H

#include <stdbool.h>

/* All zero at the start. */
struct output {
	enum { IN_TEXT, AFTER_ESCAPE, IN_CONTROL_SEQUENCE } place;
	int utf8_bytes_due;
};

/* What a byte of the command's may have done to the viewer's part of the terminal. */
enum damage {
	DAMAGE_NONE,
	DAMAGE_TO_PICTURE,	/* it may be erased */
	DAMAGE_TO_LAYOUT,	/* the terminal was reset, with its scroll region and modes */
};

/* Call this for each byte of the command's output, in order. */
enum damage output_follow(struct output *output, unsigned char byte);

/* False in the middle of a character or an escape sequence. */
bool output_can_be_interrupted(const struct output *output);

#endif
