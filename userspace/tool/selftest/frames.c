// SPDX-License-Identifier: GPL-2.0
/* Makes the self-test's frames, sends them through the driver, and times them. */
#include "../display/page.h"
#include "bench.h"
#include "frames.h"

#define MOST_FRAMES_IN_ROUND	5
#define TIMED_FRAMES		9
#define DOTS_IN_A_ROW		0x1f

/* Which cells a frame writes: those whose entry is its number. */
struct turns {
	unsigned char of[MAX_ROWS][MAX_COLUMNS];
};

static void draw_glyph(struct drawing *drawing, const struct picture *picture, int slot)
{
	drawing_string(drawing, format("\033[LG%d", slot));
	for (int row = 0; row < GLYPH_ROWS; row++)
		drawing_string(drawing, format("%02x", picture->glyphs[slot][row]));
	drawing_string(drawing, ";");
}

static long long send_frame(const struct picture *picture, const struct turns *turns, int frame,
			    unsigned int slots)
{
	struct drawing drawing;
	long long began_us;

	page_begin(&drawing);
	for (int slot = 0; slot < GLYPH_SLOTS; slot++)
		if (slots & 1 << slot)
			draw_glyph(&drawing, picture, slot);
	for (int row = 0; row < bench.display.rows; row++) {
		for (int column = 0; column < bench.display.columns; column++) {
			if (turns->of[row][column] != frame)
				continue;
			if (!column || turns->of[row][column - 1] != frame)
				drawing_move(&drawing, row, column);
			drawing_bytes(&drawing, (const char *)&picture->cells[row][column], 1);
		}
	}
	began_us = bench_now_us();
	bench_show(drawing.bytes);
	return bench_now_us() - began_us;
}

long long frames_send(const struct picture *picture)
{
	return send_frame(picture, &(struct turns){}, 0, picture->slots);
}

/* Mostly ASCII, since the driver would log other bytes as a wrong encoding. */
static unsigned char random_code(unsigned int *seed)
{
	if (rand_r(seed) % 8)
		return '!' + rand_r(seed) % ('~' - '!' + 1);
	return 1 + rand_r(seed) % (GLYPH_SLOTS - 1);
}

int frames_send_round(int round, struct picture *picture)
{
	int count = 1 + round % MOST_FRAMES_IN_ROUND;
	unsigned int seed = round;
	struct turns turns;

	for (int row = 0; row < bench.display.rows; row++) {
		for (int column = 0; column < bench.display.columns; column++) {
			picture->cells[row][column] = random_code(&seed);
			turns.of[row][column] = rand_r(&seed) % count;
		}
	}

	/* The clear instruction has the longest wait, and the driver uses it for a blank frame. */
	if (count == 1) {
		struct picture full = frames_plain_rows("#");

		frames_send(&full);
		bench_show(CLEAR_SCREEN);
	}
	picture->slots = 0;
	for (int frame = 0; frame < count; frame++) {
		int slot = (round + frame) % GLYPH_SLOTS;

		for (int row = 0; row < GLYPH_ROWS; row++)
			picture->glyphs[slot][row] = rand_r(&seed) & DOTS_IN_A_ROW;
		picture->slots |= 1 << slot;
		send_frame(picture, &turns, frame, 1 << slot);
	}
	return count;
}

struct picture frames_plain_rows(const char *codes)
{
	struct picture picture = {};

	for (int row = 0; row < MAX_ROWS; row++)
		memset(picture.cells[row], codes[row % strlen(codes)], MAX_COLUMNS);
	return picture;
}

/* The figure in Documentation/performance.md for the most similar display, scaled to this size. */
static double simulated_ms(void)
{
	static const struct {
		enum link link;
		const char *controller;	/* NULL for any */
		double ms;
		int cells;
	} figures[] = {
		{ LINK_GPIO, NULL, 5.83, 80 },
		{ LINK_PCF8574, NULL, 29.35, 80 },
		{ LINK_MCP23008, NULL, 29.35, 80 },
		{ LINK_PLATE, NULL, 13.14, 32 },
		{ LINK_SPI, NULL, 2.60, 48 },
		{ LINK_OWN_I2C, "us2066", 8.82, 80 },
		{ LINK_OWN_I2C, "st7036", 4.75, 48 },
		{ LINK_OWN_I2C, NULL, 3.72, 32 },
	}, *figure = figures;
	const struct setup *setup = &bench.setup;
	int cells = bench.display.rows * bench.display.columns;

	while (figure->link != setup->link ||
	       (figure->controller && !equal(figure->controller, setup->controller)))
		figure++;
	/* On GPIO lines, each of two controllers is sent to while the other is busy. */
	if (setup->link == LINK_GPIO && cells > figure->cells)
		cells /= 2;
	return figure->ms * cells / figure->cells;
}

static int compare_times(const void *one, const void *other)
{
	const long long *first = one, *second = other;

	return (*first > *second) - (*first < *second);
}

void frames_note_speed(void)
{
	long long times_us[TIMED_FRAMES];

	for (int i = 0; i < TIMED_FRAMES; i++) {
		struct picture picture = frames_plain_rows(i % 2 ? "o" : "x");

		times_us[i] = frames_send(&picture);
	}
	qsort(times_us, TIMED_FRAMES, sizeof(*times_us), compare_times);
	bench_note("speed", format("%.1f ms a frame; the manual's simulation%s gives %.1f",
				   times_us[TIMED_FRAMES / 2] / 1000.0,
				   setup_is_on_i2c(&bench.setup) ? " at 100 kHz" : "",
				   simulated_ms()));
}
