/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Fitting text to a field: breaking, cutting, and the order of right-to-left letters.
 * Each line or row that these give is a copy, which the caller frees.
 */
#ifndef TOOL_LAYOUT_H
#define TOOL_LAYOUT_H

#include "text.h"

/* As much of @line as fits in @width cells. */
wchar_t *layout_cut(const wchar_t *line, int width);

/*
 * Breaks @text at spaces into at most @count @rows, and returns how many it made.
 * If some is left over, it sets *@cut and ends the last row with an ellipsis.
 */
int layout_wrap(struct text text, int width, wchar_t **rows, int count, bool *cut);

/*
 * Like layout_wrap(), but all that is left over goes in the last row, to slide there.
 * With @wrap false, or with no row to spare, each earlier row is a whole line.
 */
int layout_overflow(struct text text, int width, bool wrap, wchar_t **rows, int count);

void layout_free_rows(wchar_t **rows, int count);

/* @line in the order of its cells, from left to right. @right_to_left may be NULL. */
wchar_t *layout_reorder(const wchar_t *line, bool *right_to_left);

#endif
