/* SPDX-License-Identifier: GPL-2.0 */
/* The glass is the part of a display that shows text: a grid of dots before a backlight. */
#ifndef GLASS_H
#define GLASS_H

#include "panel.h"

/* GAP is glass with no dot on it: between cells, and outside them all. */
enum dot { DOT_GAP, DOT_CLEAR, DOT_DARK };

struct colour {
	float red, green, blue;	/* 0 to 255 */
};

/* Sizes and positions are in dots. Between cells there is a gap one dot wide. */
int glass_width(const struct panel *panel);
int glass_height(const struct panel *panel);
enum dot glass_dot(const struct panel *panel, int x, int y);

/* The colour of that kind of dot, given the panel's backlight and contrast. */
struct colour glass_colour(const struct panel *panel, enum dot dot);

/* @share is 0 for @from and 1 for @to, and is clamped to that range. */
struct colour colour_mix(struct colour from, struct colour to, float share);

#endif
