/* SPDX-License-Identifier: GPL-2.0 */
/* The display behind --device, and drawing on it in one write. */
#ifndef TOOL_DISPLAY_H
#define TOOL_DISPLAY_H

#include <wchar.h>

#include "common.h"

#define MISC_CLASS	"/sys/class/misc"

/* The driver never interleaves a write of up to this size with another. */
#define ATOMIC_WRITE_BYTES	4096

struct display {
	const char *sysfs;
	int columns, rows;
};

enum alignment { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* The cells that a command may draw on, counted from 0. */
struct field {
	int row, column, rows, width;
	enum alignment alignment;
	bool to_edge;	/* no width was asked for */
};

struct placement {
	const char *row, *column, *width, *align;
};

extern struct placement placement;

#define ROW_OPTION	{ "row", 'r', "N", "the row, from 1 (default 1)", &placement.row }
#define COLUMN_OPTION	{ "column", 'c', "N", "the column, from 1 (default 1)", &placement.column }
#define WIDTH_OPTION	{ "width", 'w', "N", "the cells to fill (default: to the right edge)", \
			  &placement.width }
#define ALIGN_OPTION(usual) \
	{ "align", 'a', "WHERE", "left, center or right (default " usual ")", &placement.align }

struct drawing {
	char bytes[ATOMIC_WRITE_BYTES];
	size_t length;
	bool back_to_raw;
};

/* The sysfs directory of the character device at device_path, or NULL. */
const char *display_sysfs(void);

/* The directory with the display's attributes, or NULL if textlcd does not run it. */
const char *display_attributes(void);

[[gnu::noreturn]] void display_missing(const char *reason);

/* These end the program if there is no such display. */
struct display display_find(void);
int display_open(int flags);

struct field field_from_options(const struct display *display, enum alignment usual);

/* The blank cells to the left of something @width wide. */
int field_indent(const struct field *field, int width);

/* Begin and send leave the cursor and the encoding as other programs had them. */
void drawing_begin(struct drawing *drawing);
void drawing_use_utf8(struct drawing *drawing, const struct display *display);
void drawing_move(struct drawing *drawing, int row, int column);
void drawing_bytes(struct drawing *drawing, const char *bytes, size_t length);
void drawing_string(struct drawing *drawing, const char *string);
void drawing_repeat(struct drawing *drawing, const char *string, int times);
void drawing_text(struct drawing *drawing, const wchar_t *text, int max_cells);

/* Fills a row of @field, counted from its top, with aligned @text and blanks. */
void drawing_line(struct drawing *drawing, const struct field *field, int row, const wchar_t *text);
void drawing_send(struct drawing *drawing);

#endif
