/* SPDX-License-Identifier: GPL-2.0 */
/* Why a display's backlight is dark. */
#ifndef TOOL_BACKLIGHT_H
#define TOOL_BACKLIGHT_H

#include "../hardware/node.h"

/* The LED chip that the node's "leds" property names, if it has one. */
void doctor_check_led_chip(const struct node *node);
/* @sysfs is the directory of the display's attributes. */
void doctor_check_colour(const char *sysfs);

#endif
