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
 * @findings has the overlay that the display needs. Where lines of @config describe this display
 * already, their new text is recorded in @config. If a line could also be for a second display,
 * the user is asked. Returns the text to add at the end of config.txt, or "" if there is none.
 */
const char *plan_change(struct config *config, const struct findings *findings);

#endif
