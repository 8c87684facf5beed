// SPDX-License-Identifier: GPL-2.0
/* Turns the codes in the simulated display's cells into rows of Unicode text. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wctype.h>

#include "text.h"

/* A shaded block, for dots that a program drew and that are no known character. */
#define NAMELESS_GLYPH	0x2592
/* Unicode's replacement character, which names no character either. */
#define REPLACEMENT	0xfffd

/*
 * Asks the driver for its text, because the panel has only dots for a character that the
 * driver drew. Cells stay 0 where the driver names no character.
 */
static void read_device(struct text *text, const char *device)
{
	/* Up to four bytes of UTF-8 for a cell, and a newline for a row. */
	char bytes[MAX_ROWS * (MAX_COLUMNS * 4 + 1)];
	FILE *file = fopen(device, "re");
	int row = 0, column = 0, length;
	size_t size;

	if (!file)
		return;
	size = fread(bytes, 1, sizeof(bytes), file);
	fclose(file);

	for (size_t i = 0; i < size && row < MAX_ROWS; i += length > 0 ? length : 1) {
		wchar_t character = 0;

		length = mbtowc(&character, &bytes[i], size - i);
		if (character == L'\n') {
			row++;
			column = 0;
		} else if (column < MAX_COLUMNS) {
			text->cells[row][column++] = character;
		}
	}
}

static bool is_blank(const struct panel *panel, int row, int column)
{
	for (int y = 0; y < panel_cell_height(panel); y++)
		for (int x = 0; x < FONT_WIDTH; x++)
			if (panel_dot(panel, row, column, x, y))
				return false;
	return true;
}

void text_from_panel(struct text *text, const struct panel *panel, const char *device)
{
	memset(text, 0, sizeof(*text));
	read_device(text, device);

	for (int row = 0; row < panel->rows; row++) {
		for (int column = 0; column < panel->columns; column++) {
			wchar_t *character = &text->cells[row][column];
			int code = panel->cells[row][column].code;

			/* The driver's word counts only for the codes that show drawn glyphs. */
			if (is_blank(panel, row, column))
				*character = L' ';
			else if (code >= CGRAM_CODES)
				*character = font_character(panel->rom, code);
			else if (!iswgraph(*character) || *character == REPLACEMENT)
				*character = NAMELESS_GLYPH;
		}
		text->cells[row][panel->columns] = 0;
	}
}

static void print_edge(int columns)
{
	putchar('+');
	while (columns--)
		putchar('-');
	puts("+");
}

void text_print(const struct panel *panel, const char *device)
{
	struct text text;

	text_from_panel(&text, panel, device);
	print_edge(panel->columns);
	for (int row = 0; row < panel->rows; row++)
		printf("|%ls|\n", text.cells[row]);
	print_edge(panel->columns);
}
