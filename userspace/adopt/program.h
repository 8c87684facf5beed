/* SPDX-License-Identifier: GPL-2.0 */
/* Checks that the library with which textlcd adopt catches calls can work in a program. */
#ifndef ADOPT_PROGRAM_H
#define ADOPT_PROGRAM_H

/* If it cannot work in the command @name, says why and exits. */
void program_check(const char *name);

#endif
