/* SPDX-License-Identifier: GPL-2.0 */
/* The server of textlcd adopt, which answers a program's I2C calls as protocol.h describes. */
#ifndef ADOPT_SERVER_H
#define ADOPT_SERVER_H

#include <poll.h>

#include "output.h"
#include "setup.h"

/* How many descriptors of its own the caller of server_wait() watches. */
#define CALLERS_FDS	2

struct server;

/* Exits if it cannot make its socket. */
struct server *server_create(const struct adopt_setup *setup, const struct output *output);
/* The server's entry for ADOPT_VARIABLE, by which the library finds it. */
const char *server_description(const struct server *server);

/* Serves the program and keeps the display up to date, until one of @watched has an event. */
void server_wait(struct server *server, struct pollfd watched[CALLERS_FDS]);
/* Serves what has been sent already, and waits until the display shows it. */
void server_finish(struct server *server);
/* For a program that has failed: says so if it seems to have its backpack at another address. */
void server_explain_failure(const struct server *server);

#endif
