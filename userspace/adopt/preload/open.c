// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces open() and its relatives in a program that textlcd adopt runs. Opening the I2C bus
 * that is being emulated gives a socket to the server. ../protocol.h explains the terms.
 */
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "preload.h"

#define I2C_MAJOR	89

/* The number of the adopted bus that @fd has open, or -1. This catches links and relative paths. */
static int adopted_bus_behind(int fd)
{
	struct stat64 status;

	if (fd < 0 || fstat64(fd, &status))
		return -1;
	if (!S_ISCHR(status.st_mode) || major(status.st_rdev) != I2C_MAJOR)
		return -1;
	if (!is_adopted_bus(minor(status.st_rdev)))
		return -1;
	return minor(status.st_rdev);
}

/*
 * Returns a socket to the server of @bus, or -1, and closes @real_bus. When one textlcd adopt
 * runs inside another, the socket to the outer server becomes the real bus of the inner one.
 */
static int open_at_servers(int bus, int real_bus, int bus_errno)
{
	for (const struct server *server = servers(); *server->name; server++) {
		int file;

		if (server->bus != bus)
			continue;
		file = client_open(server, real_bus, bus_errno);
		if (real_bus >= 0)
			close_keeping_errno(real_bus);
		if (file < 0)
			return -1;
		real_bus = file;
		bus_errno = 0;
	}
	return real_bus;
}

/*
 * @fd has just been opened from path_or_placeholder(@path). If the program meant an adopted
 * bus, this puts a socket to the server under the same number. Returns false on an error.
 */
static bool adopt_descriptor(int fd, const char *path)
{
	int bus = adopted_bus_at(path), bus_errno = 0, real_bus, file, flags, result;

	if (bus >= 0) {
		/* Opened here, not by the server, so the program gains no access that it lacked. */
		real_bus = libc()->openat64(AT_FDCWD, path, O_RDWR | O_CLOEXEC);
		if (real_bus < 0)
			bus_errno = errno;
	} else {
		bus = adopted_bus_behind(fd);
		if (bus < 0)
			return true;
		real_bus = fcntl(fd, F_DUPFD_CLOEXEC, 0);
		if (real_bus < 0)
			return false;
	}

	file = open_at_servers(bus, real_bus, bus_errno);
	if (file < 0)
		return false;
	flags = fcntl(fd, F_GETFD) & FD_CLOEXEC ? O_CLOEXEC : 0;
	result = dup3(file, fd, flags);
	close_keeping_errno(file);
	return result >= 0;
}

static FILE *finish_fopen(FILE *stream, const char *path)
{
	int error;

	if (!stream || adopt_descriptor(fileno(stream), path))
		return stream;
	error = errno;
	fclose(stream);
	errno = error;
	return NULL;
}

/* @next is openat() or its twin for large files. Only some flags come with a mode. */
static int open_with(typeof(adopt_openat) *next, int directory, const char *path, int flags,
		     va_list arguments)
{
	bool has_mode = flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE;
	mode_t mode = has_mode ? va_arg(arguments, mode_t) : 0;
	int fd = next(directory, path_or_placeholder(path), flags, mode);

	if (fd < 0 || flags & O_PATH)
		return fd;
	if (!adopt_descriptor(fd, path)) {
		close_keeping_errno(fd);
		return -1;
	}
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
	return finish_fopen(libc()->fopen(path_or_placeholder(path), mode), path);
}

FILE *adopt_fopen64(const char *path, const char *mode)
{
	return finish_fopen(libc()->fopen64(path_or_placeholder(path), mode), path);
}
