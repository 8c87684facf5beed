// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display.h"
#include "hardware/node.h"
#include "text.h"

#define SAVE_CURSOR "\0337"
#define RESTORE_CURSOR "\0338"
#define SELECT_UTF8 "\033%G"
#define SELECT_RAW "\033%@"

struct placement placement;

void display_missing(const char *reason)
{
	fail("%s: %s. To find out why, run: textlcd doctor", device_path, reason);
}

const char *display_sysfs(void)
{
	struct stat status;

	if (stat(device_path, &status) || !S_ISCHR(status.st_mode))
		return NULL;
	return format("/sys/dev/char/%u:%u", major(status.st_rdev), minor(status.st_rdev));
}

const char *display_attributes(void)
{
	const char *name = basename(realpath(display_sysfs() ?: "", NULL) ?: "");

	if (exists(format("%s/%s/columns", MISC_CLASS, name)))
		return format("%s/%s", MISC_CLASS, name);
	/* Built on the kernel's charlcd core, the driver puts them on its own device. */
	for (const struct node *node = nodes(); node && equal(name, "lcd"); node = node->next)
		if (node->device && exists(format("%s/columns", node->device)))
			return node->device;
	return NULL;
}

struct display display_find(void)
{
	struct display display = { display_sysfs() };

	if (!exists(device_path))
		display_missing(strerror(errno));
	if (display.sysfs) {
		display.columns = atoi(attribute(display.sysfs, "columns"));
		display.rows = atoi(attribute(display.sysfs, "rows"));
	}
	if (display.columns < 1 || display.columns > MAX_COLUMNS || display.rows < 1 ||
	    display.rows > MAX_ROWS)
		display_missing("not a display run by textlcd's own front end");
	return display;
}

int display_open(int flags)
{
	int fd = open(device_path, flags);

	if (fd < 0)
		display_missing(strerror(errno));
	return fd;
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

struct field field_from_options(const struct display *display, enum alignment usual)
{
	int row = number_option("--row", placement.row, 1, display->rows, 1) - 1;
	int column = number_option("--column", placement.column, 1, display->columns, 1) - 1;
	int room = display->columns - column;

	return (struct field){
		.row = row,
		.column = column,
		.rows = display->rows - row,
		.width = number_option("--width", placement.width, 1, room, room),
		.alignment = placement.align ? parse_alignment(placement.align) : usual,
		.to_edge = !placement.width,
	};
}

int field_indent(const struct field *field, int width)
{
	int spare = field->width - width;

	if (spare < 0 || field->alignment == ALIGN_LEFT)
		return 0;
	return field->alignment == ALIGN_CENTER ? spare / 2 : spare;
}

void drawing_bytes(struct drawing *drawing, const char *bytes, size_t length)
{
	if (length > sizeof(drawing->bytes) - drawing->length)
		refuse("that is more than the %d bytes of one write", ATOMIC_WRITE_BYTES);
	memcpy(drawing->bytes + drawing->length, bytes, length);
	drawing->length += length;
}

void drawing_string(struct drawing *drawing, const char *string)
{
	drawing_bytes(drawing, string, strlen(string));
}

void drawing_repeat(struct drawing *drawing, const char *string, int times)
{
	while (times-- > 0)
		drawing_string(drawing, string);
}

void drawing_begin(struct drawing *drawing)
{
	*drawing = (struct drawing){};
	drawing_string(drawing, SAVE_CURSOR);
}

void drawing_use_utf8(struct drawing *drawing, const struct display *display)
{
	drawing->back_to_raw = attribute_is(display->sysfs, "encoding", "raw");
	if (drawing->back_to_raw)
		drawing_string(drawing, SELECT_UTF8);
}

void drawing_move(struct drawing *drawing, int row, int column)
{
	drawing_string(drawing, format("\033[%d;%dH", row + 1, column + 1));
}

void drawing_text(struct drawing *drawing, const wchar_t *text, int max_cells)
{
	char bytes[UTF8_MAX_BYTES];

	for (; *text; text++) {
		max_cells -= text_takes_cell(*text);
		if (max_cells < 0)
			break;
		drawing_bytes(drawing, bytes, text_encode(*text, bytes));
	}
}

void drawing_line(struct drawing *drawing, const struct field *field, int row, const wchar_t *text)
{
	int width = text_width(text);
	int indent = field_indent(field, width);

	drawing_move(drawing, field->row + row, field->column);
	/* Blanks would not reach the rest of a marquee, which lies beyond the edge. */
	if (field->to_edge)
		drawing_string(drawing, "\033[K");
	drawing_repeat(drawing, " ", indent);
	drawing_text(drawing, text, field->width);
	if (!field->to_edge)
		drawing_repeat(drawing, " ", field->width - indent - width);
}

void drawing_send(struct drawing *drawing)
{
	int fd;

	if (drawing->back_to_raw)
		drawing_string(drawing, SELECT_RAW);
	drawing_string(drawing, RESTORE_CURSOR);

	/* Only now, because the first open for writing clears the greeting. */
	fd = display_open(O_WRONLY);
	if (write(fd, drawing->bytes, drawing->length) != (ssize_t)drawing->length)
		display_missing(strerror(errno));
	if (fsync(fd))
		display_missing(errno != EIO ? strerror(errno) :
				"the display does not answer; it shows this once it does");
	close(fd);
}
