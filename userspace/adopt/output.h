/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Copies textlcd adopt's emulated LCD to the real
 * display, which may go away and come back while the program runs.
 */
#ifndef ADOPT_OUTPUT_H
#define ADOPT_OUTPUT_H

#include "emulation/frame.h"
#include "knobs.h"

/* As @program_rom: the program was written for the character ROM that the display has. */
#define ROM_OF_DISPLAY	(-1)
#define NO_FINGERPRINT	0

struct output {
	int fd;		/* -1 while the display is gone */
	int node_changes;	/* readable when the device node may have been removed; or -1 */
	char *sysfs;	/* the directory of the display's attributes */
	int program_rom;	/* from output_parse_rom() */
	bool on_page;	/* --page: the text covers the shared screen */
	bool page_is_up;
	struct knob_history knobs;
};

/* The ROM that --rom names, or ROM_OF_DISPLAY for NULL. Exits if the name is unknown. */
int output_parse_rom(const char *name);

/* Exits if the display cannot be opened. */
struct output output_open(int program_rom, bool on_page);
/* Tries to open a display that has gone. */
bool output_reopen(struct output *output);
/* Call when @node_changes is readable. */
void output_check_node(struct output *output);
void output_show(struct output *output, const struct picture *picture);
/* Takes the page away, if there is one, and with it the program's colour and contrast. */
void output_end_page(struct output *output);
/* Waits until the display has been sent everything. */
void output_sync(struct output *output);
/* A number that changes with the display's text, or NO_FINGERPRINT if that cannot be read. */
u32 output_fingerprint(const struct output *output);

#endif
