/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The only kernel headers that text/, charset/, render/ and controller/ may use. Those layers
 * do no I/O, so they are built for userspace too, where userspace/host/host.h stands in for
 * these headers.
 */
#ifndef TEXTLCD_PORTABLE_H
#define TEXTLCD_PORTABLE_H

#ifdef __KERNEL__

#include <linux/bitmap.h>
#include <linux/bsearch.h>
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/jhash.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "compat.h"

/* An element of an L"..." string. The kernel is built with -fshort-wchar, so it has 16 bits. */
typedef u16 textlcd_wchar_t;

#else
#include "host.h"
#endif

#endif
