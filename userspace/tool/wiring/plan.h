/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Works out how the Raspberry Pi's config.txt must change to describe the display that
 * "textlcd wiring" has found. No file is written.
 */
#ifndef TOOL_PLAN_H
#define TOOL_PLAN_H

#include "../boot/config.h"
#include "identify.h"

/*
 * @findings has the overlay that the display needs. The new text of lines that describe this
 * display already, and any text to add to a file, are recorded in @config. If a line could also be
 * for a second display, the user is asked.
 */
void plan_change(struct config *config, const struct findings *findings);

#endif
