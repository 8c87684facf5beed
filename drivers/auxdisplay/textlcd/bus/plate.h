/* SPDX-License-Identifier: GPL-2.0 */
/* Adafruit's RGB LCD plate: an MCP23017 with a display, three backlights and five buttons. */
#ifndef TEXTLCD_PLATE_H
#define TEXTLCD_PLATE_H

#include "bus.h"

struct i2c_client;

struct textlcd_bus *textlcd_plate_create(struct i2c_client *client);

#endif
