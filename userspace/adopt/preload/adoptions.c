// SPDX-License-Identifier: GPL-2.0
/*
 * The runs of textlcd adopt that this process is under. There are several when one runs inside
 * another, for another display. They are read from ADOPT_VARIABLE (../protocol.h) when the library
 * is loaded, since the program may clear its environment later.
 */
#include "preload.h"

static struct adoption list[MAX_ADOPTIONS];
static int count;
static char variable[sizeof(ADOPT_VARIABLE "=") + MAX_ADOPTIONS * (ADOPTION_DIGITS + 1)];
static bool loaded;

[[gnu::cold]] static void read_variable(void)
{
	const char *entry = getenv(ADOPT_VARIABLE);

	if (!entry)
		return;
	snprintf(variable, sizeof(variable), ADOPT_VARIABLE "=%s", entry);
	while (count < MAX_ADOPTIONS && strcspn(entry, " ") == ADOPTION_DIGITS &&
	       !hex2bin((u8 *)&list[count], entry, sizeof(*list))) {
		count++;
		entry += ADOPTION_DIGITS;
		entry += *entry == ' ';
	}
}

/* Its users call it too, since another library's constructor may need it before it has run. */
[[gnu::constructor]] static void load(void)
{
	if (loaded)
		return;
	loaded = true;
	read_variable();
}

const struct adoption *adoptions(void)
{
	load();
	return list;
}

int count_adoptions(void)
{
	load();
	return count;
}

const char *adoptions_variable(void)
{
	load();
	return *variable ? variable : NULL;
}
