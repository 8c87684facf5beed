/* SPDX-License-Identifier: GPL-2.0 */
/* A picture of a display for the user's terminal. */
#ifndef TOOL_BOX_H
#define TOOL_BOX_H

/* Prints UTF-8 rows, each @columns wide and ended by a newline, in a box. */
void print_boxed(const char *rows, int columns);

#endif
