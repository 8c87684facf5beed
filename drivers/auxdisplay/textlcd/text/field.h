/* SPDX-License-Identifier: GPL-2.0 */
/* Fields: a few cells of a row, whose text slides if it is too long for them. */
#ifndef TEXTLCD_FIELD_H
#define TEXTLCD_FIELD_H

#include "screen.h"

/* The most that slide at once on a screen. Any further one is cut short. */
#define TEXTLCD_MAX_FIELDS	16

/**
 * struct textlcd_field - a field that is too long; what fits is in the screen's own cells
 * @next: the screen's next
 * @place: where it is
 * @excess: how much of @overhang there is. With 0 the field has ended, and is kept for
 *	    a step or two in case a program is only writing it again
 * @overhang: the text that does not fit
 * @marquee: how far it has slid
 */
struct textlcd_field {
	struct textlcd_field *next;
	struct textlcd_place place;
	unsigned int excess;
	u32 overhang[TEXTLCD_MARQUEE_CELLS];
	struct textlcd_marquee marquee;
};

/* At the cursor. With a @width of 0 it reaches the row's end. */
void textlcd_field_open(struct textlcd_screen *screen, int width);
/* Adds to the open field. Returns where @cell went, or NULL if it was dropped. */
u32 *textlcd_field_append(struct textlcd_screen *screen, u32 cell);

static inline void textlcd_field_close(struct textlcd_screen *screen)
{
	screen->open_field.width = 0;
}

/* Ends those with a cell among the columns @first to @last of row @y. */
void textlcd_fields_end(struct textlcd_screen *screen, int y, int first, int last);
void textlcd_fields_slide(struct textlcd_screen *screen);
void textlcd_fields_free(struct textlcd_screen *screen);

struct textlcd_strip textlcd_field_strip(struct textlcd_screen *screen,
					 const struct textlcd_field *field);

#endif
