// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>

#include "../display.h"
#include "../text.h"

#define MARQUEE_CELLS 256

static const char *file, *encoding, *clear, *raw;

static void draw_raw(struct drawing *drawing, const struct display *display,
		     const struct field *field, const struct input *input)
{
	char bytes[UTF8_MAX_BYTES];
	struct text text;

	if (placement.width || placement.align)
		refuse("--raw text has no known width, so --width and --align cannot go with it");
	drawing_move(drawing, field->row, field->column);
	if (!encoding && !input_marked_encoding(input)) {
		drawing_bytes(drawing, input->bytes, input->size);
		return;
	}

	text = text_decode(input, encoding);
	drawing_use_utf8(drawing, display);
	for (size_t i = 0; i < text.length; i++)
		drawing_bytes(drawing, bytes, text_encode(text.chars[i], bytes));
}

static void draw_lines(struct drawing *drawing, const struct display *display,
		       const struct field *field, const struct input *input)
{
	bool slides = field->to_edge && attribute_is(display->sysfs, "overflow", "marquee");
	struct text text = text_decode(input, encoding);
	const wchar_t *line = text_next_line(&text) ?: L"";
	struct field long_field = *field;
	int row, used = 0;

	long_field.width = MARQUEE_CELLS - field->column;
	long_field.alignment = ALIGN_LEFT;

	drawing_use_utf8(drawing, display);
	for (row = 0; line; row++, line = text_next_line(&text)) {
		bool too_long = text_width(line) > field->width;

		if (row < field->rows)
			drawing_line(drawing, slides && too_long ? &long_field : field, row, line);
		if (*line)
			used = row + 1;
	}
	if (used > field->rows)
		complain("%s has %d lines, and there is room for %d", input->name, used,
			 field->rows);
}

static int run_print(int count, char **words)
{
	struct display display = display_find();
	struct field field = field_from_options(&display, ALIGN_LEFT);
	struct input input = input_read(file, count, words, ' ');
	struct drawing drawing;

	drawing_begin(&drawing);
	if (clear)
		drawing_string(&drawing, "\f");
	if (raw)
		draw_raw(&drawing, &display, &field, &input);
	else
		draw_lines(&drawing, &display, &field, &input);
	drawing_send(&drawing);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	ROW_OPTION,
	COLUMN_OPTION,
	WIDTH_OPTION,
	ALIGN_OPTION("left"),
	{ "file", 'f', "PATH", "take the text from a file", &file },
	{ "encoding", 'e', "NAME", "the text's encoding, as iconv names it", &encoding },
	{ "clear", 0, NULL, "clear the screen first", &clear },
	{ "raw", 0, NULL, "let control bytes and escape sequences act", &raw },
	{}
};

const struct command print_command = {
	.name = "print",
	.operands = " [TEXT...]",
	.summary = "Show text at a row and column",
	.details = "With no TEXT and no file it reads standard input. Each line replaces a row,\n"
		   "from the column on. UTF-8, UTF-16 and Windows-1252 need no --encoding.\n"
		   "\n"
		   "Example: textlcd print --row 2 --align right 23.5°C\n",
	.options = options,
	.run = run_print,
};
