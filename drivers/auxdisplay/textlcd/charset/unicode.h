/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How characters are related, for the files that implement charset.h. Their tables are wide
 * strings, which in the kernel hold nothing above U+FFFF. A mark is a combining character,
 * such as an accent, and its base is the character that it is put on.
 */
#ifndef TEXTLCD_UNICODE_H
#define TEXTLCD_UNICODE_H

#include "../base/portable.h"

/*
 * Twins are characters of one shape, as the Latin, Cyrillic and Greek A are. A set of twins
 * has at most three, one for each of those alphabets.
 */
#define TEXTLCD_MAX_TWINS	3

/* Two strings of one length. Each character maps to the one written below it. */
struct textlcd_map {
	const textlcd_wchar_t *from;
	const textlcd_wchar_t *to;
};

/* Where @ch is in @string; negative if it is not. */
static inline int textlcd_index(const textlcd_wchar_t *string, u32 ch)
{
	const textlcd_wchar_t *at;

	for (at = string; *at; at++)
		if (*at == ch)
			return at - string;
	return -1;
}

/* What @map makes of @ch, or 0. */
static inline u32 textlcd_map_char(const struct textlcd_map *map, u32 ch)
{
	int i = textlcd_index(map->from, ch);

	return i < 0 ? 0 : map->to[i];
}

/* What @map makes of @ch, or @ch itself if the map does not have it. */
static inline u32 textlcd_map_or_keep(const struct textlcd_map *map, u32 ch)
{
	int i = textlcd_index(map->from, ch);

	return i < 0 ? ch : map->to[i];
}

/* The character that @ch duplicates, as the Ohm sign does omega; else @ch. */
u32 textlcd_canonical(u32 ch);

/* The ASCII digit with the value of @ch, if that is a digit of another script; else @ch. */
u32 textlcd_ascii_digit(u32 ch);

/* Takes the last mark off @ch. False if it has none. */
bool textlcd_decompose(u32 ch, u32 *base, u32 *mark);

/* Fills @twins with the characters shaped like @ch, itself included. Returns their number. */
unsigned int textlcd_twins(u32 ch, u32 twins[TEXTLCD_MAX_TWINS]);

/*
 * Gives the look-alikes of @ch one by one, the best first, and then 0. The caller sets
 * *@cursor to 0 before the first. *@rough tells whether this one is hard to recognise.
 */
u32 textlcd_next_lookalike(u32 ch, unsigned int *cursor, bool *rough);

/* Draws the pictograph for @ch, which similar ones share. False if there is none. */
bool textlcd_sign_draw(u32 ch, u8 *rows);

#endif
