// SPDX-License-Identifier: GPL-2.0
#include "cases.h"

static unsigned int take_hex(char **at, int digits)
{
	unsigned int value = strtoul(strndupa(*at, digits), NULL, 16);

	*at += digits;
	return value;
}

/* In place; returns the length. */
static size_t unescape(char *text)
{
	static const char letters[] = "enrfbt\\", bytes[] = "\033\n\r\f\b\t\\";
	char *from = text, *to = text;
	unsigned int ch;

	while (*from) {
		if (*from++ != '\\') {
			*to++ = from[-1];
		} else if (*from++ == 'x') {
			*to++ = take_hex(&from, 2);
		} else if (from[-1] == 'u') {
			ch = take_hex(&from, 4);
			if (ch >= 0x800)
				*to++ = 0xe0 | ch >> 12;
			*to++ = ch >= 0x800 ? 0x80 | (ch >> 6 & 0x3f) : 0xc0 | ch >> 6;
			*to++ = 0x80 | (ch & 0x3f);
		} else {
			CHECK(strchr(letters, from[-1]));
			*to++ = bytes[strchr(letters, from[-1]) - letters];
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
	while ((line = strsep(&text, "\n")))
		if (*line && *line != '#' && strncmp(line, "name\t", 5))
			parse_case(&rows[count++], line);
	CHECK(count);
	return rows;
}
