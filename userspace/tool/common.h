/* SPDX-License-Identifier: GPL-2.0 */
/* What all parts of the tool share: how a command is declared, messages, and small helpers. */
#ifndef TOOL_COMMON_H
#define TOOL_COMMON_H

#include <stdio.h>

#include "base/portable.h"

#define EXIT_BAD_INPUT	2

#define DEFAULT_DEVICE	"/dev/lcd"

#define MAX_COLUMNS	80
#define MAX_ROWS	4

struct command_option {
	const char *name;
	char letter;
	const char *value_name;	/* NULL for a switch */
	const char *help;
	const char **given;	/* gets the value, or "" for a switch */
};

struct command {
	const char *name;
	const char *operands;	/* for the usage line, after a blank; NULL if it takes none */
	const char *summary;
	const char *details;
	const struct command_option *options;	/* ends with an empty one */
	bool takes_a_command;	/* the operands are a command line, with its own options */
	int (*run)(int count, char **operands);
};

extern const struct command adopt_command, bar_command, big_command, clear_command,
	doctor_command, glyph_command, menu_command, notify_command, pages_command, print_command,
	reset_command, run_command, set_command, show_command, wiring_command;

/* From --device, which every command takes. */
extern const char *device_path;

/* Prints a line, on stderr after the tool's name. Control bytes are shown as '?'. */
[[gnu::format(printf, 2, 3)]] void print_line(FILE *stream, const char *text, ...);

/* fail() is for trouble with the system, and refuse() for bad input. Both end the program. */
#define say(...)	print_line(stdout, __VA_ARGS__)
#define complain(...)	print_line(stderr, __VA_ARGS__)
#define fail(...)	(complain(__VA_ARGS__), exit(EXIT_FAILURE))
#define refuse(...)	(complain(__VA_ARGS__), exit(EXIT_BAD_INPUT))

/* Ends the program with @path and what errno says, and suggests sudo where that would help. */
[[gnu::noreturn]] void fail_at(const char *path);

/* These end the program if memory runs out. What they return is left for exit to free. */
void *allocate(size_t count, size_t size);
void *reallocate(void *memory, size_t count, size_t size);
[[gnu::format(printf, 1, 2)]] char *format(const char *text, ...);

/* Parses @text, the value of option @name, or gives @fallback for NULL. It refuses a bad one. */
int number_option(const char *name, const char *text, int min, int max, int fallback);

/* The first 4 KiB of a file with a NUL added, or NULL if it is unreadable. @size may be NULL. */
char *read_file(const char *directory, const char *name, size_t *size);

/* The first line of a sysfs attribute, or "" if it cannot be read. */
const char *attribute(const char *directory, const char *name);

/* Whether that line is @value. Unlike attribute() it frees what it reads, so it suits a loop. */
bool attribute_is(const char *directory, const char *name, const char *value);

bool exists(const char *path);
bool same_file(const char *one, const char *other);
bool equal(const char *one, const char *other);
bool starts_with(const char *text, const char *start);

/* As in "red, green or blue". */
const char *list_in_words(const char *const *words, int count);

/* Prints UTF-8 rows, each @columns wide and ended by a newline, in a box. */
void print_boxed(const char *rows, int columns);

#endif
