/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The memory that holds a display's replica. Every adopted program and every server for that
 * display maps it, so runs add up as they would on the panel itself. store.h has its file.
 */
#ifndef ADOPT_SHARED_H
#define ADOPT_SHARED_H

#include <stdatomic.h>

#include "emulation/replica.h"

/* Part of the file's name. Raise it when the meaning of anything in struct shared changes. */
#define SHARED_VERSION	1

struct shared {
	atomic_uint turn;	/* the lock, which is held while this is odd */
	u8 is_set_up;
	u32 fingerprint;	/* of the display, when the replica was last shown on it */
	struct replica replica;
};

/*
 * Takes the lock, and sets the canvas's clock. Returns what shared_unlock() needs. The caller
 * has signals blocked, since a handler may want the lock too.
 */
unsigned int shared_lock(struct shared *shared);
void shared_unlock(struct shared *shared, unsigned int turn);

long long monotonic_us(void);

#endif
