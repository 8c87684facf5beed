/* SPDX-License-Identifier: GPL-2.0 */
/* Finding out with no eyes what the controller holds. */
#ifndef TOOL_READ_BACK_H
#define TOOL_READ_BACK_H

#include "frames.h"

/* Learns the rows' addresses from where the driver puts the cursor, for read_back_by_port(). */
void read_back_find_rows(void);

/* Each says whether the controller holds @picture, which the driver has just sent. */
bool read_back_by_port(const struct picture *picture);
/* For a display with busy_flag, whose driver reads it back and counts each difference. */
bool read_back_by_driver(const struct picture *picture);

/* The fastest that the oscillators can be, from how long they stay busy; 0 if it is not known. */
int read_back_oscillator_hz(void);

#endif
