// SPDX-License-Identifier: GPL-2.0
/*
 * The list of servers, and so of adopted buses. It is read from the environment
 * when the library is loaded, since the program may clear its environment later.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "preload.h"

#define MAX_SERVERS	8
#define BUS_PREFIX	"/dev/i2c-"

static struct server list[MAX_SERVERS + 1];
static char variable[MAX_SERVERS * 128];
static bool loaded;

/* Another library's constructor may open the bus before this one has run. */
[[gnu::constructor]] static void load(void)
{
	const char *words = loaded ? NULL : getenv(ADOPT_VARIABLE);
	struct server server;
	int length;

	loaded = true;
	if (!words)
		return;
	snprintf(variable, sizeof(variable), ADOPT_VARIABLE "=%s", words);
	for (int i = 0; i < MAX_SERVERS; i++, words += length) {
		if (sscanf(words, "%d,%d,%47[^,],%32s%n", &server.bus, &server.address, server.name,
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
	if (!length || length > 9 || digits[length] || !is_adopted_bus(atoi(digits)))
		return -1;
	return atoi(digits);
}

const char *path_or_placeholder(const char *path)
{
	return adopted_bus_at(path) < 0 ? path : "/dev/null";
}
