/* SPDX-License-Identifier: GPL-2.0 */
/* The characters that are built into a controller: its ROM. */
#ifndef FONT_H
#define FONT_H

#include <stdbool.h>
#include <wchar.h>

#define FONT_WIDTH	5
/* Only some codes from 0xe0 up reach below the seventh row. */
#define FONT_HEIGHT	10

/* The ROM of that name, or a negative number. */
int font_find(const char *name);

/* Whether a dot of the character with that code is dark. */
bool font_dot(int rom, int code, int x, int y);

/* A controller keeps a row of dots in a byte's low bits, with the left dot highest. */
static inline bool font_row_has_dot(unsigned char row, int x)
{
	return row & 1 << (FONT_WIDTH - 1 - x);
}

/* The Unicode character that looks most like the one with that code. */
wchar_t font_character(int rom, int code);

#endif
