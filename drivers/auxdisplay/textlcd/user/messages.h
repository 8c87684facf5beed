/* SPDX-License-Identifier: GPL-2.0 */
/* The greeting, and the last message at reboot, halt and power-off. */
#ifndef TEXTLCD_MESSAGES_H
#define TEXTLCD_MESSAGES_H

struct textlcd_display;

void textlcd_greet(struct textlcd_display *display);

/* Device-managed. */
int textlcd_last_message_register(struct textlcd_display *display);

#endif
