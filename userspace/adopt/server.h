/* SPDX-License-Identifier: GPL-2.0 */
/* The server of textlcd adopt, which shows what a program draws. protocol.h has the terms. */
#ifndef ADOPT_SERVER_H
#define ADOPT_SERVER_H

#include <poll.h>

#include "output.h"
#include "protocol.h"
#include "setup.h"

/* How many descriptors of its own the caller of server_wait() watches. */
#define CALLERS_FDS	2

struct server;

/* Exits if it cannot make its socket. */
struct server *server_create(const struct adopt_setup *setup, const struct output *output);
/* What the library must know of the server. */
const struct adoption *server_adoption(const struct server *server);

/* Keeps the display up to date, until one of @watched has an event. */
void server_wait(struct server *server, struct pollfd watched[CALLERS_FDS]);
/* For when a process has ended: waits until the display shows all that has been drawn. */
void server_finish(struct server *server);
/* For a program that has failed: says so if it seems to have its backpack at another address. */
void server_explain_failure(const struct server *server);

#endif
