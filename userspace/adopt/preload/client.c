// SPDX-License-Identifier: GPL-2.0
/*
 * The preloaded library's side of ../protocol.h, which explains the terms. It sends a
 * program's I2C calls to textlcd adopt's server as requests, and waits for the replies.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/random.h>
#include <time.h>
#include <unistd.h>

#include "../packet.h"
#include "preload.h"

/*
 * The library keeps no table of descriptors, so it recognises its sockets by their
 * names: this prefix, the backpack's address and a random number.
 */
#define FILE_PREFIX	"textlcd-adopted-file/"
/* I2C addresses have at most ten bits. */
#define HIGHEST_ADDRESS	0x3ff

static int name_file(int fd, const struct server *server)
{
	struct sockaddr_un address;
	unsigned long long number;
	socklen_t length;
	char name[64];

	if (getrandom(&number, sizeof(number), GRND_INSECURE) < 0)
		return -1;
	snprintf(name, sizeof(name), FILE_PREFIX "%d/%llx", server->address, number);
	length = abstract_address(&address, name);
	return bind(fd, (struct sockaddr *)&address, length);
}

static int announce_file(const struct server *server, int servers_end, int real_bus, int bus_errno)
{
	struct adopt_opening opening;
	struct iovec part = { &opening, sizeof(opening) };
	struct packet packet = {
		.parts = &part,
		.part_count = 1,
		.fds = { servers_end, real_bus },
	};
	int fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	struct sockaddr_un address;
	socklen_t length = abstract_address(&address, server->name);
	int result = 0;

	if (fd < 0)
		return -1;
	memset(&opening, 0, sizeof(opening));
	memcpy(opening.token, server->token, sizeof(opening.token));
	opening.bus_errno = bus_errno;
	if (connect(fd, (struct sockaddr *)&address, length))
		result = fail_with(ENODEV);
	else if (packet_send(fd, &packet, 0) < 0)
		result = -1;
	close_keeping_errno(fd);
	return result;
}

int client_open(const struct server *server, int real_bus, int bus_errno)
{
	int ends[2], result;

	if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends))
		return -1;
	/* A read that bypasses the library then finds the end of the file, and does not hang. */
	shutdown(ends[0], SHUT_RD);
	result = name_file(ends[0], server);
	if (!result)
		result = announce_file(server, ends[1], real_bus, bus_errno);
	close_keeping_errno(ends[1]);
	if (result) {
		close_keeping_errno(ends[0]);
		return -1;
	}
	return ends[0];
}

int client_backpack_address(int fd)
{
	struct sockaddr_un address = {};
	socklen_t length = sizeof(address) - 1;
	const char *name = address.sun_path + 1;
	int error = errno;

	getsockname(fd, (struct sockaddr *)&address, &length);
	errno = error;
	if (address.sun_family != AF_UNIX || address.sun_path[0] ||
	    strncmp(name, FILE_PREFIX, strlen(FILE_PREFIX)))
		return -1;
	return atoi(name + strlen(FILE_PREFIX));
}

/* The first part of @answer is a struct adopt_reply. Returns 0, -1 or ON_REAL_BUS. */
static int ask(int fd, struct packet *question, struct packet *answer, int *real_bus)
{
	const struct adopt_reply *reply = answer->parts[0].iov_base;
	ssize_t length;
	int ends[2];

	if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends))
		return -1;
	question->fds[0] = ends[1];
	length = packet_send(fd, question, 0);
	close_keeping_errno(ends[1]);
	if (length >= 0)
		length = packet_receive(ends[0], answer, 0);
	close_keeping_errno(ends[0]);

	if (length < 0 && (errno == EFAULT || errno == EMFILE))
		return -1;
	/* The server is gone, which to the program is as if the adapter were. */
	if (length < (ssize_t)sizeof(*reply))
		return fail_with(ENODEV);
	if (reply->status)
		return fail_with(-reply->status);
	if (reply->wait_us)
		usleep(reply->wait_us);
	*real_bus = answer->fds[0];
	return *real_bus < 0 ? 0 : ON_REAL_BUS;
}

static int ask_without_data(int fd, enum adopt_request_kind kind, int address, int *real_bus)
{
	struct adopt_request request = { .kind = kind, .address = address };
	struct adopt_reply reply;
	struct iovec out = { &request, sizeof(request) }, in = { &reply, sizeof(reply) };

	return ask(fd, &PACKET(&out, 1), &PACKET(&in, 1), real_bus);
}

int client_select(int fd, unsigned long address, bool force)
{
	enum adopt_request_kind kind = force ? ADOPT_FORCE_ADDRESS : ADOPT_SET_ADDRESS;
	int unused;

	if (address > HIGHEST_ADDRESS)
		return fail_with(EINVAL);
	return ask_without_data(fd, kind, address, &unused);
}

int client_get_real_bus(int fd, int address)
{
	int real_bus = -1;

	ask_without_data(fd, ADOPT_GET_REAL_BUS, address, &real_bus);
	return real_bus;
}

int client_transfer(int fd, int address, const struct i2c_msg *messages, size_t count,
		    int *real_bus)
{
	struct adopt_request request = {
		.kind = ADOPT_TRANSFER,
		.address = address,
		.message_count = count,
	};
	struct adopt_message list[ADOPT_MAX_MESSAGES];
	struct adopt_reply reply;
	struct iovec out[2 + ADOPT_MAX_MESSAGES] = {
		{ &request, sizeof(request) }, { list, count * sizeof(*list) }
	};
	struct iovec in[1 + ADOPT_MAX_MESSAGES] = { { &reply, sizeof(reply) } };
	struct packet question = PACKET(out, 2), answer = PACKET(in, 1);

	/* Each message's buffer becomes a further part of the question, or of the answer. */
	for (size_t i = 0; i < count; i++) {
		bool is_read = messages[i].flags & I2C_M_RD;
		struct packet *packet = is_read ? &answer : &question;

		list[i] = (struct adopt_message){ .length = messages[i].len, .is_read = is_read };
		packet->parts[packet->part_count++] =
			(struct iovec){ messages[i].buf, messages[i].len };
	}
	return ask(fd, &question, &answer, real_bus);
}
