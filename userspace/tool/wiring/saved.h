/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The I2C displays that no overlay describes, which udev starts as their buses appear. The file has
 * a line for each, and Documentation/wiring.md has its format.
 */
#ifndef TOOL_SAVED_H
#define TOOL_SAVED_H

#include "client.h"
#include "save.h"

#define SAVED_DIRECTORY	"/etc/textlcd"
#define SAVED_FILE	SAVED_DIRECTORY "/displays"

/* Ends the program if the file cannot be changed, before any question is wasted. */
void saved_check(void);
/* Shows the line for @client, asks, and writes it. On an error it ends the program. */
enum save_result saved_add(const struct client *client);
/* Fills in the setup of the @client at that bus and address, if the file has one. */
bool saved_find(struct client *client);
/* Starts each display whose bus is there and has no client for it yet. False if one fails. */
bool saved_start_all(void);

#endif
