// SPDX-License-Identifier: GPL-2.0
/*
 * Starts the three processes of textlcd adopt, and passes signals and the exit status between
 * them. The relay is the process that the user started, and only stands in for the program. Its
 * child is the server, whose child is the program being run. processes.h says more.
 */
#include <dirent.h>
#include <fcntl.h>
#include <glob.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "environment.h"
#include "files/inspect.h"
#include "process/session.h"
#include "processes.h"

/* The server sends this to the relay when the program ends. The relay sends signal numbers. */
struct exit_report {
	int status;	/* as from waitpid() */
	bool server_stays;	/* for descendants of the program that are still running */
};

/* What the server knows of the relay and the program. */
struct process_tree {
	pid_t relay;
	pid_t program;	/* 0 once it has ended */
	int status;	/* the program's, once it has ended */
	int link;	/* the socket to the relay, or -1 */
};

/* The signal settings that textlcd was started with, which the program must inherit. */
static sigset_t callers_mask;
static struct sigaction callers_child_action;

/* The relay and the server take signals only through the descriptor that this returns. */
static int block_signals(void)
{
	sigset_t all;
	int signals;

	/* If SIGCHLD was inherited as ignored, children would vanish without a status. */
	sigaction(SIGCHLD, &(struct sigaction){ .sa_handler = SIG_DFL }, &callers_child_action);
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &callers_mask);
	signals = signalfd(-1, &all, SFD_CLOEXEC | SFD_NONBLOCK);
	if (signals < 0)
		fail("cannot wait for signals: %m");
	return signals;
}

/*
 * Closes our copies of inherited files, so that the other end of a pipe sees it when the
 * program closes its own. Only inherited files lack FD_CLOEXEC. stderr stays, for messages.
 */
static void close_callers_files(void)
{
	DIR *directory = opendir("/proc/self/fd");

	if (!directory)
		return;
	for (struct dirent *entry; (entry = readdir(directory));) {
		int fd = atoi(entry->d_name);

		if (isdigit(entry->d_name[0]) && fd != STDERR_FILENO && !fcntl(fd, F_GETFD))
			close(fd);
	}
	closedir(directory);
}

static pid_t start_program(char **argv)
{
	pid_t program = fork();
	int error;

	if (program < 0)
		fail("cannot start a process: %m");
	if (program)
		return program;

	prctl(PR_SET_PDEATHSIG, SIGKILL);
	sigaction(SIGCHLD, &callers_child_action, NULL);
	sigprocmask(SIG_SETMASK, &callers_mask, NULL);
	execvp(argv[0], argv);
	error = errno;
	complain("%s: %m", argv[0]);
	_exit(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN);
}

/* If the relay has died, its process ID may belong to someone else. */
static void signal_relay(const struct process_tree *tree, int signal)
{
	if (getppid() == tree->relay)
		kill(tree->relay, signal);
}

/*
 * Collects the children that have ended. When the program stops or continues, the relay is
 * made to do the same, for the shell's job control. Returns false if no descendant is left.
 */
static bool reap(struct process_tree *tree)
{
	pid_t child;
	int status;

	while ((child = waitpid(-1, &status, WNOHANG | WUNTRACED | WCONTINUED)) > 0) {
		if (child != tree->program)
			continue;
		signal_relay(tree, WIFSTOPPED(status) ? SIGSTOP : SIGCONT);
		if (WIFEXITED(status) || WIFSIGNALED(status)) {
			tree->program = 0;
			tree->status = status;
		}
	}
	return !child;
}

/*
 * Passes a signal from the relay on to the program. A closed link means that the
 * relay got SIGKILL, the one signal that ends it early, so the program gets that too.
 */
static void take_relayed_signal(struct process_tree *tree)
{
	int signal;

	if (recv(tree->link, &signal, sizeof(signal), 0) != sizeof(signal)) {
		signal = SIGKILL;
		close(tree->link);
		tree->link = -1;
	}
	kill(tree->program, signal);
}

/* The program's orphans, such as a daemon that it has started, are this process's children. */
static void signal_orphans(int signal)
{
	glob_t processes;
	char parent[32];

	if (glob("/proc/[0-9]*", GLOB_NOSORT, NULL, &processes))
		return;
	snprintf(parent, sizeof(parent), "\nPPid:\t%d\n", getpid());
	for (size_t i = 0; i < processes.gl_pathc; i++) {
		char *status = read_file(processes.gl_pathv[i], "status", NULL);

		if (status && strstr(status, parent))
			kill(atoi(basename(processes.gl_pathv[i])), signal);
		free(status);
	}
	globfree(&processes);
}

/* Returns false if no descendant is left. */
static bool serve_until_event(struct server *server, struct process_tree *tree, int signals)
{
	struct pollfd watched[CALLERS_FDS] = { { signals, POLLIN }, { tree->link, POLLIN } };
	struct signalfd_siginfo info;

	server_wait(server, watched);
	if (watched[1].revents)
		take_relayed_signal(tree);
	/* Once the relay has gone with the program, this is the process that a user can stop. */
	while (read(signals, &info, sizeof(info)) > 0)
		if (!tree->program && info.ssi_signo == SIGTERM)
			signal_orphans(SIGTERM);
	return reap(tree);
}

/* Lets the relay exit. stderr is given up first: the caller may be reading it to its end. */
static void release_relay(struct process_tree *tree, bool server_stays)
{
	struct exit_report report = {};
	int null = open("/dev/null", O_WRONLY | O_CLOEXEC);

	dup2(null, STDERR_FILENO);
	close(null);
	report.status = tree->status;
	report.server_stays = server_stays;
	send(tree->link, &report, sizeof(report), MSG_NOSIGNAL);
	close(tree->link);
	tree->link = -1;
}

[[gnu::noreturn]] static void run_server(struct server *server, struct process_tree *tree,
					 char **argv, int signals)
{
	bool has_descendants = true;

	/* The program's orphans become our children, so that we learn when the last has ended. */
	prctl(PR_SET_CHILD_SUBREAPER, 1);
	environment_prepare(server_adoption(server));
	tree->program = start_program(argv);
	close_callers_files();

	while (tree->program)
		has_descendants = serve_until_event(server, tree, signals);
	server_finish(server);
	if (tree->status)
		server_explain_failure(server);
	release_relay(tree, has_descendants);

	while (has_descendants) {
		has_descendants = serve_until_event(server, tree, signals);
		server_finish(server);
	}
	exit(EXIT_SUCCESS);
}

/*
 * A terminal sends its signals to the program too, so relaying them would double them. The
 * exception is a hang-up, which only the session's leader gets. An inherited alarm is relayed.
 */
static bool should_relay(const struct signalfd_siginfo *info, pid_t server)
{
	if ((pid_t)info->ssi_pid == server || info->ssi_signo == SIGCHLD)
		return false;
	if (info->ssi_code != SI_KERNEL || info->ssi_signo == SIGALRM)
		return true;
	return (info->ssi_signo == SIGHUP || info->ssi_signo == SIGCONT) && getsid(0) == getpid();
}

/* Returns the program's status as from waitpid(), or the server's if that ended without one. */
static int run_relay(pid_t server, int link, int signals)
{
	struct pollfd watched[] = { { link, POLLIN }, { signals, POLLIN } };
	struct signalfd_siginfo info;
	struct exit_report report;
	ssize_t length;

	close_callers_files();
	while (!watched[0].revents) {
		poll(watched, ARRAY_SIZE(watched), -1);
		while (read(signals, &info, sizeof(info)) > 0)
			if (should_relay(&info, server))
				send(link, &info.ssi_signo, sizeof(int), MSG_NOSIGNAL);
	}

	/* If the server closed the link with a signal unread, the first recv() fails. */
	do
		length = recv(link, &report, sizeof(report), 0);
	while (length < 0 && errno == ECONNRESET);

	if (length != sizeof(report))
		waitpid(server, &report.status, 0);
	else if (!report.server_stays)
		waitpid(server, NULL, 0);
	return report.status;
}

void processes_run(char **argv, const struct adopt_setup *setup, int program_rom, bool on_page)
{
	struct process_tree tree = { .relay = getpid() };
	int link[2], signals;
	pid_t server;

	signals = block_signals();
	if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, link))
		fail("cannot make a local socket: %m");
	server = fork();
	if (server < 0)
		fail("cannot start a process: %m");

	if (!server) {
		struct output output = output_open(program_rom, on_page);

		close(link[0]);
		tree.link = link[1];
		run_server(server_create(setup, &output), &tree, argv, signals);
	}
	close(link[1]);
	session_end_as_child_did(run_relay(server, link[0], signals));
}
