// SPDX-License-Identifier: GPL-2.0
/* textlcd print: text at a row and column. */
#include <fcntl.h>

#include "../display/drawing.h"
#include "../files/inspect.h"
#include "../options.h"
#include "../process/session.h"
#include "../text/encoding.h"
#include "../text/layout.h"
#include "../text/stream.h"

/* Each option as the user wrote it, or NULL if it is absent. */
static struct {
	const char *clear, *raw, *wrap, *slide, *follow, *glyphs, *height;
} given;

/* The state of --follow. */
struct follower {
	const struct display *display;
	const struct field *field;
	struct stream stream;
	int fd;		/* the display */
};

static struct text decode(const struct input *input)
{
	struct text text = text_decode(input, input_encoding);

	if (given.glyphs)
		text_mark_glyphs(&text);
	return text;
}

static enum long_text choose_long_text(const struct display *display, const struct field *field)
{
	if (given.slide)
		return SLIDE_IF_LONG;
	if (field->to_edge && attribute_is(display->sysfs, "overflow", "marquee"))
		return SLIDE_IF_LONG;
	return CUT_IF_LONG;
}

static void draw_raw(struct drawing *drawing, const struct display *display,
		     const struct field *field, const struct input *input)
{
	char bytes[UTF8_MAX_BYTES];
	struct text text;

	if (placement.width || placement.align)
		refuse("--raw text has no known width, so --width and --align cannot go with it");
	if (given.height)
		refuse("--raw text has no known height, so --height cannot go with it");
	drawing_move(drawing, field->row, field->column);
	if (!input_encoding && !encoding_from_mark(input)) {
		drawing_bytes(drawing, input->bytes, input->size);
		return;
	}

	text = encoding_decode(input, input_encoding);
	drawing_use_utf8(drawing, display);
	for (size_t i = 0; i < text.length; i++)
		drawing_bytes(drawing, bytes, text_encode(text.chars[i], bytes));
}

static void draw_lines(struct drawing *drawing, const struct display *display,
		       const struct field *field, const struct input *input)
{
	enum long_text if_long = choose_long_text(display, field);
	struct text text = decode(input);
	const wchar_t *line = text_next_line(&text) ?: L"";
	int row, used = 0;

	for (row = 0; line; row++, line = text_next_line(&text)) {
		if (row < field->rows)
			drawing_prose(drawing, field, row, line, if_long);
		if (*line)
			used = row + 1;
	}
	if (used > field->rows)
		complain("%s has %d lines, and there is room for %d", input->name, used,
			 field->rows);
}

static void draw_wrapped(struct drawing *drawing, const struct field *field, struct text text)
{
	wchar_t *rows[MAX_ROWS];
	bool cut;
	int count = layout_wrap(text, field->width, rows, field->rows, &cut);

	/* A shorter text must not leave the end of the last one standing. */
	for (int row = 0; row < field->rows; row++)
		drawing_prose(drawing, field, row, row < count ? rows[row] : L"", CUT_IF_LONG);
	layout_free_rows(rows, count);
}

/* Draws the line that came @age lines before the newest. Returns false if it is refused. */
static bool draw_followed(struct drawing *drawing, struct follower *follower, int row, int age)
{
	struct input line = stream_line(&follower->stream, age);
	const struct field *field = follower->field;
	struct text text, rest;

	if (!text_try_decode(&line, follower->stream.converter ? "UTF-8" : NULL, &text))
		return false;
	if (given.glyphs)
		text_mark_glyphs(&text);
	rest = text;
	if (given.wrap)
		draw_wrapped(drawing, field, text);
	else
		drawing_prose(drawing, field, row, text_next_line(&rest) ?: L"",
			      choose_long_text(follower->display, field));
	free(text.chars);
	return true;
}

/* The latest lines fill the field as a log does, or the very last one if it is wrapped. */
static bool draw_latest(struct follower *follower)
{
	int count = given.wrap ? 1 : min(follower->stream.count, follower->field->rows);
	struct drawing drawing;

	drawing_begin(&drawing);
	drawing_use_utf8(&drawing, follower->display);
	for (int row = 0; row < count; row++)
		if (!draw_followed(&drawing, follower, row, count - 1 - row))
			return false;
	if (!drawing_fits(&drawing))
		return false;
	drawing_write(&drawing, follower->fd);
	return true;
}

/* Waits for input, and meanwhile notices a signal or a display that has gone. */
static void wait_for_input(const struct follower *follower)
{
	/* session_wait() fills in the first entry. */
	struct pollfd watched[2] = { [1] = { .fd = follower->stream.fd, .events = POLLIN } };

	do {
		display_check_present(follower->fd);
		session_wait(watched, ARRAY_SIZE(watched), NEVER);
	} while (!watched[1].revents);
}

static int follow_lines(const struct display *display, const struct field *field)
{
	struct follower follower = { .display = display, .field = field };
	bool has_drawn = false;

	stream_open(&follower.stream);
	session_catch_signals();
	follower.fd = display_open(O_WRONLY);
	if (given.clear)
		display_write(follower.fd, CLEAR_SCREEN);

	while (!follower.stream.ended) {
		wait_for_input(&follower);
		if (!stream_read(&follower.stream))
			continue;
		/* A line that is refused has been reported, and must not end the stream. */
		if (!draw_latest(&follower))
			continue;
		if (!has_drawn)
			display_sync(follower.fd);
		has_drawn = true;
	}
	display_sync(follower.fd);
	return EXIT_SUCCESS;
}

static int run_print(int count, char **words)
{
	struct display display = display_find();
	struct field field = field_from_options(&display, ALIGN_START);
	struct drawing drawing;
	struct input input;

	field.rows = number_option("--height", given.height, 1, field.rows, field.rows);
	if (!!given.raw + !!given.wrap + !!given.slide > 1)
		refuse("give only one of --raw, --wrap and --slide");
	if (given.raw && (given.follow || given.glyphs))
		refuse("--raw sends bytes as they are, so --follow and --glyphs cannot go with it");
	if (given.follow && count)
		refuse("--follow reads standard input or a file, not '%s'", words[0]);
	if (given.follow)
		return follow_lines(&display, &field);

	input = input_read(count, words, JOIN_AS_WORDS);
	drawing_begin(&drawing);
	if (given.clear)
		drawing_string(&drawing, CLEAR_SCREEN);
	if (!given.raw)
		drawing_use_utf8(&drawing, &display);
	if (given.raw)
		draw_raw(&drawing, &display, &field, &input);
	else if (given.wrap)
		draw_wrapped(&drawing, &field, decode(&input));
	else
		draw_lines(&drawing, &display, &field, &input);
	drawing_send(&drawing);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	ROW_OPTION,
	COLUMN_OPTION,
	WIDTH_OPTION,
	{ "height", 0, "N", "the most rows to use (default: to the bottom)", &given.height },
	ALIGN_START_OPTION,
	FILE_OPTION("text"),
	ENCODING_OPTION,
	{ "follow", 0, NULL, "show each line as it comes, until the input ends", &given.follow },
	{ "glyphs", 0, NULL, "show {0} to {7} as those glyph slots", &given.glyphs },
	{ "clear", 0, NULL, "clear the screen first", &given.clear },
	{ "wrap", 0, NULL, "break long lines at spaces, and fill the rows below", &given.wrap },
	{ "slide", 0, NULL, "let a line that is too long slide", &given.slide },
	{ "raw", 0, NULL, "let control bytes and escape sequences act", &given.raw },
	{}
};

const struct command print_command = {
	.name = "print",
	.operands = " [TEXT...]",
	.summary = "Show text at a row and column",
	.details = "With no TEXT and no file it reads standard input. Each line replaces a row,\n"
		   "from the column on. UTF-8, UTF-16 and Windows-1252 need no --encoding.\n"
		   "Put -- before text that may begin with a dash.\n"
		   "\n"
		   "Example: textlcd print --row 2 --align right 23.5°C\n",
	.options = options,
	.run = run_print,
};
