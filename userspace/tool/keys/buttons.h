/* SPDX-License-Identifier: GPL-2.0 */
/* Keys from input devices: buttons, rotary encoders, keyboards and remote controls. */
#ifndef TOOL_BUTTONS_H
#define TOOL_BUTTONS_H

#include <poll.h>
#include <stdbool.h>

#include "key.h"

#define MAX_BUTTON_DEVICES	31

/* Returns false, with errno set, if @path is no input device that can be read. */
bool buttons_add(const char *path);
/* Adds every input device that can be read, and is not open yet. */
void buttons_add_all(void);
bool buttons_exist(void);

/* Fills in an entry for poll() for each device. */
void buttons_watch(struct pollfd watched[MAX_BUTTON_DEVICES]);
/*
 * Returns the next key, or NO_KEY, without waiting. @pressed_at_ns is on CLOCK_MONOTONIC,
 * and for a key that repeats it is when the key went down.
 */
enum key buttons_next(long long *pressed_at_ns);

#endif
