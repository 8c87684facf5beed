/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the files of the benchmark share. Each add_ function adds the tests that print one
 * file's table, in Markdown, for Documentation/performance.md.
 */
#ifndef BENCH_H
#define BENCH_H

#include "rig.h"

/* Sorts @values. */
long long median(long long *values, size_t count);

/* The CPU time that the whole guest has taken, less that of any programs started as a load. */
long long cpu_ns(void);

void add_products(void);
void add_neighbours(void);
void add_inputs(void);

#endif
