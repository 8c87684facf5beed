// SPDX-License-Identifier: GPL-2.0
/*
 * The banner: the simulated display, drawn at the top of a terminal. Its dots are made of
 * half blocks or of braille patterns, or in a small terminal it is plain text.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "banner.h"
#include "glass.h"
#include "terminal.h"
#include "text.h"

/* The least room that is left for the shell below. */
#define SHELL_LINES	10
/* The blank border around the cells, in dots. */
#define MARGIN		2
/* The first number of the escape sequence that sets each colour. */
#define FOREGROUND	38
#define BACKGROUND	48
#define BRAILLE_BLANK	0x2800

/* The dots that one of the terminal's characters holds. */
static const struct {
	int across, down;
} density[] = {
	[STYLE_HALF_BLOCKS] = { .across = 1, .down = 2 },
	[STYLE_BRAILLE] = { .across = 2, .down = 4 },
};

/*
 * The dots from one row of text to the next: a cell and a gap, rounded up to an even
 * number so that no half block holds parts of two rows.
 */
static int row_pitch(const struct panel *panel)
{
	return (panel_cell_height(panel) + 2) & ~1;
}

/* Like glass_dot(), but with the margin, and with rows that are row_pitch() apart. */
static enum dot banner_dot(const struct panel *panel, int x, int y)
{
	int height = panel_cell_height(panel), pitch = row_pitch(panel);

	y -= MARGIN;
	if (y < 0 || y % pitch >= height)
		return DOT_GAP;
	return glass_dot(panel, x - MARGIN, y / pitch * (height + 1) + y % pitch);
}

/* How many characters it takes to draw @dots in a line, with a margin at each end. */
static int characters_for(int dots, int dots_in_each)
{
	return (dots + 2 * MARGIN + dots_in_each - 1) / dots_in_each;
}

static int banner_columns(const struct panel *panel, enum style style)
{
	return characters_for(glass_width(panel), density[style].across);
}

int banner_lines(const struct panel *panel, enum style style)
{
	if (style == STYLE_TEXT)
		return panel->rows;
	return characters_for((panel->rows - 1) * row_pitch(panel) + panel_cell_height(panel),
			      density[style].down);
}

enum style banner_style(const struct panel *panel, const struct winsize *terminal)
{
	enum style style = STYLE_HALF_BLOCKS;

	while (style != STYLE_TEXT && (banner_columns(panel, style) > terminal->ws_col ||
				       banner_lines(panel, style) + SHELL_LINES > terminal->ws_row))
		style++;
	return style;
}

/*
 * A terminal with 256 colours has a 6x6x6 cube of them from number 16 up, whose steps are
 * 0, 95, 135, 175, 215 and 255. Returns the index of the step that is nearest to @level.
 */
static int cube_step(int level)
{
	if (level < 48)
		return 0;
	if (level < 115)
		return 1;
	return (level - 35) / 40;
}

static bool has_true_colour(void)
{
	const char *kind = getenv("COLORTERM");

	return kind && (!strcmp(kind, "truecolor") || !strcmp(kind, "24bit"));
}

/* Gives @layer, FOREGROUND or BACKGROUND, the colour of that kind of dot. */
static void set_colour(int layer, const struct panel *panel, enum dot dot)
{
	struct colour colour = glass_colour(panel, dot);
	int red = colour.red, green = colour.green, blue = colour.blue;

	if (has_true_colour())
		printf("\033[%d;2;%d;%d;%dm", layer, red, green, blue);
	else
		printf("\033[%d;5;%dm", layer,
		       16 + 36 * cube_step(red) + 6 * cube_step(green) + cube_step(blue));
}

static void draw_half_blocks(const struct panel *panel, int line)
{
	/* Indexed by whether the upper dot is dark, and then by whether the lower is. */
	static const char *const blocks[2][2] = { { " ", "▄" }, { "▀", "█" } };
	enum dot background = DOT_GAP;

	for (int x = 0; x < banner_columns(panel, STYLE_HALF_BLOCKS); x++) {
		enum dot upper = banner_dot(panel, x, 2 * line);
		enum dot lower = banner_dot(panel, x, 2 * line + 1);
		enum dot behind = upper == DOT_GAP ? DOT_GAP : DOT_CLEAR;

		if (behind != background)
			set_colour(BACKGROUND, panel, behind);
		background = behind;
		fputs(blocks[upper == DOT_DARK][lower == DOT_DARK], stdout);
	}
}

static void draw_braille(const struct panel *panel, int line)
{
	/* What each dot adds to the code of a braille character, by row and column. */
	static const int bits[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };

	for (int i = 0; i < banner_columns(panel, STYLE_BRAILLE); i++) {
		wint_t pattern = BRAILLE_BLANK;

		for (int y = 0; y < 4; y++)
			for (int x = 0; x < 2; x++)
				if (banner_dot(panel, 2 * i + x, 4 * line + y) == DOT_DARK)
					pattern |= bits[y][x];
		printf("%lc", pattern == BRAILLE_BLANK ? L' ' : pattern);
	}
}

static void draw_text(const struct panel *panel, const struct text *text, int row)
{
	for (int column = 0; column < panel->columns; column++) {
		const struct cell *cell = &panel->cells[row][column];

		if (cell->underline)
			fputs(UNDERLINE, stdout);
		if (cell->blink)
			fputs(REVERSE, stdout);
		printf("%lc", (wint_t)text->cells[row][column]);
		if (cell->underline || cell->blink)
			fputs(NO_UNDERLINE_OR_REVERSE, stdout);
	}
}

void banner_draw(const struct panel *panel, enum style style, const char *device)
{
	struct text text;

	if (style == STYLE_TEXT)
		text_from_panel(&text, panel, device);

	/* With wrapping off, a terminal that is too narrow cuts the rows short. */
	fputs(WRAP_OFF, stdout);
	for (int line = 0; line < banner_lines(panel, style); line++) {
		printf(GO_TO_LINE PLAIN_TEXT ERASE_LINE, line + 1);
		set_colour(FOREGROUND, panel, DOT_DARK);
		set_colour(BACKGROUND, panel, DOT_GAP);
		if (style == STYLE_HALF_BLOCKS)
			draw_half_blocks(panel, line);
		else if (style == STYLE_BRAILLE)
			draw_braille(panel, line);
		else
			draw_text(panel, &text, line);
	}
	fputs(PLAIN_TEXT WRAP_ON, stdout);
}
