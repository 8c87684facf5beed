/* SPDX-License-Identifier: GPL-2.0 */
/* For commands that keep running: waiting, signals, and cleaning up however they end. */
#ifndef TOOL_SESSION_H
#define TOOL_SESSION_H

#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <sys/types.h>

/* A shell's status for a death by signal is this plus its number. */
#define EXIT_BY_SIGNAL	128
/* A shell's statuses for a command that it cannot start. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

/* The longest wait. No event says that the display has gone or been uncovered, so we poll. */
#define TICK_MS		100
/* A deadline that never comes. */
#define NEVER		LLONG_MAX

/*
 * Returns a descriptor that gives SIGCHLD and the signals that would end the program.
 * One that is ignored, as SIGHUP is under nohup, stays ignored.
 */
int session_catch_signals(void);
/* After a poll() of that descriptor: the signal that asks the program to end, or 0. */
int session_take_signal(const struct pollfd *signals);
/* Whether @signal is set to be ignored. */
bool session_ignores(int signal);
/* Lets @signal take its default action on the program, even if it was caught or blocked. */
void session_raise_unhandled(int signal);
/* Gives a child the usual signals back, before it runs another program. */
void session_restore_signals(void);

/*
 * Polls @watched until @until_ms, or for TICK_MS if that is sooner. The first entry is
 * filled in here, for the signals: one that asks the program to end does end it.
 */
void session_wait(struct pollfd *watched, int count, long long until_ms);

/* Like atexit(), but it also runs for session_end_by(), and never in a forked child. */
void session_at_end(void (*clean_up)(void));
/* Does that cleaning up now. */
void session_clean_up(void);
/* Cleans up and dies of @signal, which shells and systemd treat differently from an exit. */
[[gnu::noreturn]] void session_end_by(int signal);
/* Ends the program as a child did, given its status from waitpid(). */
[[gnu::noreturn]] void session_end_as_child_did(int wait_status);

/* fork(), which ends the program if it fails. */
pid_t session_fork(void);

/* The time @ms from now, or NEVER if @ms is 0. */
long long session_deadline(int ms);
/* Both are on CLOCK_MONOTONIC. The second is when a stopped program was last continued. */
long long session_now_ms(void);
long long session_continued_at_ns(void);

#endif
