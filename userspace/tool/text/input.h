/* SPDX-License-Identifier: GPL-2.0 */
/* The bytes that a user gives a command: as operands, in a file or on standard input. */
#ifndef TOOL_INPUT_H
#define TOOL_INPUT_H

#include <stdbool.h>
#include <stddef.h>

struct input {
	const char *name;	/* for messages */
	char *bytes;
	size_t size;
	bool forgiving;		/* show invalid bytes as "?", and do not refuse them */
};

/* The values of the two options below. */
extern const char *input_file, *input_encoding;

#define FILE_OPTION(what) \
	{ "file", 'f', "PATH", "take the " what " from a file", &input_file }
#define ENCODING_OPTION \
	{ "encoding", 'e', "NAME", "the text's encoding, as iconv names it", &input_encoding }

/* Separators for input_read(). */
#define JOIN_AS_WORDS	' '
#define JOIN_AS_LINES	'\n'

/* All of --file, or else of standard input. Bad input ends the program. */
struct input input_read_to_the_end(void);
/* The @words joined by @separator or, if there are none, the same as above. */
struct input input_read(int count, char **words, char separator);
struct input input_from_string(const char *name, const char *string);

/* Opens --file, or else gives standard input, and sets *@name. */
int input_open(const char **name);

#endif
