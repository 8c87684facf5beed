// SPDX-License-Identifier: GPL-2.0
/*
 * Shows each line of standard input by itself with each character ROM, and prints a table of
 * how many characters appear as themselves, as a look-alike or as '?'. Any '?' fails the test.
 */
#include "lcd.h"
#include "render/frame.h"

#define COLUMNS	40

/* How a character is shown. One that the driver draws in a glyph slot counts as itself. */
enum { ITSELF, LOOKALIKE, UNKNOWN, FATES };

static void count_fates(const char *line, enum textlcd_rom rom, long *counts)
{
	struct textlcd_setup setup = { .family = &textlcd_hd44780 };
	struct textlcd_frame frame, blank = {};
	struct lcd lcd;

	lcd_open(&lcd, COLUMNS, 1, TEXTLCD_CLIP);
	lcd.screen.rom = rom;
	lcd_write(&lcd, line, strcspn(line, "\n"));
	textlcd_frame_render(&frame, &lcd.view, &setup, 0, &blank);

	for (int i = 0; i < COLUMNS; i++) {
		u32 ch = lcd.view.cells[i];
		u8 code = frame.ddram[i];

		if (ch == ' ')
			continue;
		if (code < TEXTLCD_SLOTS || code == textlcd_rom_code(rom, ch))
			counts[ITSELF]++;
		else
			counts[code == '?' ? UNKNOWN : LOOKALIKE]++;
		if (code == '?' && ch != '?')
			fprintf(stderr, "U+%04X is unknown on %s\n", ch, textlcd_rom_names[rom]);
	}
	lcd_close(&lcd);
}

int main(void)
{
	long counts[TEXTLCD_ROM_COUNT][FATES] = {}, unknown = 0, all = 0;
	char line[256];

	while (fgets(line, sizeof(line), stdin))
		for (int rom = 0; rom < TEXTLCD_ROM_COUNT; rom++)
			count_fates(line, rom, counts[rom]);

	puts("| ROM | Characters | As themselves | As a look-alike | As `?` |");
	puts("|---|---|---|---|---|");
	for (int rom = 0; rom < TEXTLCD_ROM_COUNT; rom++) {
		all = counts[rom][ITSELF] + counts[rom][LOOKALIKE] + counts[rom][UNKNOWN];
		printf("| `%s` | %ld | %.2f%% | %.2f%% | %ld |\n", textlcd_rom_names[rom], all,
		       100.0 * counts[rom][ITSELF] / all, 100.0 * counts[rom][LOOKALIKE] / all,
		       counts[rom][UNKNOWN]);
		unknown += counts[rom][UNKNOWN];
	}
	return all && !unknown ? EXIT_SUCCESS : EXIT_FAILURE;
}
