/* SPDX-License-Identifier: GPL-2.0 */
/* A controller that is itself on I2C. */
#ifndef TEXTLCD_I2C_H
#define TEXTLCD_I2C_H

#include "bus.h"

struct i2c_client;

struct textlcd_bus *textlcd_i2c_bus_create(struct i2c_client *client);

#endif
