// SPDX-License-Identifier: GPL-2.0
/*
 * Checks the terminfo entry "textlcd". ncurses makes random edits, from a fixed seed, and its
 * output is fed to the driver's parser. After each refresh, both must have the same screen.
 */
#include <curses.h>
#include <locale.h>
#include <unistd.h>

#include "lcd.h"

#define REFRESHES	600
/* Enough steps of the marquee to move a row that is too long. */
#define SLIDES		6

static void edit(void)
{
	static const char *const words[] = { "load", "0.42", "--------", "é°ж", "     ", "x" };

	move(random_below(LINES), random_below(COLS));
	switch (random_below(14)) {
	case 0:
		insch('i');
		break;
	case 1:
		delch();
		break;
	case 2:
		insdelln(random_below(5) - 2);
		break;
	case 3:
		clrtoeol();
		break;
	case 4:
		if (random_below(4))
			clrtobot();
		else
			clear();
		break;
	case 5:
		scrollok(stdscr, true);
		scrl(random_below(5) - 2);
		scrollok(stdscr, false);
		break;
	case 6:
		hline('=', random_below(COLS));
		break;
	case 7:
		mvaddch(LINES - 1, COLS - 1, 'A' + random_below(26));
		break;
	default:
		addstr(words[random_below(ARRAY_SIZE(words))]);
	}
}

/* Feeds the driver what ncurses has written to @output since the last call, and compares. */
static void compare(struct lcd *lcd, FILE *output)
{
	u32 cells[TEXTLCD_MAX_CELLS];
	char bytes[4096] = "";
	int fd = fileno(output);
	ssize_t count = pread(fd, bytes, sizeof(bytes) - 1, 0);

	if (count < 0)
		exit(EXIT_FAILURE);
	if (ftruncate(fd, 0))
		exit(EXIT_FAILURE);
	if (lseek(fd, 0, SEEK_SET))
		exit(EXIT_FAILURE);
	lcd_write(lcd, bytes, count);

	/* No row may have grown past the edge. One that has would slide, and so differ. */
	for (int step = 0; step < SLIDES; step++)
		textlcd_view_slide(&lcd->screen);
	/* An empty write brings lcd->view up to date. */
	lcd_write(lcd, "", 0);

	for (int i = 0; i < LINES * COLS; i++) {
		cchar_t cell;

		mvin_wch(i / COLS, i % COLS, &cell);
		cells[i] = cell.chars[0];
	}
	lcd_expect(lcd, cells, bytes);
}

static void play(const char *columns, const char *rows, enum textlcd_overflow overflow)
{
	FILE *output = tmpfile();
	struct lcd lcd;

	setenv("COLUMNS", columns, true);
	setenv("LINES", rows, true);
	if (!newterm("textlcd", output, stdin)) {
		puts("ncurses has no entry for textlcd");
		exit(EXIT_FAILURE);
	}
	idlok(stdscr, true);
	lcd_open(&lcd, COLS, LINES, overflow);

	for (int i = 0; i < REFRESHES; i++) {
		for (int edits = 1 + random_below(4); edits; edits--)
			edit();
		refresh();
		compare(&lcd, output);
	}
	endwin();
	lcd_close(&lcd);
}

int main(void)
{
	setlocale(LC_CTYPE, "C.UTF-8");
	srandom(1);
	for (int overflow = 0; overflow < TEXTLCD_OVERFLOW_COUNT; overflow++) {
		play("16", "2", overflow);
		play("20", "4", overflow);
		play("40", "4", overflow);
		play("16", "1", overflow);
	}
	return EXIT_SUCCESS;
}
