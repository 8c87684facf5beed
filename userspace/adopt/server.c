// SPDX-License-Identifier: GPL-2.0
/*
 * Answers the preloaded library's requests. Transfers to the backpack's address go to the
 * emulation. For any other address, the library is handed the real bus.
 */
#include <sys/ioctl.h>
#include <sys/random.h>
#include <time.h>
#include <unistd.h>

#include "emulation/transfer.h"
#include "files/inspect.h"
#include "packet.h"
#include "server.h"

#define HIGHEST_7BIT_ADDRESS	0x7f
#define CLOCKS_PER_BYTE		9
#define US_PER_MS		1000LL
#define US_PER_SECOND		1000000LL
/*
 * How far a program may run ahead of a real bus. Beyond that it is made to wait as it would
 * there, or one that only the bus slows down would take a whole processor.
 */
#define LEAD_US			(250 * US_PER_MS)
/* More than a socket holds, so that one file's plain writes are done before the next's. */
#define PACKETS_PER_TURN	1024

/* Indexes into server->watched, which begins with the descriptors of server_wait()'s caller. */
enum { OPENINGS = CALLERS_FDS, DISPLAY_NODE, FIRST_FILE };

/* One open() of /dev/i2c-N by the program. */
struct bus_file {
	int socket;
	int real_bus;	/* or -1, for the reason in @bus_error */
	int bus_error;
	int address;	/* as selected by I2C_SLAVE */
};

struct server {
	struct adopt_setup setup;
	struct canvas canvas;
	struct emulated_expander expander;
	struct output output;

	int openings;	/* the socket on which the library announces each new bus_file */
	char name[ADOPT_NAME_BYTES], token[ADOPT_TOKEN_BYTES];
	struct bus_file *files;	/* the oldest first */
	struct pollfd *watched;
	size_t file_count;

	long long now_us;
	long long bus_free_at_us;	/* when a real bus would have finished */
	bool backpack_used;
	bool real_bus_error_reported;	/* only the first is, since programs retry */
	int other_backpack_address;	/* where else the program looked for one, or 0 */

	/* The request being served, less its header, and its result. */
	u8 body[ADOPT_MESSAGES * sizeof(struct adopt_message) + ADOPT_TRANSFER_BYTES];
	struct transfer_result result;
};

static void read_clock(struct server *server)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	server->now_us = now.tv_sec * US_PER_SECOND + now.tv_nsec / NSEC_PER_USEC;
	server->canvas.now = server->now_us / US_PER_MS;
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

	server->setup = *setup;
	server->output = *output;
	server->watched = allocate(FIRST_FILE, sizeof(*server->watched));
	canvas_init(&server->canvas, &setup->geometry);
	for (int i = 0; setup->starts_in_8bit && i < setup->geometry.controllers; i++)
		server->canvas.controllers[i].chip.function |= FUNCTION_8BIT;
	expander_init(&server->expander, &setup->pins, &server->canvas);
	listen_for_openings(server);
	return server;
}

const char *server_description(const struct server *server)
{
	return format("%d,%d,%s,%s", server->setup.bus, server->setup.address, server->name,
		      server->token);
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
	struct bus_file file = { packet.fds[0], packet.fds[1], opening.bus_error };

	if (length == sizeof(opening) && packet.fds[0] >= 0 &&
	    !memcmp(opening.token, server->token, sizeof(opening.token)))
		add_file(server, file);
	else
		packet_close_fds(&packet);
	return length >= 0;
}

/* A PCF8574 or MCP23008 is in the first range, and a PCF8574A in the second. */
static bool is_backpack_address(int address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

static const char *advice_for(int bus_error)
{
	if (bus_error == ENOENT)
		return "; run: sudo modprobe i2c-dev";
	if (bus_error == EACCES)
		return "; the user must be in its group";
	return "";
}

/* For a file with no real bus: tells the user why, and returns minus an errno for the program. */
static int report_no_real_bus(struct server *server, const struct bus_file *file, int address)
{
	int bus = server->setup.bus;
	char adapter[64];

	snprintf(adapter, sizeof(adapter), "/sys/bus/i2c/devices/i2c-%d", bus);
	if (address == ADOPT_NO_ADDRESS || !exists(adapter))
		return -ENXIO;
	if (!server->real_bus_error_reported)
		complain("the program cannot reach 0x%02x: /dev/i2c-%d: %s%s", address, bus,
			 strerror(file->bus_error), advice_for(file->bus_error));
	server->real_bus_error_reported = true;
	return file->bus_error == ENOENT ? -ENXIO : -file->bus_error;
}

/* Returns 0 if @address can be reached through the file's real bus, or else minus an errno. */
static int check_real_bus(struct server *server, const struct bus_file *file, int address)
{
	if (is_backpack_address(address))
		server->other_backpack_address = address;
	return file->real_bus < 0 ? report_no_real_bus(server, file, address) : 0;
}

static int select_address(struct server *server, struct bus_file *file, int address, bool force)
{
	bool is_real = address != server->setup.address && file->real_bus >= 0;

	if (is_real && ioctl(file->real_bus, force ? I2C_SLAVE_FORCE : I2C_SLAVE, address))
		return -errno;
	if (!is_real && address > HIGHEST_7BIT_ADDRESS)
		return -EINVAL;
	file->address = address;
	return 0;
}

/* Counts the time that @bytes take on a real bus. Returns how long the program has to wait. */
static long long charge_bus_time(struct server *server, size_t bytes)
{
	server->backpack_used = true;
	server->bus_free_at_us = max(server->bus_free_at_us, server->now_us) +
				 US_PER_SECOND * CLOCKS_PER_BYTE * bytes / server->setup.bus_hz;
	return max(server->bus_free_at_us - server->now_us - LEAD_US, 0);
}

static void answer(struct server *server, struct bus_file *file,
		   const struct adopt_request *request, size_t body_size, int reply_socket)
{
	int address = request->address == ADOPT_SELECTED ? file->address : request->address;
	struct adopt_reply reply = {};
	struct iovec parts[] = { { &reply, sizeof(reply) }, { server->result.read, 0 } };
	struct packet packet = PACKET(parts, ARRAY_SIZE(parts));

	if (request->kind == ADOPT_SELECT || request->kind == ADOPT_SELECT_BY_FORCE) {
		reply.error = select_address(server, file, address,
					     request->kind == ADOPT_SELECT_BY_FORCE);
	} else if (request->kind != ADOPT_TRANSFER || address != server->setup.address) {
		reply.error = check_real_bus(server, file, address);
		packet.fds[0] = file->real_bus;
	} else if (transfer_play(&server->expander, request->count, server->body, body_size,
				 &server->result)) {
		parts[1].iov_len = server->result.read_length;
		reply.wait_us = charge_bus_time(server, server->result.bus_bytes);
	} else {
		reply.error = -EINVAL;
	}
	/* A program that has died meanwhile needs no answer. */
	packet_send(reply_socket, &packet, MSG_DONTWAIT);
}

/* A write that bypassed the library has no reply socket, so only the user hears of errors. */
static void take_plain_write(struct server *server, struct bus_file *file, const u8 *bytes,
			     size_t count)
{
	if (file->address == server->setup.address) {
		expander_write(&server->expander, bytes, count);
		charge_bus_time(server, 1 + count);
		return;
	}
	if (check_real_bus(server, file, file->address))
		return;
	if (write(file->real_bus, bytes, count) < 0 && !server->real_bus_error_reported) {
		complain("the program's write to 0x%02x failed: %m", file->address);
		server->real_bus_error_reported = true;
	}
}

/* Returns the length of the packet that it took, or -1 if there was none. */
static ssize_t take_packet(struct server *server, struct bus_file *file, bool *answered)
{
	struct adopt_request request;
	struct iovec parts[] = {
		{ &request, sizeof(request) }, { server->body, sizeof(server->body) }
	};
	struct packet packet = PACKET(parts, ARRAY_SIZE(parts));
	ssize_t length = packet_receive(file->socket, &packet, MSG_DONTWAIT);

	*answered = packet.fds[0] >= 0;
	if (*answered && length >= (ssize_t)sizeof(request)) {
		answer(server, file, &request, length - sizeof(request), packet.fds[0]);
	} else if (!*answered && length > 0) {
		size_t count = min(length, ADOPT_MESSAGE_BYTES);

		/* A plain write has no header: what landed in @request is its first bytes. */
		memmove(server->body + sizeof(request), server->body, count);
		memcpy(server->body, &request, sizeof(request));
		take_plain_write(server, file, server->body, count);
	}
	packet_close_fds(&packet);
	return length;
}

/* Returns false once the program has closed the file and all that it sent has been served. */
static bool serve_file(struct server *server, struct bus_file *file, bool hung_up)
{
	bool answered = false;

	for (int i = 0; i < PACKETS_PER_TURN && !answered; i++)
		if (take_packet(server, file, &answered) <= 0)
			return !hung_up;
	return true;
}

static void serve_files(struct server *server)
{
	size_t kept = 0;

	for (size_t i = 0; i < server->file_count; i++) {
		struct bus_file *file = &server->files[i];
		short events = server->watched[FIRST_FILE + i].revents;

		if (!events || serve_file(server, file, events & POLLHUP)) {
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
	for (int i = 0; i < PACKETS_PER_TURN && take_opening(server); i++)
		;
	serve(server, 0);
	output_finish(&server->output, &server->canvas);
}

void server_explain_failure(const struct server *server)
{
	if (!server->backpack_used && server->other_backpack_address)
		complain("the program used 0x%02x and not 0x%02x; try --address 0x%02x",
			 server->other_backpack_address, server->setup.address,
			 server->other_backpack_address);
}
