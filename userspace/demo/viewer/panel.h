/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated display at one moment, as the simulator's state file describes it. */
#ifndef PANEL_H
#define PANEL_H

#include <stdbool.h>

#include "font.h"

#define MAX_COLUMNS	80
#define MAX_ROWS	4
/* A 40x4 has two controllers, each for two rows. */
#define CONTROLLERS	2
/* CGRAM is a controller's memory for the glyphs that a program draws. The lowest codes show it. */
#define CGRAM_SIZE	64
#define CGRAM_CODES	16
/* In place of a code: the controller leaves the cell alone, as when it is switched off. */
#define UNDRIVEN	(-1)

struct cell {
	int code;		/* or UNDRIVEN */
	bool underline;		/* the cursor is here, as a line */
	bool blink;		/* the cursor is here, as a blinking block */
};

struct panel {
	int columns;
	int rows;
	int rom;		/* from font_find() */
	int backlight;		/* percent */
	bool has_colour;	/* the backlight has red, green and blue LEDs */
	int red, green, blue;	/* their levels, 0 to 255 */
	int contrast;		/* VDD - V0 in thousandths of VDD; higher is darker */
	int controllers;	/* how many are fitted */
	bool tall[CONTROLLERS];	/* the font with eleven rows of dots */
	unsigned char cgram[CONTROLLERS][CGRAM_SIZE];
	struct cell cells[MAX_ROWS][MAX_COLUMNS];
};

/* Reads the simulator's state file. Returns NULL, or what is wrong. */
const char *panel_read(struct panel *panel, const char *path);

/* In dots, the cursor's row included. */
int panel_cell_height(const struct panel *panel);

/* Whether a dot of a cell's character is dark; the cursor does not count. */
bool panel_dot(const struct panel *panel, int row, int column, int x, int y);

/* Takes the blinking cursor away, for the half of a blink in which the character shows. */
void panel_hide_blinking_cursor(struct panel *panel);

#endif
