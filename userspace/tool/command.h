/* SPDX-License-Identifier: GPL-2.0 */
/* How a command declares itself, so that its options can be parsed and its --help printed. */
#ifndef TOOL_COMMAND_H
#define TOOL_COMMAND_H

#include <stdbool.h>

struct command_option {
	const char *name;
	char letter;		/* its short form, or 0 for none */
	const char *value_name;	/* NULL for a switch */
	const char *help;
	const char **given;	/* gets the value, or "" for a switch; untouched if absent */
};

struct command {
	const char *name;
	const char *operands;	/* for the usage line, after a blank; NULL if it takes none */
	const char *summary;	/* one line, for the list of commands */
	const char *details;	/* what --help prints below the options */
	const struct command_option *options;	/* ends with an empty one */
	bool takes_a_command;	/* the operands are a command line, with its own options */
	/* Gets the operands once the options are stored, and returns the exit status. */
	int (*run)(int count, char **operands);
};

extern const struct command adopt_command, bar_command, big_command, clear_command, doctor_command,
	glyph_command, key_command, menu_command, notify_command, pages_command, print_command,
	reset_command, run_command, selftest_command, set_command, show_command, wiring_command;

#endif
