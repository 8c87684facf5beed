// SPDX-License-Identifier: GPL-2.0
/*
 * Tests textlcd run, which makes the display a command's terminal, with Debian's own watch and
 * bash among the commands. tool.h explains the set-up.
 */
#include <pty.h>
#include <signal.h>

#include "tool.h"

/* A terminal wraps and scrolls, whatever the display's @overflow setting is. */
static void test_terminal(const void *overflow)
{
	struct rig *rig = RIG(.columns = 20, .rows = 4);

	attribute_set(rig, "overflow", overflow);
	/* Five lines on four rows, so the first scrolls away. */
	QUIETLY("textlcd run sh -c '%s'",
		"echo gone; echo top; stty size; tput longname | cut -c1-13; echo $TERM");
	CHECK_GLASS(rig, "top|4 20|character LCD|textlcd");
	/* Backspace, tab and bell act as on any terminal. */
	QUIETLY("textlcd run printf 'ab\\bc\\td\\a 23°C, and wraps'");
	CHECK_GLASS(rig, "ac      d 23<df>C, and|wraps");
	CHECK_TEXT(attribute(rig, "encoding"), "raw");
	QUIETLY("printf 'piped' | textlcd run sh -c 'stty -echo; x=$(cat); clear; echo \"($x)\"'");
	CHECK_GLASS(rig, "(piped)");
}

static void test_status(const void *unused)
{
	struct rig *rig = RIG();
	pid_t pid;

	lcd_show(rig, "kept");
	SHELL(42, "textlcd run sh -c 'exit 42'");
	SHELL(128 + SIGSEGV, "textlcd run sh -c 'kill -SEGV $$'");
	CHECK_HAS(SHELL(127, "textlcd run nothing --help"), "nothing: No such file");
	CHECK_HAS(SHELL(2, "textlcd run"), "needs a command");
	CHECK_GLASS(rig, "kept");

	/* The command gets the tool's SIGTERM, and its last words are still shown. */
	pid = start("exec textlcd run sh -c 'trap \"echo bye; exit 7\" 15; sleep 9 & wait'");
	sleep_ms(1000);
	MUST(kill(pid, SIGTERM));
	CHECK_EQ(status_of(pid), 7);
	CHECK_GLASS(rig, "bye");
}

static void test_watch(const void *unused)
{
	struct rig *rig = RIG(.columns = 20, .rows = 4);
	pid_t pid;

	QUIETLY("printf 'load 0.42\\n\\nup     21\\n' >/tmp/status");
	pid = start("exec textlcd run /procps/watch -t -n 1 cat /tmp/status </dev/null");
	sleep_ms(2500);
	CHECK_GLASS(rig, "load 0.42||up     21");
	QUIETLY("printf 'load 1.00\\nnew\\nup     22\\n' >/tmp/status");
	sleep_ms(2000);
	CHECK_GLASS(rig, "load 1.00|new|up     22");
	stop(pid);
}

/* Keys reach the shell, and the user's own terminal gets its modes back at the end. */
static void test_shell(const void *unused)
{
	struct rig *rig = RIG(.columns = 20, .rows = 4);
	struct termios before, after;
	struct glass glass;
	int keyboard;
	pid_t pid = MUST(forkpty(&keyboard, NULL, NULL, NULL));

	if (!pid) {
		/* Let the parent read the terminal's modes before the tool changes them. */
		sleep_ms(100);
		MUST(execlp("textlcd", "textlcd", "run", "env", "PS1=$ ", "bash", "--norc", NULL));
	}
	MUST(tcgetattr(keyboard, &before));
	sleep_ms(1000);
	type_keys(keyboard, "sleep 99\r");
	type_keys(keyboard, CTRL_C);
	type_keys(keyboard, "echo hxllo" ARROW_LEFT ARROW_LEFT ARROW_LEFT BACKSPACE "e\r");
	CHECK_GLASS(rig, "^C|$ echo hello|hello|$");
	sim_look(rig, &glass);
	CHECK(glass.underline && glass.cursor_row == 3 && glass.cursor_column == 2);

	type_keys(keyboard, "exit 3\r");
	CHECK_EQ(status_of(pid), 3);
	MUST(tcgetattr(keyboard, &after));
	CHECK_EQ(after.c_lflag, before.c_lflag);
}

REGISTER_TESTS()
{
	tool_test_add(test_terminal, "clip", "run-is-a-terminal");
	tool_test_add(test_terminal, "marquee", "run-is-a-terminal-under-marquee");
	tool_test_add(test_status, NULL, "run-passes-signals-and-status");
	tool_test_add(test_watch, NULL, "run-watch");
	tool_test_add(test_shell, NULL, "run-a-shell");
}
