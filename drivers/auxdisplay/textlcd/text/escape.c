// SPDX-License-Identifier: GPL-2.0
/* The escape sequences of ordinary terminals, as xterm and the Linux console have them. */
#include "edit.h"
#include "escape.h"
#include "print.h"

/* Far outside any screen, and far from overflowing. */
#define LARGEST_NUMBER	99999

/* The private mode of ESC[?25h and ESC[?25l. */
#define SHOW_CURSOR	25

/* The values of the parameter of ESC[J and ESC[K. */
enum { ERASE_AHEAD, ERASE_BEHIND, ERASE_ALL, ERASE_ALL_AND_HISTORY };

int textlcd_escape_number(const u8 **at, const u8 *end)
{
	int number = -1;

	for (; *at < end && isdigit(**at); (*at)++)
		number = min(max(number, 0) * 10 + (**at - '0'), LARGEST_NUMBER);
	return number;
}

static void restore_cursor(struct textlcd_screen *screen)
{
	textlcd_screen_move(screen, screen->saved_cursor.x, screen->saved_cursor.y);
	screen->cursor = screen->saved_cursor;
}

void textlcd_escape_plain(struct textlcd_screen *screen, u8 intermediate, u8 final)
{
	if (intermediate == '%' && (final == 'G' || final == '@'))
		screen->utf8 = final == 'G';
	if (intermediate == '(')
		screen->cursor.line_drawing = final == '0';
	if (intermediate)
		return;

	switch (final) {
	case '7':
		screen->saved_cursor = screen->cursor;
		break;
	case '8':
		restore_cursor(screen);
		break;
	case 'D':
		textlcd_print_line_feed(screen, 1);
		break;
	case 'E':
		textlcd_print_line_feed(screen, 1);
		textlcd_screen_move(screen, 0, screen->cursor.y);
		break;
	case 'M':
		textlcd_print_line_feed(screen, -1);
		break;
	case 'c':
		textlcd_screen_reset(screen);
		break;
	}
}

/* Moves the cursor, but stops at the screen's edges as a terminal does. ESC[Lx does not. */
static void move_within(struct textlcd_screen *screen, int x, int y)
{
	if (!screen->cursor.below || y < screen->cursor.y)
		y = clamp(y, 0, screen->geometry.rows - 1);
	else
		y = screen->cursor.y;
	textlcd_screen_move(screen, clamp(x, 0, textlcd_screen_width(screen) - 1), y);
}

static void erase_in_row(struct textlcd_screen *screen, int how)
{
	int x = screen->cursor.x;

	if (how <= ERASE_ALL)
		textlcd_edit_erase(screen, screen->cursor.y, how == ERASE_AHEAD ? x : 0,
				   how == ERASE_BEHIND ? x : INT_MAX);
}

static void erase_in_screen(struct textlcd_screen *screen, int how)
{
	const struct textlcd_cursor *cursor = &screen->cursor;
	bool at_home = !cursor->x && !cursor->y;
	int y;

	if (how == ERASE_ALL) {
		textlcd_screen_clear(screen);
	} else if (how == ERASE_ALL_AND_HISTORY || (how == ERASE_AHEAD && at_home)) {
		/* clear(1) on the Linux console goes home and erases ahead. */
		textlcd_screen_erase(screen);
	} else if (how < ERASE_ALL) {
		erase_in_row(screen, how);
		for (y = 0; y < screen->geometry.rows; y++)
			if (how == ERASE_AHEAD ? y > cursor->y : y < cursor->y)
				textlcd_edit_erase(screen, y, 0, INT_MAX);
	}
}

bool textlcd_escape_names_mode(const u8 *parameters, size_t length, u8 final, int mode)
{
	const u8 *at = parameters + 1, *end = parameters + length;

	if (!length || *parameters != '?' || (final != 'h' && final != 'l'))
		return false;
	do {
		if (textlcd_escape_number(&at, end) == mode)
			return true;
	} while (at < end && *at++ == ';');
	return false;
}

/* @count is the first parameter and @column the second, both from 1. */
static void move_or_edit(struct textlcd_screen *screen, u8 final, int count, int column)
{
	int x = min(screen->cursor.x, textlcd_screen_width(screen) - 1), y = screen->cursor.y;

	switch (final) {
	case 'A':
	case 'F':
		y -= count;
		break;
	case 'B':
	case 'E':
		y += count;
		break;
	case 'C':
		x += count;
		break;
	case 'D':
		x -= count;
		break;
	case 'G':
		x = count - 1;
		break;
	case 'H':
	case 'f':
		x = column - 1;
		fallthrough;
	case 'd':
		y = min_t(int, count, screen->geometry.rows) - 1;
		break;
	case 'X':
		textlcd_edit_erase(screen, y, x, x + count - 1);
		break;
	case '@':
	case 'P':
		textlcd_edit_move_cells(screen, max(x, 0), y, final == '@' ? count : -count);
		break;
	case 'M':
		textlcd_edit_move_rows(screen, y, -count);
		break;
	default:
		return;
	}
	move_within(screen, strchr("EFM", final) ? 0 : x, y);
}

void textlcd_escape_csi(struct textlcd_screen *screen, const u8 *parameters, size_t length,
			u8 final)
{
	const u8 *at = parameters, *end = parameters + length;
	int first, second = 0;

	if (textlcd_escape_names_mode(parameters, length, final, SHOW_CURSOR)) {
		screen->modes.cursor = final == 'h';
		/* A program that hides the cursor wants the blinking block gone too. */
		screen->modes.blink &= final == 'h';
	}

	first = textlcd_escape_number(&at, end);
	if (at < end && *at == ';') {
		at++;
		second = textlcd_escape_number(&at, end);
	}
	if (at < end)
		return;

	if (final == 'J')
		erase_in_screen(screen, max(first, 0));
	else if (final == 'K')
		erase_in_row(screen, max(first, 0));
	else if (final == 'b')
		textlcd_print_again(screen, max(first, 1));
	else if (final == 's' && !length)
		screen->saved_cursor = screen->cursor;
	else if (final == 'u' && !length)
		restore_cursor(screen);
	else
		move_or_edit(screen, final, max(first, 1), second);
}
