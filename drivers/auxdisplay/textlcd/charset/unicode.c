// SPDX-License-Identifier: GPL-2.0
/* What is true of a character on any display: its width, its accents, its look-alikes. */

#include "charset.h"
#include "shape-data.h"
#include "unicode-data.h"
#include "unicode.h"

#define ACUTE			0x0301
#define DIAERESIS		0x0308
#define DIAERESIS_AND_ACUTE	0x0344
#define FIRST_KANA		0x3041
#define VOICED_MARK		0x3099
#define SEMI_VOICED_MARK	0x309a
#define SPACING_VOICED_MARK	0x309b
#define LAST_KANA		0x30fe

static int compare_range(const void *key, const void *element)
{
	const struct char_range *range = element;
	u32 ch = *(const u32 *)key;

	return ch < range->first ? -1 : ch > range->last;
}

bool textlcd_is_zero_width(u32 ch)
{
	return ch >= zero_width[0].first &&
	       bsearch(&ch, zero_width, ARRAY_SIZE(zero_width), sizeof(*zero_width),
		       compare_range);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_is_zero_width);

static int compare_singleton(const void *key, const void *element)
{
	const struct singleton *singleton = element;
	u32 ch = *(const u32 *)key;

	return ch < singleton->ch ? -1 : ch > singleton->ch;
}

u32 textlcd_canonical(u32 ch)
{
	const struct singleton *found;

	if (ch < singletons[0].ch)
		return ch;
	found = bsearch(&ch, singletons, ARRAY_SIZE(singletons), sizeof(*singletons),
			compare_singleton);
	return found ? found->canonical : ch;
}

static int compare_digit(const void *key, const void *element)
{
	u32 ch = *(const u32 *)key, zero = *(const u32 *)element;

	return ch < zero ? -1 : ch > zero + 9;
}

u32 textlcd_ascii_digit(u32 ch)
{
	const u32 *zero;

	zero = bsearch(&ch, digit_zeros, ARRAY_SIZE(digit_zeros), sizeof(*digit_zeros),
		       compare_digit);
	return zero ? '0' + (ch - *zero) : ch;
}

/*
 * Splits @ch into a base and its last mark, or returns false. Marks below @lowest_mark are
 * not tried, which saves time for a caller that wants only the kana marks at the table's end.
 */
static bool take_mark_off(u32 ch, u32 lowest_mark, u32 *base, u32 *mark)
{
	int entry, i;

	for (entry = ARRAY_SIZE(compositions) - 1; entry >= 0; entry--) {
		if (compositions[entry].mark < lowest_mark)
			break;
		i = textlcd_index(compositions[entry].map.to, ch);
		if (i >= 0) {
			*base = compositions[entry].map.from[i];
			*mark = compositions[entry].mark;
			return true;
		}
	}
	return false;
}

bool textlcd_decompose(u32 ch, u32 *base, u32 *mark)
{
	return ch >= 0x80 && take_mark_off(ch, 0, base, mark);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_decompose);

/* What a sorted table makes of @base and @mark, or 0. */
static u32 find_composition(const struct composition *table, size_t count, u32 base,
			    u32 mark)
{
	/* Not bsearch(): what is wanted is the last entry that begins at or before the pair. */
	while (count > 1) {
		const struct composition *middle = &table[count / 2];

		if (middle->mark < mark || (middle->mark == mark && middle->map.from[0] <= base)) {
			table = middle;
			count -= count / 2;
		} else {
			count /= 2;
		}
	}
	return table->mark == mark ? textlcd_map_char(&table->map, base) : 0;
}

/* The character that @base and @mark make, or @base if they make none. */
static u32 add_mark(u32 base, u32 mark)
{
	u32 ch = find_composition(compositions, ARRAY_SIZE(compositions), base, mark);

	if (!ch)
		ch = find_composition(reordered_compositions, ARRAY_SIZE(reordered_compositions),
				      base, mark);
	return ch ?: base;
}

u32 textlcd_compose(u32 base, u32 mark)
{
	u32 plain = textlcd_canonical(base), ch;

	if (mark == DIAERESIS_AND_ACUTE) {
		ch = add_mark(plain, DIAERESIS);
		/* On a letter that takes no diaeresis, the acute alone would mislead. */
		if (ch != plain)
			ch = add_mark(ch, ACUTE);
	} else {
		ch = add_mark(plain, textlcd_canonical(mark));
	}
	return ch == plain ? base : ch;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_compose);

/* Where @ch is in any of the strings of one entry of same_shapes, or -1. */
static int find_column(const textlcd_wchar_t *const scripts[TEXTLCD_MAX_TWINS], u32 ch)
{
	int script, column = -1;

	for (script = 0; script < TEXTLCD_MAX_TWINS && column < 0; script++)
		column = textlcd_index(scripts[script], ch);
	return column;
}

unsigned int textlcd_twins(u32 ch, u32 twins[TEXTLCD_MAX_TWINS])
{
	unsigned int i, script, count = 0;
	int column;

	for (i = 0; i < ARRAY_SIZE(same_shapes) && ch != ' '; i++) {
		column = find_column(same_shapes[i], ch);
		if (column < 0)
			continue;

		for (script = 0; script < TEXTLCD_MAX_TWINS; script++)
			if (same_shapes[i][script][column] != ' ')
				twins[count++] = same_shapes[i][script][column];
		return count;
	}

	twins[0] = ch;
	return 1;
}

/* The look-alike that @range has for @ch, or 0. */
static u32 map_range(const struct lookalike_range *range, u32 ch)
{
	if (ch < range->first || ch > range->last)
		return 0;
	return range->to + (ch - range->first) * range->step;
}

/* *@cursor counts through the entries of lookalikes, and then those of lookalike_ranges. */
u32 textlcd_next_lookalike(u32 ch, unsigned int *cursor, bool *rough)
{
	const unsigned int maps = ARRAY_SIZE(lookalikes);
	u32 like = 0;

	for (; !like && *cursor < maps; ++*cursor) {
		const struct lookalikes *entry = &lookalikes[*cursor];

		like = textlcd_map_char(&(struct textlcd_map){ entry->from, entry->to }, ch);
		*rough = like && entry->rough;
	}
	for (; !like && *cursor < maps + ARRAY_SIZE(lookalike_ranges); ++*cursor)
		like = map_range(&lookalike_ranges[*cursor - maps], ch);
	return like;
}

/* A cell has no room for a kana with its voicing mark, so the mark gets a cell of its own. */
unsigned int textlcd_spell(u32 ch, u32 cells[TEXTLCD_MAX_CHAR_CELLS])
{
	unsigned int count = 0;
	u32 base, mark = ch;

	if (ch >= FIRST_KANA && ch <= LAST_KANA && take_mark_off(ch, VOICED_MARK, &base, &mark))
		cells[count++] = base;
	/* Each of the two combining marks has a form that stands alone, in the same order. */
	if (mark == VOICED_MARK || mark == SEMI_VOICED_MARK)
		cells[count++] = mark + SPACING_VOICED_MARK - VOICED_MARK;
	else if (!textlcd_is_zero_width(ch))
		cells[count++] = ch;
	return count;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_spell);

u32 textlcd_line_drawing(u8 byte)
{
	/* The VT100's graphics, for the 32 bytes from "_" to "~". */
	static const textlcd_wchar_t *const dec_graphics[] = {
		L" ◆▒␉␌␍␊°±␤␋┘┐┌└┼",
		L"⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·",
	};
	unsigned int index = byte - '_';

	return index < 32 ? dec_graphics[index / 16][index % 16] : 0;
}
