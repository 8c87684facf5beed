/* SPDX-License-Identifier: GPL-2.0 */
/* Running a shell command so that nothing that it starts outlives it, or the tool. */
#ifndef TOOL_KEEPER_H
#define TOOL_KEEPER_H

#include <stdbool.h>
#include <sys/types.h>

/*
 * Starts @command with its standard output on @output, under a keeper process, whose id
 * it returns. The keeper kills all that is left of the command when the shell ends, when
 * it is sent SIGTERM and when the tool dies. It then ends as the shell did.
 *
 * An action is a command that the user has just asked for. It shares the tool's terminal,
 * and if it ends by itself, what it started in the background goes on.
 */
pid_t keeper_start(const char *command, int output, bool is_action);

#endif
