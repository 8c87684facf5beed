// SPDX-License-Identifier: GPL-2.0
/*
 * The event loop of textlcd adopt's server (see protocol.h). It accepts each file that the
 * program opens on the I2C bus, and waits for requests on all of them. responder.c answers
 * those, and between them output.c updates the display.
 */
#include <sys/random.h>
#include <time.h>
#include <unistd.h>

#include "packet.h"
#include "responder.h"
#include "server.h"

/* Indexes into server->watched, which begins with the descriptors of server_wait()'s caller. */
enum { OPENINGS = CALLERS_FDS, DISPLAY_NODE, FIRST_FILE };

struct server {
	struct responder responder;
	struct canvas canvas;
	struct output output;

	int openings;	/* the socket on which the library announces each new bus_file */
	char name[ADOPT_SOCKET_NAME_BYTES];	/* of @openings */
	char token[ADOPT_TOKEN_BYTES];	/* which each announcement must repeat */
	struct bus_file *files;	/* the oldest first */
	struct pollfd *watched;
	size_t file_count;
};

static void read_clock(struct server *server)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	server->responder.now_us = now.tv_sec * US_PER_SECOND + now.tv_nsec / NSEC_PER_USEC;
	server->canvas.now = server->responder.now_us / US_PER_MS;
}

static void listen_for_openings(struct server *server)
{
	struct sockaddr_un address;
	unsigned long long random[3];
	socklen_t length;

	if (getrandom(random, sizeof(random), 0) != sizeof(random))
		fail("cannot get random numbers: %m");
	snprintf(server->name, sizeof(server->name), "textlcd-adopt/%016llx", random[0]);
	snprintf(server->token, sizeof(server->token), "%016llx%016llx", random[1], random[2]);

	server->openings = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	if (server->openings < 0)
		fail("cannot make a local socket: %m");
	length = abstract_address(&address, server->name);
	if (bind(server->openings, (struct sockaddr *)&address, length))
		fail("cannot make a local socket: %m");
}

struct server *server_create(const struct adopt_setup *setup, const struct output *output)
{
	struct server *server = allocate(1, sizeof(*server));

	server->output = *output;
	server->watched = allocate(FIRST_FILE, sizeof(*server->watched));
	canvas_init(&server->canvas, &setup->geometry);
	for (int i = 0; setup->starts_in_8bit && i < setup->geometry.controllers; i++)
		server->canvas.controllers[i].chip.function |= FUNCTION_8BIT;
	responder_init(&server->responder, setup, &server->canvas);
	listen_for_openings(server);
	return server;
}

const char *server_description(const struct server *server)
{
	const struct adopt_setup *setup = &server->responder.setup;

	return format("%d,%d,%s,%s", setup->bus, setup->address, server->name, server->token);
}

static void add_file(struct server *server, struct bus_file file)
{
	size_t count = ++server->file_count;

	server->files = reallocate(server->files, count, sizeof(file));
	server->watched = reallocate(server->watched, FIRST_FILE + count, sizeof(struct pollfd));
	server->files[count - 1] = file;
}

/* Returns false if no opening was waiting. */
static bool take_opening(struct server *server)
{
	struct adopt_opening opening = {};
	struct iovec part = { &opening, sizeof(opening) };
	struct packet packet = PACKET(&part, 1);
	ssize_t length = packet_receive(server->openings, &packet, MSG_DONTWAIT);
	struct bus_file file = {
		.socket = packet.fds[0],
		.real_bus = packet.fds[1],
		.bus_errno = opening.bus_errno,
	};

	if (length == sizeof(opening) && file.socket >= 0 &&
	    !memcmp(opening.token, server->token, sizeof(opening.token)))
		add_file(server, file);
	else
		packet_close_fds(&packet);
	return length >= 0;
}

/* Serves each file that poll() has marked, and drops those that the program has closed. */
static void serve_files(struct server *server)
{
	size_t kept = 0;

	for (size_t i = 0; i < server->file_count; i++) {
		struct bus_file *file = &server->files[i];
		short events = server->watched[FIRST_FILE + i].revents;

		if (!events || responder_serve(&server->responder, file, events & POLLHUP)) {
			server->files[kept++] = *file;
			continue;
		}
		close(file->socket);
		if (file->real_bus >= 0)
			close(file->real_bus);
	}
	server->file_count = kept;
}

/* One round of waiting and serving. The caller's part of server->watched must be filled in. */
static void serve(struct server *server, int timeout_ms)
{
	struct pollfd *watched = server->watched;

	watched[OPENINGS] = (struct pollfd){ server->openings, POLLIN };
	watched[DISPLAY_NODE] = (struct pollfd){ server->output.node_changes, POLLIN };
	for (size_t i = 0; i < server->file_count; i++)
		watched[FIRST_FILE + i] = (struct pollfd){ server->files[i].socket, POLLIN };
	if (poll(watched, FIRST_FILE + server->file_count, timeout_ms) < 0 && errno != EINTR)
		fail("cannot wait for the program: %m");

	read_clock(server);
	if (watched[DISPLAY_NODE].revents)
		output_check_node(&server->output, &server->canvas);
	serve_files(server);
	if (watched[OPENINGS].revents)
		take_opening(server);
}

void server_wait(struct server *server, struct pollfd watched[CALLERS_FDS])
{
	bool has_event = false;

	while (!has_event) {
		long long due_at = output_due_at(&server->output, &server->canvas);

		memcpy(server->watched, watched, CALLERS_FDS * sizeof(*watched));
		serve(server, due_at == NEVER ? -1 : max(due_at - server->canvas.now, 0));
		output_update(&server->output, &server->canvas);
		for (int i = 0; i < CALLERS_FDS; i++) {
			watched[i].revents = server->watched[i].revents;
			has_event |= watched[i].revents;
		}
	}
}

void server_finish(struct server *server)
{
	/* Plain writes may still be queued, even on a file that has not been taken in yet. */
	for (int i = 0; i < MAX_PACKETS_PER_TURN && take_opening(server); i++)
		;
	serve(server, 0);
	output_finish(&server->output, &server->canvas);
}

void server_explain_failure(const struct server *server)
{
	responder_explain_failure(&server->responder);
}
