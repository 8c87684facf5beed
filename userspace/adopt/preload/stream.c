// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces the parts of stdio that reach a file without calling the replaced read() and write().
 * A stream on an adopted bus gets functions of its own, which do call them.
 */
#include <stdarg.h>

#include "preload.h"

static ssize_t read_stream(void *inner, char *bytes, size_t count)
{
	return adopt_read(fileno(inner), bytes, count);
}

/* Returns how many bytes were written, as stdio wants it even after an error. */
static ssize_t write_all(int fd, const char *bytes, size_t count)
{
	size_t written = 0;

	while (written < count) {
		ssize_t length = adopt_write(fd, bytes + written, count - written);

		if (length <= 0)
			break;
		written += length;
	}
	return written;
}

static ssize_t write_stream(void *inner, const char *bytes, size_t count)
{
	return write_all(fileno(inner), bytes, count);
}

static int seek_stream(void *inner, off64_t *offset, int whence)
{
	return fail_with(ESPIPE);
}

static int close_stream(void *inner)
{
	return fclose(inner);
}

FILE *stream_adopt(FILE *inner, const char *mode)
{
	struct bus_file file;
	FILE *stream;

	if (!inner || !bus_file_find(&file, fileno(inner)))
		return inner;
	stream = fopencookie(inner, mode, (cookie_io_functions_t){
		read_stream, write_stream, seek_stream, close_stream
	});
	if (!stream) {
		fclose(inner);
		return NULL;
	}
	/* The program needs fileno() to select an address, and such a stream has none by itself. */
	stream->_fileno = file.fd;
	return stream;
}

FILE *adopt_fdopen(int fd, const char *mode)
{
	return stream_adopt(libc()->fdopen(fd, mode), mode);
}

/* @checks is what _FORTIFY_SOURCE adds. The plain functions are the same with 0 for it. */
int adopt_vdprintf_chk(int fd, int checks, const char *format, va_list arguments)
{
	struct bus_file file;
	int length;
	char *text;

	if (!bus_file_find(&file, fd))
		return libc()->vdprintf_chk(fd, checks, format, arguments);
	length = vasprintf(&text, format, arguments);
	if (length < 0)
		return -1;
	if (write_all(fd, text, length) < length)
		length = -1;
	free(text);
	return length;
}

int adopt_vdprintf(int fd, const char *format, va_list arguments)
{
	return adopt_vdprintf_chk(fd, 0, format, arguments);
}

int adopt_dprintf_chk(int fd, int checks, const char *format, ...)
{
	va_list arguments;
	int length;

	va_start(arguments, format);
	length = adopt_vdprintf_chk(fd, checks, format, arguments);
	va_end(arguments);
	return length;
}

int adopt_dprintf(int fd, const char *format, ...)
{
	va_list arguments;
	int length;

	va_start(arguments, format);
	length = adopt_vdprintf(fd, format, arguments);
	va_end(arguments);
	return length;
}
