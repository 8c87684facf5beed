// SPDX-License-Identifier: GPL-2.0
/*
 * The keeper is a process between the tool and a shell command. It inherits whatever the command
 * leaves running and kills it, so that a command run every second cannot pile up processes.
 */
#include <dirent.h>
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../display/display.h"
#include "../files/inspect.h"
#include "keeper.h"
#include "session.h"

static void become_shell(const char *command, int output, bool is_action)
{
	int no_input = open("/dev/null", O_RDONLY | O_CLOEXEC);

	/* In a session of its own, the command cannot take the terminal. */
	if (!is_action)
		setsid();
	/* An action may draw, and does so on the tool's display. Other commands only print. */
	setenv(is_action ? "TEXTLCD_DEVICE" : PAGES_VARIABLE, device_path, true);
	session_restore_signals();
	dup2(output, STDOUT_FILENO);
	if (no_input >= 0)
		dup2(no_input, STDIN_FILENO);
	execl("/bin/sh", "sh", "-c", "--", command, NULL);
	_exit(EXIT_FAILURE);
}

static pid_t parent_of(const char *pid)
{
	char *stat = read_file(format("/proc/%s", pid), "stat", NULL);
	/* The line is "PID (NAME) STATE PARENT ...", and the name may itself hold a ')'. */
	char *after_name = stat ? strrchr(stat, ')') : NULL;

	return after_name ? atoi(after_name + strlen(") S ")) : 0;
}

/* Returns whether it killed any. */
static bool kill_children(void)
{
	DIR *processes = opendir("/proc");
	const struct dirent *entry;
	bool killed = false;

	if (!processes)
		return false;
	while ((entry = readdir(processes))) {
		pid_t pid = atoi(entry->d_name);

		if (pid <= 0 || parent_of(entry->d_name) != getpid())
			continue;
		if (!kill(pid, SIGKILL))
			killed = true;
	}
	closedir(processes);
	return killed;
}

/* Each orphan becomes the keeper's child, even one that has left the shell's group. */
static void kill_orphans(void)
{
	pid_t reaped;

	/*
	 * waitpid() gives 0 while living children remain, and fails once there are none.
	 * Killing a child makes orphans of its own children, so this may take several rounds.
	 */
	while ((reaped = waitpid(-1, NULL, WNOHANG)) >= 0) {
		if (reaped)
			continue;
		if (!kill_children())
			return;
		waitpid(-1, NULL, 0);
	}
}

/* Kills the shell if the keeper gets SIGTERM. Returns the shell's status from waitpid(). */
static int wait_for_shell(pid_t shell)
{
	sigset_t awaited;
	int status;

	sigemptyset(&awaited);
	sigaddset(&awaited, SIGCHLD);
	sigaddset(&awaited, SIGTERM);
	while (!waitpid(shell, &status, WNOHANG))
		if (sigwaitinfo(&awaited, NULL) == SIGTERM)
			kill(shell, SIGKILL);
	return status;
}

static void become_keeper(pid_t tool, const char *command, int output, bool is_action)
{
	pid_t shell;
	int status;

	if (!is_action)
		setsid();
	prctl(PR_SET_NAME, "textlcd-keeper");
	prctl(PR_SET_CHILD_SUBREAPER, 1);
	prctl(PR_SET_PDEATHSIG, SIGTERM);
	/* If the tool has died already, that signal will never come. */
	if (getppid() != tool)
		_exit(EXIT_FAILURE);

	shell = session_fork();
	if (!shell)
		become_shell(command, output, is_action);
	/*
	 * The driver shows the tool's text until every copy of the tool's descriptor is closed.
	 * With a copy here, that text would stay on the display after the tool has died.
	 */
	closefrom(STDERR_FILENO + 1);

	status = wait_for_shell(shell);
	if (!is_action || WIFSIGNALED(status))
		kill_orphans();
	session_end_as_child_did(status);
}

pid_t keeper_start(const char *command, int output, bool is_action)
{
	pid_t tool = getpid(), keeper;
	sigset_t all, before;

	/*
	 * Blocked signals stay pending until the keeper waits for them, even those that the tool
	 * ignores. SIGCHLD is never ignored here, since session_catch_signals() has reset it.
	 */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	keeper = session_fork();
	if (!keeper)
		become_keeper(tool, command, output, is_action);
	sigprocmask(SIG_SETMASK, &before, NULL);
	return keeper;
}
