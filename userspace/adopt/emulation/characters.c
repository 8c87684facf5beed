// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the codes that a program wrote to textlcd adopt's emulated LCD into characters for the
 * real display, whose character ROM may differ. A glyph is a character that the program defined.
 */
#include "characters.h"
#include "charset/utf8.h"

#define ESC		0x1b
#define DEL		0x7f
#define NO_BREAK_SPACE	0xa0

static bool is_glyph(u8 code)
{
	return code < TEXTLCD_CGRAM_CODES;
}

/* A code that a ROM leaves empty, or has no Unicode character for, is shown as a blank. */
static u32 rom_character(enum textlcd_rom rom, u8 code)
{
	u32 ch = textlcd_rom_char(rom, code);

	return ch == TEXTLCD_NO_CHARACTER ? TEXTLCD_BLANK : ch;
}

/*
 * Codes pass unchanged where they can, which keeps even the shapes that Unicode lacks.
 * 0x1b would start an escape sequence on /dev/lcd, so it goes as the character that it shows.
 */
static u32 rom_cell(enum textlcd_rom program_rom, enum textlcd_rom display_rom, u8 code)
{
	if (is_glyph(code) || (program_rom == display_rom && code != ESC))
		return textlcd_code_cell(code);
	return rom_character(program_rom, code);
}

/* How many of @codes make one character: more than one if they are valid as UTF-8. */
static int sequence_length(const u8 *codes, int available)
{
	int length = textlcd_utf8_length(codes[0]);

	if (!length || length > available)
		return 1;
	for (int i = 1; i < length; i++)
		if (!textlcd_utf8_continues(codes, i, codes[i]))
			return 1;
	return length;
}

/* Codes below 0x20 are controls in Latin-1. LCDproc means ROM A02's arrows by them. */
static u32 latin_1_character(const u8 *codes, int length)
{
	u32 ch = length > 1 ? textlcd_utf8_decode(codes, length) : codes[0];

	if (ch < ' ')
		return rom_character(TEXTLCD_ROM_A02, ch);
	return ch >= DEL && ch <= NO_BREAK_SPACE ? TEXTLCD_BLANK : ch;
}

/* A gap is a space that separates columns, not words: another space or a glyph follows it. */
static bool is_gap(const struct picture_row *row, int x)
{
	return row->codes[x] == ' ' && x + 1 < row->length &&
	       (row->codes[x + 1] == ' ' || is_glyph(row->codes[x + 1]));
}

/*
 * A UTF-8 character fills fewer cells than it has bytes, so the text after it moves left.
 * The next gap grows by as much, so that what the program put beyond it keeps its column.
 */
static void decode_latin_1(struct row_of_cells *result, const struct picture_row *row)
{
	u32 *cells = result->cells;
	int used = 0, length;

	for (int x = 0; x < row->length; x += length) {
		u32 spelt[TEXTLCD_MAX_CHAR_CELLS], ch;
		int count;

		length = sequence_length(row->codes + x, row->length - x);
		if (row->cursor >= x && row->cursor < x + length)
			result->cursor = used;
		if (is_gap(row, x)) {
			used = x + 1;
			continue;
		}
		if (is_glyph(row->codes[x])) {
			cells[used++] = textlcd_code_cell(row->codes[x]);
			continue;
		}

		ch = latin_1_character(row->codes + x, length);
		count = textlcd_spell(ch, spelt);
		/* A combining accent has no cell of its own, and joins the letter before it. */
		if (!count && used && !(cells[used - 1] & TEXTLCD_CELL_CODE))
			cells[used - 1] = textlcd_compose(cells[used - 1], ch);
		/* No more cells than it had bytes, so that the row cannot overflow. */
		for (int i = 0; i < count && i < length; i++)
			cells[used++] = spelt[i];
	}
}

void characters_decode(struct row_of_cells *result, const struct picture_row *row, int program_rom,
		       enum textlcd_rom display_rom)
{
	memset32(result->cells, TEXTLCD_BLANK, ARRAY_SIZE(result->cells));
	result->cursor = row->cursor;
	if (program_rom == ROM_LATIN_1) {
		decode_latin_1(result, row);
		return;
	}
	for (int x = 0; x < row->length; x++)
		result->cells[x] = rom_cell(program_rom, display_rom, row->codes[x]);
}
