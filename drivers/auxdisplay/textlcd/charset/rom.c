// SPDX-License-Identifier: GPL-2.0
/*
 * Converts between Unicode and the codes of a controller's character ROM, and finds a
 * look-alike for a character that the ROM lacks.
 */

#include "charset.h"
#include "rom-data.h"
#include "unicode.h"

/* Lower codes show the glyphs in CGRAM, and not the ROM. */
#define FIRST_CODE		0x10
/* The combining stroke that turns = into ≠. */
#define NEGATING_STROKE		0x0338

/* The longest search drops three marks and takes a look-alike. The limit ends any loop. */
#define MAX_LOOKALIKE_STEPS	6

const char *const textlcd_rom_names[TEXTLCD_ROM_COUNT] = {
	[TEXTLCD_ROM_A00] = "a00",
	[TEXTLCD_ROM_A02] = "a02",
	[TEXTLCD_ROM_ST7066_0B] = "st7066-0b",
	[TEXTLCD_ROM_CYRILLIC] = "cyrillic",
	[TEXTLCD_ROM_ST7036_0A] = "st7036-0a",
	[TEXTLCD_ROM_US2066_A] = "us2066-a",
	[TEXTLCD_ROM_KS0073] = "ks0073",
	[TEXTLCD_ROM_US2066_C] = "us2066-c",
};
EXPORT_SYMBOL_IF_KUNIT(textlcd_rom_names);

/* Whether the ROM has @ch at its Latin-1 code, as it does most of ASCII. */
static bool has_at_latin1_code(enum textlcd_rom rom, u32 ch)
{
	return ch >= ' ' && ch <= 0xff && charts[rom][ch / 16][ch % 16] == ch;
}

static int find_code(enum textlcd_rom rom, u32 ch)
{
	int line, column;

	if (has_at_latin1_code(rom, ch))
		return ch;

	/* Backwards, since most of what is not ASCII is in the upper half. */
	for (line = 0xf; line >= FIRST_CODE / 16; line--) {
		column = textlcd_index(charts[rom][line], ch);
		if (column >= 0)
			return line * 16 + column;
	}
	return -ENOENT;
}

static int find_pictograph(enum textlcd_rom rom, u32 ch)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pictographs); i++)
		if (pictographs[i].rom == rom && pictographs[i].ch == ch)
			return pictographs[i].code;
	return -ENOENT;
}

/*
 * The code of any character in the ROM that has the shape of @ch, or -ENOENT.
 * Not inlined, so that ASCII does not pay for its stack frame.
 */
static noinline int find_shape(enum textlcd_rom rom, u32 ch)
{
	u32 twins[TEXTLCD_MAX_TWINS];
	unsigned int i, count;
	int code;

	if (ch > 0xffff)
		return find_pictograph(rom, ch);

	ch = textlcd_canonical(ch);
	ch = textlcd_map_or_keep(&stand_ins[rom], ch);
	ch = textlcd_map_or_keep(&full_width_kana, ch);
	code = find_code(rom, ch);
	if (code >= 0)
		return code;

	count = textlcd_twins(ch, twins);
	for (i = 0; i < count && code < 0; i++)
		if (twins[i] != ch)
			code = find_code(rom, twins[i]);
	return code;
}

int textlcd_rom_code(enum textlcd_rom rom, u32 ch)
{
	return has_at_latin1_code(rom, ch) ? ch : find_shape(rom, ch);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_rom_code);

u32 textlcd_rom_char(enum textlcd_rom rom, u8 code)
{
	unsigned int i;
	u32 ch;

	if (code < FIRST_CODE)
		return TEXTLCD_NO_CHARACTER;

	ch = charts[rom][code / 16][code % 16];
	if (ch != ' ' || code == ' ')
		return ch;

	for (i = 0; i < ARRAY_SIZE(pictographs); i++)
		if (pictographs[i].rom == rom && pictographs[i].code == code)
			return pictographs[i].ch;
	return TEXTLCD_NO_CHARACTER;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_rom_char);

/*
 * Returns the code of the first look-alike of @ch, or of one of its twins, that the ROM has.
 * If there is none it returns -ENOENT. Either way *@last is the last look-alike that was
 * tried, or 0, and *@rough tells whether that one is hard to recognise.
 */
static int find_lookalike(enum textlcd_rom rom, u32 ch, u32 *last, bool *rough)
{
	unsigned int i, cursor, count;
	u32 twins[TEXTLCD_MAX_TWINS], like;
	bool this_rough;
	int code;

	*last = 0;
	*rough = false;
	count = textlcd_twins(ch, twins);
	for (i = 0; i < count; i++) {
		cursor = 0;
		while ((like = textlcd_next_lookalike(twins[i], &cursor, &this_rough))) {
			*last = like;
			*rough = this_rough;
			code = textlcd_rom_code(rom, like);
			if (code >= 0)
				return code;
		}
	}
	return -ENOENT;
}

/*
 * Tries ever plainer forms of @ch until the ROM has one, and returns its code. *@legible
 * tells whether a reader would recognise @ch from it.
 */
static u8 find_nearest(enum textlcd_rom rom, u32 ch, bool *legible)
{
	u32 plainer, base, mark;
	bool rough = false;
	int steps, code;

	*legible = true;
	ch = textlcd_ascii_digit(textlcd_canonical(ch));
	for (steps = 0; ch && steps < MAX_LOOKALIKE_STEPS; steps++) {
		code = textlcd_rom_code(rom, ch);
		if (code >= 0)
			return code;

		code = find_lookalike(rom, ch, &plainer, &rough);
		/* Drop an accent and try again, but not a stroke: ≮ would say the opposite. */
		if (code < 0 && textlcd_decompose(ch, &base, &mark) && mark != NEGATING_STROKE) {
			ch = base;
			continue;
		}
		*legible &= !rough;
		if (code >= 0)
			return code;
		ch = plainer;
	}
	*legible = false;
	return '?';
}

u8 textlcd_lookalike_code(enum textlcd_rom rom, u32 ch)
{
	bool legible;

	return find_nearest(rom, ch, &legible);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_lookalike_code);

bool textlcd_is_legible_in(enum textlcd_rom rom, u32 ch)
{
	bool legible = true;

	if (!has_at_latin1_code(rom, ch))
		find_nearest(rom, ch, &legible);
	return legible;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_is_legible_in);
