// SPDX-License-Identifier: GPL-2.0
/*
 * The lock on the shared memory. It is not a robust pthread mutex, because that keeps pointers in
 * the memory, which other users can write to. A holder that has been killed or stopped simply
 * loses the lock after a second. At worst that garbles a character, as it would on a real panel.
 */
#include <time.h>
#include <unistd.h>

#include "shared.h"

#define RETRY_US	100
#define PATIENCE_US	1000000

long long monotonic_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000LL + now.tv_nsec / NSEC_PER_USEC;
}

unsigned int shared_lock(struct shared *shared)
{
	unsigned int waited_for = 0;
	long long since = 0;

	for (;;) {
		unsigned int turn = shared->turn, mine = (turn + 1) | 1;
		long long now = monotonic_us();

		if (turn != waited_for) {
			waited_for = turn;
			since = now;
		}
		if (turn % 2 && now - since < PATIENCE_US) {
			usleep(RETRY_US);
		} else if (atomic_compare_exchange_strong(&shared->turn, &turn, mine)) {
			shared->replica.canvas.now = now / 1000;
			return mine;
		}
	}
}

/* If the lock has been taken away meanwhile, it stays with its new holder. */
void shared_unlock(struct shared *shared, unsigned int turn)
{
	atomic_compare_exchange_strong(&shared->turn, &turn, turn + 1);
}
