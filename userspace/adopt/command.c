// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd adopt runs a program that was written to drive an LCD itself, through I2C or GPIO lines,
 * which it cannot do while the driver has those. A preloaded library plays its calls on a replica
 * of the display in shared memory, and a server writes what that shows to /dev/lcd.
 *
 *   the program -> preload/ -> emulation/ -> server.c -> output.c -> /dev/lcd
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
	{ "pins", 0, "LIST", "the GPIO lines that it uses, as RS,E,D4,D5,D6,D7", &hardware.pins },
	{ "keep-light", 0, NULL, "leave the backlight to the settings", &hardware.keep_light },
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
	.summary = "Run a program that drives the display itself",
	.details = "The program finds a copy of the display's own GPIO lines or I2C chips, and\n"
		   "what it draws there is shown. Without a backpack, it also finds a PCF8574\n"
		   "at 0x27 on bus 1. Other lines and addresses are the real ones. Signals,\n"
		   "input, output and exit status are the program's.\n"
		   "With --rom latin-1, accents show on any display, sent as Latin-1 or UTF-8.\n"
		   "\n"
		   "Example: textlcd adopt python3 clock.py\n",
	.options = options,
	.takes_a_command = true,
	.run = run_adopt,
};
