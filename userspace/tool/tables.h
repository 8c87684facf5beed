/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's knowledge of characters. */
#ifndef TOOL_TABLES_H
#define TOOL_TABLES_H

#include "kernel/prelude.h"

#include "charset/charset.h"
#include "charset/utf8.h"

#endif
