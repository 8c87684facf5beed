// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces open() and its relatives in a program that textlcd adopt runs (see preload.h). An
 * adopted I2C bus opens even where it is missing or forbidden, and the GPIO registers may not.
 */
#include <stdarg.h>

#include "preload.h"

static bool is_for_registers(const char *path)
{
	return path && (!strcmp(path, "/dev/mem") ||
			!strncmp(path, "/dev/gpiomem", strlen("/dev/gpiomem")));
}

/* Through the registers, a program would drive the display's pins behind the driver's back. */
static bool is_refused(const char *path)
{
	for (int i = 0; is_for_registers(path) && i < count_adoptions(); i++) {
		if (adoptions()[i].guards_registers) {
			send_note(&adoptions()[i], (struct note){ .kind = NOTE_REGISTERS });
			errno = EBUSY;
			return true;
		}
	}
	return false;
}

/* @next is fopen() or its twin for large files. */
static FILE *fopen_with(typeof(adopt_fopen) *next, const char *path, const char *mode)
{
	const char *opened = path_or_placeholder(path);
	FILE *stream = is_refused(path) ? NULL : next(opened, mode);

	if (stream && opened != path)
		bus_mark_placeholder(fileno(stream), path);
	return stream_adopt(stream, mode);
}

/* @next is openat() or its twin for large files. Only some flags come with a mode. */
static int open_with(typeof(adopt_openat) *next, int directory, const char *path, int flags,
		     va_list arguments)
{
	bool has_mode = flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE;
	mode_t mode = has_mode ? va_arg(arguments, mode_t) : 0;
	const char *opened = path_or_placeholder(path);
	int fd = is_refused(path) ? -1 : next(directory, opened, flags, mode);

	if (fd >= 0 && opened != path && !(flags & O_PATH))
		bus_mark_placeholder(fd, path);
	return fd;
}

int adopt_open(const char *path, int flags, ...)
{
	va_list arguments;
	int fd;

	va_start(arguments, flags);
	fd = open_with(libc()->openat, AT_FDCWD, path, flags, arguments);
	va_end(arguments);
	return fd;
}

int adopt_open_2(const char *path, int flags)
{
	return adopt_open(path, flags, 0);
}

int adopt_open64(const char *path, int flags, ...)
{
	va_list arguments;
	int fd;

	va_start(arguments, flags);
	fd = open_with(libc()->openat64, AT_FDCWD, path, flags, arguments);
	va_end(arguments);
	return fd;
}

int adopt_open64_2(const char *path, int flags)
{
	return adopt_open64(path, flags, 0);
}

int adopt_openat(int directory, const char *path, int flags, ...)
{
	va_list arguments;
	int fd;

	va_start(arguments, flags);
	fd = open_with(libc()->openat, directory, path, flags, arguments);
	va_end(arguments);
	return fd;
}

int adopt_openat_2(int directory, const char *path, int flags)
{
	return adopt_openat(directory, path, flags, 0);
}

int adopt_openat64(int directory, const char *path, int flags, ...)
{
	va_list arguments;
	int fd;

	va_start(arguments, flags);
	fd = open_with(libc()->openat64, directory, path, flags, arguments);
	va_end(arguments);
	return fd;
}

int adopt_openat64_2(int directory, const char *path, int flags)
{
	return adopt_openat64(directory, path, flags, 0);
}

/* fopen() does not go through the replaced open(). C++'s streams come here too. */
FILE *adopt_fopen(const char *path, const char *mode)
{
	return fopen_with(libc()->fopen, path, mode);
}

FILE *adopt_fopen64(const char *path, const char *mode)
{
	return fopen_with(libc()->fopen64, path, mode);
}
