/* SPDX-License-Identifier: GPL-2.0 */
/* The self-test's frames on a display that cannot be read, so that the user must look. */
#ifndef TOOL_BY_EYE_H
#define TOOL_BY_EYE_H

#include "frames.h"

/* Prints @picture, which the driver has just sent, and asks whether the display shows it. */
bool eye_sees(const struct picture *picture);
/* A fault ends the program. */
void eye_test_frames(void);

#endif
