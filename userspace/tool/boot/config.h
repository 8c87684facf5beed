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
};

struct config_line {
	struct config_line *next;	/* in the order of reading, so through the includes */
	const struct config_file *file;
	const char *text;		/* with its line end, if it has one */
	enum reach reach;
	enum line_kind kind;
	const char *value;		/* what follows dtoverlay= or dtparam= */
	const char *replacement;	/* NULL, or the lines to write in its place */
};

struct config {
	struct config_file *files;	/* config.txt itself is the first */
	struct config_line *lines;
	enum reach reach_at_end;
	/* NULL, or why one of the files is not plain text. Its lines are then left out. */
	const char *flaw;
};

/* Where this system has config.txt, or would have it. */
const char *config_usual_path(void);
/* A missing file reads as no file and no lines. Other errors end the program. */
struct config config_read(const char *path);

/* The text of @file with each line's replacement in its place. */
char *config_edited(const struct config *config, const struct config_file *file);

#endif
