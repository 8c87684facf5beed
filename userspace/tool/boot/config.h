/* SPDX-License-Identifier: GPL-2.0 */
/* A Raspberry Pi's config.txt and the files that it includes, as the firmware reads them. */
#ifndef TOOL_CONFIG_H
#define TOOL_CONFIG_H

#include <stdbool.h>
#include <stddef.h>

/* The Pi models that obey a line, given filters above it such as [pi4]. The widest is first. */
enum reach { EVERY_MODEL, SOME_MODELS, NO_MODEL };

enum line_kind { OTHER_LINE, OVERLAY_LINE, PARAMETER_LINE };

struct config_file {
	struct config_file *next;
	const char *path;
	const char *bytes;
	size_t size;
	const char *byte_order_mark;	/* "" for none; it is part of no line */
	const char *newline;		/* "\n" or "\r\n", as in this file */
	bool is_missing;		/* it is read as if it were empty */
	enum reach reach_at_start, reach_at_end;
	/* Points to the first line that is read after this file's, or to NULL. */
	struct config_line *const *following;
	const char *ending;		/* NULL, or the lines to add to it */
};

struct config_line {
	struct config_line *next;	/* in the order of reading, so through the includes */
	const struct config_file *file;
	const char *text;		/* with its line end, if it has one */
	enum reach reach;
	const char *filters;		/* those in force, as in "[pi4][gpio4=1]", or "" */
	enum line_kind kind;
	const char *value;		/* what follows dtoverlay= or dtparam= */
	const char *replacement;	/* NULL, or the lines to write in its place */
};

struct config {
	struct config_file *files;	/* config.txt itself is the first */
	struct config_line *lines;
	/* NULL, or why one of the files is not plain text. Its lines are then left out. */
	const char *flaw;
};

/* Where this system has config.txt, or would have it. */
const char *config_usual_path(void);
/* A missing file has no lines. Other errors end the program. */
struct config config_read(const char *path);

/*
 * Whether a dtparam= line, from @line on, may apply to an overlay that stands just before @line
 * under @filters. Lines that are to be removed do not count.
 */
bool config_parameter_follows(const struct config_line *line, const char *filters);

/* The text of @file with each line's replacement in its place, and its ending. */
char *config_edited(const struct config *config, const struct config_file *file);

#endif
