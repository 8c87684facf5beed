/* SPDX-License-Identifier: GPL-2.0 */
/* Why a display that the driver runs shows nothing, or the wrong thing. */
#ifndef TOOL_RUNNING_H
#define TOOL_RUNNING_H

/* @sysfs is the directory of the display's attributes. */
void doctor_check_running(const char *sysfs);

#endif
