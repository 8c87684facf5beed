/* SPDX-License-Identifier: GPL-2.0 */
/* What the fault tests (faults.c) and the long random run of faults (soak.c) share. */
#ifndef STRESS_H
#define STRESS_H

#include "rig.h"

/* The refresh_ms that the tests set, and so the time in which a fault must be mended. */
#define REFRESH_MS	((int)env_number("REFRESH_MS", 600))

/* A way to wire a display, with or without reads. */
struct setup {
	const char *name;
	enum bus bus;
	const char *node;	/* properties for the display's node */
};

/* The first PLAIN_SETUPS do not read from the controller, and the rest do. */
#define PLAIN_SETUPS	3
#define ALL_SETUPS	6
extern const struct setup setups[ALL_SETUPS];

/* Whether cells, dots, cursor and every mode are as in @good. */
bool glass_is_restored(const struct glass *now, const struct glass *good);
/* Fails the test unless glass_is_restored(). The message names @fault. */
void check_restored(const struct glass *now, const struct glass *good, const char *fault);

/* Fills @bytes with text, controls, sequences and junk. */
void random_stream(char *bytes, size_t length);

#endif
