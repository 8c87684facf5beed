// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd run: gives a command a pseudo-terminal (pty), and passes it keys and signals.
 * process/emulator.c turns what the command prints into what the display shows.
 */
#include <fcntl.h>
#include <libgen.h>
#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../command.h"
#include "../process/emulator.h"
#include "../process/session.h"
#include "../process/terminal.h"

/* A screen often comes in several writes, and half of one should not show. */
#define SETTLE_MS 10
/* A command that never stops printing must still be shown. */
#define MAX_READS_PER_FRAME 64

/*
 * Our terminfo entry may be under /usr/local, where ncurses does not look.
 * An empty entry in the list stands for the places where it does.
 */
static void set_terminfo_path(void)
{
	char *program = realpath("/proc/self/exe", NULL);

	if (program)
		setenv("TERMINFO_DIRS", format("%s/../share/terminfo:%s", dirname(program),
					       getenv("TERMINFO_DIRS") ?: ""), true);
}

/* @tool_stderr is where a failure is reported, since the child's stderr leads to the display. */
static void become_command(char **words, int tool_stderr)
{
	int error;

	session_restore_signals();
	/* Do not inherit nohup: this terminal hangs up only if the tool has died. */
	signal(SIGHUP, SIG_DFL);
	setenv("TERM", "textlcd", true);
	unsetenv("LINES");
	unsetenv("COLUMNS");
	unsetenv("COLORTERM");
	set_terminfo_path();
	execvp(words[0], words);

	error = errno;
	dup2(tool_stderr, STDERR_FILENO);
	complain("%s: %s", words[0], strerror(error));
	_exit(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN);
}

/* Shows what the command has printed. Returns false if it has closed its terminal. */
static bool pass_output(int pty, struct emulator *emulator, int wait_ms)
{
	struct pollfd more = { .fd = pty, .events = POLLIN };
	char bytes[4096];
	ssize_t count = 1;

	for (int i = 0; count > 0 && i < MAX_READS_PER_FRAME && poll(&more, 1, wait_ms) > 0; i++) {
		count = read(pty, bytes, sizeof(bytes));
		if (count > 0)
			emulator_feed(emulator, bytes, count);
	}
	emulator_paint(emulator);
	return count > 0;
}

/* What has come on standard input, and the command has yet to take. */
static struct {
	char bytes[256];
	ssize_t count;
	bool ended;
} keys;

static void take_keys(void)
{
	keys.count = read(STDIN_FILENO, keys.bytes, sizeof(keys.bytes));
	if (keys.count > 0)
		return;
	/* Another process that reads the same input was quicker. More may still come. */
	if (keys.count < 0 && errno == EAGAIN) {
		keys.count = 0;
		return;
	}
	/* Ctrl-D twice, since the first only ends the line if that has no newline. */
	keys.bytes[0] = CEOF;
	keys.bytes[1] = CEOF;
	keys.count = 2;
	keys.ended = true;
}

/* Never waits: the command may not be reading, and its output must still be shown. */
static void pass_keys(int pty)
{
	ssize_t taken = write(pty, keys.bytes, keys.count);

	if (taken > 0) {
		keys.count -= taken;
		memmove(keys.bytes, keys.bytes + taken, keys.count);
	}
}

/* If the command is a shell, its foreground job gets the signal too, as it would Ctrl-C. */
static void pass_signal(int pty, pid_t command, int signal)
{
	pid_t job = tcgetpgrp(pty);

	if (job > 0 && job != command)
		kill(-job, signal);
	/* Just after the fork, the command has no process group of its own yet. */
	if (kill(-command, signal))
		kill(command, signal);
}

/* Passes output, keys and signals until the command ends. Returns its status from waitpid(). */
static int serve(int pty, pid_t command, int signals, struct emulator *emulator)
{
	enum { PTY, KEYS, SIGNALS };
	bool pty_was_closed = false;
	int status;

	while (waitpid(command, &status, WNOHANG) <= 0) {
		struct pollfd watched[] = {
			[PTY] = { .fd = pty_was_closed ? -1 : pty, .events = POLLIN },
			[KEYS] = { .fd = -1, .events = POLLIN },
			[SIGNALS] = { .fd = signals, .events = POLLIN },
		};
		int signal;

		if (keys.count) {
			watched[PTY].events |= POLLOUT;
		} else if (!keys.ended) {
			bool may_read = terminal_claim();

			watched[KEYS].fd = may_read ? STDIN_FILENO : -1;
		}
		poll(watched, ARRAY_SIZE(watched), TICK_MS);
		emulator_check_display(emulator);
		if (watched[PTY].revents & POLLOUT)
			pass_keys(pty);
		/*
		 * A closed terminal wakes poll() at once, so it is left out of the next wait.
		 * After that it is watched again, since the command may reopen /dev/tty.
		 */
		pty_was_closed = false;
		if (watched[PTY].revents & ~POLLOUT)
			pty_was_closed = !pass_output(pty, emulator, SETTLE_MS);
		if (watched[KEYS].revents)
			take_keys();
		signal = session_take_signal(&watched[SIGNALS]);
		if (signal)
			pass_signal(pty, command, signal);
	}
	pass_output(pty, emulator, 0);
	return status;
}

/*
 * If the command was asked to end, the tool dies of the same signal. After a crash it only
 * exits, since dying of SIGSEGV, say, would make the tool look like the program that crashed.
 */
static int exit_status(int wait_status)
{
	int signal = WIFSIGNALED(wait_status) ? WTERMSIG(wait_status) : 0;

	if (signal == SIGHUP || signal == SIGINT || signal == SIGTERM)
		session_end_by(signal);
	return signal ? EXIT_BY_SIGNAL + signal : WEXITSTATUS(wait_status);
}

static int run_run(int count, char **words)
{
	struct display display;
	struct winsize size;
	int tool_stderr, signals, pty, status;
	bool command_succeeded;
	struct emulator *emulator;
	pid_t command;

	if (!count)
		refuse("run needs a command, as in: textlcd run watch -t uptime");
	display = display_find();
	size = (struct winsize){ .ws_row = display.rows, .ws_col = display.columns };
	signals = session_catch_signals();
	emulator = emulator_open(&display);

	/* If this fails, only the message about a command that cannot start is misdirected. */
	tool_stderr = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
	command = forkpty(&pty, NULL, NULL, &size);
	if (command < 0)
		fail("cannot make a terminal: %m");
	if (!command)
		become_command(words, tool_stderr);

	fcntl(pty, F_SETFL, O_NONBLOCK);
	emulator_answer_to(emulator, pty);
	terminal_choose(STDIN_FILENO, CONTROL_KEYS_ARE_READ);
	status = serve(pty, command, signals, emulator);
	/* If the command failed, its status must not be replaced by an error of the display. */
	command_succeeded = status == 0;
	emulator_close(emulator, command_succeeded);
	return exit_status(status);
}

const struct command run_command = {
	.name = "run",
	.operands = " COMMAND [ARGUMENT...]",
	.summary = "Run a program with the display as its terminal",
	.details = "The terminal has the display's size, and TERM=textlcd. Keys and signals are\n"
		   "passed on, Ctrl-C too, and the exit status is the program's.\n"
		   "\n"
		   "Example: textlcd run watch -t uptime\n",
	.takes_a_command = true,
	.run = run_run,
};
