/* SPDX-License-Identifier: GPL-2.0 */
/* Switching a display on and off, in the one order that probe, suspend and unbind share. */
#ifndef TEXTLCD_POWER_H
#define TEXTLCD_POWER_H

#include <linux/pm.h>

#include "worker.h"

struct textlcd_display;

extern const struct dev_pm_ops textlcd_pm_ops;

/*
 * Switches the supply on, and starts the worker and the contrast. It undoes nothing if it
 * fails: a probe then retires the display and switches it off, and a resume leaves it as it is.
 */
int textlcd_power_on(struct textlcd_display *display);
/* Lets go of the bus, and switches the supply off. The worker must have stopped. */
void textlcd_power_off(struct textlcd_display *display);
/* Sends a last frame, and ends all I/O for good, for an unbind or a shutdown. The supply stays. */
void textlcd_retire(struct textlcd_display *display, enum textlcd_last_frame last_frame);

#endif
