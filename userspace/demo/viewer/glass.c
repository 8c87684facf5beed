// SPDX-License-Identifier: GPL-2.0
/* Where the dots are on the glass, the part of a display that shows text, and their colours. */

#include <math.h>

#include "glass.h"

#define CELL_PITCH	(FONT_WIDTH + 1)
/* The level, out of 255, of a primary colour whose LED is off, and of one that is fully on. */
#define ROOM_LIGHT	64
#define FULL_LIGHT	245
/*
 * The contrast, in thousandths of the supply voltage, at which a dot that is on looks half
 * dark, and that at which even a dot that is off does. The softness widens the transition.
 */
#define DARK_DOT_THRESHOLD	600
#define CLEAR_DOT_THRESHOLD	990
#define THRESHOLD_SOFTNESS	75.0f

static const struct colour green_unlit = { 84, 100, 62 };
static const struct colour green_lit = { 170, 214, 48 };
static const struct colour grey_unlit = { 92, 96, 92 };
static const struct colour crystal = { 12, 28, 24 };

int glass_width(const struct panel *panel)
{
	return panel->columns * CELL_PITCH - 1;
}

int glass_height(const struct panel *panel)
{
	return panel->rows * (panel_cell_height(panel) + 1) - 1;
}

enum dot glass_dot(const struct panel *panel, int x, int y)
{
	int height = panel_cell_height(panel);
	int row = y / (height + 1), column = x / CELL_PITCH;
	const struct cell *cell;

	if (x < 0 || y < 0 || row >= panel->rows || column >= panel->columns)
		return DOT_GAP;

	x %= CELL_PITCH;
	y %= height + 1;
	cell = &panel->cells[row][column];
	if (x == FONT_WIDTH || y == height || cell->code == UNDRIVEN)
		return DOT_GAP;
	if (cell->blink || (cell->underline && y == height - 1))
		return DOT_DARK;
	return panel_dot(panel, row, column, x, y) ? DOT_DARK : DOT_CLEAR;
}

struct colour colour_mix(struct colour from, struct colour to, float share)
{
	share = fminf(fmaxf(share, 0), 1);
	return (struct colour) {
		from.red + (to.red - from.red) * share,
		from.green + (to.green - from.green) * share,
		from.blue + (to.blue - from.blue) * share,
	};
}

/* An S-shaped curve that reaches a half at @threshold thousandths of VDD. */
static float opacity(int contrast, int threshold)
{
	return 1 / (1 + expf((threshold - contrast) / THRESHOLD_SOFTNESS));
}

/*
 * One primary of the backlight's colour, scaled so that the strongest is fully on.
 * The room's light shows through too, which keeps text on pure blue readable.
 */
static float lit_by_led(int level, int strongest)
{
	return ROOM_LIGHT + (FULL_LIGHT - ROOM_LIGHT) * level / fmaxf(strongest, 1);
}

/* A display with a backlight of one colour is drawn as the common yellow-green kind. */
static struct colour background(const struct panel *panel)
{
	int strongest = fmaxf(panel->red, fmaxf(panel->green, panel->blue));
	float brightness = panel->backlight / 100.0f;
	struct colour lit = {
		lit_by_led(panel->red, strongest),
		lit_by_led(panel->green, strongest),
		lit_by_led(panel->blue, strongest),
	};

	if (panel->has_colour)
		return colour_mix(grey_unlit, lit, brightness);
	return colour_mix(green_unlit, green_lit, brightness);
}

/*
 * Multiplexing puts part of the voltage on clear dots too, so with too much
 * contrast every cell turns into a block. The figures are chosen by look.
 */
struct colour glass_colour(const struct panel *panel, enum dot dot)
{
	struct colour light = background(panel);
	int threshold = dot == DOT_DARK ? DARK_DOT_THRESHOLD : CLEAR_DOT_THRESHOLD;

	if (dot == DOT_GAP)
		return light;
	return colour_mix(light, crystal, opacity(panel->contrast, threshold));
}
