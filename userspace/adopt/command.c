// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd adopt runs a program that was written to drive an LCD's backpack (its I2C port
 * expander) itself, which it cannot do while the driver has that chip. A preloaded library sends
 * its I2C calls to a server, which emulates the backpack and writes the resulting text to /dev/lcd.
 *
 *   the program -> preload/ -> server.c -> emulation/ -> output.c -> /dev/lcd
 *
 * In this folder, "the program" is always the adopted one, and never textlcd.
 */
#include "command.h"
#include "processes.h"
#include "program.h"

static struct setup_options hardware;
static const char *rom, *page;

static const struct command_option options[] = {
	{ "bus", 'b', "N", "the I2C bus that the program uses", &hardware.bus },
	{ "address", 'a', "HEX", "the address that it uses, such as 0x3f", &hardware.address },
	{ "board", 0, "NAME", "the backpack that it expects, such as mjkdz", &hardware.board },
	{ "usual-layout", 0, NULL, "it expects rows laid out as on most displays",
	  &hardware.usual_layout },
	{ "power-on", 0, NULL, "it needs a controller in 8-bit mode, as after power-on",
	  &hardware.power_on },
	{ "rom", 0, "NAME", "its character ROM, or latin-1 (default: the display's)", &rom },
	{ "page", 0, NULL, "show it on a page of its own, which ends with it", &page },
	{}
};

static int run_adopt(int count, char **words)
{
	int program_rom = output_parse_rom(rom);
	struct adopt_setup setup;
	struct display display;

	if (!count)
		refuse("adopt needs a command, as in: textlcd adopt python3 clock.py");
	display = display_find();
	setup = setup_find(&display, &hardware);
	program_check(words[0]);
	processes_run(words, &setup, program_rom, page);
}

const struct command adopt_command = {
	.name = "adopt",
	.operands = " COMMAND [ARGUMENT...]",
	.summary = "Run a program that drives an I2C backpack itself",
	.details = "The program finds the display's own backpack, or for any other display a\n"
		   "PCF8574 at 0x27 on bus 1, and what it draws there is shown. Other addresses\n"
		   "reach the real bus. Signals, input, output and exit status are the program's.\n"
		   "With --rom latin-1, accents show on any display, sent as Latin-1 or UTF-8.\n"
		   "\n"
		   "Example: textlcd adopt python3 clock.py\n",
	.options = options,
	.takes_a_command = true,
	.run = run_adopt,
};
