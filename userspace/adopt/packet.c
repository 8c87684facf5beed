// SPDX-License-Identifier: GPL-2.0
/* Sends and receives packets that carry descriptors (SCM_RIGHTS) on local sockets. */
#include <errno.h>
#include <poll.h>
#include <stddef.h>
#include <string.h>
#include <unistd.h>

#include "packet.h"

union control {
	struct cmsghdr header;
	char bytes[CMSG_SPACE(PACKET_MAX_FDS * sizeof(int))];
};

ssize_t packet_send(int socket, const struct packet *packet, int flags)
{
	struct msghdr message = { .msg_iov = packet->parts, .msg_iovlen = packet->part_count };
	struct pollfd room = { .fd = socket, .events = POLLOUT };
	union control control = {};
	size_t count = 0;

	while (count < PACKET_MAX_FDS && packet->fds[count] >= 0)
		count++;
	if (count) {
		message.msg_control = &control;
		message.msg_controllen = CMSG_SPACE(count * sizeof(int));
		control.header.cmsg_len = CMSG_LEN(count * sizeof(int));
		control.header.cmsg_level = SOL_SOCKET;
		control.header.cmsg_type = SCM_RIGHTS;
		memcpy(CMSG_DATA(&control.header), packet->fds, count * sizeof(int));
	}

	for (;;) {
		ssize_t sent = sendmsg(socket, &message, flags | MSG_NOSIGNAL);

		/* The socket stands in for /dev/i2c-N, which blocks even under O_NONBLOCK. */
		if (sent < 0 && errno == EAGAIN && !(flags & MSG_DONTWAIT))
			poll(&room, 1, -1);
		else if (sent >= 0 || errno != EINTR)
			return sent;
	}
}

ssize_t packet_receive(int socket, struct packet *packet, int flags)
{
	union control control;
	struct msghdr message = {
		.msg_iov = packet->parts,
		.msg_iovlen = packet->part_count,
		.msg_control = &control,
		.msg_controllen = sizeof(control),
	};
	ssize_t received = TEMP_FAILURE_RETRY(recvmsg(socket, &message, flags | MSG_CMSG_CLOEXEC));
	struct cmsghdr *header = received < 0 ? NULL : CMSG_FIRSTHDR(&message);

	memset(packet->fds, -1, sizeof(packet->fds));
	if (header && header->cmsg_level == SOL_SOCKET && header->cmsg_type == SCM_RIGHTS)
		memcpy(packet->fds, CMSG_DATA(header), header->cmsg_len - CMSG_LEN(0));

	/* The kernel drops the descriptors that this process has no room for. */
	if (received >= 0 && message.msg_flags & MSG_CTRUNC) {
		packet_close_fds(packet);
		errno = EMFILE;
		return -1;
	}
	return received;
}

void packet_close_fds(struct packet *packet)
{
	for (int i = 0; i < PACKET_MAX_FDS; i++) {
		if (packet->fds[i] >= 0)
			close(packet->fds[i]);
		packet->fds[i] = -1;
	}
}

socklen_t abstract_address(struct sockaddr_un *address, const char *name)
{
	size_t length = strnlen(name, sizeof(address->sun_path) - 1);

	*address = (struct sockaddr_un){ .sun_family = AF_UNIX };
	memcpy(address->sun_path + 1, name, length);
	return offsetof(struct sockaddr_un, sun_path) + 1 + length;
}
