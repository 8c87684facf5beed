/* SPDX-License-Identifier: GPL-2.0 */
/* Passes the brightness, contrast and colour that an adopted program sets on to sysfs. */
#ifndef ADOPT_KNOBS_H
#define ADOPT_KNOBS_H

#include "emulation/canvas.h"

#define KNOB_ATTRIBUTES	3

struct knob_history {
	char *before[KNOB_ATTRIBUTES];	/* each attribute before the program set it, or NULL */
	bool error_reported;	/* only the first is */
};

/* @sysfs is the display's directory, and @knobs are a picture's. */
void knobs_apply(struct knob_history *history, const char *sysfs, const u8 *knobs);
void knobs_restore(struct knob_history *history, const char *sysfs);

#endif
