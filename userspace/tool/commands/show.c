// SPDX-License-Identifier: GPL-2.0
/* textlcd show: the screen, read back and printed in a box. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../command.h"
#include "../display/box.h"
#include "../display/display.h"
#include "../files/inspect.h"
#include "../text/text.h"
#include "charset/charset.h"
#include "charset/utf8.h"

#define WATCH_INTERVAL_MS 100
#define SCREEN_BYTES (MAX_ROWS * (MAX_COLUMNS * UTF8_MAX_BYTES + 1) + 1)
#define SUBSCRIPT_ZERO 0x2080
/* Codes 0 to 7 show the glyph slots, and 8 to 15 show them again. */
#define GLYPH_CODES 16
#define CURSOR_UP_LINES "\r\033[%dA"
/* The top and the bottom of the box. */
#define BOX_EDGES 2

/* Each option as the user wrote it, or NULL if it is absent. */
static struct {
	const char *watch;
} given;

static size_t read_screen(unsigned char *bytes)
{
	int fd = display_open(O_RDONLY);
	size_t length = 0;
	ssize_t got;

	while ((got = read(fd, bytes + length, SCREEN_BYTES - 1 - length)) > 0)
		length += got;
	if (got < 0)
		display_fail(strerror(errno));
	close(fd);
	return length;
}

static enum textlcd_rom current_rom(const struct display *display)
{
	for (int rom = 0; rom < TEXTLCD_ROM_COUNT; rom++)
		if (attribute_is(display->sysfs, "rom", textlcd_rom_names[rom]))
			return rom;
	return TEXTLCD_ROM_A00;
}

/* Takes one cell off @bytes. A byte that is not UTF-8 is a character code. */
static wchar_t next_cell(const unsigned char **bytes, bool utf8, enum textlcd_rom rom)
{
	const unsigned char *first = (*bytes)++;
	unsigned int length = utf8 ? textlcd_utf8_length(*first) : 0, count = 1;

	if (*first < GLYPH_CODES)
		return SUBSCRIPT_ZERO + *first % GLYPH_SLOTS;
	if (utf8 && *first < 0x80 && !text_is_control(*first))
		return *first;
	while (count < length && textlcd_utf8_continues(first, count, first[count]))
		count++;
	if (count != length)
		return textlcd_rom_char(rom, *first);
	*bytes = first + length;
	return textlcd_utf8_decode(first, length);
}

/*
 * Puts the screen in @rows as UTF-8. Rows are found by counting cells, because the byte of a
 * newline is also the code of a glyph.
 */
static void render(const struct display *display, char *rows)
{
	bool utf8 = attribute_is(display->sysfs, "encoding", "utf-8");
	enum textlcd_rom rom = current_rom(display);
	unsigned char screen[SCREEN_BYTES] = {};
	const unsigned char *next = screen, *end = screen + read_screen(screen);

	for (int row = 0; row < display->rows; row++, next++) {
		for (int column = 0; column < display->columns; column++) {
			wchar_t ch = next < end ? next_cell(&next, utf8, rom) : ' ';

			rows += text_encode(text_is_control(ch) ? '?' : ch, rows);
		}
		*rows++ = '\n';
	}
	*rows = 0;
}

/* Also watches for a closed pipe, which no write would reveal while the screen is unchanged. */
static void wait_for_next_look(void)
{
	struct pollfd output = { .fd = STDOUT_FILENO };

	if (poll(&output, 1, WATCH_INTERVAL_MS) <= 0)
		return;
	raise(SIGPIPE);
	fail("cannot write to standard output");
}

/* On standard error, since scripts read the box. */
static void say_whether_off(bool off)
{
	if (off)
		complain("the display is switched off; textlcd reset%s switches it on",
			 display_option());
	else
		complain("the display is switched on again");
}

static int run_show(int count, char **operands)
{
	struct display display = display_find();
	char rows[SCREEN_BYTES], shown[SCREEN_BYTES] = "";
	bool off = false;

	for (;;) {
		if (attribute_is(display.sysfs, "display", "off") != off) {
			off = !off;
			say_whether_off(off);
			/* A new box goes below that line. */
			*shown = '\0';
		}
		render(&display, rows);
		if (!equal(rows, shown)) {
			if (*shown && isatty(STDOUT_FILENO))
				printf(CURSOR_UP_LINES, display.rows + BOX_EDGES);
			print_boxed(rows, display.columns);
			memcpy(shown, rows, sizeof(shown));
		}
		if (!given.watch || ferror(stdout))
			return EXIT_SUCCESS;
		wait_for_next_look();
	}
}

static const struct command_option options[] = {
	{ "watch", 0, NULL, "follow the screen until interrupted", &given.watch },
	{}
};

const struct command show_command = {
	.name = "show",
	.summary = "Show the screen in the terminal",
	.details = "A glyph in a slot appears as the slot's number, small: ₀ to ₇.\n"
		   "\n"
		   "Example: textlcd show --watch\n",
	.options = options,
	.run = run_show,
};
