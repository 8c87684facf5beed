// SPDX-License-Identifier: GPL-2.0
/*
 * Removes from text what a character display cannot show: a terminal's colours and links are
 * dropped, and ligatures and styled letters become ordinary ones.
 */
#include <uninorm.h>

#include "../common.h"
#include "plain.h"

#define ESC 0x1b
#define SHIFT_IN 0x0f

static bool is_one_of(wchar_t ch, const wchar_t *set)
{
	return ch && wcschr(set, ch);
}

/* The length of ESC, "[", numbers and then one of @finals, or 0. */
static size_t control_sequence_length(struct text text, const wchar_t *finals)
{
	size_t end = 2;

	if (text.length < 3 || text.chars[1] != '[')
		return 0;
	while (end < text.length && is_one_of(text.chars[end], L"0123456789;:"))
		end++;
	if (end == text.length || !is_one_of(text.chars[end], finals))
		return 0;
	/* On the Linux console, "tput sgr0" ends with this byte. */
	if (end + 1 < text.length && text.chars[end + 1] == SHIFT_IN)
		end++;
	return end + 1;
}

static bool begins_with(struct text text, const wchar_t *start)
{
	return text.length >= wcslen(start) && !wmemcmp(text.chars, start, wcslen(start));
}

/* ls and systemctl wrap names in links, which end with a bell or with ESC and a backslash. */
static size_t link_length(struct text text)
{
	size_t end = 1;

	if (!begins_with(text, L"\033]8;"))
		return 0;
	while (end < text.length && !text_is_control(text.chars[end]))
		end++;
	text.chars += end;
	text.length -= end;
	if (begins_with(text, L"\a"))
		return end + 1;
	return begins_with(text, L"\033\\") ? end + 2 : 0;
}

/*
 * The length of the colour or link sequence that @text begins with, or 0. ESC[K counts too,
 * as grep follows each colour with it, and so does ESC(B, which "tput sgr0" sends on xterm.
 */
static size_t styling_length(struct text text)
{
	size_t length;

	if (text.chars[0] != ESC)
		return 0;
	if (begins_with(text, L"\033(B"))
		return wcslen(L"\033(B");
	length = control_sequence_length(text, L"mK");
	return length ? length : link_length(text);
}

/*
 * Unicode's tables say what each character is a variant of. Not every variant is folded,
 * since the display has its own way to show such signs as the micro sign, a half and TM.
 */
static bool is_styled(wchar_t ch)
{
	static const struct {
		int first, last;
	} spelled_out[] = {
		{ 0x01c4, 0x01f3 },	/* digraphs */
		{ 0x2160, 0x217f },	/* Roman numerals */
		{ 0x2460, 0x24ff },	/* letters and digits in brackets */
		{ 0xfb00, 0xfb4f },	/* ligatures */
		{ 0x1f100, 0x1f1ff },	/* capitals in brackets */
	};
	ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];
	int tag;

	if (uc_decomposition(ch, &tag, parts) < 0)
		return false;
	if (tag == UC_DECOMP_FONT || tag == UC_DECOMP_CIRCLE || tag == UC_DECOMP_SQUARE ||
	    tag == UC_DECOMP_SMALL || tag == UC_DECOMP_WIDE)
		return true;
	for (size_t i = 0; tag == UC_DECOMP_COMPAT && i < ARRAY_SIZE(spelled_out); i++)
		if ((int)ch >= spelled_out[i].first && (int)ch <= spelled_out[i].last)
			return true;
	return false;
}

/* Puts the plain spelling of @ch in @plain, and returns its length. */
static size_t fold(wchar_t ch, ucs4_t plain[UC_DECOMPOSITION_MAX_LENGTH])
{
	size_t length = UC_DECOMPOSITION_MAX_LENGTH;
	ucs4_t styled = ch;

	if (!is_styled(ch)) {
		/* Only print --glyphs may bring a glyph slot into text. */
		plain[0] = text_is_glyph(ch) ? REPLACEMENT_CHAR : ch;
		return 1;
	}
	if (u32_normalize(UNINORM_NFKC, &styled, 1, plain, &length) != plain)
		fail("out of memory");
	return length;
}

/* Returns the length of the plain text, and writes it unless @plain is NULL. */
static size_t make_plain(struct text text, wchar_t *plain)
{
	size_t length = 0;

	while (text.length) {
		size_t taken = styling_length(text), added = 0;
		ucs4_t folded[UC_DECOMPOSITION_MAX_LENGTH];

		if (!taken) {
			added = fold(text.chars[0], folded);
			taken = 1;
		}
		for (size_t i = 0; plain && i < added; i++)
			plain[length + i] = folded[i];
		length += added;
		text.chars += taken;
		text.length -= taken;
	}
	return length;
}

struct text plain_text(struct text text)
{
	size_t length = make_plain(text, NULL);
	struct text plain = { .chars = allocate(length + 1, sizeof(wchar_t)), .length = length };

	make_plain(text, plain.chars);
	free(text.chars);
	return plain;
}
