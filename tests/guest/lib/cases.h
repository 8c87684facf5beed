/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The table tests/cases.tsv, in which each row has some bytes and what the panel must show for
 * them.
 */
#ifndef CASES_H
#define CASES_H

#include "rig.h"

struct lcd_case {
	char *name;
	struct rig_spec spec;
	char *overflow;		/* the value for the attribute of that name */
	char *input;		/* the bytes to write, which may include a NUL */
	size_t length;		/* of @input */
	char *glass;		/* what the panel must show, in the notation of rig.h */
};

/* Returns the rows. After the last comes one that has no name. */
const struct lcd_case *cases_load(void);

static inline bool case_is_same_on_mainline(const struct lcd_case *row)
{
	return !strncmp(row->name, "same-", 5);
}

#endif
