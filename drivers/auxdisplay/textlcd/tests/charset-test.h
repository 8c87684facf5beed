/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests of rom.c, glyph.c and unicode.c share. */
#ifndef TEXTLCD_CHARSET_TEST_H
#define TEXTLCD_CHARSET_TEST_H

#include <kunit/test.h>
#include <linux/string.h>

#include "../charset/charset.h"
#include "../charset/unicode.h"

static inline size_t wide_length(const u16 *string)
{
	size_t length = 0;

	while (string[length])
		length++;
	return length;
}

/*
 * The tables map each character of one string to the one written below it in another. A
 * look-up would read past the end of a lower string that is too short.
 */
static inline void expect_aligned(struct kunit *test, const u16 *upper, const u16 *lower)
{
	KUNIT_EXPECT_EQ_MSG(test, wide_length(upper), wide_length(lower),
			    "the strings that start at U+%04X", upper[0]);
}

#endif
