/* SPDX-License-Identifier: GPL-2.0 */
/* Working out how config.txt must change to describe a display. No file is written. */
#ifndef TOOL_PLAN_H
#define TOOL_PLAN_H

#include "../boot/config.h"
#include "identify.h"

/*
 * Sets the replacements of the lines that describe this display already, and may ask
 * which those are. Returns what is to be added at the end of config.txt, which may be "".
 */
const char *plan_change(struct config *config, const struct findings *findings);

#endif
