/* SPDX-License-Identifier: GPL-2.0 */
/* The latest lines of a stream that may never end, in a fixed amount of memory. */
#ifndef TOOL_STREAM_H
#define TOOL_STREAM_H

#include <iconv.h>

#include "../common.h"
#include "input.h"

struct stream_line {
	char bytes[4096];	/* the rest of a longer line is dropped */
	size_t size;
};

struct stream {
	const char *name;
	int fd;
	bool ended;

	/* The newest is last. They are UTF-8 if there is a converter, and otherwise as read. */
	struct stream_line lines[MAX_ROWS];
	int count;	/* how many of them hold a line */

	struct stream_line unfinished;
	bool after_return;	/* the last byte was CR, so an LF ends no further line */

	bool encoding_chosen;
	iconv_t converter;	/* to UTF-8, or NULL */
	size_t unit_bytes;	/* every character's size is a multiple of this */
	char unconverted[4096];
	size_t unconverted_size;
};

/* Opens --file or standard input, to be read as --encoding says. */
void stream_open(struct stream *stream);
/* Waits for more, and returns whether a line was finished. */
bool stream_read(struct stream *stream);
/* The line that came @age lines before the newest. */
struct input stream_line(struct stream *stream, int age);

#endif
