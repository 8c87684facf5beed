/* SPDX-License-Identifier: GPL-2.0 */
#ifndef A00_H
#define A00_H

#include "font.h"

bool a00_dot(int code, int x, int y);
wchar_t a00_character(int code);

#endif
