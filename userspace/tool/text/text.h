/* SPDX-License-Identifier: GPL-2.0 */
/* From a user's bytes to lines that are safe to show. */
#ifndef TOOL_TEXT_H
#define TOOL_TEXT_H

#include "chars.h"
#include "input.h"

/*
 * Decodes from the @named encoding, or with NULL the likely one, and makes the text plain.
 * The caller frees its characters. On bad input it says why, and returns false.
 */
bool text_try_decode(const struct input *input, const char *named, struct text *text);
/* The same, but bad input ends the program. */
struct text text_decode(const struct input *input, const char *named);

/* Makes "{0}" to "{7}", and the bytes 0 to 7, stand for those glyph slots. */
void text_mark_glyphs(struct text *text);

/*
 * Takes the next line off @text, free of controls and trailing blanks; NULL at the end.
 * The line is made in place, so this overwrites the characters of @text.
 */
wchar_t *text_next_line(struct text *text);
bool text_is_blank(struct text text);

#endif
