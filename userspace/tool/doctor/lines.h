/* SPDX-License-Identifier: GPL-2.0 */
/* Lines of a Raspberry Pi's config.txt that the firmware accepts, but does not apply as written. */
#ifndef TOOL_LINES_H
#define TOOL_LINES_H

void doctor_check_config_lines(void);

#endif
