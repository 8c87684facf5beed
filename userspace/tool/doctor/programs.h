/* SPDX-License-Identifier: GPL-2.0 */
/* Advice on programs that drive an I2C backpack themselves, and so clash with the driver. */
#ifndef TOOL_PROGRAMS_H
#define TOOL_PROGRAMS_H

/* Prints only if the display at @sysfs is on a backpack, and counts no problem. */
void doctor_advise_old_programs(const char *sysfs);

#endif
