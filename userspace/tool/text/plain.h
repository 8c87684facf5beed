/* SPDX-License-Identifier: GPL-2.0 */
/* Making text plain enough for a character display. */
#ifndef TOOL_PLAIN_H
#define TOOL_PLAIN_H

#include "chars.h"

/*
 * Drops a terminal's colours and links, and spells ligatures and styled letters out.
 * It frees the characters of @text, and the caller frees those of the result.
 */
struct text plain_text(struct text text);

#endif
