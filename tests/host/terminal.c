// SPDX-License-Identifier: GPL-2.0
/*
 * Feeds the same random terminal sequences, from a fixed seed, to the driver and to libvterm.
 * Their cells and cursors must agree. It avoids the controls to which the kernel's charlcd gives
 * a meaning of its own, and the cases in which libvterm differs from xterm.
 *
 * Each append_*() function writes at @end, and returns the new end of the string.
 */
#include <vterm.h>

#include "lcd.h"

#define STREAMS	3000
/* A piece is one sequence or one run of text. The screens are compared after each. */
#define PIECES	40

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"
#define LINE_DRAWING_ON	"\033(0"
#define LINE_DRAWING_OFF "\033(B"
#define REPEAT		"\033[%db"
#define GO_TO_COLUMN	"\033[%dG"
#define GO_TO_CELL	"\033[%d;%dH"
#define GO_RIGHT	"\033[C"
#define ERASE_CELL	"\033[X"

static char random_letter(const char *letters)
{
	return letters[random_below(strlen(letters))];
}

/* The start of a sequence that takes a count. The caller adds the final letter. */
static char *append_count(char *end)
{
	static const char *const counts[] = { "", "", "0", "1", "2", "3", "5", "17", "999" };

	return stpcpy(stpcpy(end, "\033["), counts[random_below(ARRAY_SIZE(counts))]);
}

/*
 * Text for at most @room cells. Terminals differ on where the cursor
 * is after the last column, so text that gets there is followed by a move.
 */
static char *append_text(char *end, int room, int columns)
{
	static const char *const letters[] = { "a", "j", "k", "l", "m", "q", "x", "Z", "é", "ж" };
	int count = 1 + random_below(room);
	bool repeats = count > 2 && random_below(2);
	/* REPEAT is used only with ASCII, which leaves out the last two letters. */
	int choices = ARRAY_SIZE(letters) - (repeats ? 2 : 0);

	for (int i = 0; i < (repeats ? 1 : count); i++)
		end = stpcpy(end, letters[random_below(choices)]);
	if (repeats)
		end += sprintf(end, REPEAT, count - 1);
	if (count == room || (repeats && count == room - 1))
		end += sprintf(end, "\r" GO_TO_COLUMN, 1 + random_below(columns));
	return end;
}

static char *append_piece(char *end, int room, int columns)
{
	static const char *const plain[] = {
		"\r", "\033M", "\033D", "\033E",	/* to column 1, up, down, to the next row */
		"\033[1K", "\033[K", "\033[2K",		/* erase in the row */
		"\033[J", "\033[1J",			/* erase in the screen */
		"\033[1;32m",				/* a colour, which changes no cell */
	};

	switch (random_below(9)) {
	case 0 ... 1:
		return append_text(end, room, columns);
	case 2:
		return stpcpy(end, plain[random_below(ARRAY_SIZE(plain))]);
	case 3:
		return end + sprintf(end, GO_TO_CELL, random_below(6), random_below(24));
	case 4:
		/* Deletes rows. xterm then goes to column 1 by itself, but libvterm needs \r. */
		return stpcpy(append_count(end), "M\r");
	case 5:
		if (random_below(2))
			return end + sprintf(end, SAVE_CURSOR GO_TO_CELL ERASE_CELL RESTORE_CURSOR,
					     2, 2);
		return end + sprintf(end, LINE_DRAWING_ON "%c" LINE_DRAWING_OFF "\r" GO_RIGHT,
				     random_letter("jklmnqtuvwx"));
	default:
		/* A to G and d move the cursor. X erases cells, P deletes and @ inserts them. */
		end = append_count(end);
		*end++ = random_letter("ABCDEFGdXP@");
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

		end = append_piece(end, columns - cursor.col, columns);
		vterm_input_write(vterm, start, end - start);
		lcd_write(&lcd, start, end - start);

		for (int i = 0; i < rows * columns; i++) {
			VTermPos place = { .row = i / columns, .col = i % columns };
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
	static const struct {
		int columns, rows;
	} sizes[] = { { 16, 2 }, { 20, 4 }, { 40, 4 }, { 8, 2 }, { 16, 3 } };

	srandom(1);
	for (int i = 0; i < STREAMS; i++) {
		int size = i % ARRAY_SIZE(sizes);

		/* The overflow modes before the marquee, which no terminal has. */
		play(sizes[size].columns, sizes[size].rows, i % TEXTLCD_MARQUEE);
	}
	return EXIT_SUCCESS;
}
