// SPDX-License-Identifier: GPL-2.0
/*
 * A drawing collects text and escape sequences for one write to the display, so that no other
 * program's output can come between them.
 */
#include <fcntl.h>
#include <unistd.h>

#include "../files/inspect.h"
#include "../text/layout.h"
#include "drawing.h"

#define SAVE_CURSOR "\0337"
#define RESTORE_CURSOR "\0338"
/* Another program may have left the mode on in which letters stand for box-drawing lines. */
#define NO_LINE_DRAWING "\033(B"
#define ERASE_REST_OF_ROW "\033[K"
/* The driver slides the text between these, in a field of so many cells or up to the edge. */
#define SLIDE_IN_CELLS "\033[Lw%d;"
#define SLIDE_TO_EDGE "\033[Lw;"
#define END_OF_SLIDE "\033[LW"

void drawing_bytes(struct drawing *drawing, const char *bytes, size_t length)
{
	if (length > sizeof(drawing->bytes) - drawing->length) {
		drawing->overflowed = true;
		return;
	}
	memcpy(drawing->bytes + drawing->length, bytes, length);
	drawing->length += length;
}

void drawing_string(struct drawing *drawing, const char *string)
{
	drawing_bytes(drawing, string, strlen(string));
}

static void add_blanks(struct drawing *drawing, int count)
{
	while (count-- > 0)
		drawing_string(drawing, " ");
}

void drawing_begin(struct drawing *drawing)
{
	*drawing = (struct drawing){};
	drawing_string(drawing, SAVE_CURSOR NO_LINE_DRAWING);
}

void drawing_use_utf8(struct drawing *drawing, const struct display *display)
{
	drawing->back_to_raw = attribute_is(display->sysfs, "encoding", "raw");
	if (drawing->back_to_raw)
		drawing_string(drawing, SELECT_UTF8);
}

void drawing_move(struct drawing *drawing, int row, int column)
{
	char sequence[32];

	snprintf(sequence, sizeof(sequence), "\033[%d;%dH", row + 1, column + 1);
	drawing_string(drawing, sequence);
}

static void add_text(struct drawing *drawing, const wchar_t *text, int max_cells)
{
	char bytes[UTF8_MAX_BYTES];

	for (; *text; text++) {
		max_cells -= text_cells(*text);
		if (max_cells < 0)
			break;
		if (text_is_glyph(*text))
			drawing_bytes(drawing, &(char){ *text - FIRST_GLYPH_CHAR }, 1);
		else
			drawing_bytes(drawing, bytes, text_encode(*text, bytes));
	}
}

void drawing_line(struct drawing *drawing, const struct field *field, int row, const wchar_t *text)
{
	int width = text_width(text);
	int indent = field_indent(field, width);

	drawing_move(drawing, field->row + row, field->column);
	/* A row that slides has text beyond the edge too, which blanks would not overwrite. */
	if (field->to_edge)
		drawing_string(drawing, ERASE_REST_OF_ROW);
	add_blanks(drawing, indent);
	add_text(drawing, text, field->width);
	if (!field->to_edge)
		add_blanks(drawing, field->width - indent - width);
}

static void add_sliding(struct drawing *drawing, const struct field *field, int row,
			const wchar_t *text)
{
	char in_cells[32];

	snprintf(in_cells, sizeof(in_cells), SLIDE_IN_CELLS, field->width);
	drawing_move(drawing, field->row + row, field->column);
	drawing_string(drawing, field->to_edge ? SLIDE_TO_EDGE : in_cells);
	add_text(drawing, text, MAX_SLIDING_CELLS);
	drawing_string(drawing, END_OF_SLIDE);
}

void drawing_prose(struct drawing *drawing, const struct field *field, int row,
		   const wchar_t *text, enum long_text if_long)
{
	int max_cells = if_long == SLIDE_IF_LONG ? MAX_SLIDING_CELLS : field->width;
	/* Cut first, so that what is lost is the end of the sentence. */
	wchar_t *cut = layout_cut(text, max_cells);
	bool right_to_left;
	wchar_t *shown = layout_reorder(cut, &right_to_left);
	struct field aligned = *field;

	if (field->alignment == ALIGN_START && right_to_left)
		aligned.alignment = ALIGN_RIGHT;
	if (text_width(shown) <= field->width)
		drawing_line(drawing, &aligned, row, shown);
	else
		add_sliding(drawing, field, row, shown);
	free(shown);
	free(cut);
}

void drawing_end(struct drawing *drawing)
{
	if (drawing->back_to_raw)
		drawing_string(drawing, SELECT_RAW);
	if (!drawing->moves_cursor)
		drawing_string(drawing, RESTORE_CURSOR);
}

bool drawing_fits(const struct drawing *drawing)
{
	struct drawing ended = *drawing;

	drawing_end(&ended);
	if (ended.overflowed)
		complain("that is more than the %d bytes of one write", ATOMIC_WRITE_BYTES);
	return !ended.overflowed;
}

void drawing_write(struct drawing *drawing, int fd)
{
	if (!drawing_fits(drawing))
		exit(EXIT_BAD_INPUT);
	drawing_end(drawing);
	if (write(fd, drawing->bytes, drawing->length) != (ssize_t)drawing->length)
		display_fail(strerror(errno));
}

void drawing_send(struct drawing *drawing)
{
	const char *of_pages = getenv(PAGES_VARIABLE);
	int fd;

	if (of_pages && same_file(of_pages, device_path))
		complain("pages draws over this; print it instead, with echo or bar --text");

	/* Opening clears the boot greeting, so it is put off until the input has proved good. */
	if (!drawing_fits(drawing))
		exit(EXIT_BAD_INPUT);
	fd = display_open(O_WRONLY);
	drawing_write(drawing, fd);
	display_sync(fd);
	close(fd);
}
