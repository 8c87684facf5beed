/* SPDX-License-Identifier: GPL-2.0 */
/* Displays with an I2C port of their own, at addresses where a backpack can be too. */
#ifndef TOOL_PRODUCTS_H
#define TOOL_PRODUCTS_H

#include <stdbool.h>

/* Prints those that are at @address, each with its line for config.txt. False if none is. */
bool products_list(int address);

#endif
