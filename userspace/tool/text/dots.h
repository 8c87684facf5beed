/* SPDX-License-Identifier: GPL-2.0 */
/* A glyph as people write it: rows of # and ., or the numbers that a glyph editor gives. */
#ifndef TOOL_DOTS_H
#define TOOL_DOTS_H

#include "text.h"

#define GLYPH_ROWS	8
#define TALL_GLYPH_ROWS	11

/*
 * Returns two hex digits for each of @max_rows rows, which is GLYPH_ROWS or TALL_GLYPH_ROWS.
 * Rows that @text leaves out are blank. On bad input it says why, and exits with status 2.
 */
const char *dots_parse(struct text *text, int max_rows);

#endif
