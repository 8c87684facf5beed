// SPDX-License-Identifier: GPL-2.0
/* Reads small files, such as those of sysfs and /proc. One that is missing is no error. */
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../common.h"
#include "inspect.h"

#define SMALL_FILE_BYTES 4096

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
	/* allocate() zeroes, so the extra byte is the NUL. */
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

	if (stat(one, &a))
		return false;
	if (stat(other, &b))
		return false;
	return a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}
