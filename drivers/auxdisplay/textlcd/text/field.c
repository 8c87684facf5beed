// SPDX-License-Identifier: GPL-2.0
/* Keeps the text that does not fit in a field, and slides it through the field. */
#include "field.h"

/*
 * Finds a record for the open field: the one that had the same cells, or else a new one. At
 * the limit it reuses one that has ended. Returns NULL if there is none to be had.
 */
static struct textlcd_field *find_record(struct textlcd_fields *fields)
{
	struct textlcd_field *field, *ended = NULL;
	unsigned int count = 0;

	for (field = fields->list; field; field = field->next, count++) {
		if (field->cells == fields->open_cells)
			return field;
		if (!field->excess)
			ended = field;
	}
	if (count == TEXTLCD_MAX_FIELDS)
		return ended;

	field = kzalloc(sizeof(*field), GFP_KERNEL_ACCOUNT);
	if (field) {
		field->next = fields->list;
		fields->list = field;
	}
	return field;
}

/* Fills the open field's overhang from index @first up to @end. */
static u32 *append_overhang(struct textlcd_fields *fields, u32 cell, unsigned int first,
			    unsigned int end)
{
	struct textlcd_field *field = find_record(fields);

	if (!field)
		return NULL;

	field->cells = fields->open_cells;
	field->width = fields->open_width;
	while (field->excess < first)
		field->overhang[field->excess++] = TEXTLCD_EMPTY;
	memset32(&field->overhang[first], cell, end - first);
	field->excess = end;
	fields->any_slides = true;
	return &field->overhang[end - 1];
}

u32 *textlcd_fields_append(struct textlcd_fields *fields, u32 cell, unsigned int count)
{
	unsigned int first = fields->open_length, width = fields->open_width;
	unsigned int end = min_t(unsigned int, first + count, TEXTLCD_MARQUEE_CELLS);

	if (first == end)
		return NULL;
	fields->open_length = end;

	if (first < width)
		memset32(&fields->open_cells[first], cell, min(end, width) - first);
	if (end <= width)
		return &fields->open_cells[end - 1];

	/* Spaces at the end of a field must not make it slide, so they wait for more text. */
	if (cell == TEXTLCD_EMPTY)
		return NULL;
	return append_overhang(fields, cell, max(first, width) - width, end - width);
}

void textlcd_fields_end(struct textlcd_fields *fields, const u32 *cells, unsigned int count)
{
	struct textlcd_field *field;
	unsigned int any_excess = 0;

	if (!fields->any_slides)
		return;

	for (field = fields->list; field; field = field->next) {
		if (field->cells < cells + count && field->cells + field->width > cells)
			field->excess = 0;
		any_excess |= field->excess;
	}
	fields->any_slides = any_excess;
}

static void free_field(struct textlcd_field **link)
{
	struct textlcd_field *field = *link;

	*link = field->next;
	kfree(field);
}

void textlcd_fields_slide(struct textlcd_fields *fields)
{
	struct textlcd_field **link = &fields->list;

	while (*link) {
		struct textlcd_strip strip = textlcd_field_strip(*link);

		/* The field has ended, and a step has passed without its text coming back. */
		if (!strip.excess && (*link)->marquee.text_differed) {
			free_field(link);
			continue;
		}
		textlcd_marquee_step(&(*link)->marquee, &strip);
		link = &(*link)->next;
	}
}

void textlcd_fields_free(struct textlcd_fields *fields)
{
	while (fields->list)
		free_field(&fields->list);
}
