/* SPDX-License-Identifier: GPL-2.0 */
/* Reading a command's options and the numbers in them, and describing them. */
#ifndef TOOL_OPTIONS_H
#define TOOL_OPTIONS_H

#include "command.h"
#include "common.h"

/* Stores each option where its table says. Returns how many @operands there are. */
int options_parse(const struct command *command, int count, char **words, char **operands);
/* Whether --help was among them. */
bool options_ask_for_help(void);
/* Prints the command's --help. */
void options_describe(const struct command *command);

/* Parses @text, the value of option @name. NULL gives @fallback; a bad value ends the program. */
int number_option(const char *name, const char *text, int min, int max, int fallback);

/* A number with a decimal point or comma. Anything else ends the program, naming @name. */
double decimal_option(const char *name, const char *text);

/* Seconds, which may be a fraction, as milliseconds; @fallback_ms if @text is NULL. */
int seconds_option(const char *name, const char *text, int fallback_ms);
/* The same for an option in which 0 means never. */
int seconds_or_never_option(const char *name, const char *text, int fallback_ms);

#endif
