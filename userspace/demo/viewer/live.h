/* SPDX-License-Identifier: GPL-2.0 */
/* The live view: a command in the terminal, with the simulated panel above it. */
#ifndef LIVE_H
#define LIVE_H

#include "panel.h"

/*
 * Runs @command in the lower part of the terminal and keeps the panel in view
 * above it. @panel is the first reading of @state, the path of the simulator's
 * state file, and @device is as for text_from_panel(). Returns the command's
 * exit status.
 */
int live_run(const struct panel *panel, const char *state, const char *device, char **command);

#endif
