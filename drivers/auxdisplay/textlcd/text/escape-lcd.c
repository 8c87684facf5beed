// SPDX-License-Identifier: GPL-2.0
/* The sequences that begin with ESC[L: those of the kernel's charlcd, and our own. */
#include "edit.h"
#include "escape.h"
#include "print.h"

void textlcd_escape_lcd_letter(struct textlcd_screen *screen, u8 letter)
{
	int x = screen->cursor.x, y = screen->cursor.y;
	/* For a mode, the capital letter is on and the small one is off. */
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
		screen->shared->light.on = letter == '+';
		break;
	case '*': /* flash the light */
		screen->shared->light.flash = true;
		break;
	case '!': /* restart the light's timeout */
		screen->shared->light.wake = true;
		break;
	case 'P': /* this page holds the light on */
	case 'p': /* or off */
		if (screen != screen->shared)
			screen->page_light = on ? TEXTLCD_PAGE_LIT : TEXTLCD_PAGE_DARK;
		break;
	case '=': /* this page follows the shared light again */
		screen->page_light = TEXTLCD_PAGE_SHARES_LIGHT;
		break;
	case 'l': /* cursor left */
		if (x > 0)
			textlcd_screen_move(screen, x - 1, y);
		break;
	case 'r': /* cursor right */
		if (x < textlcd_screen_width(screen))
			textlcd_screen_move(screen, x + 1, y);
		break;
	case 'L': /* shift the display left */
	case 'R': /* or right */
		textlcd_screen_shift(screen, letter == 'L' ? 1 : -1);
		break;
	case '<': /* write right to left */
	case '>': /* or left to right */
		textlcd_screen_set_entry(screen, letter == '<', screen->shift_on_write);
		break;
	case 'S': /* shift with each character */
	case 's':
		textlcd_screen_set_entry(screen, screen->right_to_left, on);
		break;
	case 'k': /* erase the rest of the row */
		textlcd_edit_erase_ahead(screen);
		break;
	case 'W': /* end a field */
		textlcd_fields_close(&screen->fields);
		break;
	case 'I':
		textlcd_screen_reset(screen);
		break;
	}
}

/* ESC[LG takes the slot's digit, then two hex digits for each row of dots. */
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

/* Takes a position such as x3y1. An axis that is left out keeps its value. */
static void go_to(struct textlcd_screen *screen, const u8 *at, const u8 *end)
{
	int x = screen->cursor.x, y = screen->cursor.y;

	while (at < end) {
		u8 axis = *at++;
		int number = textlcd_escape_number(&at, end);

		if (number < 0 || (axis != 'x' && axis != 'y'))
			return;
		if (axis == 'x')
			x = number;
		else
			y = number;
	}
	textlcd_screen_move(screen, x, y);
}

/* ESC[Lw takes the field's width. None, or 0, means the rest of the row. */
static void open_field(struct textlcd_screen *screen, const u8 *at, const u8 *end)
{
	int width = textlcd_escape_number(&at, end);

	if (at == end)
		textlcd_print_open_field(screen, max(width, 0));
}

void textlcd_escape_lcd_arguments(struct textlcd_screen *screen, const u8 *arguments,
				  size_t length)
{
	if (arguments[0] == 'G')
		define_glyph(screen, arguments + 1, arguments + length);
	else if (arguments[0] == 'w')
		open_field(screen, arguments + 1, arguments + length);
	else
		go_to(screen, arguments, arguments + length);
}
