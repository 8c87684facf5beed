/* SPDX-License-Identifier: GPL-2.0 */
/* Telling I2C buses apart. A bus's number may change at each boot, and when it is replugged. */
#ifndef TOOL_ADAPTER_H
#define TOOL_ADAPTER_H

#define I2C_DEVICES	"/sys/bus/i2c/devices"

/* One line of text that says what the bus is, and stays the same. Users' files store it. */
const char *adapter_identity(int bus);
/* Returns how many buses have that @identity now, and sets @bus to one of them. */
int adapters_find(const char *identity, int *bus);

#endif
