// SPDX-License-Identifier: GPL-2.0
/* Reads the table cases.tsv, whose first lines describe its columns and escapes. */
#include "cases.h"

/* Reads a number of so many hex digits, and moves *@at past them. */
static unsigned int take_hex(char **at, int digits)
{
	unsigned int value = strtoul(strndupa(*at, digits), NULL, 16);

	*at += digits;
	return value;
}

/* Encodes U+0080 to U+FFFF, and returns the end of what it wrote. */
static char *put_utf8(char *to, unsigned int ch)
{
	if (ch < 0x800) {
		*to++ = 0xc0 | ch >> 6;
	} else {
		*to++ = 0xe0 | ch >> 12;
		*to++ = 0x80 | (ch >> 6 & 0x3f);
	}
	*to++ = 0x80 | (ch & 0x3f);
	return to;
}

/* Replaces the escapes in place. Returns the new length, since the text may now hold a NUL. */
static size_t unescape(char *text)
{
	static const char letters[] = "enrfbt\\", bytes[] = "\033\n\r\f\b\t\\";
	char *from = text, *to = text, letter;

	while (*from) {
		if (*from != '\\') {
			*to++ = *from++;
			continue;
		}

		letter = from[1];
		from += 2;
		if (letter == 'x') {
			*to++ = take_hex(&from, 2);
		} else if (letter == 'u') {
			to = put_utf8(to, take_hex(&from, 4));
		} else {
			CHECK(letter && strchr(letters, letter));
			*to++ = bytes[strchr(letters, letter) - letters];
		}
	}
	return to - text;
}

static void parse_case(struct lcd_case *row, char *line)
{
	char *size, *rom;

	row->name = strsep(&line, "\t");
	size = strsep(&line, "\t");
	rom = strsep(&line, "\t");
	row->overflow = strsep(&line, "\t");
	row->input = strsep(&line, "\t");
	row->glass = line;
	CHECK(line);

	CHECK(sscanf(size, "%dx%d", &row->spec.columns, &row->spec.rows) == 2);
	if (strcmp(rom, "-"))
		row->spec.node = text_of("textlcd,character-rom = \"%s\";", rom);
	row->length = unescape(row->input);
}

const struct lcd_case *cases_load(void)
{
	char *text = read_file("/cases.tsv"), *line;
	struct lcd_case *rows = calloc(count_of(text, "\n") + 1, sizeof(*rows));
	size_t count = 0;

	CHECK(rows);
	while ((line = strsep(&text, "\n"))) {
		bool is_heading = !strncmp(line, "name\t", 5);

		if (*line && *line != '#' && !is_heading)
			parse_case(&rows[count++], line);
	}
	CHECK(count);
	return rows;
}
