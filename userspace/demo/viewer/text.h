/* SPDX-License-Identifier: GPL-2.0 */
/* The simulated panel as rows of Unicode text. */
#ifndef TEXT_H
#define TEXT_H

#include "panel.h"

struct text {
	wchar_t cells[MAX_ROWS][MAX_COLUMNS + 1];	/* each row is a string */
};

/* @device, such as /dev/lcd, is read to learn which characters the driver's glyphs stand for. */
void text_from_panel(struct text *text, const struct panel *panel, const char *device);

/* Prints the rows with a border, on standard output. */
void text_print(const struct panel *panel, const char *device);

#endif
