// SPDX-License-Identifier: GPL-2.0
/* Glyphs for what a ROM lacks: drawn whole, or put together from letter and accent. */

#include "charset.h"
#include "glyph-data.h"
#include "unicode.h"

/* Adds the dots of the drawing that starts at column @x of @strip. */
static void paint(const struct strip *strip, unsigned int x, u8 *rows)
{
	unsigned int y, dot;

	for (y = 0; y < TEXTLCD_GLYPH_ROWS && strip->rows[y]; y++)
		for (dot = 0; dot < GLYPH_WIDTH; dot++)
			if (strip->rows[y][x + dot] == '#')
				rows[y] |= 0x10 >> dot;
}

/* Paints the drawing that @font has for @ch or for a twin of it. */
static bool paint_from(const struct strip *font, u32 ch, u8 *rows)
{
	const struct strip *strip;
	unsigned int i, x, count;
	u32 twins[TEXTLCD_TWINS];

	count = textlcd_twins(ch, twins);
	for (i = 0; i < count; i++)
		for (strip = font; strip->labels; strip++)
			for (x = 0; ; x += GLYPH_PITCH) {
				if (strip->labels[x] == twins[i]) {
					paint(strip, x, rows);
					return true;
				}
				if (!strip->labels[x + 1])
					break;
			}
	return false;
}

static bool paint_accented(u32 ch, u8 *rows)
{
	u32 base, mark;

	if (!textlcd_decompose(ch, &base, &mark))
		return false;
	if (!paint_from(short_letters, base, rows) && !paint_from(whole_glyphs, base, rows))
		return false;
	/* The accent needs the top two rows. */
	if (rows[0] || rows[1])
		return false;
	return paint_from(accents, textlcd_map_char(&spacing_accents, mark), rows);
}

bool textlcd_glyph_draw(u32 ch, u8 rows[TEXTLCD_GLYPH_ROWS])
{
	u8 dots[TEXTLCD_GLYPH_ROWS] = {};

	ch = textlcd_canonical(ch);
	if (!paint_from(whole_glyphs, ch, dots) && !paint_accented(ch, dots))
		return false;

	memcpy(rows, dots, sizeof(dots));
	return true;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_glyph_draw);
