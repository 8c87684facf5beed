/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the two halves of "textlcd adopt" tell each other.
 *
 * That command runs an existing program, "the program", which drives an LCD through /dev/i2c-N or
 * /dev/gpiochipN. The kernel's driver owns the LCD, so a library is preloaded into the program.
 * It plays the calls that are meant for the LCD on a replica in shared memory (shared.h), and
 * waits for no one. A server, in another process, shows the replica on the display.
 *
 * The server describes itself in the environment, and the library sends it notes.
 */
#ifndef ADOPT_PROTOCOL_H
#define ADOPT_PROTOCOL_H

#include "emulation/replica.h"

/* It holds a struct adoption in hex. A textlcd adopt inside another appends a space and its own. */
#define ADOPT_VARIABLE		"TEXTLCD_ADOPT"
#define ADOPTION_DIGITS		(2 * sizeof(struct adoption))
#define MAX_ADOPTIONS		4

#define ADOPT_TOKEN_BYTES	16

struct adoption {
	struct offer offer;
	bool guards_registers;	/* the program may not map the GPIO registers */
	u32 replica_id;		/* the same for all runs that share a replica */
	char socket_name[32];	/* of the abstract socket for notes */
	u8 token[ADOPT_TOKEN_BYTES];	/* a secret, since any user can reach that socket */
};

enum note_kind {
	/* Carries a socket, on which the server sends a descriptor of the shared memory. */
	NOTE_NEEDS_REPLICA,
	/* The first change since the last picture. Until then the server sleeps. */
	NOTE_CHANGED,
	/* The rest are for messages to the user. */
	NOTE_OTHER_ADDRESS,	/* the program has chosen @address, which is no stand-in's */
	NOTE_NO_REAL_BUS,	/* it cannot reach @address on @bus, because of @error */
	NOTE_REGISTERS,		/* it has tried to map the GPIO registers */
};

struct note {
	u8 token[ADOPT_TOKEN_BYTES];
	enum note_kind kind;
	int bus, address, error;
	bool needs_buttons;	/* with NOTE_NEEDS_REPLICA: it is talking to the plate */
};

#endif
