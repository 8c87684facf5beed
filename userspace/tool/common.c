// SPDX-License-Identifier: GPL-2.0
/* Helpers for every part of the tool: messages, memory, small files and strings. */
#include <ctype.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common.h"

#define SMALL_FILE_BYTES 4096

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

int number_option(const char *name, const char *text, int min, int max, int fallback)
{
	char *end;
	long value;

	if (!text)
		return fallback;
	value = strtol(text, &end, 10);
	if (end == text || *end || value < min || value > max)
		refuse("%s takes a whole number from %d to %d, not '%s'", name, min, max, text);
	return value;
}

char *read_file(const char *directory, const char *name, size_t *size)
{
	char *path = format("%s/%s", directory, name);
	int fd = open(path, O_RDONLY);
	char contents[SMALL_FILE_BYTES];
	ssize_t length;

	free(path);
	if (fd < 0)
		return NULL;
	length = read(fd, contents, sizeof(contents));
	close(fd);
	if (length < 0)
		return NULL;
	if (size)
		*size = length;
	return memcpy(allocate(length + 1, 1), contents, length);
}

const char *attribute(const char *directory, const char *name)
{
	char *value = read_file(directory, name, NULL);

	return value ? strsep(&value, "\n") : "";
}

bool attribute_is(const char *directory, const char *name, const char *value)
{
	char *contents = read_file(directory, name, NULL), *rest = contents;
	bool matches = contents && equal(strsep(&rest, "\n"), value);

	free(contents);
	return matches;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

bool same_file(const char *one, const char *other)
{
	struct stat a, b;

	return !stat(one, &a) && !stat(other, &b) && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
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

static void print_edge(const char *left, int columns, const char *right)
{
	fputs(left, stdout);
	while (columns--)
		fputs("─", stdout);
	puts(right);
}

void print_boxed(const char *rows, int columns)
{
	print_edge("┌", columns, "┐");
	for (const char *end; (end = strchr(rows, '\n')); rows = end + 1)
		printf("│%.*s│\n", (int)(end - rows), rows);
	print_edge("└", columns, "┘");
	fflush(stdout);
}
