// SPDX-License-Identifier: GPL-2.0
/* textlcd big: digits that are several rows tall. */
#include <unictype.h>

#include "../command.h"
#include "../display/drawing.h"
#include "../text/text.h"

#define MAX_SYMBOL_WIDTH 3
#define MINUS_SIGN 0x2212

struct symbol {
	wchar_t ch;
	const wchar_t *rows[MAX_ROWS];
};

/* Each option as the user wrote it, or NULL if it is absent. */
static struct {
	const char *height;
} given;

/*
 * The fonts are ordinary characters, so the driver lends them glyph slots only while they
 * show. Either font needs at most four. Braille characters stand for the thin bars, since
 * Unicode has no block with a bar at both top and bottom.
 */
static const struct symbol two_row_font[] = {
	{ '0', { L"█⠉█", L"█▂█" } },
	{ '1', { L"⠉█ ", L"▂█▂" } },
	{ '2', { L"⣉⣉█", L"█▂▂" } },
	{ '3', { L"⠉⣉█", L"▂▂█" } },
	{ '4', { L"█▂█", L"  █" } },
	{ '5', { L"█⣉⣉", L"▂▂█" } },
	{ '6', { L"█⣉⣉", L"█▂█" } },
	{ '7', { L"⠉⠉█", L"  █" } },
	{ '8', { L"█⣉█", L"█▂█" } },
	{ '9', { L"█⣉█", L"▂▂█" } },
	{ 'C', { L"█⠉⠉", L"█▂▂" } },
	{ 'F', { L"█⣉⣉", L"█  " } },
	{ '+', { L"▂█▂", L"⠉█⠉" } },
	{ '%', { L"o/", L"/o" } },
	{ '-', { L"▂▂", L"  " } },
	{ ':', { L"·", L"·" } },
	{ '.', { L" ", L"." } },
	{ ',', { L" ", L"," } },
	{ L'°', { L"°", L" " } },
	{ ' ', { L" ", L" " } },
	{},
};

static const struct symbol four_row_font[] = {
	{ '0', { L"█▀█", L"█ █", L"█ █", L"█▄█" } },
	{ '1', { L"▄█ ", L" █ ", L" █ ", L"▄█▄" } },
	{ '2', { L"▀▀█", L"▄▄█", L"█  ", L"█▄▄" } },
	{ '3', { L"▀▀█", L" ▄█", L"  █", L"▄▄█" } },
	{ '4', { L"█ █", L"█▄█", L"  █", L"  █" } },
	{ '5', { L"█▀▀", L"█▄▄", L"  █", L"▄▄█" } },
	{ '6', { L"█▀▀", L"█▄▄", L"█ █", L"█▄█" } },
	{ '7', { L"▀▀█", L"  █", L"  █", L"  █" } },
	{ '8', { L"█▀█", L"█▄█", L"█ █", L"█▄█" } },
	{ '9', { L"█▀█", L"█▄█", L"  █", L"▄▄█" } },
	{ 'C', { L"█▀▀", L"█  ", L"█  ", L"█▄▄" } },
	{ 'F', { L"█▀▀", L"█▄▄", L"█  ", L"█  " } },
	{ '+', { L"   ", L"▄█▄", L" ▀ ", L"   " } },
	{ '%', { L"█ ▄", L" ▄▀", L"▄▀ ", L"▀ █" } },
	{ '-', { L"  ", L"▄▄", L"  ", L"  " } },
	{ ':', { L" ", L"▀", L"▄", L" " } },
	{ '.', { L" ", L" ", L" ", L"▄" } },
	{ ',', { L" ", L" ", L" ", L"▄" } },
	{ L'°', { L"▀", L" ", L" ", L" " } },
	{ ' ', { L" ", L" ", L" ", L" " } },
	{},
};

/* Where a blank column goes between two symbols. */
enum spacing { GAP_BETWEEN_WIDE, GAP_BETWEEN_ALL };

static const wchar_t *symbol_row(wchar_t ch, int rows, int row)
{
	const struct symbol *symbol = rows == 2 ? two_row_font : four_row_font;
	char name[UTF8_MAX_BYTES + 1] = {};

	/* In some locales, date and printf give another script's digits, or a true minus sign. */
	if (uc_decimal_value(ch) >= 0)
		ch = '0' + uc_decimal_value(ch);
	if (ch == MINUS_SIGN)
		ch = '-';

	for (; symbol->ch; symbol++)
		if (symbol->ch == ch)
			return symbol->rows[row];
	text_encode(ch, name);
	refuse("there is no big '%s'; there are digits, space and : . , + - %% ° C F", name);
}

/* One @row of @text in the font that is @rows tall. */
static wchar_t *render_row(const wchar_t *text, int rows, int row, enum spacing spacing)
{
	wchar_t *line = allocate(wcslen(text) * (MAX_SYMBOL_WIDTH + 1) + 1, sizeof(*line));
	wchar_t *end = line;
	bool after_wide = false;

	for (const wchar_t *ch = text; *ch; ch++) {
		const wchar_t *cells = symbol_row(*ch, rows, row);
		bool wide = wcslen(cells) > 1;

		/* Where room is short, a colon or point is gap enough between two digits. */
		if (ch > text && (spacing == GAP_BETWEEN_ALL || (wide && after_wide)))
			*end++ = ' ';
		end = wcpcpy(end, cells);
		after_wide = wide;
	}
	return line;
}

static int parse_height(const struct field *field)
{
	int rows = field->rows < 4 ? 2 : 4;

	if (given.height && !equal(given.height, "2") && !equal(given.height, "4"))
		refuse("--height takes 2 or 4, not '%s'", given.height);
	if (given.height)
		rows = atoi(given.height);
	if (rows > field->rows)
		refuse("digits %d rows tall do not fit from row %d of %d", rows, field->row + 1,
		       field->row + field->rows);
	return rows;
}

static int run_big(int count, char **words)
{
	struct display display = display_find();
	struct field field = field_from_options(&display, ALIGN_CENTER);
	int rows = parse_height(&field), width;
	struct input input = input_read(count, words, JOIN_AS_WORDS);
	struct text lines = text_decode(&input, NULL);
	const wchar_t *text = text_next_line(&lines);
	struct drawing drawing;
	enum spacing spacing = GAP_BETWEEN_WIDE;

	if (!text || lines.length)
		refuse("big takes one line, as in: textlcd big 12:34");
	/* Some locales put a direction mark before a number. */
	while (*text && !text_cells(*text))
		text++;
	if (rows == 4 && text_width(render_row(text, rows, 0, GAP_BETWEEN_ALL)) <= field.width)
		spacing = GAP_BETWEEN_ALL;
	width = text_width(render_row(text, rows, 0, spacing));
	if (width > field.width)
		refuse("these digits need %d columns, and there are %d", width, field.width);

	drawing_begin(&drawing);
	drawing_use_utf8(&drawing, &display);
	for (int row = 0; row < rows; row++)
		drawing_line(&drawing, &field, row, render_row(text, rows, row, spacing));
	drawing_send(&drawing);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	ROW_OPTION,
	COLUMN_OPTION,
	WIDTH_OPTION,
	ALIGN_OPTION("center"),
	{ "height", 0, "ROWS", "2 or 4 (default: the tallest that fits)", &given.height },
	{},
};

const struct command big_command = {
	.name = "big",
	.operands = " [DIGITS]",
	.summary = "Draw digits two or four rows tall",
	.details = "DIGITS may hold 0 to 9, space and : . , + - % ° C F. With none it reads\n"
		   "standard input. A space is as wide as a colon, so that one can blink.\n"
		   "\n"
		   "Example: textlcd big \"$(date +%H:%M)\"\n",
	.options = options,
	.run = run_big,
};
