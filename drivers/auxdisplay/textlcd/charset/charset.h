/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Look-ups that find a way to show a Unicode character. The best way is a code of the
 * controller's built-in character set, its ROM. The next is a glyph, a drawing of 5x8 dots
 * that is loaded into the controller. The last is a look-alike: a similar character that the
 * ROM does have, such as e for é.
 */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include "../base/portable.h"

#define TEXTLCD_GLYPH_ROWS	8
#define TEXTLCD_MAX_CHAR_CELLS	2
/* Unicode's replacement character. */
#define TEXTLCD_NO_CHARACTER	0xfffd

/* The known ROMs, mostly by their names in the datasheets. rom-data.h has their contents. */
enum textlcd_rom {
	TEXTLCD_ROM_A00,
	TEXTLCD_ROM_A02,
	TEXTLCD_ROM_ST7066_0B,
	TEXTLCD_ROM_CYRILLIC,
	TEXTLCD_ROM_ST7036_0A,
	TEXTLCD_ROM_US2066_A,
	TEXTLCD_ROM_KS0073,
	TEXTLCD_ROM_US2066_C,
	TEXTLCD_ROM_COUNT
};

extern const char *const textlcd_rom_names[TEXTLCD_ROM_COUNT];

/* The code that shows @ch, or a letter of the same shape; negative if none. */
int textlcd_rom_code(enum textlcd_rom rom, u32 ch);

/* The character that a code from 0x10 up shows, or TEXTLCD_NO_CHARACTER. */
u32 textlcd_rom_char(enum textlcd_rom rom, u8 code);

/* Draws @ch, top row first, the left dot in bit 4. False if there is no glyph. */
bool textlcd_glyph_draw(u32 ch, u8 rows[TEXTLCD_GLYPH_ROWS]);

/* The code of the nearest thing to @ch in the ROM, or of a question mark. */
u8 textlcd_lookalike_code(enum textlcd_rom rom, u32 ch);

/* Whether a reader would recognise @ch from the code that textlcd_lookalike_code() gives. */
bool textlcd_is_legible_in(enum textlcd_rom rom, u32 ch);

/*
 * Gives the characters that @ch takes on a display, one for each cell, and returns their
 * number: none for a combining accent, two for a kana with a voicing mark, and otherwise one.
 */
unsigned int textlcd_spell(u32 ch, u32 cells[TEXTLCD_MAX_CHAR_CELLS]);

/* The character for @byte in a terminal's line-drawing set, or 0 if that leaves it alone. */
u32 textlcd_line_drawing(u8 byte);

/* Whether @ch takes no cell: combining marks, joiners, selectors and the like. */
bool textlcd_is_zero_width(u32 ch);

/* @base with the zero-width @mark applied; @base if they make no character. */
u32 textlcd_compose(u32 base, u32 mark);

#endif
