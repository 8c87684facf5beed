// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd run in unusual surroundings: with a command that closes its terminal, with a
 * standard input that another process reads too, and with SIGCHLD ignored. CHECK_GLASS()
 * compares what the simulated 16x2 display shows.
 */
#include <fcntl.h>
#include <signal.h>

#include "tool.h"

/* The text must show while the command still runs, and not only when it has ended. */
static void test_reads_a_reopened_terminal(const void *unused)
{
	struct rig *rig = RIG();
	pid_t pid = start("exec textlcd run sh -c 'exec </dev/null >/dev/null 2>&1;"
			  "sleep 1; echo back >/dev/tty; sleep 99' </dev/null");

	sleep_ms(2500);
	CHECK_GLASS(rig, "back");
	stop(pid);
}

/*
 * Makes the tool see a key on @input and then find none to read. It wakes to both a key and
 * output on @terminal, and waits 10 ms for more output. Meanwhile the key is taken away.
 */
static void snatch_key(pid_t tool, const int input[2], int terminal)
{
	char key;

	MUST(kill(tool, SIGSTOP));
	sleep_ms(50);
	MUST(write(terminal, "\r", 1));
	MUST(write(input[1], "x", 1));
	sleep_ms(50);
	MUST(kill(tool, SIGCONT));
	sleep_ms(5);
	CHECK_EQ(read(input[0], &key, 1), 1);
	sleep_ms(200);
}

static void become_tool_reading(void *input)
{
	MUST(dup2(*(int *)input, STDIN_FILENO));
	MUST(execlp("textlcd", "textlcd", "run", "sh", "-c",
		    "stty -echo; ln -sf $(tty) /tmp/terminal; read line; echo \"($line)\"", NULL));
}

static void test_eagain_does_not_end_the_input(const void *unused)
{
	struct rig *rig = RIG();
	int input[2], terminal;
	pid_t tool;

	MUST(pipe2(input, O_NONBLOCK | O_CLOEXEC));
	tool = spawn(become_tool_reading, &input[0]);
	sleep_ms(1000);
	terminal = open("/tmp/terminal", O_WRONLY | O_NOCTTY);
	CHECK(terminal >= 0);

	snatch_key(tool, input, terminal);
	MUST(write(input[1], "later\n", strlen("later\n")));
	join(tool);
	CHECK_GLASS(rig, "(later)");
}

static void become_tool_ignoring_sigchld(void *unused)
{
	signal(SIGCHLD, SIG_IGN);
	MUST(execlp("textlcd", "textlcd", "run", "sh", "-c", "exit 42", NULL));
}

/* While SIGCHLD is ignored, the kernel throws a child's status away. */
static void test_keeps_status_with_sigchld_ignored(const void *unused)
{
	RIG();
	CHECK_EQ(status_of(spawn(become_tool_ignoring_sigchld, NULL)), 42);
}

/* Status 2 is for bad usage. A missing display would give 1. */
static void test_usage_comes_before_the_display(const void *unused)
{
	CHECK_HAS(SHELL(2, "textlcd -d /dev/missing run"), "run needs a command");
	CHECK_HAS(SHELL(2, "textlcd -d /dev/missing pages"), "pages needs commands");
	CHECK_HAS(SHELL(2, "textlcd -d /dev/missing bar"), "bar takes one value");
	CHECK_HAS(SHELL(2, "textlcd -d /dev/missing glyph"), "glyph needs a slot");
}

REGISTER_TESTS()
{
	quick_test_add(test_reads_a_reopened_terminal, NULL, "run-odd-reopened-terminal");
	quick_test_add(test_eagain_does_not_end_the_input, NULL, "run-odd-eagain-on-input");
	quick_test_add(test_keeps_status_with_sigchld_ignored, NULL, "run-odd-sigchld-ignored");
	quick_test_add(test_usage_comes_before_the_display, NULL, "run-odd-usage-with-no-display");
}
