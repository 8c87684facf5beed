/* SPDX-License-Identifier: GPL-2.0 */
/* The end of textlcd wiring --i2c --save: the driver takes the display, with no reboot. */
#ifndef TOOL_START_H
#define TOOL_START_H

#include "client.h"
#include "save.h"

/* Returns the program's exit status, or becomes the self-test if the user wants it. */
int start_display(const struct client *client, enum save_result saved);

#endif
