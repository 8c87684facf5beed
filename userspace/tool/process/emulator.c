// SPDX-License-Identifier: GPL-2.0
/*
 * The terminal of textlcd run. libvterm keeps its screen, and this file copies that to the
 * display.
 */
#include <fcntl.h>
#include <unistd.h>
#include <vterm.h>

#include "../display/tidy.h"
#include "emulator.h"
#include "../text/text.h"

/* What libvterm puts in the second cell of a wide character. */
#define WIDE_TAIL ((__u32)-1)
/* Further accents on a letter are dropped, so that a whole screen fits in one write. */
#define MAX_CHARS_PER_CELL 3

struct emulator {
	struct display display;
	int fd;			/* the display */
	int answer_fd;		/* the program's terminal, where its queries are answered */
	VTerm *vterm;
	bool wants_cursor;
	bool newline_held;	/* see emulator_feed() */
	bool painted_shared;	/* something was drawn on the screen that all programs share */
	/*
	 * A full-screen program asks for the alternate screen. That is shown as a page: a
	 * private screen, which the driver lays over the shared one.
	 */
	bool wants_alternate, on_page;
	/* What was last drawn on each, so that the same is not drawn again. */
	struct drawing last_shared, last_page;
};

static int on_property(VTermProp property, VTermValue *value, void *data)
{
	struct emulator *emulator = data;

	if (property == VTERM_PROP_CURSORVISIBLE)
		emulator->wants_cursor = value->boolean;
	if (property == VTERM_PROP_ALTSCREEN)
		emulator->wants_alternate = value->boolean;
	return true;
}

static void on_answer(const char *bytes, size_t count, void *data)
{
	const struct emulator *emulator = data;

	/* A program that does not read its answers loses them. */
	if (write(emulator->answer_fd, bytes, count) < 0)
		return;
}

/*
 * The terminal gives a wide character two cells, while the display gives most of them one.
 * Blanks make up the difference, so that columns stay in line.
 */
static void draw_row(struct drawing *drawing, const struct emulator *emulator, int row)
{
	VTermScreen *screen = vterm_obtain_screen(emulator->vterm);
	wchar_t line[MAX_COLUMNS * (MAX_CHARS_PER_CELL + 1) + 1] = {}, *end = line;
	struct field field = field_of_whole(&emulator->display);

	for (int column = 0; column < field.width; column++) {
		VTermPos place = { .row = row, .col = column };
		VTermScreenCell cell;

		vterm_screen_get_cell(screen, place, &cell);
		for (int i = 0; i < MAX_CHARS_PER_CELL && cell.chars[i]; i++) {
			if (cell.chars[i] == WIDE_TAIL)
				break;
			*end++ = text_is_glyph(cell.chars[i]) ? '?' : text_harmless(cell.chars[i]);
		}
		if (text_width(line) <= column)
			*end++ = ' ';
	}
	drawing_line(drawing, &field, row, line);
}

static void draw(struct drawing *drawing, const struct emulator *emulator)
{
	bool shows_cursor;
	VTermPos cursor;

	*drawing = (struct drawing){ .moves_cursor = true };
	drawing_use_utf8(drawing, &emulator->display);
	for (int row = 0; row < emulator->display.rows; row++)
		draw_row(drawing, emulator, row);
	vterm_state_get_cursorpos(vterm_obtain_state(emulator->vterm), &cursor);
	drawing_move(drawing, cursor.row, cursor.col);
	/* While a newline is held back, the cursor's place is not on the display. */
	shows_cursor = emulator->wants_cursor && !emulator->newline_held;
	drawing_string(drawing, shows_cursor ? SHOW_CURSOR : HIDE_CURSOR);
}

struct emulator *emulator_open(const struct display *display)
{
	static const VTermScreenCallbacks callbacks = { .settermprop = on_property };
	struct emulator *emulator = allocate(1, sizeof(*emulator));
	VTermScreen *screen;

	tidy_start();
	emulator->display = *display;
	emulator->fd = display_open(O_WRONLY);
	emulator->vterm = vterm_new(display->rows, display->columns);
	vterm_set_utf8(emulator->vterm, true);
	vterm_output_set_callback(emulator->vterm, on_answer, emulator);

	screen = vterm_obtain_screen(emulator->vterm);
	vterm_screen_set_callbacks(screen, &callbacks, emulator);
	vterm_screen_enable_altscreen(screen, true);
	vterm_screen_reset(screen, true);
	/* An older libvterm hangs if asked to repeat a character before there has been one. */
	emulator_feed(emulator, " \r", 2);
	draw(&emulator->last_shared, emulator);
	return emulator;
}

void emulator_answer_to(struct emulator *emulator, int fd)
{
	emulator->answer_fd = fd;
}

/* The length of the colour sequence, such as ESC[1;31m, that @bytes begin with, or 0. */
static size_t colour_length(const char *bytes, size_t count)
{
	size_t end = 2;

	if (count < 3 || bytes[0] != '\033' || bytes[1] != '[')
		return 0;
	while (end < count && bytes[end] >= '0' && bytes[end] <= ';')
		end++;
	return end < count && bytes[end] == 'm' ? end + 1 : 0;
}

static bool newline_would_scroll(const struct emulator *emulator)
{
	VTermPos cursor;

	vterm_state_get_cursorpos(vterm_obtain_state(emulator->vterm), &cursor);
	return !emulator->wants_alternate && cursor.row == emulator->display.rows - 1;
}

/*
 * A newline in the last row is held back until more than a colour follows it. Otherwise
 * the newline that ends most output would waste a row, which may be the only one.
 */
void emulator_feed(struct emulator *emulator, const char *bytes, size_t count)
{
	const char *end = bytes + count;

	while (bytes < end) {
		size_t length = colour_length(bytes, end - bytes);

		if (!length && emulator->newline_held) {
			vterm_input_write(emulator->vterm, "\n", 1);
			emulator->newline_held = false;
		}
		if (*bytes == '\n' && newline_would_scroll(emulator)) {
			emulator->newline_held = true;
			bytes++;
			continue;
		}
		if (!length) {
			const char *newline = memchr(bytes + 1, '\n', end - bytes - 1);

			length = (newline ? newline : end) - bytes;
		}
		vterm_input_write(emulator->vterm, bytes, length);
		bytes += length;
	}
}

/* On the shared screen a cursor would outlast this program. On a page it goes with the page. */
static void arrange_to_hide_cursor(void)
{
	struct drawing drawing = { .moves_cursor = true };

	drawing_string(&drawing, HIDE_CURSOR);
	tidy_set_drawing(&drawing);
}

void emulator_paint(struct emulator *emulator)
{
	struct drawing drawing, *last;

	if (emulator->on_page != emulator->wants_alternate) {
		emulator->on_page = emulator->wants_alternate;
		emulator->last_page = (struct drawing){};
		display_write(emulator->fd, emulator->on_page ? ENTER_PAGE : LEAVE_PAGE);
	}

	last = emulator->on_page ? &emulator->last_page : &emulator->last_shared;
	draw(&drawing, emulator);
	if (!memcmp(drawing.bytes, last->bytes, sizeof(drawing.bytes)))
		return;
	*last = drawing;
	if (!emulator->on_page && !emulator->painted_shared) {
		arrange_to_hide_cursor();
		emulator->painted_shared = true;
	}
	drawing_write(&drawing, emulator->fd);
}

void emulator_check_display(const struct emulator *emulator)
{
	display_check_present(emulator->fd);
}

void emulator_close(struct emulator *emulator, bool must_answer)
{
	if (emulator->on_page)
		display_write(emulator->fd, LEAVE_PAGE);
	if (must_answer)
		display_sync(emulator->fd);
	else
		fsync(emulator->fd);
}
