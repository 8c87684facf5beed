// SPDX-License-Identifier: GPL-2.0
/*
 * Signals, waiting and cleaning up, for the commands that keep running. Signals are read from
 * a descriptor, so that the program can clean up before it dies of one.
 */
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "../common.h"
#include "session.h"

#define MAX_CLEAN_UPS 8

static sigset_t usual_mask;
static int signal_fd = -1;
static long long continued_at_ns;

static void (*clean_ups[MAX_CLEAN_UPS])(void);
static int clean_up_count;
/* The process that asked for the clean-ups. Its forked children must not run them. */
static pid_t cleaning_process;

static long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

long long session_now_ms(void)
{
	return now_ns() / 1000000;
}

long long session_deadline(int ms)
{
	return ms ? session_now_ms() + ms : NEVER;
}

static void note_continued(int signal)
{
	continued_at_ns = now_ns();
}

long long session_continued_at_ns(void)
{
	sigset_t continuing, before;
	long long at_ns;

	/* A 32-bit machine reads the number in two halves, and the handler could come between. */
	sigemptyset(&continuing);
	sigaddset(&continuing, SIGCONT);
	sigprocmask(SIG_BLOCK, &continuing, &before);
	at_ns = continued_at_ns;
	sigprocmask(SIG_SETMASK, &before, NULL);
	return at_ns;
}

bool session_ignores(int signal)
{
	struct sigaction action;

	sigaction(signal, NULL, &action);
	return action.sa_handler == SIG_IGN;
}

int session_catch_signals(void)
{
	static const int ending[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM };
	sigset_t caught;

	/* If SIGCHLD was inherited as ignored, children would vanish without a status. */
	signal(SIGCHLD, SIG_DFL);
	signal(SIGCONT, note_continued);

	sigemptyset(&caught);
	sigaddset(&caught, SIGCHLD);
	for (size_t i = 0; i < ARRAY_SIZE(ending); i++)
		if (!session_ignores(ending[i]))
			sigaddset(&caught, ending[i]);
	sigprocmask(SIG_BLOCK, &caught, &usual_mask);

	signal_fd = signalfd(-1, &caught, SFD_CLOEXEC);
	if (signal_fd < 0)
		fail("cannot wait for signals: %m");
	return signal_fd;
}

int session_take_signal(const struct pollfd *signals)
{
	struct signalfd_siginfo info;

	if (!signals->revents)
		return 0;
	if (read(signals->fd, &info, sizeof(info)) != sizeof(info))
		fail("cannot wait for signals: %m");
	return info.ssi_signo == SIGCHLD ? 0 : info.ssi_signo;
}

/* A shell starts background jobs with these two ignored, and a command should not inherit that. */
void session_restore_signals(void)
{
	signal(SIGINT, SIG_DFL);
	signal(SIGQUIT, SIG_DFL);
	sigprocmask(SIG_SETMASK, &usual_mask, NULL);
}

void session_wait(struct pollfd *watched, int count, long long until_ms)
{
	long long left_ms = until_ms - session_now_ms();
	int signal;

	watched[0] = (struct pollfd){ .fd = signal_fd, .events = POLLIN };
	poll(watched, count, clamp(left_ms, 0, TICK_MS));
	signal = session_take_signal(&watched[0]);
	if (signal)
		session_end_by(signal);
}

void session_clean_up(void)
{
	while (clean_up_count && getpid() == cleaning_process)
		clean_ups[--clean_up_count]();
}

void session_at_end(void (*clean_up)(void))
{
	if (!cleaning_process) {
		cleaning_process = getpid();
		atexit(session_clean_up);
	}
	if (clean_up_count == MAX_CLEAN_UPS)
		abort();
	clean_ups[clean_up_count++] = clean_up;
}

void session_raise_unhandled(int number)
{
	sigset_t only;

	signal(number, SIG_DFL);
	sigemptyset(&only);
	sigaddset(&only, number);
	sigprocmask(SIG_UNBLOCK, &only, NULL);
	raise(number);
}

void session_end_by(int number)
{
	session_clean_up();
	/* If the signal is from a crash, it was a child's, so our core dump would mislead. */
	prctl(PR_SET_DUMPABLE, 0);
	session_raise_unhandled(number);
	/* Reached only as process 1 of a container, which such signals do not kill. */
	_exit(EXIT_BY_SIGNAL + number);
}

void session_end_as_child_did(int wait_status)
{
	if (WIFSIGNALED(wait_status))
		session_end_by(WTERMSIG(wait_status));
	session_clean_up();
	_exit(WEXITSTATUS(wait_status));
}

pid_t session_fork(void)
{
	pid_t child = fork();

	if (child < 0)
		fail("cannot fork: %m");
	return child;
}
