/* SPDX-License-Identifier: GPL-2.0 */
/* Packets on local sockets, each of which may carry a file descriptor. -1 stands for none. */
#ifndef ADOPT_PACKET_H
#define ADOPT_PACKET_H

#include <sys/socket.h>
#include <sys/un.h>

/* Both retry after a signal, and return a length or -1. A closed peer raises no SIGPIPE. */
ssize_t packet_send(int socket, const void *bytes, size_t size, int fd, int flags);
ssize_t packet_receive(int socket, void *bytes, size_t size, int *fd, int flags);

/* Fills in the address of the abstract socket @name, and returns its length. */
socklen_t abstract_address(struct sockaddr_un *address, const char *name);

#endif
