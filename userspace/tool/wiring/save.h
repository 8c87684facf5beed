/* SPDX-License-Identifier: GPL-2.0 */
/* textlcd wiring --save: shows the change to config.txt, and makes it. */
#ifndef TOOL_SAVE_H
#define TOOL_SAVE_H

#include "identify.h"

enum save_result { SAVE_DECLINED, SAVE_NOT_NEEDED, SAVE_DONE };

/* Ends the program if the file at @path cannot be changed, before any question is wasted. */
void save_check(const char *path);
/* On an error it ends the program, with no file changed. */
enum save_result save_findings(const char *path, const struct findings *findings);

#endif
