/* SPDX-License-Identifier: GPL-2.0 */
/* What all parts of the tool share: limits, messages, and helpers for memory and strings. */
#ifndef TOOL_COMMON_H
#define TOOL_COMMON_H

#include <stdio.h>

#include "base/portable.h"

#define EXIT_BAD_INPUT	2

#define DEFAULT_DEVICE	"/dev/lcd"

#define MAX_COLUMNS	80
#define MAX_ROWS	4

/* From --device, which every command takes. */
extern const char *device_path;

/* Prints a line, on stderr after the tool's name. Control bytes are shown as '?'. */
[[gnu::format(printf, 2, 3)]] void print_line(FILE *stream, const char *text, ...);

#define say(...)	print_line(stdout, __VA_ARGS__)
#define complain(...)	print_line(stderr, __VA_ARGS__)
/* fail() is for trouble with the system, and refuse() for bad input. Both end the program. */
#define fail(...)	(complain(__VA_ARGS__), exit(EXIT_FAILURE))
#define refuse(...)	(complain(__VA_ARGS__), exit(EXIT_BAD_INPUT))

/* Ends the program with @path and what errno says, and suggests sudo where that would help. */
[[gnu::noreturn]] void fail_at(const char *path);

/*
 * These end the program if memory runs out, and allocate() zeroes what it returns. Most
 * callers never free the result, because the program soon exits.
 */
void *allocate(size_t count, size_t size);
void *reallocate(void *memory, size_t count, size_t size);
[[gnu::format(printf, 1, 2)]] char *format(const char *text, ...);

bool equal(const char *one, const char *other);
bool starts_with(const char *text, const char *start);

/* As in "red, green or blue". */
const char *list_in_words(const char *const *words, int count);

#endif
