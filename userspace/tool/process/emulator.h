/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A terminal emulator whose screen is copied to the display. A program cannot simply be
 * given /dev/lcd: it sends \n, \b and tabs whatever TERM says, and there they mean other things.
 */
#ifndef TOOL_EMULATOR_H
#define TOOL_EMULATOR_H

#include "../display/display.h"

struct emulator;

/* Opens @display, and makes a terminal of its size. It needs session_catch_signals() first. */
struct emulator *emulator_open(const struct display *display);
/* Sets where the answers to a program's queries go, such as for the cursor's position. */
void emulator_answer_to(struct emulator *emulator, int fd);
/* Takes the program's output. The display does not change until emulator_paint(). */
void emulator_feed(struct emulator *emulator, const char *bytes, size_t count);
/* Makes the display show the terminal's screen, if that has changed. */
void emulator_paint(struct emulator *emulator);
/* Ends the program if the display has gone. */
void emulator_check_display(const struct emulator *emulator);
/* With @must_answer, it ends the program if the display does not answer. */
void emulator_close(struct emulator *emulator, bool must_answer);

#endif
