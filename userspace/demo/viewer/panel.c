// SPDX-License-Identifier: GPL-2.0
/* Reads the simulator's state file, which Documentation/simulator.md describes. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "panel.h"

/* A cell's rows of dots, in the usual font and in the tall one. */
#define SHORT_CELL	8
#define TALL_CELL	11
/* The room for one glyph of the usual font in CGRAM. */
#define SLOT_BYTES	8

/* Reads exactly @count bytes in hex, or "--" for a cell that no controller drives. */
static bool parse_bytes(const char *text, int *bytes, int count)
{
	char word[3], *end;
	int length;

	for (int i = 0; i < count; i++, text += length) {
		if (sscanf(text, "%2s%n", word, &length) != 1)
			return false;
		bytes[i] = strtoul(word, &end, 16) & 0xff;
		if (!strcmp(word, "--"))
			bytes[i] = UNDRIVEN;
		else if (*end)
			return false;
	}
	return sscanf(text, "%2s", word) != 1;
}

static bool parse_row(struct panel *panel, unsigned int row, const char *text)
{
	int codes[MAX_COLUMNS];

	if (row >= MAX_ROWS || !parse_bytes(text, codes, panel->columns))
		return false;
	for (int column = 0; column < panel->columns; column++)
		panel->cells[row][column].code = codes[column];
	return true;
}

static bool parse_cgram(struct panel *panel, unsigned int controller, const char *text)
{
	int bytes[CGRAM_SIZE];

	if (controller >= CONTROLLERS || !parse_bytes(text, bytes, CGRAM_SIZE))
		return false;
	for (int i = 0; i < CGRAM_SIZE; i++)
		panel->cgram[controller][i] = bytes[i];
	/* Only a panel with two controllers lists a second CGRAM. Each drives two rows. */
	if (controller)
		panel->controllers = CONTROLLERS;
	return true;
}

/* Returns false for a value out of range. A line that it does not recognise is passed over. */
static bool parse_line(struct panel *panel, const char *line)
{
	unsigned int row, column, controller;
	int underline, blink, two_lines, tall, length;
	char name[16];

	if (sscanf(line, "columns %d", &panel->columns) == 1)
		return panel->columns > 0 && panel->columns <= MAX_COLUMNS;
	if (sscanf(line, "rows %d", &panel->rows) == 1)
		return panel->rows > 0 && panel->rows <= MAX_ROWS;
	if (sscanf(line, "rom %15s", name) == 1) {
		panel->rom = font_find(name);
		return panel->rom >= 0;
	}
	if (sscanf(line, "backlight %d", &panel->backlight) == 1)
		return panel->backlight >= 0 && panel->backlight <= 100;
	if (sscanf(line, "colour %d %d %d", &panel->red, &panel->green, &panel->blue) == 3) {
		panel->has_colour = true;
		return true;
	}
	if (sscanf(line, "contrast %d", &panel->contrast) == 1)
		return true;
	if (sscanf(line, "row %u%n", &row, &length) == 1)
		return parse_row(panel, row, line + length);
	if (sscanf(line, "cgram %u%n", &controller, &length) == 1)
		return parse_cgram(panel, controller, line + length);

	if (sscanf(line, "cursor %u %u %d %d", &row, &column, &underline, &blink) == 4) {
		if (row >= MAX_ROWS || column >= MAX_COLUMNS)
			return false;
		panel->cells[row][column].underline = underline;
		panel->cells[row][column].blink = blink;
	} else if (sscanf(line, "modes %u %*d %d %d", &controller, &two_lines, &tall) == 3) {
		if (controller >= CONTROLLERS)
			return false;
		/* A controller ignores the tall font in two-line mode. */
		panel->tall[controller] = tall && !two_lines;
	}
	return true;
}

/* Returns NULL, or else why it failed. */
const char *panel_read(struct panel *panel, const char *path)
{
	FILE *file = fopen(path, "re");
	bool valid = true;
	char line[512];

	if (!file)
		return strerror(errno);

	/* This zeroes the padding too, so that memcmp() can compare two readings. */
	memset(panel, 0, sizeof(*panel));
	panel->controllers = 1;
	while (valid && fgets(line, sizeof(line), file))
		valid = parse_line(panel, line);
	fclose(file);

	if (!valid || !panel->columns || !panel->rows)
		return "not the state of a simulated panel";
	return NULL;
}

int panel_cell_height(const struct panel *panel)
{
	return panel->tall[0] ? TALL_CELL : SHORT_CELL;
}

bool panel_dot(const struct panel *panel, int row, int column, int x, int y)
{
	int controller = panel->controllers > 1 ? row / 2 : 0;
	int code = panel->cells[row][column].code;
	bool tall = panel->tall[controller];
	/* There are eight glyphs. A tall one takes the room of two, so bit 0 is then ignored. */
	int slot = code & (tall ? 6 : 7);

	if (code == UNDRIVEN || y >= (tall ? TALL_CELL : SHORT_CELL))
		return false;
	if (code >= CGRAM_CODES)
		return font_dot(panel->rom, code, x, y);
	return font_row_has_dot(panel->cgram[controller][slot * SLOT_BYTES + y], x);
}

void panel_hide_blinking_cursor(struct panel *panel)
{
	for (int row = 0; row < panel->rows; row++)
		for (int column = 0; column < panel->columns; column++)
			panel->cells[row][column].blink = false;
}
