// SPDX-License-Identifier: GPL-2.0
/*
 * Draws a picture of the simulated display: its circuit board, its metal frame (the bezel)
 * and the glass that shows the text. Lengths are in pixels. They and the strengths of the
 * shadows are chosen by look.
 */

#include <err.h>
#include <math.h>
#include <png.h>
#include <stdlib.h>

#include "glass.h"
#include "picture.h"

#define DOT_PITCH	7
#define DOT_SIZE	6
#define SHADOW_OFFSET	2
#define GLASS_MARGIN	24
#define BEZEL_WIDTH	22
#define BOARD_MARGIN	40
#define INSET		(BOARD_MARGIN + BEZEL_WIDTH + GLASS_MARGIN)
#define HOLE_INSET	21
#define PINS		16
#define PIN_PITCH	24
#define FIRST_PIN_X	72
#define PIN_Y		17

/* The radii of the rounded corners, and of the holes and the metal pads around them. */
#define BOARD_RADIUS		10
#define BEZEL_RADIUS		6
#define GLASS_RADIUS		9
#define SCREW_HOLE_RADIUS	9
#define SCREW_PAD_RADIUS	15
#define PIN_HOLE_RADIUS		4
#define PIN_PAD_RADIUS		8

static const struct colour board = { 16, 100, 62 };
static const struct colour gold = { 214, 182, 104 };
static const struct colour black = { 0, 0, 0 };
static const struct colour bezel_top = { 58, 60, 64 };
static const struct colour bezel_bottom = { 22, 23, 26 };

struct canvas {
	struct pixel {
		png_byte red, green, blue, alpha;
	} *pixels;
	int width, height;
};

/* How much of a pixel a shape covers, given how far inside its edge it is. */
static float coverage(float depth)
{
	return fminf(fmaxf(depth + 0.5f, 0), 1);
}

/* How far inside a rounded box a pixel is, the box being @inset from each side. */
static float depth_in_box(const struct canvas *canvas, int x, int y, int inset, int radius)
{
	float across = fminf(x + 0.5f, canvas->width - x - 0.5f) - inset;
	float down = fminf(y + 0.5f, canvas->height - y - 0.5f) - inset;

	if (across < radius && down < radius)
		return radius - hypotf(radius - across, radius - down);
	return fminf(across, down);
}

static struct pixel *pixel_at(struct canvas *canvas, int x, int y)
{
	return &canvas->pixels[y * canvas->width + x];
}

/* Lays @colour over a pixel. @share is 1 to hide what was there, and 0 or less to leave it. */
static void paint(struct canvas *canvas, int x, int y, struct colour colour, float share)
{
	struct pixel *pixel = pixel_at(canvas, x, y);
	struct colour under = { pixel->red, pixel->green, pixel->blue };

	if (share <= 0)
		return;
	colour = colour_mix(under, colour, share);
	pixel->red = colour.red;
	pixel->green = colour.green;
	pixel->blue = colour.blue;
}

/* Draws the board, the bezel, and empty glass in the colour @light. */
static void draw_body(struct canvas *canvas, struct colour light)
{
	for (int y = 0; y < canvas->height; y++) {
		float down = (float)y / canvas->height;
		struct colour bezel = colour_mix(bezel_top, bezel_bottom, down);

		for (int x = 0; x < canvas->width; x++) {
			float in_glass = depth_in_box(canvas, x, y, BOARD_MARGIN + BEZEL_WIDTH,
						      GLASS_RADIUS);
			float in_bezel = depth_in_box(canvas, x, y, BOARD_MARGIN, BEZEL_RADIUS);
			float in_board = depth_in_box(canvas, x, y, 0, BOARD_RADIUS);

			pixel_at(canvas, x, y)->alpha = 255 * coverage(in_board);
			if (in_glass < 1) {
				paint(canvas, x, y, board, 1);
				/* The bezel's shadow on the board, and then the bezel. */
				paint(canvas, x, y, black, 0.4f + fminf(in_bezel, 0) / 15);
				paint(canvas, x, y, in_bezel < 2 ? bezel_top : bezel,
				      coverage(in_bezel));
			}
			/* The bezel shades the edge of the glass. */
			paint(canvas, x, y, light, coverage(in_glass));
			if (in_glass > 0)
				paint(canvas, x, y, black, 0.3f - in_glass / 40);
		}
	}
}

/* @hole and @pad are the radii of the hole and of the metal around it. */
static void draw_plated_hole(struct canvas *canvas, int centre_x, int centre_y, int hole, int pad)
{
	for (int y = centre_y - pad; y <= centre_y + pad; y++) {
		for (int x = centre_x - pad; x <= centre_x + pad; x++) {
			float distance = hypotf(x - centre_x, y - centre_y);

			paint(canvas, x, y, gold, coverage(pad - distance));
			pixel_at(canvas, x, y)->alpha = 255 * coverage(distance - hole);
		}
	}
}

static void draw_holes(struct canvas *canvas)
{
	int right = canvas->width - 1 - HOLE_INSET, bottom = canvas->height - 1 - HOLE_INSET;

	for (int corner = 0; corner < 4; corner++)
		draw_plated_hole(canvas, corner & 1 ? right : HOLE_INSET,
				 corner & 2 ? bottom : HOLE_INSET,
				 SCREW_HOLE_RADIUS, SCREW_PAD_RADIUS);

	/* A narrow display gets only the pins that fit before the screw hole. */
	for (int pin = 0; pin < PINS && FIRST_PIN_X + (pin + 1) * PIN_PITCH < right; pin++)
		draw_plated_hole(canvas, FIRST_PIN_X + pin * PIN_PITCH, PIN_Y,
				 PIN_HOLE_RADIUS, PIN_PAD_RADIUS);
}

/* Paints the dots of one kind, moved down and right by @offset. @share is as for paint(). */
static void draw_dots(struct canvas *canvas, const struct panel *panel, enum dot kind, int offset,
		      float share)
{
	struct colour colour = glass_colour(panel, kind);

	for (int y = 0; y < glass_height(panel); y++) {
		for (int x = 0; x < glass_width(panel); x++) {
			int left = INSET + x * DOT_PITCH + offset;
			int top = INSET + y * DOT_PITCH + offset;

			if (glass_dot(panel, x, y) != kind)
				continue;
			for (int i = 0; i < DOT_SIZE * DOT_SIZE; i++)
				paint(canvas, left + i % DOT_SIZE, top + i / DOT_SIZE,
				      colour, share);
		}
	}
}

void picture_save(const struct panel *panel, const char *path)
{
	struct canvas canvas = {
		.width = 2 * INSET + (glass_width(panel) - 1) * DOT_PITCH + DOT_SIZE,
		.height = 2 * INSET + (glass_height(panel) - 1) * DOT_PITCH + DOT_SIZE,
	};
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.format = PNG_FORMAT_RGBA,
		.width = canvas.width,
		.height = canvas.height,
	};

	canvas.pixels = calloc(canvas.width * canvas.height, sizeof(*canvas.pixels));
	if (!canvas.pixels)
		err(1, "%s", path);

	draw_body(&canvas, glass_colour(panel, DOT_GAP));
	draw_holes(&canvas);
	draw_dots(&canvas, panel, DOT_CLEAR, 0, 1);
	/* Dark dots cast a shadow on the reflector behind them. */
	draw_dots(&canvas, panel, DOT_DARK, SHADOW_OFFSET, 0.2f);
	draw_dots(&canvas, panel, DOT_DARK, 0, 1);

	if (!png_image_write_to_file(&image, path, 0, canvas.pixels, 0, NULL))
		errx(1, "%s: %s", path, image.message);
	free(canvas.pixels);
}
