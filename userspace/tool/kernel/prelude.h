/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Lets the tool compile the driver's character tables, so that the two agree on
 * what takes a cell and on what a ROM code shows.
 */
#ifndef TOOL_KERNEL_PRELUDE_H
#define TOOL_KERNEL_PRELUDE_H

#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>

typedef __u8 u8;
typedef __u32 u32;

/* The tables are wide strings, whose elements are 16 bits only in the kernel. */
typedef wchar_t u16;

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define noinline

/* No kernel version to test. */
#define TEXTLCD_COMPAT_H

#endif
