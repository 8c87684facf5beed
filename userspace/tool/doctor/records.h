/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver has recorded: its counters and its lines in the log. Both usually need root. */
#ifndef TOOL_RECORDS_H
#define TOOL_RECORDS_H

#define UNKNOWN_COUNT (-1)

/* A counter, such as "repairs", of the display whose attributes are in @sysfs. */
long records_counter(const char *sysfs, const char *name);

struct log_line {
	int level;		/* such as LOG_ERR */
	const char *text;	/* NULL ends a list */
};

/* The lines that start with @prefix, oldest first, or NULL if the log cannot be read. */
const struct log_line *records_log(const char *prefix);

#endif
