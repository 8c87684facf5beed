// SPDX-License-Identifier: GPL-2.0
/* Helpers for every part of the tool: messages, memory and strings. */
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common.h"

const char *device_path;

void print_line(FILE *stream, const char *text, ...)
{
	va_list arguments;
	char line[1024];

	va_start(arguments, text);
	vsnprintf(line, sizeof(line), text, arguments);
	va_end(arguments);
	for (char *c = line; *c; c++)
		if (iscntrl((unsigned char)*c))
			*c = '?';
	fprintf(stream, "%s%s\n", stream == stderr ? "textlcd: " : "", line);
	fflush(stream);
}

void fail_at(const char *path)
{
	fail("%s: %s%s", path, strerror(errno), errno == EACCES ? "; use sudo" : "");
}

void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count, size);

	if (!memory)
		fail("out of memory");
	return memory;
}

void *reallocate(void *memory, size_t count, size_t size)
{
	memory = reallocarray(memory, count, size);
	if (!memory)
		fail("out of memory");
	return memory;
}

char *format(const char *text, ...)
{
	va_list arguments;
	char *result;

	va_start(arguments, text);
	if (vasprintf(&result, text, arguments) < 0)
		fail("out of memory");
	va_end(arguments);
	return result;
}

bool equal(const char *one, const char *other)
{
	return !strcmp(one, other);
}

bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

const char *list_in_words(const char *const *words, int count)
{
	const char *list = words[0];

	for (int i = 1; i < count; i++)
		list = format("%s%s%s", list, i < count - 1 ? ", " : " or ", words[i]);
	return list;
}
