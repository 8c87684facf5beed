/* SPDX-License-Identifier: GPL-2.0 */
/* The environment in which textlcd adopt runs a program. protocol.h explains why it is needed. */
#ifndef ADOPT_ENVIRONMENT_H
#define ADOPT_ENVIRONMENT_H

#include "protocol.h"

/*
 * Adds to LD_PRELOAD and ADOPT_VARIABLE, or exits if the library is missing. The caller must
 * outlive the program, since LD_PRELOAD may name one of the caller's descriptors.
 */
void environment_prepare(const struct adoption *adoption);

#endif
