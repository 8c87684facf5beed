// SPDX-License-Identifier: GPL-2.0
/*
 * The dots of the characters in each ROM. They are exact only for A00, the common ROM.
 * For another, the driver's table says which character a code is. Its dots then come from
 * the first of these that has it: A00, the driver's own drawings, or the table below.
 */
#include <wchar.h>

#include "a00.h"
#include "charset/paint.h"

/* Characters that some ROM has, but neither A00 nor the driver. They are drawn side by side. */
static const struct {
	const wchar_t *characters;
	const char *dots;
} others[] = {
	{ L"“”„‘⏫⏬∩₧≡⎲⎳⎛⎝",
		".#..# ##.## ..... ...#. ..#.. ##### ..... ###.. ..... ##### ...#. ...#. .#...\n"
		"#..#. ##.## ..... ..#.. .###. .###. .###. #..#. ##### #...# ..#.. ..#.. .#...\n"
		"##.## .#..# ..... ..##. ##### ..#.. #...# ###.. ..... #.... ..#.. .#... .#...\n"
		"##.## #..#. ##.## ..##. ..... ..... #...# #..#. ##### .#... .#... .#... .#...\n"
		"..... ..... ##.## ..... ..#.. ##### #...# #.### ..... .#... .#... .#... .#...\n"
		"..... ..... .#..# ..... .###. .###. #...# #..#. ##### ..#.. #.... .#... .#...\n"
		"..... ..... #..#. ..... ##### ..#.. #...# #..## ..... ..#.. #...# .#... ..#..\n"
		"..... ..... ..... ..... ..... ..... ..... ..... ..... ...#. ##### .#... ...#.\n"
	},
	{ L"⎞⎠⎰⎱∫⌠⌡₌∼˜˙ˋˇ",
		".#... ...#. ...## ##... ...#. ...#. ..#.. ..... ..... .##.# ..#.. .#... #...#\n"
		"..#.. ...#. ..#.. ..#.. ..#.# ..#.# ..#.. ..... ..... #..#. ..... ..#.. .#.#.\n"
		"...#. ...#. ..#.. ..#.. ..#.. ..#.. ..#.. ..... .#... ..... ..... ..... ..#..\n"
		"...#. ...#. ..#.. ..#.. ..#.. ..#.. ..#.. ..... #.#.# ..... ..... ..... .....\n"
		"...#. ...#. ..#.. ..#.. ..#.. ..#.. ..#.. .###. ...#. ..... ..... ..... .....\n"
		"...#. ...#. ..#.. ..#.. #.#.. ..#.. ..#.. ..... ..... ..... ..... ..... .....\n"
		"...#. ..#.. ..#.. ..#.. .#... ..#.. #.#.. .###. ..... ..... ..... ..... .....\n"
		"...#. .#... ##... ...## ..... ..#.. .#... ..... ..... ..... ..... ..... .....\n"
	},
	{ L"◸┌┐└┘↤⇤⇥▯▬🆂🅿",
		"##### ..... ..... ..#.. ..#.. ..... ..... ..... ##### ..... ##### #####\n"
		"#..#. ..... ..... ..#.. ..#.. ..#.# #.#.. ..#.# #...# ..... #...# #...#\n"
		"#.#.. ..... ..... ..#.. ..#.. .#..# ##... ...## #...# ##### #.### #.#.#\n"
		"##... ..### ###.. ..### ###.. ##### ##### ##### #...# ##### #...# #...#\n"
		"#.... ..#.. ..#.. ..... ..... .#..# ##... ...## #...# ##### ###.# #.###\n"
		"..... ..#.. ..#.. ..... ..... ..#.# #.#.. ..#.# #...# ..... #...# #.###\n"
		"..... ..#.. ..#.. ..... ..... ..... ..... ..... ##### ..... ##### #####\n"
		"..... ..#.. ..#.. ..... ..... ..... ..... ..... ..... ..... ..... .....\n"
	},
	{ L"№ⅠⅡ◌⅓⁴⁵⁶⁷⁸⁹ﾟ",
		"#..#. .###. ##### ..... #.... .#.#. .###. .###. .###. .###. .###. ###..\n"
		"##.#. ..#.. .#.#. .#.#. #.... .#.#. .#... .#... ...#. .#.#. .#.#. #.#..\n"
		"#.##. ..#.. .#.#. #...# #.... .###. .###. .###. ...#. .###. .###. ###..\n"
		"#..#. ..#.. .#.#. ..... #.##. ...#. ...#. .#.#. ..#.. .#.#. ...#. .....\n"
		"..... ..#.. .#.#. #...# ....# ...#. .###. .###. ..#.. .###. .###. .....\n"
		"...## ..#.. .#.#. .#.#. ...#. ..... ..... ..... ..... ..... ..... .....\n"
		"...## .###. ##### ..... ....# ..... ..... ..... ..... ..... ..... .....\n"
		"..... ..... ..... ..... ..##. ..... ..... ..... ..... ..... ..... .....\n"
	},
};

int font_find(const char *name)
{
	for (int rom = 0; rom < TEXTLCD_ROM_COUNT; rom++)
		if (!strcmp(name, textlcd_rom_names[rom]))
			return rom;
	return -1;
}

/* Leaves @rows as they are if no table has the character. */
static void draw_missing_from_a00(wchar_t ch, u8 *rows)
{
	if (textlcd_glyph_draw(ch, rows))
		return;
	for (size_t i = 0; i < ARRAY_SIZE(others); i++) {
		const wchar_t *found = wcschr(others[i].characters, ch);

		if (found)
			textlcd_paint(others[i].dots, (found - others[i].characters) * GLYPH_PITCH,
				      rows);
	}
}

bool font_dot(int rom, int code, int x, int y)
{
	wchar_t ch = textlcd_rom_char(rom, code);
	int a00_code = rom == TEXTLCD_ROM_A00 ? code : textlcd_rom_code(TEXTLCD_ROM_A00, ch);
	u8 rows[FONT_HEIGHT + 1] = {};

	if (a00_code >= 0)
		return a00_dot(a00_code, x, y);
	draw_missing_from_a00(ch, rows);
	return y <= FONT_HEIGHT && font_row_has_dot(rows[y], x);
}

wchar_t font_character(int rom, int code)
{
	return rom == TEXTLCD_ROM_A00 ? a00_character(code) : (wchar_t)textlcd_rom_char(rom, code);
}
