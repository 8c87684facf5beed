// SPDX-License-Identifier: GPL-2.0
/* textlcd clear and textlcd reset: each sends the display one control sequence. */
#include "../command.h"
#include "../display/drawing.h"

/* The driver's sequence that blanks the screen, hides the cursor and frees the glyph slots. */
#define RESET "\033[LI"

static int send_sequence(const char *sequence)
{
	struct drawing drawing = { .moves_cursor = true };

	/* This only checks that the device is a display. */
	display_find();
	drawing_string(&drawing, sequence);
	drawing_send(&drawing);
	return EXIT_SUCCESS;
}

static int run_clear(int count, char **operands)
{
	return send_sequence(CLEAR_SCREEN);
}

static int run_reset(int count, char **operands)
{
	return send_sequence(RESET);
}

const struct command clear_command = {
	.name = "clear",
	.summary = "Clear the screen",
	.details = "The cursor goes home. Another program's page on top stays.\n",
	.run = run_clear,
};

const struct command reset_command = {
	.name = "reset",
	.summary = "Leave the display as it starts",
	.details = "It is then blank and switched on, with no cursor and every glyph slot free.\n"
		   "The settings stay, and so does another program's page on top.\n",
	.run = run_reset,
};
