// SPDX-License-Identifier: GPL-2.0
#include "escape.h"

/* Far outside any screen, and far from overflowing. */
#define LARGEST_NUMBER	99999

#define SHOW_CURSOR	25

enum { ERASE_AHEAD, ERASE_BEHIND, ERASE_ALL, ERASE_ALL_AND_HISTORY };

/* Reads the digits at *@at and steps past them. Returns -1 if there are none. */
static int take_number(const u8 **at, const u8 *end)
{
	int number = -1;

	for (; *at < end && isdigit(**at); (*at)++)
		number = min(max(number, 0) * 10 + (**at - '0'), LARGEST_NUMBER);
	return number;
}

void textlcd_escape_plain(struct textlcd_screen *screen, u8 intermediate, u8 final)
{
	if (intermediate == '%' && (final == 'G' || final == '@'))
		screen->utf8 = final == 'G';
	if (intermediate)
		return;

	switch (final) {
	case '7':
		screen->saved = screen->cursor;
		break;
	case '8':
		screen->cursor = screen->saved;
		screen->last = NULL;
		break;
	case 'c':
		textlcd_screen_reset(screen);
		break;
	}
}

/* The console's movements stop at the edges, where ESC[Lx goes wherever it is told. */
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
		textlcd_screen_erase(screen, screen->cursor.y, how == ERASE_AHEAD ? x : 0,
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
		/* The second is how clear(1) does it on the Linux console. */
		textlcd_screen_erase_all(screen);
	} else if (how < ERASE_ALL) {
		erase_in_row(screen, how);
		for (y = 0; y < screen->geometry.rows; y++)
			if (how == ERASE_AHEAD ? y > cursor->y : y < cursor->y)
				textlcd_screen_erase(screen, y, 0, INT_MAX);
	}
}

static void set_private_modes(struct textlcd_screen *screen, const u8 *at, const u8 *end, bool on)
{
	do {
		if (take_number(&at, end) != SHOW_CURSOR)
			continue;
		screen->modes.cursor = on;
		/* A blinking block is a cursor too, to whoever wants none. */
		screen->modes.blink &= on;
	} while (at < end && *at++ == ';');
}

void textlcd_escape_csi(struct textlcd_screen *screen, const u8 *parameters, size_t length,
			u8 final)
{
	int x = min(screen->cursor.x, textlcd_screen_width(screen) - 1), y = screen->cursor.y;
	const u8 *at = parameters, *end = parameters + length;
	int first, second = 0, count;

	if (length && *at == '?' && (final == 'h' || final == 'l'))
		set_private_modes(screen, at + 1, end, final == 'h');

	first = take_number(&at, end);
	if (at < end && *at == ';') {
		at++;
		second = take_number(&at, end);
	}
	if (at < end)
		return;

	count = max(first, 1);
	switch (final) {
	case 'A':
		move_within(screen, x, y - count);
		break;
	case 'B':
		move_within(screen, x, y + count);
		break;
	case 'C':
		move_within(screen, x + count, y);
		break;
	case 'D':
		move_within(screen, x - count, y);
		break;
	case 'H':
	case 'f':
		move_within(screen, second - 1, min_t(int, count, screen->geometry.rows) - 1);
		break;
	case 'J':
		erase_in_screen(screen, max(first, 0));
		break;
	case 'K':
		erase_in_row(screen, max(first, 0));
		break;
	}
}

void textlcd_escape_lcd_letter(struct textlcd_screen *screen, u8 letter)
{
	int x = screen->cursor.x, y = screen->cursor.y;
	bool on = isupper(letter);

	switch (letter) {
	case 'D':
	case 'd':
		screen->modes.display = on;
		break;
	case 'C':
	case 'c':
		screen->modes.cursor = on;
		break;
	case 'B':
	case 'b':
		screen->modes.blink = on;
		break;
	case 'F':
	case 'f':
		screen->modes.tall = on;
		break;
	case 'N':
	case 'n':
		textlcd_screen_set_lines(screen, on);
		break;
	case '+':
	case '-':
		screen->light.on = letter == '+';
		break;
	case '*':
		screen->light.flash = true;
		break;
	case 'l':
		if (x > 0)
			textlcd_screen_move(screen, x - 1, y);
		break;
	case 'r':
		if (x < textlcd_screen_width(screen))
			textlcd_screen_move(screen, x + 1, y);
		break;
	case 'L':
	case 'R':
		textlcd_screen_shift(screen, letter == 'L' ? 1 : -1);
		break;
	case '<':
	case '>':
		textlcd_screen_set_entry(screen, letter == '<', screen->shift_on_write);
		break;
	case 'S':
	case 's':
		textlcd_screen_set_entry(screen, screen->right_to_left, on);
		break;
	case 'k':
		textlcd_screen_erase_ahead(screen);
		break;
	case 'I':
		textlcd_screen_reset(screen);
		break;
	}
}

static void define_glyph(struct textlcd_screen *screen, const u8 *at, const u8 *end)
{
	u8 rows[TEXTLCD_TALL_ROWS];
	unsigned int slot, count;

	if (at == end)
		return;

	slot = *at++ - '0';
	count = min_t(size_t, (end - at) / 2, sizeof(rows));
	if (slot < TEXTLCD_SLOTS && !hex2bin(rows, (const char *)at, count))
		textlcd_screen_define(screen, slot, rows, count);
}

static void go_to(struct textlcd_screen *screen, const u8 *at, const u8 *end)
{
	int x = screen->cursor.x, y = screen->cursor.y;

	while (at < end) {
		u8 axis = *at++;
		int number = take_number(&at, end);

		if (number < 0 || (axis != 'x' && axis != 'y'))
			return;
		if (axis == 'x')
			x = number;
		else
			y = number;
	}
	textlcd_screen_move(screen, x, y);
}

void textlcd_escape_lcd_arguments(struct textlcd_screen *screen, const u8 *arguments,
				  size_t length)
{
	if (arguments[0] == 'G')
		define_glyph(screen, arguments + 1, arguments + length);
	else
		go_to(screen, arguments, arguments + length);
}
