/* SPDX-License-Identifier: GPL-2.0 */
/* A00, the character ROM that most displays have: each code's dots, and its Unicode character. */
#ifndef A00_H
#define A00_H

#include "font.h"

/* Whether the dot is dark. @x and @y count from the character's top left. */
bool a00_dot(int code, int x, int y);
wchar_t a00_character(int code);

#endif
