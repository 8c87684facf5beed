// SPDX-License-Identifier: GPL-2.0
/* The module that holds the KUnit suites of this directory. */
#include <linux/module.h>

#include "../base/compat.h"

TEXTLCD_IMPORT_TEST_SYMBOLS();
MODULE_DESCRIPTION("KUnit tests for textlcd");
MODULE_LICENSE("GPL");
