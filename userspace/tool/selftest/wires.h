/* SPDX-License-Identifier: GPL-2.0 */
/* Testing the wires between a PCF8574 and its display, with none of the driver's code. */
#ifndef TOOL_WIRES_H
#define TOOL_WIRES_H

/* Returns NULL if the display can be read, or else why not. A fault ends the program. */
const char *wires_check(void);

#endif
