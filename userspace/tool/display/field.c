// SPDX-License-Identifier: GPL-2.0
/* Turns --row, --column, --width and --align into a field: the cells that a command draws on. */
#include "../options.h"
#include "field.h"

struct placement placement;

struct field field_of_whole(const struct display *display)
{
	return (struct field){ .rows = display->rows, .width = display->columns, .to_edge = true };
}

static enum alignment parse_alignment(const char *name)
{
	if (equal(name, "left"))
		return ALIGN_LEFT;
	if (equal(name, "center") || equal(name, "centre"))
		return ALIGN_CENTER;
	if (equal(name, "right"))
		return ALIGN_RIGHT;
	refuse("--align takes left, center or right, not '%s'", name);
}

struct field field_from_options(const struct display *display, enum alignment fallback)
{
	int row = number_option("--row", placement.row, 1, display->rows, 1) - 1;
	int column = number_option("--column", placement.column, 1, display->columns, 1) - 1;
	int room = display->columns - column;

	return (struct field){
		.row = row,
		.column = column,
		.rows = display->rows - row,
		.width = number_option("--width", placement.width, 1, room, room),
		.alignment = placement.align ? parse_alignment(placement.align) : fallback,
		.to_edge = !placement.width,
	};
}

int field_indent(const struct field *field, int width)
{
	int spare = field->width - width;

	if (spare < 0 || field->alignment == ALIGN_START || field->alignment == ALIGN_LEFT)
		return 0;
	return field->alignment == ALIGN_CENTER ? spare / 2 : spare;
}
