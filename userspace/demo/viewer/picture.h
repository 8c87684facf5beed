/* SPDX-License-Identifier: GPL-2.0 */
/* Saves the simulated panel as a picture. */
#ifndef PICTURE_H
#define PICTURE_H

#include "panel.h"

/* Writes a PNG of the display with its frame and circuit board, or exits with a message. */
void picture_save(const struct panel *panel, const char *path);

#endif
