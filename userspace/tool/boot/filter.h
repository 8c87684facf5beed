/* SPDX-License-Identifier: GPL-2.0 */
/* What the filters of config.txt select. Each function takes a row of them: "[pi4][gpio4=1]". */
#ifndef TOOL_FILTER_H
#define TOOL_FILTER_H

#include <stdbool.h>

/* Also true if there are none. */
bool filters_name_only_models(const char *filters);
/* Whether they have a serial number that is known not to be this machine's. */
bool filters_name_another_pi(const char *filters);
/* The filter with this machine's serial number, or NULL if it has none. */
const char *filter_for_this_pi(void);

#endif
