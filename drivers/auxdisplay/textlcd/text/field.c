// SPDX-License-Identifier: GPL-2.0
#include "edit.h"
#include "field.h"

void textlcd_field_open(struct textlcd_screen *screen, int width)
{
	int columns = min_t(int, screen->geometry.columns, textlcd_screen_width(screen));
	int x, y;

	textlcd_field_close(screen);
	textlcd_screen_make_way(screen);
	x = screen->cursor.x;
	y = screen->cursor.y;
	if (x < 0 || x >= columns || y >= screen->geometry.rows)
		return;

	textlcd_edit_erase(screen, y, x, width ? min(x + width, columns) - 1 : INT_MAX);
	width = min(width ?: columns, columns - x);
	textlcd_screen_move(screen, x + width, y);
	screen->cursor.at_edge = x + width == textlcd_screen_width(screen);
	screen->open_field = (struct textlcd_place){ .x = x, .y = y, .width = width };
	screen->open_length = 0;
}

/* The one that was last in the open field's place, a new one, or one that has ended. */
static struct textlcd_field *find_field(struct textlcd_screen *screen)
{
	const struct textlcd_place *place = &screen->open_field;
	struct textlcd_field *field, *ended = NULL;
	unsigned int count = 0;

	for (field = screen->fields; field; field = field->next, count++) {
		if (field->place.x == place->x && field->place.y == place->y)
			return field;
		if (!field->excess)
			ended = field;
	}
	if (count == TEXTLCD_MAX_FIELDS)
		return ended;

	field = kzalloc(sizeof(*field), GFP_KERNEL_ACCOUNT);
	if (field) {
		field->next = screen->fields;
		screen->fields = field;
	}
	return field;
}

u32 *textlcd_field_append(struct textlcd_screen *screen, u32 cell)
{
	const struct textlcd_place *place = &screen->open_field;
	unsigned int index = screen->open_length;
	struct textlcd_field *field;
	u32 *target;

	if (index == TEXTLCD_MARQUEE_CELLS)
		return NULL;
	screen->open_length++;

	if (index < place->width) {
		target = textlcd_screen_line_cell(screen, place->y, place->x + index);
	} else {
		/* Blanks at its end do not make it slide. */
		field = cell == TEXTLCD_BLANK ? NULL : find_field(screen);
		if (!field)
			return NULL;
		field->place = *place;
		while (field->excess <= index - place->width)
			field->overhang[field->excess++] = TEXTLCD_BLANK;
		target = &field->overhang[index - place->width];
	}
	*target = cell;
	return target;
}

void textlcd_fields_end(struct textlcd_screen *screen, int y, int first, int last)
{
	struct textlcd_field *field;

	for (field = screen->fields; field; field = field->next)
		if (field->place.y == y && field->place.x <= last &&
		    field->place.x + field->place.width > first)
			field->excess = 0;
}

struct textlcd_strip textlcd_field_strip(struct textlcd_screen *screen,
					 const struct textlcd_field *field)
{
	return (struct textlcd_strip){
		.cells = textlcd_screen_line_cell(screen, field->place.y, field->place.x),
		.width = field->place.width,
		.overhang = field->overhang,
		.excess = field->excess,
	};
}

static void drop(struct textlcd_field **link)
{
	struct textlcd_field *field = *link;

	*link = field->next;
	kfree(field);
}

void textlcd_fields_slide(struct textlcd_screen *screen)
{
	struct textlcd_field **link = &screen->fields;

	while (*link) {
		struct textlcd_strip strip = textlcd_field_strip(screen, *link);

		if (!strip.excess && (*link)->marquee.missed) {
			drop(link);
			continue;
		}
		textlcd_marquee_step(&(*link)->marquee, &strip);
		link = &(*link)->next;
	}
}

void textlcd_fields_free(struct textlcd_screen *screen)
{
	while (screen->fields)
		drop(&screen->fields);
}
