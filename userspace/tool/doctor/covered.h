/* SPDX-License-Identifier: GPL-2.0 */
/* Whether a program's page hides what others write, and whose it is. */
#ifndef TOOL_COVERED_H
#define TOOL_COVERED_H

#include <stdbool.h>

/* Returns whether it has reported one. */
bool doctor_check_covered(void);

#endif
