// SPDX-License-Identifier: GPL-2.0
/* Fits text into rows of a given width, and puts right-to-left text in the order to be shown. */
#include <fribidi.h>
#include <limits.h>

#include "../common.h"
#include "layout.h"

#define ELLIPSIS 0x2026

/* The copy has room for one more character, which may be the ellipsis. */
static wchar_t *copy(const wchar_t *line, size_t length)
{
	return wmemcpy(allocate(length + 2, sizeof(*line)), line, length);
}

/* text_next_line() overwrites what it reads, and the caller's text must stay whole. */
static struct text copy_text(struct text text)
{
	return (struct text){ .chars = copy(text.chars, text.length), .length = text.length };
}

static size_t fitting_length(const wchar_t *line, int width)
{
	size_t length = 0;

	while (line[length] && (width -= text_cells(line[length])) >= 0)
		length++;
	return length;
}

wchar_t *layout_cut(const wchar_t *line, int width)
{
	return copy(line, fitting_length(line, width));
}

/* Takes a row off *@line. A word that is longer than a row is broken where it must be. */
static wchar_t *take_row(const wchar_t **line, int width)
{
	const wchar_t *start = *line;
	size_t fits = fitting_length(start, width), length = fits;

	/* Unless all of it fits, go back to the last space. */
	while (start[fits] && length && start[length] != ' ')
		length--;
	/* If no word comes before that, break the word, and always take some of it. */
	if (*start && length <= wcsspn(start, L" "))
		length = max(fits, 1);

	*line = start + length + wcsspn(start + length, L" ");
	while (length && start[length - 1] == ' ')
		length--;
	return copy(start, min(length, fits));
}

int layout_wrap(struct text text, int width, wchar_t **rows, int count, bool *cut)
{
	struct text whole = copy_text(text), rest = whole;
	const wchar_t *line;
	int used = 0;

	*cut = false;
	while (!*cut && (line = text_next_line(&rest))) {
		if (used < count)
			rows[used++] = take_row(&line, width);
		while (*line && used < count)
			rows[used++] = take_row(&line, width);
		*cut = *line;
	}
	if (*cut) {
		wchar_t *end = rows[used - 1] + fitting_length(rows[used - 1], width - 1);

		end[0] = ELLIPSIS;
		end[1] = 0;
	}
	free(whole.chars);
	return used;
}

static int count_lines(struct text text)
{
	struct text whole = copy_text(text), rest = whole;
	int count = 0;

	for (; !text_is_blank(rest); count++)
		text_next_line(&rest);
	free(whole.chars);
	return count;
}

/* @first and then the lines of @text, with a blank between them. */
static wchar_t *join(const wchar_t *first, struct text text)
{
	wchar_t *joined = allocate(wcslen(first) + text.length + 2, sizeof(*joined));
	wchar_t *end = wcpcpy(joined, first);
	const wchar_t *line;

	while ((line = text_next_line(&text))) {
		if (end > joined && *line)
			*end++ = ' ';
		end = wcpcpy(end, line);
	}
	return joined;
}

int layout_overflow(struct text text, int width, bool wrap, wchar_t **rows, int count)
{
	struct text whole = copy_text(text), rest = whole;
	const wchar_t *line = L"";
	int used = 0;

	wrap = wrap && count_lines(text) < count;
	while (used < count - 1 && (*line || rest.length)) {
		if (!*line)
			line = text_next_line(&rest);
		rows[used++] = take_row(&line, wrap ? width : INT_MAX);
	}
	rows[used++] = join(line, rest);
	free(whole.chars);
	return used;
}

void layout_free_rows(wchar_t **rows, int count)
{
	while (count--)
		free(rows[count]);
}

wchar_t *layout_reorder(const wchar_t *line, bool *right_to_left)
{
	FriBidiParType direction = FRIBIDI_PAR_ON;
	size_t length = wcslen(line), marks = 0;
	wchar_t *visual = copy(line, length);

	if (length && !fribidi_log2vis((const FriBidiChar *)line, length, &direction,
				       (FriBidiChar *)visual, NULL, NULL, NULL))
		fail("out of memory");
	if (right_to_left)
		*right_to_left = FRIBIDI_IS_RTL(direction);

	/* An accent with no letter would change the cell to the left of the field. */
	while (visual[marks] && !text_cells(visual[marks]))
		marks++;
	return wmemmove(visual, visual + marks, length - marks + 1);
}
