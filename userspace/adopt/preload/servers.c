// SPDX-License-Identifier: GPL-2.0
/*
 * The list of textlcd adopt's servers, and so of the I2C buses that they emulate. There are
 * several when one textlcd adopt runs inside another. The list is read from ADOPT_VARIABLE
 * (../protocol.h) when the library is loaded, since the program may clear its environment later.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "preload.h"

#define MAX_SERVERS	8
#define MAX_ENTRY_BYTES	128
/* The widths are ADOPT_SOCKET_NAME_BYTES and ADOPT_TOKEN_BYTES, less the NUL. */
#define ENTRY_FORMAT	"%d,%d,%47[^,],%32s%n"

#define BUS_PREFIX	"/dev/i2c-"
/* More digits could overflow an int. */
#define MAX_BUS_DIGITS	9

static struct server list[MAX_SERVERS + 1];
static char variable[MAX_SERVERS * MAX_ENTRY_BYTES];
static bool loaded;

/* Its users call it too, since another library's constructor may open the bus before it has run. */
[[gnu::constructor]] static void load(void)
{
	const char *entries = loaded ? NULL : getenv(ADOPT_VARIABLE);
	struct server server;
	int length;

	loaded = true;
	if (!entries)
		return;
	snprintf(variable, sizeof(variable), ADOPT_VARIABLE "=%s", entries);
	for (int i = 0; i < MAX_SERVERS; i++, entries += length) {
		if (sscanf(entries, ENTRY_FORMAT, &server.bus, &server.address, server.name,
			   server.token, &length) != 4)
			break;
		list[i] = server;
	}
}

const struct server *servers(void)
{
	load();
	return list;
}

const char *servers_variable(void)
{
	load();
	return *variable ? variable : NULL;
}

bool is_adopted_bus(int bus)
{
	for (const struct server *server = servers(); *server->name; server++)
		if (server->bus == bus)
			return true;
	return false;
}

int adopted_bus_at(const char *path)
{
	const char *digits;
	size_t length;

	if (!path || strncmp(path, BUS_PREFIX, strlen(BUS_PREFIX)))
		return -1;
	digits = path + strlen(BUS_PREFIX);
	length = strspn(digits, "0123456789");
	if (!length || length > MAX_BUS_DIGITS || digits[length])
		return -1;
	if (!is_adopted_bus(atoi(digits)))
		return -1;
	return atoi(digits);
}

const char *path_or_placeholder(const char *path)
{
	return adopted_bus_at(path) < 0 ? path : "/dev/null";
}
