/* SPDX-License-Identifier: GPL-2.0 */
/* The banner: the simulated display, drawn with characters at the top of a terminal. */
#ifndef BANNER_H
#define BANNER_H

#include <sys/ioctl.h>

#include "panel.h"

/* The ways to draw it, the largest first. The first two show every dot. */
enum style { STYLE_HALF_BLOCKS, STYLE_BRAILLE, STYLE_TEXT };

/* The largest style that fits and leaves room for a shell. */
enum style banner_style(const struct panel *panel, const struct winsize *terminal);

/* How many of the terminal's lines it takes. */
int banner_lines(const struct panel *panel, enum style style);

/*
 * Draws on standard output. The caller saves and restores the cursor and its colours.
 * @device is as for text_from_panel().
 */
void banner_draw(const struct panel *panel, enum style style, const char *device);

#endif
