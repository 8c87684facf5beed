// SPDX-License-Identifier: GPL-2.0
/* Checks that the font of "make demo"'s viewer has dots for every character of every ROM. */
#include "font.h"
#include "lcd.h"

static bool has_dots(int rom, int code)
{
	for (int dot = 0; dot < FONT_WIDTH * FONT_HEIGHT; dot++)
		if (font_dot(rom, code, dot % FONT_WIDTH, dot / FONT_WIDTH))
			return true;
	return false;
}

int main(void)
{
	int status = EXIT_SUCCESS;

	for (int rom = 0; rom < TEXTLCD_ROM_COUNT; rom++) {
		for (int code = TEXTLCD_CGRAM_CODES; code < 256; code++) {
			u32 ch = textlcd_rom_char(rom, code);

			if (ch == ' ' || ch == TEXTLCD_NO_CHARACTER || has_dots(rom, code))
				continue;
			printf("%s lacks %02x, U+%04X\n", textlcd_rom_names[rom], code, ch);
			status = EXIT_FAILURE;
		}
	}
	return status;
}
