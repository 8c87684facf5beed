/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A last drawing for the shared screen, such as one that hides the cursor. A helper
 * process makes it once the tool has ended, so that it is made even after SIGKILL.
 */
#ifndef TOOL_TIDY_H
#define TOOL_TIDY_H

#include "drawing.h"

/* Starts the helper, with nothing to draw yet. It needs session_catch_signals() first. */
void tidy_start(void);
/* Replaces the last drawing, or with NULL drops it. */
void tidy_set_drawing(struct drawing *drawing);

#endif
