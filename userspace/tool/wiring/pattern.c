// SPDX-License-Identifier: GPL-2.0
/* Draws the test pattern of textlcd wiring, and prints it for the user to compare. */
#include "../common.h"
#include "../display/box.h"
#include "pattern.h"

/* Each row is numbered and marks its end, and the letters use every data line of ASCII. */
static char pattern_at(int row, int column, int columns)
{
	static const char letters[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

	if (column == 0)
		return '1' + row;
	if (column == columns - 1)
		return '>';
	return column == 1 ? ' ' : letters[(row * 26 + column - 2) % strlen(letters)];
}

/* A controller has two lines of memory. With one controller, rows 3 and 4 are their ends. */
static int row_address(const struct shape *shape, int row)
{
	int line = row % 2 ? LCD_SECOND_LINE : 0;

	if (row < 2 || shape->two_controllers)
		return line;
	return line + (shape->third_row_address ?: shape->columns);
}

enum line_mode shape_line_mode(const struct shape *shape)
{
	return shape->rows > 1 || shape->split ? TWO_LINE_MODE : ONE_LINE_MODE;
}

void pattern_draw(struct panel *panel, const struct shape *shape)
{
	for (int row = 0; row < shape->rows; row++) {
		bool on_second_controller = row >= 2 && shape->two_controllers;

		panel->enable = on_second_controller ? SIGNAL_E2 : SIGNAL_E;
		if (row == 0 || (row == 2 && on_second_controller))
			panel_reset(panel, shape_line_mode(shape));
		panel_write(panel, PANEL_INSTRUCTION, LCD_SET_ADDRESS | row_address(shape, row));
		for (int column = 0; column < shape->columns; column++) {
			if (shape->split && column == shape->columns / 2)
				panel_write(panel, PANEL_INSTRUCTION,
					    LCD_SET_ADDRESS | LCD_SECOND_LINE);
			panel_write(panel, PANEL_DATA, pattern_at(row, column, shape->columns));
		}
	}
}

void pattern_describe(const struct shape *shape)
{
	char expected[MAX_ROWS * (MAX_COLUMNS + 1) + 1] = "", *next = expected;

	for (int row = 0; row < shape->rows; row++) {
		for (int column = 0; column < shape->columns; column++)
			*next++ = pattern_at(row, column, shape->columns);
		*next++ = '\n';
	}
	say("The display should now show:");
	print_boxed(expected, shape->columns);
}

void pattern_introduce(const struct shape *shape)
{
	pattern_describe(shape);
	if (!shape->is_known)
		say("On a display of another size, it is enough that the text begins like this.");
	say("If it is blank or all boxes, turn the contrast knob from end to end.");
	if (shape->rows == 1 && !shape->split)
		say("If only the left half shows, add --split-line.");
}
