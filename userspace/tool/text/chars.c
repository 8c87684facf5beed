// SPDX-License-Identifier: GPL-2.0
/* Single Unicode characters: which are safe to send, and how many cells each takes. */
#include "chars.h"
#include "charset/charset.h"
#include "charset/utf8.h"

bool text_is_control(wchar_t ch)
{
	return ch < ' ' || (ch >= 0x7f && ch < 0xa0);
}

bool text_is_glyph(wchar_t ch)
{
	return ch >= FIRST_GLYPH_CHAR && ch < FIRST_GLYPH_CHAR + GLYPH_SLOTS;
}

wchar_t text_harmless(wchar_t ch)
{
	bool is_surrogate = ch >= 0xd800 && ch < 0xe000;

	if (ch == '\t')
		return ' ';
	return text_is_control(ch) || is_surrogate || ch > 0x10ffff ? '?' : ch;
}

/* Not wcwidth(): the locale may be C, and the display has widths of its own. */
int text_cells(wchar_t ch)
{
	u32 cells[TEXTLCD_MAX_CHAR_CELLS];

	return textlcd_spell(ch, cells);
}

int text_width(const wchar_t *line)
{
	int width = 0;

	while (*line)
		width += text_cells(*line++);
	return width;
}

size_t text_encode(wchar_t ch, char *bytes)
{
	return textlcd_utf8_encode(ch, (u8 *)bytes);
}
