/* SPDX-License-Identifier: GPL-2.0 */
/* Whether a preloaded library can serve a program at all. */
#ifndef ADOPT_PROGRAM_H
#define ADOPT_PROGRAM_H

/* Exits with a message that says why, if the command @name cannot be served. */
void program_check(const char *name);

#endif
