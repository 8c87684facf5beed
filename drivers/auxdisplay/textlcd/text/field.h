/* SPDX-License-Identifier: GPL-2.0 */
/* A field is a few cells of a row, whose text slides if it is too long for them. */
#ifndef TEXTLCD_FIELD_H
#define TEXTLCD_FIELD_H

#include "marquee.h"

/* The most fields that slide at once on a screen. Any further one is cut short. */
#define TEXTLCD_MAX_FIELDS	16

/**
 * struct textlcd_field - a field whose text is too long
 * @next: the next in its screen's list
 * @cells: its place among the screen's cells, which hold the text that fits
 * @width: how many cells that is
 * @excess: the length of @overhang. It is 0 once the field has ended; the field is then kept
 *	    for a step or two, so that a program that writes it again does not restart it
 * @overhang: the text that does not fit
 * @marquee: how far it has slid
 */
struct textlcd_field {
	struct textlcd_field *next;
	const u32 *cells;
	unsigned int width;
	unsigned int excess;
	u32 overhang[TEXTLCD_MARQUEE_CELLS];
	struct textlcd_marquee marquee;
};

/**
 * struct textlcd_fields - the fields of one screen
 * @list: those that are too long. A field whose text fits needs no record
 * @any_slides: false only if every field in @list has ended
 * @open_cells: the cells of the field that text now goes to, or NULL if none is open
 * @open_width: how many cells that field has
 * @open_length: how much text it has been given
 * @opened_by: identifies the writer that opened it; only ever compared
 */
struct textlcd_fields {
	struct textlcd_field *list;
	bool any_slides;
	u32 *open_cells;
	unsigned int open_width;
	unsigned int open_length;
	const void *opened_by;
};

static inline void textlcd_fields_open(struct textlcd_fields *fields, u32 *cells,
				       unsigned int width)
{
	fields->open_cells = cells;
	fields->open_width = width;
	fields->open_length = 0;
}

static inline void textlcd_fields_close(struct textlcd_fields *fields)
{
	fields->open_cells = NULL;
}

static inline struct textlcd_strip textlcd_field_strip(const struct textlcd_field *field)
{
	return (struct textlcd_strip){
		.cells = field->cells,
		.width = field->width,
		.overhang = field->overhang,
		.excess = field->excess,
	};
}

/* Adds @count copies of @cell to the open field. Returns the last, or NULL if it was dropped. */
u32 *textlcd_fields_append(struct textlcd_fields *fields, u32 cell, unsigned int count);
/* Ends every field that has any of these cells, because they are being changed. */
void textlcd_fields_end(struct textlcd_fields *fields, const u32 *cells, unsigned int count);
/* Moves each field's text on by one step, and frees the fields that have ended. */
void textlcd_fields_slide(struct textlcd_fields *fields);
void textlcd_fields_free(struct textlcd_fields *fields);

#endif
