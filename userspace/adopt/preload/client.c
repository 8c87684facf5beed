// SPDX-License-Identifier: GPL-2.0
/*
 * The preloaded library's side of ../protocol.h. A process asks the server for the shared memory
 * once. After that it only wakes the server, once for each picture.
 */
#include <pthread.h>
#include <sys/mman.h>

#include "../packet.h"
#include "../shared.h"
#include "preload.h"

/* What this process has of each adoption. */
static struct link {
	struct shared *shared;	/* two threads may both map it, and either mapping will do */
	bool has_woken;
	u32 woken_for;	/* the number of the picture for which it last woke the server */
} links[MAX_ADOPTIONS];

static struct link *link_of(const struct adoption *adoption)
{
	return &links[adoption - adoptions()];
}

static bool post(const struct adoption *adoption, struct note note, int fd, int flags)
{
	int sender = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	struct sockaddr_un address;
	socklen_t length = abstract_address(&address, adoption->socket_name);
	bool sent;

	if (sender < 0)
		return false;
	memcpy(note.token, adoption->token, sizeof(note.token));
	sent = !connect(sender, (struct sockaddr *)&address, length) &&
	       packet_send(sender, &note, sizeof(note), fd, flags) >= 0;
	close(sender);
	return sent;
}

void send_note(const struct adoption *adoption, struct note note)
{
	int error = errno, cancel_state;

	pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
	post(adoption, note, -1, 0);
	pthread_setcancelstate(cancel_state, NULL);
	errno = error;
}

/* NULL on failure. If the server has gone, that is to the program as if the device had. */
static struct shared *map_shared(const struct adoption *adoption, bool needs_buttons)
{
	struct note note = { .kind = NOTE_NEEDS_REPLICA, .needs_buttons = needs_buttons };
	struct shared *shared;
	int ends[2], fd = -1;
	char reply;

	if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends))
		return NULL;
	/* If the note is lost, the server's end closes, and the wait ends with no descriptor. */
	post(adoption, note, ends[1], 0);
	close(ends[1]);
	packet_receive(ends[0], &reply, sizeof(reply), &fd, 0);
	close(ends[0]);
	if (fd < 0) {
		errno = ENODEV;
		return NULL;
	}
	shared = mmap(NULL, sizeof(*shared), PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	close_keeping_errno(fd);
	return shared == MAP_FAILED ? NULL : shared;
}

bool has_replica(const struct adoption *adoption)
{
	return link_of(adoption)->shared;
}

struct replica *get_replica(const struct adoption *adoption, const struct stand_in *stand_in)
{
	struct link *link = link_of(adoption);
	struct shared *shared = link->shared;
	int cancel_state;

	if (shared)
		return &shared->replica;
	pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
	shared = map_shared(adoption, stand_in && stand_in->kind == STAND_IN_MCP23017);
	pthread_setcancelstate(cancel_state, NULL);
	if (!shared)
		return NULL;
	link->shared = shared;
	return &shared->replica;
}

/* Like a system call, a visit is never cut in two by a signal's handler or by a cancellation. */
void visit_begin(struct visit *visit, const struct adoption *adoption)
{
	sigset_t all;

	pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &visit->cancel_state);
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &visit->signals);
	visit->adoption = adoption;
	visit->turn = shared_lock(link_of(adoption)->shared);
}

void visit_end(struct visit *visit, long long sleep_us)
{
	static const struct note changed = { .kind = NOTE_CHANGED };
	struct link *link = link_of(visit->adoption);
	const struct canvas *canvas = &link->shared->replica.canvas;
	bool wakes = canvas->first_change_at != NEVER &&
		     (!link->has_woken || link->woken_for != canvas->pictures);
	int error = errno;

	if (wakes) {
		link->has_woken = true;
		link->woken_for = canvas->pictures;
	}
	shared_unlock(link->shared, visit->turn);
	/* A process that is out of descriptors tries again at its next call. */
	if (wakes && !post(visit->adoption, changed, -1, MSG_DONTWAIT))
		link->has_woken = false;
	sigprocmask(SIG_SETMASK, &visit->signals, NULL);
	if (sleep_us > 0)
		usleep(sleep_us);
	errno = error;
	pthread_setcancelstate(visit->cancel_state, NULL);
}
