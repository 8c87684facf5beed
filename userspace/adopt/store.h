/* SPDX-License-Identifier: GPL-2.0 */
/* The file behind shared.h's memory, as textlcd adopt's servers use it. */
#ifndef ADOPT_STORE_H
#define ADOPT_STORE_H

#include <sys/stat.h>

#include "shared.h"

struct store {
	int fd;
	struct shared *shared;
	u32 id;	/* the same for all who have this file */
};

/*
 * Opens the file for @name, or makes it for those who may write to the display's @node. With no
 * @name, or where no such file can be had, the memory is this run's alone.
 */
struct store store_open(const char *name, const struct stat *node);

/* A new descriptor for a program to map, or -1. */
int store_share(const struct store *store);
/* Whether another server has the file, or a program has it mapped. */
bool store_has_other_users(const struct store *store);

/* Servers take turns, so that pictures reach the display in the order in which they are taken. */
void store_begin_turn(const struct store *store);
void store_end_turn(const struct store *store);

#endif
