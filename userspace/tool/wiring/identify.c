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
/* That is on a 40x1 of two halves. */
#define HIGHEST_IN_TOP_ROW (LCD_LINE_LENGTH + LCD_LINE_LENGTH / 2)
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

/* Fills @shapes with those of that size, the likeliest first, and returns how many. */
static int shapes_of_size(int columns, int rows, struct shape shapes[MAX_CANDIDATES])
{
	shapes[0] = (struct shape){ .columns = columns, .rows = rows };
	shapes[1] = shapes[0];
	/* Some narrow displays of four rows have their rows where a 20x4 has them. */
	shapes[1].third_row_address = MAX_COLUMNS_IN_FOUR_ROWS;
	return rows > 2 && columns < MAX_COLUMNS_IN_FOUR_ROWS ? 2 : 1;
}

/* The same for a user who has typed a size, such as 20x4. Returns 0 for any other @answer. */
static int shapes_named(const char *answer, struct shape shapes[MAX_CANDIDATES])
{
	int columns, rows, count;

	if (sscanf(answer, "%3d %*[xX*×] %3d", &columns, &rows) != 2 || columns < 1 || rows < 1)
		return 0;
	if (rows > MAX_ROWS || columns > (rows > 2 ? MAX_COLUMNS_IN_FOUR_ROWS : LCD_LINE_LENGTH))
		return 0;
	count = shapes_of_size(columns, rows, shapes);
	if (rows > 1 || columns % 2)
		return count;
	/* Most displays of one row are wired as two halves. */
	shapes[1] = shapes[0];
	shapes[0].split = true;
	return 2;
}

/* The same for those whose top row shows the ruler up to @last. It may ask for the rows. */
static int shapes_ending_in(int last, struct shape shapes[MAX_CANDIDATES])
{
	int rows;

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

	rows = ask_number("How many rows of numbers are there? [1 to 4]",
			  last > MAX_COLUMNS_IN_FOUR_ROWS ? 2 : MAX_ROWS);
	return rows ? shapes_of_size(last, rows, shapes) : 0;
}

static int ask_about_ruler(struct shape shapes[MAX_CANDIDATES])
{
	const char *answer;

	say("To find the size, the display now shows numbers between dots: ...4...8..12");
	while (*(answer = ask_line("What is the last number in the top row? [Enter skips this]"))) {
		int count = shapes_named(answer, shapes), last = number_in(answer);

		if (count)
			return count;
		if (last && last <= HIGHEST_IN_TOP_ROW && last % RULER_STEP == 0)
			return shapes_ending_in(last, shapes);
		say("No top row ends in that. A 20x4 has 20 there, and 80 in its bottom row.");
		say("You can also type the size, from 8x1 up to 40x2 or 20x4.");
		if (!may_ask_again())
			break;
	}
	return 0;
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
	choice = ask_number("Which one? [its number; Enter if none]", ARRAY_SIZE(sold_roms));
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
