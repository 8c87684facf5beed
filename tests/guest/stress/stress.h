/* SPDX-License-Identifier: GPL-2.0 */
/* What the fault tests share. */
#ifndef STRESS_H
#define STRESS_H

#include "rig.h"

/* The refresh_ms that the tests set, and so the time in which a fault must be mended. */
#define REFRESH_MS	((int)env_number("REFRESH_MS", 600))

/* A way to wire a display, with or without reads. */
struct setup {
	const char *name;
	enum bus bus;
	const char *node;
};

/* The first PLAIN_SETUPS do not read from the controller, and the rest do. */
#define PLAIN_SETUPS	3
#define ALL_SETUPS	6
extern const struct setup setups[ALL_SETUPS];

/* Text, a drawn glyph, a program's glyph, a cursor and a shift. */
#define RICH_SCREEN	"\033[LG71f111f111f111f11;Résumé \007 ok\nsecond row\033[Lx4;\033[LB\033[LL"

/* Whether cells, dots, cursor and every mode are as in @good. */
bool glass_is_restored(const struct glass *now, const struct glass *good);
void check_restored(const struct glass *now, const struct glass *good, const char *fault);

/* Fills @bytes with text, controls, sequences and junk. */
void random_stream(char *bytes, size_t length);

#endif
