// SPDX-License-Identifier: GPL-2.0
/* Parses the rows of a glyph, drawn with # and . or given as numbers, into hex for the driver. */
#include <ctype.h>

#include "../common.h"
#include "dots.h"

#define GLYPH_COLUMNS 5
#define FULL_ROW 0x1f
/* A run is a whole glyph as one word of hex digits, two for each row. */
#define MIN_ROWS_IN_A_RUN 7

#define BINARY "01"
#define DECIMAL "0123456789"
#define HEX "0123456789abcdef"

static bool consists_of(const char *word, const char *set)
{
	return *word && !word[strspn(word, set)];
}

/* The text in lower-case ASCII, with a newline after each line. */
static char *lower_case_ascii(struct text *text)
{
	char *source = allocate(text->length + 2, 1), *end = source;
	const wchar_t *line;

	while ((line = text_next_line(text))) {
		for (; *line; line++)
			*end++ = *line < 0x80 ? tolower(*line) : '?';
		*end++ = '\n';
	}
	return source;
}

static void blank_out_comments(char *source, const char *opening, const char *closing)
{
	for (char *start = source; (start = strstr(start, opening));) {
		char *end = strstr(start + strlen(opening), closing);
		size_t length = end ? end - start + strlen(closing) : strlen(start);

		memset(start, ' ', length);
		start += length;
	}
}

/* Editors give C or Python, as in "byte bell[8] = { ... };". The rows are its first list. */
static char *find_rows(char *source)
{
	char *assignment, *end, *start;

	if (!strpbrk(source, "{[("))
		return source;
	blank_out_comments(source, "/*", "*/");
	blank_out_comments(source, "//", "\n");
	blank_out_comments(source, "#", "\n");

	assignment = strchr(source, '=');
	if (assignment)
		source = assignment + 1;
	end = source + strcspn(source, "}])");
	for (start = end; start > source && !strchr("{[(", start[-1]);)
		start--;
	*end = '\0';
	return start;
}

/* Cuts @source into @words, and a run of hex digits into pairs. Returns how many rows. */
static int split_rows(char *source, const char **words, int max_rows)
{
	int count = 0;
	char *rest;

	for (char *word = strtok_r(source, " ,\n", &rest); word;
	     word = strtok_r(NULL, " ,\n", &rest)) {
		size_t length = strlen(word);
		bool is_run = consists_of(word, HEX) && length % 2 == 0 &&
			      length >= 2 * MIN_ROWS_IN_A_RUN;

		for (size_t at = 0; at < length; at += is_run ? 2 : length) {
			if (count == max_rows)
				refuse("a glyph has at most %d rows on this display", max_rows);
			words[count++] = is_run ? format("0x%.2s", word + at) : word;
		}
	}
	return count;
}

/* One or two digits, with no prefix to tell their base. */
static bool is_bare_number(const char *word)
{
	return strlen(word) <= 2 && consists_of(word, HEX);
}

/* "10" is one dot in hex and two in decimal, so the other rows have to tell which is meant. */
static int base_of_bare_numbers(const char **words, int count)
{
	const char *doubtful = NULL;
	bool decimal = false;

	for (int i = 0; i < count; i++) {
		const char *word = words[i];

		if (!is_bare_number(word))
			continue;
		if (!consists_of(word, DECIMAL) || (word[0] == '0' && word[1]))
			return 16;
		if (!word[1] || strtol(word, NULL, 16) > FULL_ROW)
			decimal = true;
		else
			doubtful = word;
	}
	if (doubtful && !decimal)
		refuse("the glyph's '%s' could be hex or decimal; write each row as in 0x1f",
		       doubtful);
	return 10;
}

static int parse_picture(const char *word)
{
	int dots = 0;

	for (; *word; word++)
		dots = dots << 1 | (*word == '#');
	return dots;
}

/* Returns a negative number if @word is no row. */
static long parse_row(const char *word, int bare_base)
{
	static const struct {
		const char *prefix, *digits;
		int base;
	} notations[] = {
		{ "0x", HEX, 16 }, { "$", HEX, 16 },
		{ "0b", BINARY, 2 }, { "b", BINARY, 2 }, { "%", BINARY, 2 },
	};
	size_t length = strlen(word);

	if (length == GLYPH_COLUMNS && consists_of(word, "#."))
		return parse_picture(word);
	if ((length == GLYPH_COLUMNS || length == 8) && consists_of(word, BINARY))
		return strtol(word, NULL, 2);
	if (is_bare_number(word))
		return strtol(word, NULL, bare_base);

	for (size_t i = 0; i < ARRAY_SIZE(notations); i++) {
		size_t skipped = strlen(notations[i].prefix);

		if (starts_with(word, notations[i].prefix) &&
		    consists_of(word + skipped, notations[i].digits))
			return strtol(word + skipped, NULL, notations[i].base);
	}
	return -1;
}

const char *dots_parse(struct text *text, int max_rows)
{
	const char *words[TALL_GLYPH_ROWS], *hex = "";
	int count = split_rows(find_rows(lower_case_ascii(text)), words, max_rows);
	int bare_base = base_of_bare_numbers(words, count);

	if (!count)
		refuse("the glyph has no rows (quote them: # starts a comment)");
	for (int row = 0; row < max_rows; row++) {
		long dots = row < count ? parse_row(words[row], bare_base) : 0;

		if (dots < 0 || dots > FULL_ROW)
			refuse("row %d of the glyph, '%s', is not five dots such as %s", row + 1,
			       words[row], "'.###.', 01110 or 0x0e");
		hex = format("%s%02lx", hex, dots);
	}
	return hex;
}
