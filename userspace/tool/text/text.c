// SPDX-License-Identifier: GPL-2.0
/* Decodes a user's bytes, and splits the text into lines that hold no control characters. */
#include "../common.h"
#include "encoding.h"
#include "plain.h"
#include "text.h"

#define NEXT_LINE 0x85
#define LINE_SEPARATOR 0x2028
#define PARAGRAPH_SEPARATOR 0x2029
#define LEFT_TO_RIGHT_MARK 0x200e
#define RIGHT_TO_LEFT_MARK 0x200f
#define ARABIC_LETTER_MARK 0x061c

bool text_try_decode(const struct input *input, const char *named, struct text *text)
{
	char *error = encoding_try_decode(input, named, text);

	if (error) {
		complain("%s", error);
		free(error);
		return false;
	}
	*text = plain_text(*text);
	return true;
}

struct text text_decode(const struct input *input, const char *named)
{
	struct text text;

	if (!text_try_decode(input, named, &text))
		exit(EXIT_BAD_INPUT);
	return text;
}

void text_mark_glyphs(struct text *text)
{
	const wchar_t *in = text->chars, *end = in + text->length;
	wchar_t *out = text->chars;

	for (; in < end; in++) {
		bool in_braces = end - in >= 3 && in[0] == '{' && in[2] == '}';
		unsigned int slot = in_braces ? in[1] - '0' : in[0];

		if (slot >= GLYPH_SLOTS) {
			*out++ = *in;
			continue;
		}
		*out++ = FIRST_GLYPH_CHAR + slot;
		in += in_braces ? 2 : 0;
	}
	text->length = out - text->chars;
}

static bool ends_line(wchar_t ch)
{
	return ch == '\n' || ch == '\r' || ch == NEXT_LINE || ch == LINE_SEPARATOR ||
	       ch == PARAGRAPH_SEPARATOR;
}

/* These take no cell, but at the start of a line they say which way it runs. */
static bool is_direction_mark(wchar_t ch)
{
	return ch == LEFT_TO_RIGHT_MARK || ch == RIGHT_TO_LEFT_MARK || ch == ARABIC_LETTER_MARK;
}

bool text_is_blank(struct text text)
{
	for (size_t i = 0; i < text.length; i++)
		if (text_harmless(text.chars[i]) != ' ' && !ends_line(text.chars[i]))
			return false;
	return true;
}

wchar_t *text_next_line(struct text *text)
{
	wchar_t *line = text->chars, *end = line + text->length, *in = line, *out = line;

	if (!text->length)
		return NULL;
	for (; in < end && !ends_line(*in); in++) {
		wchar_t ch = text_harmless(*in);

		/* An accent with no letter would change the cell to the left of the field. */
		if (out > line || text_cells(ch) || is_direction_mark(ch))
			*out++ = ch;
	}
	if (end - in > 1 && in[0] == '\r' && in[1] == '\n')
		in++;
	text->chars = in < end ? in + 1 : end;
	text->length = end - text->chars;

	while (out > line && out[-1] == ' ')
		out--;
	*out = 0;
	return line;
}
