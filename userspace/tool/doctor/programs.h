/* SPDX-License-Identifier: GPL-2.0 */
/* Advice on programs that drive an I2C backpack themselves, and so clash with the driver. */
#ifndef TOOL_PROGRAMS_H
#define TOOL_PROGRAMS_H

/* @device is the backpack's directory in sysfs. The advice does not count as a problem. */
void doctor_advise_old_programs(const char *device);

#endif
