/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Runs "textlcd adopt PROGRAM" so that, to its caller, it behaves as PROGRAM itself would.
 * There are three processes:
 *
 *   the relay      is the one that the caller started. It passes signals on, and stops
 *                  and ends as the program does, once the display has caught up.
 *   the server     is its child, and shows what the program draws (server.h). It stays
 *                  until the program's last descendant has ended, so a program may go
 *                  into the background.
 *   the program    is the server's child.
 */
#ifndef ADOPT_PROCESSES_H
#define ADOPT_PROCESSES_H

#include "server.h"

/* Ends with the program's exit status, or by the signal that ended the program. */
[[gnu::noreturn]] void processes_run(char **argv, const struct adopt_setup *setup, int program_rom,
				     bool on_page);

#endif
