/* SPDX-License-Identifier: GPL-2.0 */
/* Finding a miswired line by reading from the display, where that is safe. */
#ifndef TOOL_FAULTS_H
#define TOOL_FAULTS_H

#include "panel.h"

/* WIRING_REORDERED means that the display works, but with its data wires in another order. */
enum verdict { WIRING_SOUND, WIRING_REORDERED, WIRING_BROKEN };

/* Prints what is miswired. Data lines that are only out of order are put right in @panel. */
enum verdict panel_find_faults(struct panel *panel);

#endif
