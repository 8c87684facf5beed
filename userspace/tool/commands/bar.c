// SPDX-License-Identifier: GPL-2.0
/* textlcd bar: a bar graph in one row. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "../display/drawing.h"
#include "../options.h"
#include "../text/layout.h"

#define CELL_DOTS 5
#define LEFT_TO_RIGHT_MARK "\u200e"

/* Each option as the user wrote it, or NULL if it is absent. */
static struct {
	const char *label, *min, *max, *clamp, *text;
} given;

/*
 * A cell with 0 to 5 of its dots filled. The driver draws these characters as it needs
 * them, so no glyph slot stays reserved. An empty cell has a dot, which every ROM has,
 * to show how far the bar could go.
 */
static const wchar_t blocks[] = L"·▎▍▋▊█";

/* How full the bar is to be, from 0 to 1. */
static double parse_fraction(const char *text)
{
	double low = decimal_option("--min", given.min ?: "0");
	double high = decimal_option("--max", given.max ?: "100");
	size_t length = strlen(text);
	double value;

	if (low >= high || !isfinite(high - low))
		refuse("--min (%g) must be below --max (%g)", low, high);
	if (length > 1 && text[length - 1] == '%') {
		text = format("%.*s", (int)length - 1, text);
		low = 0;
		high = 100;
	}
	value = decimal_option("the value", text);
	if (value >= low && value <= high)
		return (value - low) / (high - low);
	if (!given.clamp)
		refuse("%g is not between %g and %g; see --min, --max and --clamp", value, low,
		       high);
	return value > high ? 1 : 0;
}

/* The label with a blank after it, or nothing. With --text, its reader reorders it. */
static const wchar_t *parse_label(void)
{
	struct input input = input_from_string("the label", given.label ?: "");
	struct text text = text_decode(&input, NULL);
	wchar_t *padded = allocate(text.length + 2, sizeof(*padded)), *line, *end;
	size_t blanks = 0;

	if (!text.length)
		return padded;
	/* Blanks at its end stay: they line bars up under each other. */
	while (blanks < text.length && text.chars[text.length - 1 - blanks] == ' ')
		blanks++;
	line = text_next_line(&text);
	end = wcpcpy(padded, given.text ? line : layout_reorder(line, NULL));
	wmemset(end, ' ', blanks + 1);
	if (text.length)
		refuse("the label must be one line");
	return padded;
}

static void print_row(const wchar_t *line)
{
	char bytes[UTF8_MAX_BYTES];
	bool right_to_left;

	/* A Hebrew label would otherwise turn the whole row round, and the bar with it. */
	free(layout_reorder(line, &right_to_left));
	if (right_to_left)
		fputs(LEFT_TO_RIGHT_MARK, stdout);
	for (; *line; line++)
		fwrite(bytes, 1, text_encode(*line, bytes), stdout);
	putchar('\n');
}

static int run_bar(int count, char **operands)
{
	wchar_t line[ATOMIC_WRITE_BYTES] = {}, *end;
	struct display display;
	struct drawing drawing;
	const wchar_t *start;
	struct field field;
	int cells, dots;

	if (count != 1)
		refuse("bar takes one value, as in: textlcd bar --label CPU 42");
	/* The row is to fit the display that will show it. */
	if (given.text && getenv(PAGES_VARIABLE))
		device_path = getenv(PAGES_VARIABLE);
	display = display_find();
	field = field_from_options(&display, ALIGN_LEFT);
	start = parse_label();
	cells = field.width - text_width(start);
	if (cells < 1 || wcslen(start) >= ARRAY_SIZE(line) - MAX_COLUMNS)
		refuse("the label leaves no room for the bar in %d cells", field.width);

	end = wcpcpy(line, start);
	dots = parse_fraction(operands[0]) * cells * CELL_DOTS + 0.5;
	for (; cells; cells--, dots -= CELL_DOTS)
		*end++ = blocks[clamp(dots, 0, CELL_DOTS)];

	if (given.text) {
		print_row(line);
		return EXIT_SUCCESS;
	}
	drawing_begin(&drawing);
	drawing_use_utf8(&drawing, &display);
	drawing_line(&drawing, &field, 0, line);
	drawing_send(&drawing);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	ROW_OPTION,
	COLUMN_OPTION,
	WIDTH_OPTION,
	{ "label", 'l', "TEXT", "text to the left of the bar", &given.label },
	{ "min", 0, "NUMBER", "the value of an empty bar (default 0)", &given.min },
	{ "max", 0, "NUMBER", "the value of a full bar (default 100)", &given.max },
	{ "clamp", 0, NULL, "show a value out of range as empty or full", &given.clamp },
	{ "text", 0, NULL, "print the row, for pages, notify or print", &given.text },
	{}
};

const struct command bar_command = {
	.name = "bar",
	.operands = " VALUE",
	.summary = "Draw a bar graph, exact to one dot",
	.details = "VALUE is a number between --min and --max, or a percentage such as 42%.\n"
		   "\n"
		   "Example: textlcd bar --row 2 --label Load --max 4 1.25\n",
	.options = options,
	.run = run_bar,
};
