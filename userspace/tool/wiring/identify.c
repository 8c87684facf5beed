// SPDX-License-Identifier: GPL-2.0
/*
 * A display cannot report its size or its character set (ROM), so this file draws samples and
 * asks the user what shows.
 */
#include "../common.h"
#include "../text/chars.h"
#include "ask.h"
#include "charset/charset.h"
#include "identify.h"

#define RULER_STEP 4
#define MAX_CANDIDATES 2

/* The ROMs that are sold in modules with a plain HD44780, and codes that tell them apart. */
static const enum textlcd_rom sold_roms[] = {
	TEXTLCD_ROM_A00, TEXTLCD_ROM_A02, TEXTLCD_ROM_ST7066_0B, TEXTLCD_ROM_CYRILLIC,
};

static const unsigned char sample_codes[] = { 0xe0, 0xe1, 0xe2, 0xe3 };

/* Numbers every fourth cell of the controller's two lines, from "...4...8" to "..76..80". */
static void draw_ruler(struct panel *panel)
{
	panel_reset(panel, TWO_LINE_MODE);
	for (int number = RULER_STEP; number <= 2 * LCD_LINE_LENGTH; number += RULER_STEP) {
		if (number == LCD_LINE_LENGTH + RULER_STEP)
			panel_write(panel, PANEL_INSTRUCTION, LCD_SET_ADDRESS | LCD_SECOND_LINE);
		for (const char *ch = format("%*d", RULER_STEP, number); *ch; ch++)
			panel_write(panel, PANEL_DATA, *ch == ' ' ? '.' : *ch);
	}
}

/* Fills @shapes with those that show the ruler as the user says, and returns how many. */
static int ask_about_ruler(struct shape shapes[MAX_CANDIDATES])
{
	int last, rows;

	say("To find the size, the display now shows numbers between dots: ...4...8..12");
	last = ask_number("What is the last number in the top row? [Enter skips this]", RULER_STEP,
			  LCD_LINE_LENGTH + LCD_LINE_LENGTH / 2);
	if (!last)
		return 0;

	/*
	 * A number above 40 in the top row means one row whose right half is the controller's
	 * second line. Halves of 8 and of 10 cells both end in 48, so there are two
	 * candidates.
	 */
	if (last > LCD_LINE_LENGTH) {
		int half = last - LCD_LINE_LENGTH;

		shapes[0] = (struct shape){ .columns = 2 * half, .rows = 1, .split = true };
		shapes[1] = (struct shape){ .columns = 2 * (half + 2), .rows = 1, .split = true };
		return 2;
	}

	rows = ask_number("How many rows of numbers are there? [1 to 4]", 1,
			  last > MAX_COLUMNS_IN_FOUR_ROWS ? 2 : MAX_ROWS);
	if (!rows)
		return 0;
	shapes[0] = (struct shape){ .columns = last, .rows = rows };
	/* Some narrow displays of four rows have their rows where a 20x4 has them. */
	shapes[1] = shapes[0];
	shapes[1].third_row_address = MAX_COLUMNS_IN_FOUR_ROWS;
	return rows > 2 && last < MAX_COLUMNS_IN_FOUR_ROWS ? 2 : 1;
}

static bool find_shape(struct panel *panel, struct shape *shape)
{
	struct shape candidates[MAX_CANDIDATES];
	int count;

	draw_ruler(panel);
	count = ask_about_ruler(candidates);
	if (!count) {
		say("The size is taken to be %dx%d; --size gives another.", shape->columns,
		    shape->rows);
		return true;
	}

	for (int i = 0; i < count; i++) {
		pattern_draw(panel, &candidates[i]);
		pattern_describe(&candidates[i]);
		if (ask_yes_no_or("Does exactly that fill the display?", ASSUME_YES)) {
			*shape = candidates[i];
			shape->is_known = true;
			return true;
		}
	}
	say("Count the display's columns and rows, and give them as in --size 20x4.");
	say("A 40x4 has a second E, which is for --en2.");
	return false;
}

/* The sample as it looks in @rom, in UTF-8. */
static const char *sample_in(enum textlcd_rom rom)
{
	char *text = allocate(ARRAY_SIZE(sample_codes), UTF8_MAX_BYTES + 1), *end = text;

	for (size_t i = 0; i < ARRAY_SIZE(sample_codes); i++) {
		if (i)
			*end++ = ' ';
		end += text_encode(textlcd_rom_char(rom, sample_codes[i]), end);
	}
	return text;
}

static int find_rom(struct panel *panel, const struct shape *shape)
{
	int choice;

	panel->enable = SIGNAL_E;
	panel_reset(panel, shape_line_mode(shape));
	for (size_t i = 0; i < ARRAY_SIZE(sample_codes); i++) {
		panel_write(panel, PANEL_DATA, sample_codes[i]);
		panel_write(panel, PANEL_DATA, ' ');
	}

	say("To find its character set, the display now shows one of these:");
	for (size_t i = 0; i < ARRAY_SIZE(sold_roms); i++)
		say("  %zu: %s", i + 1, sample_in(sold_roms[i]));
	choice = ask_number("Which one? [its number; Enter if none]", 1, ARRAY_SIZE(sold_roms));
	if (choice)
		return sold_roms[choice - 1];
	say("The character set stays as the overlay has it; --rom gives another.");
	return UNKNOWN_ROM;
}

bool identify_display(struct panel *panel, struct findings *findings)
{
	if (!findings->shape.is_known && !find_shape(panel, &findings->shape))
		return false;
	if (findings->rom == UNKNOWN_ROM)
		findings->rom = find_rom(panel, &findings->shape);
	pattern_draw(panel, &findings->shape);
	return true;
}

void findings_describe_display(struct findings *findings)
{
	const struct shape *shape = &findings->shape;
	struct overlay *overlay = &findings->overlay;

	if (shape->columns != DEFAULT_COLUMNS)
		overlay_add(overlay, format("display_width=%d", shape->columns));
	if (shape->rows != DEFAULT_ROWS)
		overlay_add(overlay, format("display_height=%d", shape->rows));
	if (shape->split)
		overlay_add(overlay, "split_line");
	if (shape->third_row_address)
		overlay_add(overlay, format("buffer_width=%d", shape->third_row_address));
	if (findings->rom != UNKNOWN_ROM && findings->rom != TEXTLCD_ROM_A00)
		overlay_add(overlay, format("rom=%s", textlcd_rom_names[findings->rom]));
}
