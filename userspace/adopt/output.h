/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Copies textlcd adopt's emulated LCD (a struct canvas) to the real
 * display, which may go away and come back while the program runs.
 */
#ifndef ADOPT_OUTPUT_H
#define ADOPT_OUTPUT_H

#include "emulation/canvas.h"
#include "emulation/frame.h"

/* As @program_rom: the program was written for the character ROM that the display has. */
#define ROM_OF_DISPLAY	(-1)

struct output {
	int fd;		/* -1 while the display is gone */
	int node_changes;	/* readable when the device node may have been removed; or -1 */
	char *sysfs;	/* the directory of the display's attributes */
	int program_rom;	/* from output_parse_rom() */
	bool on_page;	/* --page: the text covers the shared screen until @fd is closed */
	bool written;	/* a frame has gone through @fd */
	long long retry_at;	/* while the display is gone: when to look for it again */
};

/* The ROM that --rom names, or ROM_OF_DISPLAY for NULL. Exits if the name is unknown. */
int output_parse_rom(const char *name);

/* Exits if the display cannot be opened. */
struct output output_open(int program_rom, bool on_page);
/* When output_update() has work to do, or NEVER. */
long long output_due_at(const struct output *output, const struct canvas *canvas);
/* Call when @node_changes is readable. */
void output_check_node(struct output *output, struct canvas *canvas);
/* Shows the canvas, if @canvas->now has reached output_due_at(). */
void output_update(struct output *output, struct canvas *canvas);
/* Shows all that the canvas holds, and waits until the display has it. */
void output_finish(struct output *output, struct canvas *canvas);

#endif
