// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded random streams of terminal sequences, beside libvterm. Left out are the
 * controls that charlcd redefines, and where libvterm is not as xterm.
 */
#include <vterm.h>

#include "lcd.h"

#define STREAMS 3000
#define PIECES 40

static char *random_count(char *end)
{
	static const char *const counts[] = { "", "", "0", "1", "2", "3", "5", "17", "999" };

	return stpcpy(stpcpy(end, "\033["), counts[random_below(ARRAY_SIZE(counts))]);
}

/* Text stops short of the last column, or is followed by a move, as terminals differ there. */
static char *random_text(char *end, int room, int columns)
{
	static const char *const letters[] = { "a", "j", "k", "l", "m", "q", "x", "Z", "é", "ж" };
	int count = 1 + random_below(room);
	bool repeats = count > 2 && random_below(2);

	for (int i = 0; i < (repeats ? 1 : count); i++)
		end = stpcpy(end, letters[random_below(ARRAY_SIZE(letters) - 2 * repeats)]);
	if (repeats)
		end += sprintf(end, "\033[%db", count - 1);
	if (count == room || (repeats && count == room - 1))
		end += sprintf(end, "\r\033[%dG", 1 + random_below(columns));
	return end;
}

static char *random_piece(char *end, int room, int columns)
{
	static const char *const plain[] = { "\r", "\033M", "\033D", "\033E", "\033[1K", "\033[K",
					     "\033[2K", "\033[J", "\033[1J", "\033[1;32m" };

	switch (random_below(9)) {
	case 0 ... 1:
		return random_text(end, room, columns);
	case 2:
		return stpcpy(end, plain[random_below(ARRAY_SIZE(plain))]);
	case 3:
		return end + sprintf(end, "\033[%d;%dH", random_below(6), random_below(24));
	case 4:
		/* xterm goes to the first column by itself. */
		return stpcpy(random_count(end), "M\r");
	case 5:
		if (random_below(2))
			return stpcpy(end, "\0337\033[2;2H\033[X\0338");
		return end + sprintf(end, "\033(0%c\033(B\r\033[C",
				     "jklmnqtuvwx"[random_below(11)]);
	default:
		end = random_count(end);
		*end++ = "ABCDEFGdXP@"[random_below(11)];
		*end = 0;
		return end;
	}
}

static void play(int columns, int rows, enum textlcd_overflow overflow)
{
	VTerm *vterm = vterm_new(rows, columns);
	VTermScreen *screen = vterm_obtain_screen(vterm);
	char bytes[PIECES * 256], *end = bytes;
	u32 cells[TEXTLCD_MAX_CELLS];
	VTermPos cursor = {};
	struct lcd lcd;

	vterm_set_utf8(vterm, true);
	vterm_screen_reset(screen, true);
	lcd_open(&lcd, columns, rows, overflow);

	for (int piece = 0; piece < PIECES; piece++) {
		char *start = end;

		end = random_piece(end, columns - cursor.col, columns);
		vterm_input_write(vterm, start, end - start);
		lcd_write(&lcd, start, end - start);

		for (int i = 0; i < rows * columns; i++) {
			VTermPos place = { i / columns, i % columns };
			VTermScreenCell cell;

			vterm_screen_get_cell(screen, place, &cell);
			cells[i] = cell.chars[0] ?: ' ';
		}
		vterm_state_get_cursorpos(vterm_obtain_state(vterm), &cursor);
		/* A cursor in the wrong cell is reported as a mark where it should be. */
		if (lcd.view.cursor != cursor.row * columns + cursor.col)
			cells[cursor.row * columns + cursor.col] = '^';
		lcd_expect(&lcd, cells, bytes);
	}
	lcd_close(&lcd);
	vterm_free(vterm);
}

int main(void)
{
	static const int sizes[][2] = { { 16, 2 }, { 20, 4 }, { 40, 4 }, { 8, 2 }, { 16, 3 } };

	srandom(1);
	for (int i = 0; i < STREAMS; i++)
		play(sizes[i % 5][0], sizes[i % 5][1], i % TEXTLCD_MARQUEE);
	return EXIT_SUCCESS;
}
