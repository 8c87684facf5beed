// SPDX-License-Identifier: GPL-2.0
/* Collects the bytes that a command is to show, from its operands, --file or standard input. */
#include <fcntl.h>
#include <unistd.h>

#include "../common.h"
#include "input.h"

#define MAX_INPUT_BYTES (1024 * 1024)

const char *input_file, *input_encoding;

int input_open(const char **name)
{
	int fd;

	if (!input_file || equal(input_file, "-")) {
		if (isatty(STDIN_FILENO))
			complain("reading standard input; end it with Ctrl-D");
		*name = "standard input";
		return STDIN_FILENO;
	}
	fd = open(input_file, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		refuse("%s: %m", input_file);
	*name = input_file;
	return fd;
}

struct input input_read_to_the_end(void)
{
	/* Room for one byte more shows whether the input is too long. */
	struct input input = { .bytes = allocate(MAX_INPUT_BYTES + 1, 1) };
	int fd = input_open(&input.name);
	ssize_t count;

	while ((count = read(fd, input.bytes + input.size, MAX_INPUT_BYTES + 1 - input.size))) {
		if (count < 0)
			refuse("%s: %m", input.name);
		input.size += count;
		if (input.size > MAX_INPUT_BYTES)
			refuse("%s is longer than 1 MiB", input.name);
	}
	return input;
}

struct input input_from_string(const char *name, const char *string)
{
	return (struct input){
		.name = name, .bytes = format("%s", string), .size = strlen(string),
	};
}

/* Joins the operands with @separator. With none, it reads --file or standard input. */
struct input input_read(int count, char **words, char separator)
{
	struct input input = { .name = "the text" };
	FILE *joined;

	if (!count)
		return input_read_to_the_end();
	if (input_file)
		refuse("'%s' cannot go with --file: give one or the other", words[0]);

	joined = open_memstream(&input.bytes, &input.size);
	if (!joined)
		fail("out of memory");
	for (int i = 0; i < count; i++) {
		if (i)
			fputc(separator, joined);
		fputs(words[i], joined);
	}
	if (fclose(joined))
		fail("out of memory");
	return input;
}
