/* SPDX-License-Identifier: GPL-2.0 */
/* Packets on local sockets, with file descriptors attached. They carry protocol.h's messages. */
#ifndef ADOPT_PACKET_H
#define ADOPT_PACKET_H

#include <sys/socket.h>
#include <sys/un.h>

#define PACKET_MAX_FDS	2

/* An entry of @fds is -1 where there is no descriptor. */
struct packet {
	struct iovec *parts;
	size_t part_count;
	int fds[PACKET_MAX_FDS];
};

/* A packet with no descriptors. */
#define PACKET(iovecs, count) \
	((struct packet){ .parts = (iovecs), .part_count = (count), .fds = { -1, -1 } })

/* Both retry after a signal, and return a length or -1. A closed peer raises no SIGPIPE. */
ssize_t packet_send(int socket, const struct packet *packet, int flags);
ssize_t packet_receive(int socket, struct packet *packet, int flags);
void packet_close_fds(struct packet *packet);

/* Fills in the address of the abstract socket @name, and returns its length. */
socklen_t abstract_address(struct sockaddr_un *address, const char *name);

#endif
