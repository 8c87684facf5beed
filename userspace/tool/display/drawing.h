/* SPDX-License-Identifier: GPL-2.0 */
/* Collecting text and escape sequences, so that they reach the display in one write. */
#ifndef TOOL_DRAWING_H
#define TOOL_DRAWING_H

#include <wchar.h>

#include "field.h"

/* The driver never interleaves a write of up to this size with another. */
#define ATOMIC_WRITE_BYTES	4096

/* The longest text that the driver can slide. */
#define MAX_SLIDING_CELLS	256

/* What becomes of text that is wider than its field. */
enum long_text { CUT_IF_LONG, SLIDE_IF_LONG };

struct drawing {
	char bytes[ATOMIC_WRITE_BYTES];
	size_t length;
	bool overflowed;	/* something was left out for lack of room */
	bool back_to_raw;	/* drawing_end() must put the display's encoding back to raw */
	bool moves_cursor;	/* drawing_end() leaves the cursor where the drawing put it */
};

/* Starts a drawing that will leave the cursor as other programs had it. */
void drawing_begin(struct drawing *drawing);
/* Puts a display whose encoding is raw in UTF-8, until the drawing ends. */
void drawing_use_utf8(struct drawing *drawing, const struct display *display);
/* @row and @column count from 0. */
void drawing_move(struct drawing *drawing, int row, int column);
void drawing_bytes(struct drawing *drawing, const char *bytes, size_t length);
void drawing_string(struct drawing *drawing, const char *string);

/* Fills a row of @field, counted from its top, with aligned @text and blanks. */
void drawing_line(struct drawing *drawing, const struct field *field, int row, const wchar_t *text);
/* The same for text that may run from right to left. */
void drawing_prose(struct drawing *drawing, const struct field *field, int row,
		   const wchar_t *text, enum long_text if_long);

/* Whether one write can take all of it. If not, this says so. */
bool drawing_fits(const struct drawing *drawing);

/* Adds what puts the cursor and the encoding back. The next two call this themselves. */
void drawing_end(struct drawing *drawing);
/* Ends it, and writes it to an open display. One that does not fit ends the program. */
void drawing_write(struct drawing *drawing, int fd);
/* Ends it, opens the display, writes it, and waits until it has been sent. */
void drawing_send(struct drawing *drawing);

#endif
