/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FONT_H
#define FONT_H

#include <stdbool.h>
#include <wchar.h>

#define FONT_WIDTH	5
/* Only some codes from 0xe0 up reach below the seventh row. */
#define FONT_HEIGHT	10

/* The ROM of that name, or a negative number. */
int font_find(const char *name);

bool font_dot(int rom, int code, int x, int y);

/* The nearest thing in Unicode. */
wchar_t font_character(int rom, int code);

#endif
