/* SPDX-License-Identifier: GPL-2.0 */
/*
 * UTF-8 a byte at a time. The kernel's helpers need CONFIG_NLS, and cannot tell
 * a sequence that is unfinished from one that is wrong.
 */
#ifndef TEXTLCD_UTF8_H
#define TEXTLCD_UTF8_H

#include "../base/portable.h"

/* The length of the sequence of several bytes that @lead starts, or 0. */
static inline unsigned int textlcd_utf8_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 0;
	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/* Whether @byte may follow the first @count of @bytes. */
static inline bool textlcd_utf8_continues(const u8 *bytes, unsigned int count, u8 byte)
{
	u8 lead = count == 1 ? bytes[0] : 0;
	/* These bounds rule out overlong forms, surrogates and what is beyond Unicode. */
	u8 lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	u8 highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	return byte >= lowest && byte <= highest;
}

/* The character in a whole, valid sequence of @count bytes. @count must be 2 or more. */
static inline u32 textlcd_utf8_decode(const u8 *bytes, unsigned int count)
{
	u32 ch = bytes[0] & (0x7f >> count);

	while (--count)
		ch = ch << 6 | (*++bytes & 0x3f);
	return ch;
}

/* Writes @ch to @bytes, which must have room for four, and returns how many it took. */
static inline unsigned int textlcd_utf8_encode(u32 ch, u8 *bytes)
{
	unsigned int count = ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;
	unsigned int i;

	for (i = count - 1; i; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	/* The first byte of a longer sequence begins with a 1 bit for each byte in it. */
	bytes[0] = count == 1 ? ch : (u8)(0xff00 >> count) | ch;
	return count;
}

#endif
