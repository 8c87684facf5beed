/* SPDX-License-Identifier: GPL-2.0 */
/* Making the user's terminal give single keys, in a way that suits job control. */
#ifndef TOOL_TERMINAL_H
#define TOOL_TERMINAL_H

#include <stdbool.h>

/* Whether Ctrl-C, Ctrl-Z and the like do their usual job, or are read like any other key. */
enum control_keys { CONTROL_KEYS_ACT, CONTROL_KEYS_ARE_READ };

/* Makes @fd the terminal. Its modes are put back when the program ends or is stopped. */
void terminal_choose(int fd, enum control_keys control_keys);

/* In the background, reading a terminal or changing its modes would stop the program. */
bool terminal_is_in_foreground(void);

/*
 * Turns off line editing and echo, and returns whether keys may be read now. Call it
 * before each wait, since the shell sets its own modes between Ctrl-Z and fg.
 */
bool terminal_claim(void);

#endif
