/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the buttons of Adafruit's plate, which the driver offers as an input device. */
#ifndef ADOPT_PLATE_BUTTONS_H
#define ADOPT_PLATE_BUTTONS_H

#include "base/portable.h"

/* @sysfs is the display's directory. Returns a descriptor to poll(), or -1 with errno set. */
int plate_buttons_open(const char *sysfs);
/* A bit for each button that is down, in the order of the plate's pins. -1 if they have gone. */
int plate_buttons_read(int fd);

#endif
