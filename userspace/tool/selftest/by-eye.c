// SPDX-License-Identifier: GPL-2.0
/* Shows patterns in which one wrong cell stands out, and asks about them. */
#include "../display/box.h"
#include "bench.h"
#include "by-eye.h"
#include "causes.h"

/* They are the same in every ROM, and between them they move each data line by itself. */
#define DIGITS		"0123456789"
#define LETTERS		"ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define SMALL_LETTERS	"abcdefghijklmnopqrstuvwxyz"

bool eye_sees(const struct picture *picture)
{
	const char *rows = "";

	for (int row = 0; row < bench.display.rows; row++)
		rows = format("%s%.*s\n", rows, bench.display.columns, picture->cells[row]);
	print_boxed(rows, bench.display.columns);
	return bench_ask("Does the display show exactly this?");
}

static bool sees_sequences(void)
{
	static const char *const texts[MAX_ROWS] = { LETTERS, DIGITS, SMALL_LETTERS, DIGITS };
	struct picture picture = {};

	for (int row = 0; row < MAX_ROWS; row++)
		for (int column = 0; column < MAX_COLUMNS; column++)
			picture.cells[row][column] = texts[row][column % strlen(texts[row])];
	frames_send(&picture);
	return eye_sees(&picture);
}

/* One shape is in several slots, and the cells show those in turn. */
static bool sees_boxes(void)
{
	/* The AQM0802 may have only six. Code 0 would end the string that is written. */
	enum { FIRST_SLOT = 1, SLOTS = 5 };
	static const unsigned char box[GLYPH_ROWS] = { 0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f };
	struct picture picture = {};

	for (int slot = FIRST_SLOT; slot < FIRST_SLOT + SLOTS; slot++) {
		memcpy(picture.glyphs[slot], box, sizeof(box));
		picture.slots |= 1 << slot;
	}
	for (int row = 0; row < MAX_ROWS; row++)
		for (int column = 0; column < MAX_COLUMNS; column++)
			picture.cells[row][column] = FIRST_SLOT + column % SLOTS;
	frames_send(&picture);
	return bench_ask("Does every cell show the same empty box?");
}

void eye_test_frames(void)
{
	struct picture picture;
	int frames = 0;

	if (!sees_sequences())
		fail_unmeasured("the first pattern is wrong.", false);

	/* With no repairs, a strobe that any of these loses garbles all that follows. */
	for (int round = 0; round < ROUNDS; round++) {
		frames += frames_send_round(round, &picture);
		bench_check_undisturbed();
	}
	picture = frames_plain_rows("Ho");
	frames_send(&picture);
	if (!eye_sees(&picture))
		fail_unmeasured(format("the text is wrong after %d frames.", frames), true);
	if (!sees_boxes())
		fail_unmeasured("the glyphs are wrong.", true);
	bench_note("frames", format("%d sent, each with a glyph; the last were judged by eye",
				    frames));
}
