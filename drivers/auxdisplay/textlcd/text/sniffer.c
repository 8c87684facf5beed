// SPDX-License-Identifier: GPL-2.0
/*
 * Guesses whether text is in the wrong encoding, so that the user can be given a hint.
 *
 * Programs also send character codes on purpose, so no test here goes by one byte alone.
 * A code that the ROM shows as a letter, or that follows a number, is taken to be meant.
 */
#include "../charset/utf8.h"
#include "sniffer.h"

/* After this many characters that the display cannot show, the look-ups stop. */
#define MAX_MISSES	8
#define DEGREE_SIGN	0xb0
/* The vowels that often end a word, in Windows-1252: àãåèéìíóøúü. */
#define FINAL_VOWELS	"\xe0\xe3\xe5\xe8\xe9\xec\xed\xf3\xf8\xfa\xfc"

/* The byte @back places before the newest. */
static u8 recent(const struct textlcd_sniffer *sniffer, unsigned int back)
{
	return sniffer->recent >> 8 * back;
}

/* Not islower() and isalpha(): the kernel's accept Latin-1 letters too. */
static bool is_small_letter(u8 byte)
{
	return byte >= 'a' && byte <= 'z';
}

static bool is_letter(u8 byte)
{
	return is_small_letter(byte | 0x20);
}

/* In UTF-16, every other byte of Latin text is 0. But 0 is also a glyph's code, once defined. */
static bool is_utf16(const struct textlcd_sniffer *sniffer, const struct textlcd_screen *screen)
{
	unsigned int back;

	if (memchr_inv(screen->glyphs, 0, TEXTLCD_GLYPH_ROWS))
		return false;
	for (back = 0; !sniffer->has_utf16_mark && back < 6; back += 2)
		if (recent(sniffer, back) || recent(sniffer, back + 1) < '\n')
			return false;
	return true;
}

/* Whether the ROM has a Latin or Cyrillic letter there, which a word may well hold. */
static bool shows_letter(const struct textlcd_screen *screen, u8 code)
{
	u32 ch = textlcd_rom_char(screen->rom, code);

	return ch < 0x250 || (ch >= 0x400 && ch < 0x500);
}

/* Judges the byte before the newest, which lies between two of ASCII. */
static bool is_windows_1252(const struct textlcd_sniffer *sniffer,
			    const struct textlcd_screen *screen)
{
	u8 after = recent(sniffer, 0), suspect = recent(sniffer, 1), before = recent(sniffer, 2);

	if (suspect == DEGREE_SIGN)
		return (after == 'C' || after == 'F') && !shows_letter(screen, suspect);
	/* The euro sign, quotes and dashes, where the ROM has nothing at all. */
	if (suspect == 0x80 || (suspect >= 0x91 && suspect <= 0x97))
		return textlcd_rom_char(screen->rom, suspect) == TEXTLCD_NO_CHARACTER;
	if (suspect < 0xc0 || suspect == 0xff || !is_letter(before) ||
	    shows_letter(screen, suspect))
		return false;
	/* A code at a word's end may be a unit such as ohms, so only a vowel counts there. */
	return is_small_letter(after) ||
	       (is_small_letter(before) && strchr(FINAL_VOWELS, suspect));
}

/*
 * Whether the sequence is a character that the display can show. Finding that out takes
 * thousands of instructions, so one writer's first few characters settle it.
 */
static bool is_utf8_letter(struct textlcd_sniffer *sniffer, const struct textlcd_screen *screen)
{
	u32 ch = textlcd_utf8_decode(sniffer->sequence, sniffer->length);
	u8 rows[TEXTLCD_GLYPH_ROWS];

	if (sniffer->has_utf8 || sniffer->misses == MAX_MISSES)
		return sniffer->has_utf8;

	if (textlcd_rom_code(screen->rom, ch) >= 0 || textlcd_glyph_draw(ch, rows))
		sniffer->has_utf8 = true;
	else
		sniffer->misses++;
	return sniffer->has_utf8;
}

/* A ROM's katakana codes can pair up as UTF-8 by chance, so any invalid byte ends the hint. */
static void follow_utf8(struct textlcd_sniffer *sniffer, struct textlcd_screen *screen, u8 byte)
{
	if (sniffer->length ? !textlcd_utf8_continues(sniffer->sequence, sniffer->length, byte) :
			      !textlcd_utf8_length(byte)) {
		sniffer->not_utf8 = true;
		if (screen->hint == TEXTLCD_HINT_UTF8)
			screen->hint = TEXTLCD_HINT_NONE;
		return;
	}

	sniffer->sequence[sniffer->length++] = byte;
	if (sniffer->length < textlcd_utf8_length(sniffer->sequence[0]))
		return;
	if (!screen->hint && (sniffer->length > 2 || is_utf8_letter(sniffer, screen)))
		screen->hint = TEXTLCD_HINT_UTF8;
	sniffer->length = 0;
}

void textlcd_sniff_closely(struct textlcd_sniffer *sniffer, struct textlcd_screen *screen)
{
	u8 byte = recent(sniffer, 0);

	if (sniffer->recent == 0xfffe || sniffer->recent == 0xfeff)
		sniffer->has_utf16_mark = true;
	if (!byte && is_utf16(sniffer, screen))
		screen->hint = TEXTLCD_HINT_UTF16;
	if (!screen->utf8 && !sniffer->not_utf8 && (byte & 0x80 || sniffer->length))
		follow_utf8(sniffer, screen, byte);
	/* The last three bytes are ASCII, not ASCII, and ASCII again. */
	if ((sniffer->recent & 0x808080) == 0x008000 && !screen->hint &&
	    is_windows_1252(sniffer, screen))
		screen->hint = TEXTLCD_HINT_WINDOWS_1252;
}
