/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BENCH_H
#define BENCH_H

#include "rig.h"

/* Sorts @values. */
long long median(long long *values, size_t count);

void add_products(void);

#endif
