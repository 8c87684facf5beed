// SPDX-License-Identifier: GPL-2.0
/*
 * Finds where characters and escape sequences end in a command's output, so that the live
 * view never draws in the middle of one, and notices those that may erase what it drew.
 */

#include <string.h>

#include "output.h"

/* The last bytes of ESC[ sequences that erase, set a scroll region, or may swap screens. */
#define DAMAGING_ENDS	"Jrhl"
/* ESC c resets the terminal. */
#define RESET_END	'c'

/* In UTF-8, a first byte from 0xc0, 0xe0 or 0xf0 up is followed by one, two or three more. */
static void follow_utf8(struct output *output, unsigned char byte)
{
	bool starts = byte >= 0xc0, continues = !starts && byte >= 0x80;

	if (starts)
		output->utf8_bytes_due = 1 + (byte >= 0xe0) + (byte >= 0xf0);
	else if (continues && output->utf8_bytes_due)
		output->utf8_bytes_due--;
	else
		output->utf8_bytes_due = 0;
}

/* A plain sequence ends at its first byte from '0' up, and one after ESC[ from '@' up. */
enum damage output_follow(struct output *output, unsigned char byte)
{
	follow_utf8(output, byte);

	if (byte == '\033') {
		output->place = AFTER_ESCAPE;
	} else if (output->place == AFTER_ESCAPE && byte == '[') {
		output->place = IN_CONTROL_SEQUENCE;
	} else if (output->place == AFTER_ESCAPE && byte >= '0') {
		output->place = IN_TEXT;
		if (byte == RESET_END)
			return DAMAGE_TO_LAYOUT;
	} else if (output->place == IN_CONTROL_SEQUENCE && byte >= '@') {
		output->place = IN_TEXT;
		if (strchr(DAMAGING_ENDS, byte))
			return DAMAGE_TO_PICTURE;
	}
	return DAMAGE_NONE;
}

bool output_can_be_interrupted(const struct output *output)
{
	return output->place == IN_TEXT && !output->utf8_bytes_due;
}
