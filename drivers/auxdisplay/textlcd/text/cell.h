/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A cell is one character's place, held in a u32: a Unicode character, or
 * TEXTLCD_CELL_CODE and a character code that goes to the controller as it is.
 */
#ifndef TEXTLCD_CELL_H
#define TEXTLCD_CELL_H

#include "../base/portable.h"

#define TEXTLCD_CELL_CODE	0x80000000U

/* A space, which is the same in Unicode and in every character ROM. */
#define TEXTLCD_BLANK		' '
/* A screen stores a space as 0, so that erasing is a memset(). A view uses TEXTLCD_BLANK. */
#define TEXTLCD_EMPTY		0

static inline u32 textlcd_code_cell(u8 code)
{
	return code == TEXTLCD_BLANK ? code : TEXTLCD_CELL_CODE | code;
}

#endif
