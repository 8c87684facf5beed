// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the tool as scripts use it: under nohup and job control, in pipes, and ended by
 * signals, after which it must leave no process or mode behind. tool.h explains the set-up.
 */
#include <fcntl.h>
#include <pty.h>
#include <signal.h>
#include <sys/wait.h>

#include "tool.h"

#define LONG_LINE "0123456789abcdefXYZ"
/* What nohup does. The guest's BusyBox does not have it. */
#define NOHUP "sh -c 'trap \"\" HUP; exec \"$@\"' sh "

static const char *const long_running[] = {
	"textlcd pages 'echo hi'",
	"textlcd pages --light 9 'echo hi'",
	"textlcd notify -s 99 hi",
	"textlcd menu hi",
	"textlcd key --follow",
	"textlcd run sh -c 'echo hi; exec sleep 99' </dev/null",
	"textlcd print --follow --file /tmp/fifo",
	"textlcd show --watch",
};

/* A pipe that stays open for as long as the test runs. */
static int open_fifo(void)
{
	QUIETLY("rm -f /tmp/fifo; mkfifo /tmp/fifo");
	return MUST(open("/tmp/fifo", O_RDWR | O_CLOEXEC));
}

/* textlcd-keeper and textlcd-tidy are the processes that clean up after the tool. */
static void check_nothing_is_left(void)
{
	sleep_ms(200);
	CHECK_TEXT(SHELL(1, "pidof sleep textlcd textlcd-keeper textlcd-tidy"), "");
}

static void test_nohup(const void *unused)
{
	RIG(WITH_KEYPAD);
	open_fifo();
	for (size_t i = 0; i < ARRAY_SIZE(long_running); i++) {
		pid_t pid = start_shown(text_of(NOHUP "%s", long_running[i]));

		MUST(kill(pid, SIGHUP));
		sleep_ms(300);
		if (!is_running(pid))
			FAIL("%s has ended", long_running[i]);
		/* Only a death by the signal ends a shell's loop, and is clean to systemd. */
		MUST(kill(pid, SIGTERM));
		CHECK_EQ(status_of(pid), -SIGTERM);
		check_nothing_is_left();
	}
}

static void test_unbind(const void *unused)
{
	struct rig *rig = RIG(WITH_KEYPAD);

	open_fifo();
	for (size_t i = 0; i < ARRAY_SIZE(long_running); i++) {
		pid_t pid = start_shown(long_running[i]);

		rig_driver_do(rig, "unbind");
		sleep_ms(500);
		if (is_running(pid))
			FAIL("%s hangs", long_running[i]);
		CHECK_EQ(status_of(pid), 1);
		CHECK_HAS(read_file("/tmp/errors"), "run: textlcd doctor");
		check_nothing_is_left();
		rig_driver_do(rig, "bind");
	}
}

/* Every command exits with 1 and the same words if the display is unplugged, or does not exist. */
static void test_same_status(const void *unused)
{
	static const char *const commands[] = {
		"textlcd print hi", "echo a | textlcd print --follow", "textlcd clear",
		"textlcd reset", "textlcd bar 5", "textlcd big 5", "textlcd glyph 1 -c 1 0x1f",
		"textlcd notify hi", "textlcd menu a", "textlcd pages date", "textlcd run echo b",
	};
	struct rig *rig = RIG(.bus = PCF8574, WITH_KEYPAD);
	pid_t pages = start_shown("textlcd pages --refresh 0.2 'cat /proc/uptime'");

	/* A loose cable must not end a status screen that has been working. */
	sim_do(rig, "plug 0");
	sleep_ms(2000);
	stop(pages);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		CHECK_HAS(SHELL(1, "%s", commands[i]), "the display does not answer");
		CHECK_HAS(SHELL(1, "export TEXTLCD_DEVICE=/dev/lcd9; %s", commands[i]),
			  "/dev/lcd9: No such file");
	}
	log_take();
}

static void test_pipes(const void *unused)
{
	static const char *const printing[] = { "show", "set", "doctor", "--help", "help bar" };
	struct rig *rig = RIG();

	lcd_show(rig, "mine");
	for (size_t i = 0; i < ARRAY_SIZE(printing); i++) {
		CHECK_HAS(SHELL(1, "textlcd %s >/dev/full", printing[i]), "cannot write");
		CHECK_HAS(SHELL(1, "textlcd %s >&-", printing[i]), "cannot write");
	}
	CHECK_HAS(SHELL(0, "textlcd show --watch | head -n 2"), "mine");
	/* With these closed, the display must not become the standard error. */
	SHELL(127, "textlcd run nothing <&- >&- 2>&-");
	SHELL(0, "textlcd pages 'echo mine; echo oops >&2' <&- >&- 2>&- & sleep 1; kill $!; wait");
	CHECK_GLASS(rig, "mine");
	/* As under cron. */
	QUIETLY("env -i setsid $(which textlcd) print 23°C");
	CHECK_GLASS(rig, "23<df>C");
}

/* A page shows what its command printed, and says how it failed only if it printed nothing. */
static void test_pages_shows_output(const void *unused)
{
	static const struct trial rows[] = {
		{ "echo inactive; exit 3", "inactive" },
		{ "echo half; kill -9 $$", "half" },
		{ "echo slow; sleep 9", "slow" },
		{ "echo; exit 3", "Failed (3):|echo; exit 3" },
		{ "kill -9 $$", "Killed (9):|kill -9 $$" },
		{ "true", "" },
	};
	struct rig *rig = RIG();

	for (size_t i = 0; i < ARRAY_SIZE(rows); i++) {
		pid_t pid = start_shown(text_of("textlcd pages --timeout 0.2 '%s'", rows[i].given));

		CHECK_GLASS(rig, rows[i].expected);
		stop(pid);
	}
}

static void test_pages_leaves_nothing(const void *signal)
{
	struct rig *rig = RIG();
	pid_t pid;

	pid = start_shown("textlcd pages -s 0 'sleep 100 & setsid sleep 100 & echo " LONG_LINE "'");
	sleep_ms(2000);
	/* What the command left running has been killed, and its line has begun to slide. */
	SHELL(1, "pidof sleep");
	CHECK(!strstr(lcd_read(rig), "0123"));
	MUST(kill(-pid, (long)signal));
	CHECK_EQ(status_of(pid), -(long)signal);
	/* The line stays, but no longer slides. */
	for (int i = 0; i < 10; i++) {
		sleep_ms(400);
		CHECK_GLASS(rig, "0123456789abcdef");
	}

	/* Even a command that ignores signals, or has left its session, is ended. */
	pid = start_shown("textlcd pages 'trap \"\" TERM HUP; setsid sleep 100 & sleep 100'");
	SHELL(0, "pidof sleep");
	MUST(kill(-pid, (long)signal));
	CHECK_EQ(status_of(pid), -(long)signal);
	check_nothing_is_left();
}

static void test_run_leaves_nothing(const void *signal)
{
	struct rig *rig = RIG(.rows = 1);
	struct glass glass;
	pid_t pid;

	/* On one row, a last newline must not scroll the text away. */
	QUIETLY("textlcd run echo hello");
	CHECK_GLASS(rig, "hello");
	QUIETLY("textlcd run printf '\\033[1mone\\ntwo\\n\\033[0m'");
	CHECK_GLASS(rig, "two");

	/* The cursor shows while the command runs, and goes however the tool ends. */
	pid = start_shown(NOHUP "textlcd run sh -c 'printf hi; sleep 99' </dev/null");
	sim_look(rig, &glass);
	CHECK(glass.underline);
	MUST(kill(-pid, (long)signal));
	CHECK_EQ(status_of(pid), -(long)signal);
	check_nothing_is_left();
	sim_look(rig, &glass);
	CHECK(!glass.underline);
	CHECK_GLASS(rig, "hi");
}

static bool echoes(int keyboard)
{
	struct termios modes;

	MUST(tcgetattr(keyboard, &modes));
	return modes.c_lflag & ECHO;
}

/* Starts bash in a new terminal, to run @script or, if that is NULL, to take typed commands. */
static pid_t open_shell(int *keyboard, const char *script)
{
	pid_t shell = MUST(forkpty(keyboard, NULL, NULL, NULL));

	if (!shell) {
		if (script)
			MUST(execlp("bash", "bash", "-c", script, NULL));
		else
			MUST(execlp("bash", "bash", "--norc", "--noediting", "-i", NULL));
	}
	sleep_ms(700);
	return shell;
}

static void test_job_control(const void *unused)
{
	struct rig *rig = RIG(WITH_KEYPAD);
	int keyboard;
	pid_t shell = open_shell(&keyboard, NULL);

	/* A menu turns the terminal's echo off only while it is in the foreground. */
	type_keys(keyboard, "textlcd menu a b c >/tmp/out\r");
	type_keys(keyboard, CTRL_Z);
	CHECK(echoes(keyboard));
	press_button(rig, SELECT);
	type_keys(keyboard, "bg\r");
	type_keys(keyboard, "jobs >/tmp/jobs\r");
	CHECK_HAS(read_file("/tmp/jobs"), "Running");
	CHECK(echoes(keyboard));
	type_keys(keyboard, "fg\r");
	CHECK(!echoes(keyboard));
	type_keys(keyboard, ARROW_DOWN);
	CHECK_GLASS(rig, " a|>b");
	type_keys(keyboard, "\r");
	CHECK_TEXT(read_file("/tmp/out"), "b\n");
	CHECK(echoes(keyboard));

	/* What is typed for the shell must not stop a job in the background. */
	type_keys(keyboard, "textlcd run sleep 99 & textlcd pages date &\r");
	type_keys(keyboard, "sleep 0.7\r");
	type_keys(keyboard, "jobs >/tmp/jobs; kill $(jobs -p)\r");
	CHECK_EQ(count_of(read_file("/tmp/jobs"), "Running"), 2);

	/* Ctrl-C ends the shell's loop, and not only the command in it. */
	type_keys(keyboard, "while :; do textlcd notify hi; done\r");
	type_keys(keyboard, CTRL_C);
	type_keys(keyboard, "exit 5\r");
	CHECK_EQ(status_of(shell), 5);
	check_nothing_is_left();
}

/* A job that a script starts with & must not take the keys that the script reads. */
static void test_script_keeps_its_terminal(const void *unused)
{
	int keyboard;
	pid_t shell;

	RIG();
	shell = open_shell(&keyboard, "textlcd pages date & sleep 2; read -r a; kill $!; exit $a");
	CHECK(echoes(keyboard));
	type_keys(keyboard, "7\r");
	sleep_ms(2000);
	CHECK(!is_running(shell));
	CHECK_EQ(status_of(shell), 7);
}

static void test_follow(const void *unused)
{
	struct rig *rig = RIG(.columns = 8, .rows = 4, .node = UTF8);
	int fifo = open_fifo();
	pid_t pid;

	lcd_show(rig, "title");
	pid = start_shown("textlcd print --follow --row 2 --file /tmp/fifo");
	type_keys(fifo, "one\r");
	CHECK_GLASS(rig, "title|one");
	type_keys(fifo, "\n\033[31mtwo\033[m\nth");
	CHECK_GLASS(rig, "title|one|two");
	/* In Windows-1252, \260 is the degree sign and \201 is no character. */
	type_keys(fifo, "ree\n3\260C \201\n");
	CHECK_GLASS(rig, "title|two|three|3<df>C ?");
	type_keys(fifo, "last");
	close(fifo);
	CHECK_EQ(status_of(pid), 0);
	CHECK_GLASS(rig, "title|three|3<df>C ?|last");

	/* A line of over 1 MiB, which plain print refuses, does not end it. */
	QUIETLY("{ head -c 1100000 /dev/zero; seq 0 999; } | textlcd print --follow -e ascii");
	CHECK_GLASS(rig, "996|997|998|999");
	/* The lines "a" and "°" in UTF-16. */
	QUIETLY("printf '\\377\\376a\\0\\n\\0\\260\\0\\n\\0' | textlcd print --follow --clear");
	CHECK_GLASS(rig, "a|<df>");
	QUIETLY("printf 'old\\none two three\\n' | textlcd print --follow --wrap");
	CHECK_GLASS(rig, "one two|three");
}

static void test_follow_loses_nothing(const void *unused)
{
	struct rig *rig = RIG(.node = UTF8);

	/* This encoding's converter holds each letter back, in case an accent follows. */
	QUIETLY("printf 'xin chao' | textlcd print --follow -e WINDOWS-1258");
	CHECK_GLASS(rig, "xin chao");
	QUIETLY("printf 'cut \\303' | textlcd print --follow -e UTF-8");
	CHECK_GLASS(rig, "cut ?");
	/* 3d d8 is half of an emoji. */
	QUIETLY("printf '\\377\\376a\\0\\075\\330\\n\\0b\\0\\n\\0' | textlcd print --follow");
	CHECK_GLASS(rig, "a?|b");
}

REGISTER_TESTS()
{
	quick_test_add(test_nohup, NULL, "script-nohup-and-sigterm");
	slow_test_add(test_unbind, NULL, "script-unbind-ends-every-command");
	slow_test_add(test_same_status, NULL, "script-same-status-for-the-same-trouble");
	slow_test_add(test_pipes, NULL, "script-full-and-closed-pipes");
	slow_test_add(test_pages_shows_output, NULL, "script-pages-prefers-output-to-failure");
	slow_test_add(test_pages_leaves_nothing, (void *)SIGTERM, "script-pages-ended");
	quick_test_add(test_pages_leaves_nothing, (void *)SIGKILL, "script-pages-killed");
	slow_test_add(test_run_leaves_nothing, (void *)SIGTERM, "script-run-ended");
	quick_test_add(test_run_leaves_nothing, (void *)SIGKILL, "script-run-killed");
	quick_test_add(test_job_control, NULL, "script-job-control");
	slow_test_add(test_script_keeps_its_terminal, NULL, "script-keeps-its-terminal");
	quick_test_add(test_follow, NULL, "script-print-follows");
	quick_test_add(test_follow_loses_nothing, NULL, "script-print-follow-loses-nothing");
}
