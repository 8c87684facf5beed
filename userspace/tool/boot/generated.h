/* SPDX-License-Identifier: GPL-2.0 */
/* Some systems write config.txt anew at each update, and have another file for the user's lines. */
#ifndef TOOL_GENERATED_H
#define TOOL_GENERATED_H

#include "config.h"

/* Whether the comment at its top says not to edit it. */
bool is_generated(const struct config_file *file);
/* Where to add an overlay: in an included file that is meant for the user, or in config.txt. */
struct config_file *users_file(const struct config *config);
/* The file that Debian copies into config.txt at each update, or NULL on another system. */
const char *debians_custom_file(const struct config *config);

#endif
