/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Changing a user's file so that an error or a power cut leaves it whole. Its owner, its mode and
 * a symbolic link to it stay. Another hard link to it keeps the old contents.
 */
#ifndef TOOL_REPLACE_H
#define TOOL_REPLACE_H

#include <stdbool.h>
#include <stddef.h>

struct replacement {
	const char *path;
	const char *bytes;
	size_t size;
	const char *like;	/* the file whose owner and mode it gets, if not its own */

	/* files_replace() fills these in. */
	const char *target;	/* @path after its symbolic links */
	const char *draft;	/* a file beside @target with the new bytes */
	const char *spacer;	/* an empty file that keeps a place for a new @target, or NULL */
	int draft_fd, directory_fd;
};

/* All of these end the program with a message if they fail. */

/* The file with a NUL added, or NULL if there is none. */
char *file_read_whole(const char *path, size_t *size);
/* For finding out early that files_replace() would be refused. */
void file_check_replaceable(const char *path);
/*
 * Touches no file until every draft is on disk, and returns when every file is. They change in the
 * order given. A missing file is made.
 */
void files_replace(struct replacement *files, int count);

#endif
