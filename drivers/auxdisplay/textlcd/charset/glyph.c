// SPDX-License-Identifier: GPL-2.0
/*
 * Draws the glyph for a character that a ROM lacks. It is either one drawing of glyph-data.h,
 * or is put together from those of a letter and its marks, such as accents. A font is one of
 * the tables in that file.
 */

#include "charset.h"
#include "glyph-data.h"
#include "unicode.h"

#define COMBINING_HORN	0x031b

/* Adds to @rows the drawing that @font has for @ch, or for a character of the same shape. */
static bool paint_from(const struct strip *font, u32 ch, u8 *rows)
{
	const struct strip *strip;
	unsigned int i, x, count;
	u32 twins[TEXTLCD_MAX_TWINS];

	count = textlcd_twins(ch, twins);
	for (i = 0; i < count; i++)
		for (strip = font; strip->labels; strip++)
			for (x = 0; ; x += GLYPH_PITCH) {
				if (strip->labels[x] == twins[i]) {
					textlcd_paint(strip->rows, x, rows);
					return true;
				}
				/* The string ends right after its last label. */
				if (!strip->labels[x + 1])
					break;
			}
	return false;
}

/**
 * struct marks - what has been taken off a letter
 * @above: the marks over it, the highest first
 * @count: how many those are
 * @below: the mark under it, or 0
 */
struct marks {
	u32 above[2];
	unsigned int count;
	u32 below;
};

/* Adds the drawing of a combining @mark. Its label is the form of it that stands alone. */
static bool paint_mark(const struct strip *font, u32 mark, u8 *rows)
{
	u32 label = textlcd_map_char(&spacing_accents, mark);

	return label && paint_from(font, label, rows);
}

/* Moves a drawing down @by rows. Refuses if that would push dots out of the cell. */
static bool move_down(u8 *rows, unsigned int by)
{
	if (memchr_inv(rows + TEXTLCD_GLYPH_ROWS - by, 0, by))
		return false;
	memmove(rows + by, rows, TEXTLCD_GLYPH_ROWS - by);
	memset(rows, 0, by);
	return true;
}

/* Draws the bare letter, in the form that leaves room for @marks. */
static bool paint_letter(u32 base, const struct marks *marks, u8 *rows)
{
	bool two_marks = marks->count + !!marks->below > 1;

	memset(rows, 0, TEXTLCD_GLYPH_ROWS);
	if (paint_from(two_marks ? squat_capitals : capitals, base, rows))
		return two_marks || !marks->count || move_down(rows, 2);
	return paint_from(small_letters, base, rows) || paint_from(whole_glyphs, base, rows);
}

/* Two marks above have one drawing, which is labelled with the letter a that carries both. */
static bool paint_mark_pair(const struct marks *marks, u8 *rows)
{
	u32 label = textlcd_compose(textlcd_compose('a', marks->above[1]), marks->above[0]);

	return move_down(rows, 1) && paint_from(mark_pairs, label, rows);
}

/* Draws @base with its @marks. False if one has no drawing, or there is no room. */
static bool paint_marked(u32 base, const struct marks *marks, u8 *rows)
{
	if (!paint_letter(base, marks, rows))
		return false;
	/* A mark above needs the top two rows. */
	if (marks->count && (rows[0] || rows[1]))
		return false;
	if (marks->count == 2)
		return !marks->below && paint_mark_pair(marks, rows);

	/* A small letter moves up from a dot below, which would otherwise look like a tail. */
	if (!marks->count && !rows[0] && !rows[TEXTLCD_GLYPH_ROWS - 1])
		memmove(rows, rows + 1, TEXTLCD_GLYPH_ROWS - 1);
	if (marks->count && !paint_mark(marks_above, marks->above[0], rows))
		return false;
	/* A mark below needs the bottom row. */
	return !marks->below ||
	       (!rows[TEXTLCD_GLYPH_ROWS - 1] && paint_mark(marks_below, marks->below, rows));
}

/* Takes marks off until what is left is a letter that has room for them. */
static bool paint_accented(u32 ch, u8 *rows)
{
	struct marks marks = {};
	u32 mark;

	while (marks.count < ARRAY_SIZE(marks.above) && textlcd_decompose(ch, &ch, &mark)) {
		if (!marks.below && paint_mark(marks_below, mark, rows))
			marks.below = mark;
		else
			marks.above[marks.count++] = mark;
		if (paint_marked(ch, &marks, rows))
			return true;
	}
	return false;
}

/*
 * Draws Vietnamese ơ, ư, Ơ or Ư. Unicode has the horn as a mark, but here it is part of the
 * letter's drawing, so that other marks can be put on top.
 */
static bool paint_horned(u32 ch, u8 *rows)
{
	u32 base, mark;

	return textlcd_decompose(ch, &base, &mark) && mark == COMBINING_HORN &&
	       paint_letter(ch, &(struct marks){}, rows);
}

bool textlcd_glyph_draw(u32 ch, u8 rows[TEXTLCD_GLYPH_ROWS])
{
	u8 dots[TEXTLCD_GLYPH_ROWS] = {};

	ch = textlcd_canonical(ch);
	if (!paint_from(whole_glyphs, ch, dots) && !textlcd_sign_draw(ch, dots) &&
	    !paint_horned(ch, dots) && !paint_accented(ch, dots))
		return false;

	memcpy(rows, dots, sizeof(dots));
	return true;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_glyph_draw);
