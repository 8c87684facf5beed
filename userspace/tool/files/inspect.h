/* SPDX-License-Identifier: GPL-2.0 */
/* Reading small files, such as those of sysfs and /proc, and asking about paths. */
#ifndef TOOL_INSPECT_H
#define TOOL_INSPECT_H

#include <stdbool.h>
#include <stddef.h>

/*
 * The first 4 KiB of a file with a NUL added, or NULL if it is unreadable. The caller may
 * free it. @size gets its length, and may be NULL.
 */
char *read_file(const char *directory, const char *name, size_t *size);

/*
 * The first line of a sysfs attribute, or "" if it cannot be read. The result is never freed,
 * so do not call this in a loop that keeps running.
 */
const char *attribute(const char *directory, const char *name);

/* Whether that line is @value. Unlike attribute() it frees what it reads, so it suits a loop. */
bool attribute_is(const char *directory, const char *name, const char *value);

bool exists(const char *path);
bool same_file(const char *one, const char *other);

#endif
