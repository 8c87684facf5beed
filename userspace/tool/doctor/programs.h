/* SPDX-License-Identifier: GPL-2.0 */
/* Advice on programs that drive the display themselves, and so clash with the driver. */
#ifndef TOOL_PROGRAMS_H
#define TOOL_PROGRAMS_H

#include "setup.h"

/* The advice does not count as a problem. */
void doctor_advise_old_programs(const struct setup *setup);

#endif
