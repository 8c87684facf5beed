/* SPDX-License-Identifier: GPL-2.0 */
/* The drawings, for glyph.c. */
#ifndef TEXTLCD_GLYPH_DATA_H
#define TEXTLCD_GLYPH_DATA_H

#include "charset.h"
#include "unicode.h"

#define GLYPH_WIDTH	5
#define GLYPH_PITCH	(GLYPH_WIDTH + 1)

/* Drawings side by side, each with its character above its first column. */
struct strip {
	const u16 *labels;
	const char *rows[TEXTLCD_GLYPH_ROWS];
};

static const struct strip whole_glyphs[] = {
	{      L"\x5c     ~     {     |     }     €     æ     ø", {
		"..... ..... ...#. ..#.. .#... ..### ..... .....",
		"#.... ..... ..#.. ..#.. ..#.. .#... ..... ....#",
		".#... .#... ..#.. ..#.. ..#.. ####. ##.#. .###.",
		"..#.. #.#.# .#... ..#.. ...#. .#... ..#.# #..##",
		"...#. ...#. ..#.. ..#.. ..#.. ####. .#### #.#.#",
		"....# ..... ..#.. ..#.. ..#.. .#... #.#.. ##..#",
		"..... ..... ...#. ..#.. .#... ..### .#.## .###.",
		"..... ..... ..... ..... ..... ..... ..... #....",
	} },
	{}
};

static const struct strip short_letters[] = {
	{      L"a     e     i     o", {
		"..... ..... ..... .....",
		"..... ..... ..... .....",
		".###. .###. .##.. .###.",
		"....# #...# ..#.. #...#",
		".#### ##### ..#.. #...#",
		"#...# #.... ..#.. #...#",
		".#### .###. .###. .###.",
	} },
	{}
};

static const struct textlcd_map spacing_accents = {
	L"\x300\x301\x302\x30a",
	L"`´^˚",
};

static const struct strip accents[] = {
	{      L"`     ´     ^     ˚", {
		".#... ...#. ..#.. .###.",
		"..#.. ..#.. .#.#. .#.#.",
	} },
	{}
};

#endif
