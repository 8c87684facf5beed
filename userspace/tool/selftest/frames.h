/* SPDX-License-Identifier: GPL-2.0 */
/* The frames that the self-test has the driver send. */
#ifndef TOOL_FRAMES_H
#define TOOL_FRAMES_H

#include "../common.h"
#include "../text/chars.h"
#include "../text/dots.h"

/* A round is a few frames, none of which overwrites another, so one look checks them all. */
#define ROUNDS 80

/* What the controller must hold. */
struct picture {
	unsigned char cells[MAX_ROWS][MAX_COLUMNS];
	unsigned char glyphs[GLYPH_SLOTS][GLYPH_ROWS];
	unsigned int slots;	/* a bit for each of @glyphs that is to be checked */
};

/* Sends a round, which is the same every time, and returns how many frames it had. */
int frames_send_round(int round, struct picture *picture);
/* Sends @picture in one frame, and returns how many microseconds that took. */
long long frames_send(const struct picture *picture);
/* Fills each row with one of @codes, which start again if the rows outnumber them. */
struct picture frames_plain_rows(const char *codes);
/* Times frames in which every cell changes, for the report. */
void frames_note_speed(void);

#endif
