/* SPDX-License-Identifier: GPL-2.0 */
/* Buttons and the terminal's keys as one stream, for the program that is in view. */
#ifndef TOOL_KEYS_H
#define TOOL_KEYS_H

#include "buttons.h"

/* Entries for poll(): one for session_wait(), one for the terminal, and the devices. */
#define KEY_WATCHES	(2 + MAX_BUTTON_DEVICES)

extern const char *key_device_path;

#define KEY_DEVICE_OPTION \
	{ "input", 'i', "PATH", "take keys from this input device alone", &key_device_path }

struct press {
	enum key key;
	bool is_ours;	/* false if another program's page was on top at the time */
};

/* Returns whether there is a source of keys. It needs session_catch_signals() first. */
bool keys_open(bool from_terminal);
/* Whether every source has gone. */
bool keys_ended(void);

/* In these two, @display is the descriptor that the program draws through. */
void keys_watch(int display, struct pollfd watched[KEY_WATCHES]);
/* Returns false if no key is waiting. Each key restarts the backlight's timeout. */
bool keys_next(int display, struct press *press);

#endif
