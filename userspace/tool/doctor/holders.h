/* SPDX-License-Identifier: GPL-2.0 */
/* The processes that have a device file open. Only root sees other users'. */
#ifndef TOOL_HOLDERS_H
#define TOOL_HOLDERS_H

struct holder {
	struct holder *next;
	int pid, fd;
	const char *name;	/* of its program */
	const char *path;	/* of the file */
};

/* A list with an entry for each descriptor whose file matches the shell @pattern. */
const struct holder *holders_of(const char *pattern);

#endif
