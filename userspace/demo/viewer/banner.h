/* SPDX-License-Identifier: GPL-2.0 */
/* Draws the simulated panel at the top of a terminal, in the largest style that fits. */
#ifndef BANNER_H
#define BANNER_H

#include <sys/ioctl.h>

#include "panel.h"

/* The ways to draw the panel at the top of a terminal, the largest first. */
enum style { STYLE_HALF_BLOCKS, STYLE_BRAILLE, STYLE_TEXT };

/* The largest style that fits and leaves room for a shell. */
enum style banner_style(const struct panel *panel, const struct winsize *terminal);

int banner_lines(const struct panel *panel, enum style style);

/*
 * Draws on standard output. The caller saves and restores the cursor and its colours.
 * @device is as for text_from_panel().
 */
void banner_draw(const struct panel *panel, enum style style, const char *device);

#endif
