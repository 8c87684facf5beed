/* SPDX-License-Identifier: GPL-2.0 */
/* The facts that a bug report needs, as text to paste. */
#ifndef TOOL_FACTS_H
#define TOOL_FACTS_H

/* The format of the name that starts each line. */
#define FACT_NAME "%-12s"

/* @sysfs is the directory of the display's attributes, or NULL if the driver runs none there. */
void facts_print(const char *sysfs);

#endif
