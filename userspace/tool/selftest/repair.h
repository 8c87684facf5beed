/* SPDX-License-Identifier: GPL-2.0 */
/* The self-test of the driver's repair. */
#ifndef TOOL_REPAIR_H
#define TOOL_REPAIR_H

#include "frames.h"

/* @shows says whether the display has a picture. A fault ends the program. */
void repair_test(bool (*shows)(const struct picture *picture));

#endif
