/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Buttons and the terminal's keys as one stream. Several programs may share a display, and a
 * key is meant for the one whose text shows.
 */
#ifndef TOOL_KEYS_H
#define TOOL_KEYS_H

#include "buttons.h"

/* Entries for poll(): one for session_wait(), one for the terminal, and the devices. */
#define KEY_POLL_FDS	(2 + MAX_BUTTON_DEVICES)

/* The value of the option below, or NULL. */
extern const char *key_device_path;

#define KEY_DEVICE_OPTION \
	{ "input", 'i', "PATH", "take keys from this input device alone", &key_device_path }

struct press {
	enum key key;
	bool meant_for_us;	/* false if another program's text covered ours at the time */
	long long at_ns;	/* on CLOCK_MONOTONIC; 0 for a typed key */
};

enum key_sources { KEYS_FROM_DEVICES, KEYS_FROM_DEVICES_AND_TERMINAL };

#define NO_KEYS_YET "there are no buttons yet that you can read; that takes the group input"

/* Both, unless a script has started the program with "&", and so keeps the terminal's keys. */
enum key_sources keys_usual_sources(void);
/* Returns whether there is a source of keys. It needs session_catch_signals() first. */
bool keys_open(enum key_sources sources);
/* Whether every source has gone. */
bool keys_ended(void);

/* In these two, @display is a descriptor of the screen that the program shows. */

/* Fills in all but the first entry. Call it before each wait: devices come and go. */
void keys_watch(int display, struct pollfd watched[KEY_POLL_FDS]);
/* Returns false if no key is waiting. Each key restarts the backlight's timeout. */
bool keys_next(int display, struct press *press);

#endif
