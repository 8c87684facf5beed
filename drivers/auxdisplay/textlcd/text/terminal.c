// SPDX-License-Identifier: GPL-2.0
/*
 * The parser for what a program writes. It takes one byte at a time, since a write may end
 * in the middle of a sequence. print.c and escape*.c act on what it finds.
 */
#include "../charset/utf8.h"
#include "escape.h"
#include "page.h"
#include "print.h"
#include "terminal.h"

#define BEL	0x07
#define SHIFT_IN 0x0f
#define ESC	0x1b
#define DEL	0x7f

/* ESC]P sets a colour of the Linux console: "P", the colour's number and six digits. */
#define PALETTE_BYTES	8
/* The mode that xterm calls its alternate screen. */
#define PAGE_MODE	1049

enum {
	IN_TEXT,
	IN_UTF8,
	AFTER_COLOUR,
	/* From here on, bytes belong to an escape sequence. */
	IN_ESCAPE,
	IN_CSI,
	IN_LCD,
	IN_STRING,
};

static void enter(struct textlcd_terminal *terminal, u8 state)
{
	terminal->state = state;
	terminal->length = 0;
}

/* Returns false if the sequence has @limit bytes already. */
static bool collect(struct textlcd_terminal *terminal, u8 byte, unsigned int limit)
{
	if (terminal->length == limit)
		return false;
	if (terminal->length < sizeof(terminal->pending))
		terminal->pending[terminal->length] = byte;
	terminal->length++;
	return true;
}

static void take_text(struct textlcd_terminal *terminal, struct textlcd_screen *screen, u8 byte)
{
	switch (byte) {
	case ESC:
		enter(terminal, IN_ESCAPE);
		break;
	case '\b':
		textlcd_print_backspace(screen);
		break;
	case '\f':
		textlcd_screen_clear(screen);
		break;
	case '\n':
		textlcd_print_newline(screen);
		break;
	case '\r':
		textlcd_print_return(screen);
		break;
	case '\t':
		textlcd_fields_close(&screen->fields);
		textlcd_print_cell(screen, TEXTLCD_BLANK);
		break;
	default:
		if (screen->cursor.line_drawing && textlcd_line_drawing(byte)) {
			textlcd_print_cell(screen, textlcd_line_drawing(byte));
		} else if (screen->utf8 && byte >= ' ' && byte < DEL) {
			textlcd_print_cell(screen, byte);
		} else if (screen->utf8 && textlcd_utf8_length(byte)) {
			enter(terminal, IN_UTF8);
			collect(terminal, byte, TEXTLCD_SEQUENCE_BYTES);
		} else {
			textlcd_print_cell(screen, textlcd_code_cell(byte));
		}
	}
}

/* Each of the take_ functions below returns false if @byte is no part of its sequence. */

static bool take_utf8(struct textlcd_terminal *terminal, struct textlcd_screen *screen, u8 byte)
{
	u32 ch, cells[TEXTLCD_MAX_CHAR_CELLS];
	unsigned int i, count;

	if (!textlcd_utf8_continues(terminal->pending, terminal->length, byte))
		return false;

	collect(terminal, byte, TEXTLCD_SEQUENCE_BYTES);
	if (terminal->length < textlcd_utf8_length(terminal->pending[0]))
		return true;

	ch = textlcd_utf8_decode(terminal->pending, terminal->length);
	count = textlcd_spell(ch, cells);
	if (!count)
		textlcd_print_accent(screen, ch);
	for (i = 0; i < count; i++)
		textlcd_print_cell(screen, cells[i]);
	enter(terminal, IN_TEXT);
	return true;
}

static bool take_escape(struct textlcd_terminal *terminal, struct textlcd_screen *screen, u8 byte)
{
	if (byte < ' ' || byte >= DEL)
		return false;
	/* No sequence in use has more than one intermediate byte, as ESC(B has. */
	if (byte < '0')
		return collect(terminal, byte, 1);

	if (!terminal->length && byte == '[') {
		enter(terminal, IN_CSI);
	} else if (!terminal->length && strchr("]P^_", byte)) {
		enter(terminal, IN_STRING);
	} else {
		textlcd_escape_plain(screen, terminal->length ? terminal->pending[0] : 0, byte);
		enter(terminal, IN_TEXT);
	}
	return true;
}

static bool take_csi(struct textlcd_terminal *terminal, struct textlcd_screen *screen, u8 byte)
{
	if (byte < ' ' || byte >= DEL)
		return false;
	if (byte < '@')
		return collect(terminal, byte, TEXTLCD_SKIPPED_BYTES);

	if (!terminal->length && byte == 'L') {
		enter(terminal, IN_LCD);
		return true;
	}
	if (terminal->length <= sizeof(terminal->pending))
		textlcd_escape_csi(screen, terminal->pending, terminal->length, byte);
	enter(terminal, byte == 'm' ? AFTER_COLOUR : IN_TEXT);
	return true;
}

static bool take_lcd(struct textlcd_terminal *terminal, struct textlcd_screen *screen, u8 byte)
{
	if (byte < ' ' || (!terminal->length && byte >= DEL))
		return false;

	if (!terminal->length && !strchr("Gwxy", byte))
		textlcd_escape_lcd_letter(screen, byte);
	else if (byte == ';')
		textlcd_escape_lcd_arguments(screen, terminal->pending, terminal->length);
	else
		return collect(terminal, byte, TEXTLCD_SEQUENCE_BYTES);
	if (terminal->length && terminal->pending[0] == 'w')
		screen->fields.opened_by = terminal;
	enter(terminal, IN_TEXT);
	return true;
}

/* Skips a string such as a window title. It ends with BEL, or with ESC\ as with any ESC. */
static bool take_string(struct textlcd_terminal *terminal, u8 byte)
{
	bool ends = byte == BEL;

	if (!ends && (byte < ' ' || !collect(terminal, byte, TEXTLCD_SKIPPED_BYTES)))
		return false;

	/* The Linux console's palette sequences have no terminator; tput reset sends one. */
	if (ends || terminal->pending[0] == 'R' ||
	    (terminal->pending[0] == 'P' && terminal->length == PALETTE_BYTES))
		enter(terminal, IN_TEXT);
	return true;
}

/* Gives @byte to the sequence that has been begun. */
static bool take_pending(struct textlcd_terminal *terminal, struct textlcd_screen *screen, u8 byte)
{
	switch (terminal->state) {
	case IN_UTF8:
		return take_utf8(terminal, screen, byte);
	case IN_ESCAPE:
		return take_escape(terminal, screen, byte);
	case IN_CSI:
		return take_csi(terminal, screen, byte);
	case IN_LCD:
		return take_lcd(terminal, screen, byte);
	case IN_STRING:
		return take_string(terminal, byte);
	default:
		/*
		 * This is AFTER_COLOUR. The Linux console's sequence for "colours off" is
		 * followed by SHIFT_IN, which must be dropped there, or it would print a
		 * glyph.
		 */
		enter(terminal, IN_TEXT);
		return byte == SHIFT_IN;
	}
}

/* An ESC[L sequence has ended without its semicolon. How much of it was arguments, not text? */
static unsigned int lcd_argument_length(const struct textlcd_terminal *terminal)
{
	bool glyph = terminal->pending[0] == 'G';
	unsigned int i;

	for (i = 1; i < terminal->length; i++) {
		u8 byte = terminal->pending[i];

		if (glyph ? !isxdigit(byte) : !strchr("0123456789xy", byte))
			break;
	}
	return i;
}

/* Gives up on what is pending, and shows the part of it that was text after all. */
static void abandon(struct textlcd_terminal *terminal, struct textlcd_screen *screen)
{
	struct textlcd_terminal was = *terminal;
	unsigned int i;

	enter(terminal, IN_TEXT);
	if (was.state == IN_UTF8) {
		for (i = 0; i < was.length; i++)
			textlcd_print_cell(screen, textlcd_code_cell(was.pending[i]));
	} else if (was.state == IN_LCD && was.length) {
		/* This recurses once at most, since there is no ESC among these bytes. */
		i = lcd_argument_length(&was);
		textlcd_terminal_write(terminal, screen, was.pending + i, was.length - i);
	}
}

/* Closes the field and the page that this writer has open, if any. */
static void leave_screen(struct textlcd_terminal *terminal, struct textlcd_screen *screen)
{
	if (screen->fields.opened_by == terminal)
		textlcd_fields_close(&screen->fields);
	textlcd_page_close(terminal->page);
	terminal->page = NULL;
}

/*
 * Obeys @byte if it ends a sequence that asks for a page or gives one up. Returns false if
 * there are too many pages, or no memory for another.
 */
static bool switch_page(struct textlcd_terminal *terminal, struct textlcd_screen *screen, u8 byte)
{
	struct textlcd_screen *page = NULL;

	if (terminal->length > sizeof(terminal->pending) ||
	    !textlcd_escape_names_mode(terminal->pending, terminal->length, byte, PAGE_MODE))
		return true;
	if (byte == 'h') {
		if (!terminal->page && textlcd_pages_are_at_limit(screen))
			return false;
		page = textlcd_page_open(screen->shared);
		if (!page)
			return false;
	}
	leave_screen(terminal, screen);
	terminal->page = page;
	return true;
}

size_t textlcd_terminal_write(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			      const u8 *bytes, size_t count)
{
	struct textlcd_screen *shared = screen->shared;
	size_t i;

	screen = terminal->page ?: shared;
	for (i = 0; i < count; i++) {
		u8 byte = bytes[i];
		bool taken = false;

		if (terminal->state < IN_ESCAPE) {
			textlcd_sniff(&terminal->sniffer, screen, byte);
		} else if (terminal->state == IN_CSI) {
			if (!switch_page(terminal, screen, byte))
				break;
			screen = terminal->page ?: shared;
		}
		if (byte != '\r' && byte != '\n')
			screen->after_return = false;

		while (terminal->state != IN_TEXT && !taken) {
			taken = take_pending(terminal, screen, byte);
			if (!taken)
				abandon(terminal, screen);
		}
		if (!taken)
			take_text(terminal, screen, byte);
	}
	return i;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_terminal_write);

void textlcd_terminal_finish(struct textlcd_terminal *terminal, struct textlcd_screen *screen)
{
	screen = terminal->page ?: screen->shared;
	while (terminal->state != IN_TEXT)
		abandon(terminal, screen);
	leave_screen(terminal, screen);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_terminal_finish);
