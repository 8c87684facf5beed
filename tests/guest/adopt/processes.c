// SPDX-License-Identifier: GPL-2.0
/*
 * Tests that textlcd adopt leaves a program's signals, exit status and files as they would be
 * without it, and that it says why when it cannot run a program. adopt.h explains the set-up.
 */
#include <fcntl.h>
#include <pty.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/wait.h>

#include "adopt.h"

static void test_status_and_files(const void *unused)
{
	RIG();
	CHECK_TEXT(SHELL(7, "echo in | textlcd adopt sh -c 'cat; echo $1 >&2; exit 7' sh --rom"),
		   "in\n--rom\n");
	/* The reader sees the end of the pipe while the program still runs. */
	CHECK_TEXT(SHELL(0, "textlcd adopt sh -c 'exec >&-; sleep 1; echo 2 >&2' | (cat; echo 1)"),
		   "1\n2\n");
	/* It has the same open files, and the same blocked and ignored signals, as without. */
	CHECK_TEXT(SHELL(0, "textlcd adopt ls /proc/self/fd <&-"),
		   SHELL(0, "ls /proc/self/fd <&-"));
	CHECK_TEXT(SHELL(0, "trap '' HUP CHLD; textlcd adopt grep ^Sig[BI] /proc/self/status"),
		   SHELL(0, "trap '' HUP CHLD; grep ^Sig[BI] /proc/self/status"));
}

static atomic_int interrupts, terminations;

static void count_signal(int signal)
{
	interrupts += signal == SIGINT;
	terminations += signal == SIGTERM;
}

/* Writes its process ID to /tmp/output, waits for a signal, and shows how many came. */
PROGRAM(until_told)
{
	struct lcd lcd = lcd_start();

	signal(SIGINT, count_signal);
	signal(SIGTERM, count_signal);
	MUST(write_file("/tmp/output", text_of("%d", getpid())));
	lcd_text(&lcd, LCD_ROW1, "Running");
	while (!interrupts && !terminations)
		usleep(100000);
	/* Time for a second copy of the signal to arrive. */
	for (int i = 0; i < 5; i++)
		usleep(100000);
	lcd_text(&lcd, LCD_ROW2, text_of("INT %d TERM %d", interrupts, terminations));
	exit(3);
}

static void become_adopt(void *unused)
{
	/* A job can be stopped only while its parent is in another group of the same session. */
	setpgid(0, 0);
	MUST(execlp("env", "env", "PROGRAM=until_told", "textlcd", "adopt", "tests", NULL));
}

/* Returns the process that the caller started, and in @program the one that it runs. */
static pid_t start_adopt(const struct rig *rig, pid_t *program)
{
	pid_t pid;

	/* SHELL() also leaves /tmp/output empty, for the program to write to. */
	SHELL(0, "printf '\\f' >/dev/lcd");
	MUST(fsync(rig->fd));
	pid = spawn(become_adopt, NULL);
	await_glass(rig, "Running");
	*program = atoi(read_file("/tmp/output"));
	return pid;
}

static int wait_for(pid_t pid, int options)
{
	int status;

	CHECK_EQ(waitpid(pid, &status, options), pid);
	return status;
}

/* A signal to the tool stops, continues or ends the program, and the caller sees which. */
static void test_signals(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);
	pid_t program, pid = start_adopt(rig, &program);

	MUST(kill(pid, SIGTSTP));
	CHECK(WIFSTOPPED(wait_for(pid, WUNTRACED)));
	CHECK_HAS(read_file(text_of("/proc/%d/status", program)), "(stopped)");
	MUST(kill(pid, SIGCONT));
	MUST(kill(pid, SIGTERM));
	CHECK_EQ(wait_for(pid, 0), W_EXITCODE(3, 0));
	CHECK_GLASS(rig, "Running|INT 0 TERM 1");

	pid = start_adopt(rig, &program);
	MUST(kill(pid, SIGUSR1));
	CHECK_EQ(wait_for(pid, 0), W_EXITCODE(0, SIGUSR1));
	CHECK_GLASS(rig, "Running");

	pid = start_adopt(rig, &program);
	MUST(kill(pid, SIGKILL));
	wait_for(pid, 0);
	sleep_ms(1000);
	CHECK_ERRNO(kill(program, 0), ESRCH);
}

/* A terminal signals both the tool and the program, so the tool must not pass that on too. */
static void test_ctrl_c(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);
	int keyboard;
	pid_t pid;

	/* This leaves /tmp/output empty, for the program to write to. */
	SHELL(0, ":");
	pid = MUST(forkpty(&keyboard, NULL, NULL, NULL));
	if (!pid)
		become_adopt(NULL);
	await_glass(rig, "Running");
	MUST(write(keyboard, "\3", 1));
	CHECK_EQ(wait_for(pid, 0), W_EXITCODE(3, 0));
	CHECK_GLASS(rig, "Running|INT 1 TERM 0");
}

/* It opens the bus only after the command has ended, and with every inherited file closed. */
PROGRAM(in_the_background)
{
	struct lcd lcd;

	MUST(daemon(false, false));
	closefrom(3);
	sleep_ms(1000);
	lcd = lcd_start();
	lcd_text(&lcd, LCD_ROW1, "Daemon");
	sleep_ms(1000);
}

static void test_daemon(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	SHELL(0, "PROGRAM=in_the_background textlcd adopt tests 2>&1 | cat");
	CHECK_GLASS(rig, "");
	await_glass(rig, "Daemon");
	/* The tool's socket stays for as long as the daemon runs, and no longer. */
	CHECK_HAS(read_file("/proc/net/unix"), "@textlcd-adopt/");
	sleep_ms(2000);
	CHECK(!strstr(read_file("/proc/net/unix"), "@textlcd-adopt"));
}

PROGRAM(daemon_until_told)
{
	MUST(daemon(false, false));
	MUST(execlp("env", "env", "PROGRAM=until_told", "tests", NULL));
}

/* The command has ended, so the signal goes to the process that it has left to serve the daemon. */
static void test_stopping_a_daemon(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);
	char *status;

	SHELL(0, "PROGRAM=daemon_until_told textlcd adopt tests");
	await_glass(rig, "Running");
	status = read_file(text_of("/proc/%s/status", read_file("/tmp/output")));
	MUST(kill(atoi(strstr(status, "PPid:") + strlen("PPid:")), SIGTERM));
	await_glass(rig, "Running|INT 0 TERM 1");
}

PROGRAM(one_letter)
{
	struct lcd lcd = lcd_open(&common_backpack);

	lcd_data(&lcd, *getenv("LETTER"));
}

/* Each child goes on where the last one stopped, even with its environment cleared. */
static void test_children_share(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	MUST(setenv("PROGRAM", "one_letter", true));
	SHELL(0, "textlcd adopt bash -c '%s; %s; %s; %s'", "LETTER=a tests", "(LETTER=b tests)",
	      "env -i PROGRAM=one_letter LETTER=c /usr/bin/tests", "LD_PRELOAD= LETTER=d tests");
	CHECK_GLASS(rig, "abcd");
}

#define AS_ONE_LETTER	"PROGRAM=one_letter"

/* Its child writes $LETTER, and is started by the call that $CALL numbers. */
PROGRAM(clears_its_environment)
{
	static const char tests[] = "/usr/bin/tests";
	int call = env_number("CALL", 0);
	char *letter = text_of("LETTER=%c", 'a' + call);

	clearenv();
	putenv(AS_ONE_LETTER);
	putenv(letter);
	if (call == 0)
		CHECK_EQ(system(tests), 0);
	else if (call == 1)
		CHECK_EQ(pclose(popen(tests, "r")), 0);
	else if (call == 2)
		MUST(execl(tests, tests, NULL));
	else if (call == 3)
		MUST(execlp("env", "env", "A=B", tests, NULL));
	else
		MUST(execle(tests, tests, NULL, (char *[]){ AS_ONE_LETTER, letter, NULL }));
}

static void test_cleared_environment(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	for (int call = 0; call < 5; call++) {
		env_set_number("CALL", call);
		ADOPT("", clears_its_environment);
	}
	CHECK_GLASS(rig, "abcde");
}

/* A child that is left behind keeps the page only if it has been drawing on it. */
static void test_page_and_child(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	lcd_show(rig, "before");
	SHELL(0, "LETTER=p PROGRAM=one_letter textlcd adopt --page sh -c 'tests; sleep 2 &'");
	CHECK_GLASS(rig, "before");
	SHELL(0, "PROGRAM=in_the_background textlcd adopt --page tests");
	await_glass(rig, "Daemon");
	await_glass(rig, "before");
}

/* The group video may use the display, but not the real bus behind it. */
static void as_a_user(void *unused)
{
	become_user(true);
	CHECK_TEXT(SHELL(0, "PROGRAM=one_letter LETTER=u textlcd adopt tests"), "");
	CHECK_HAS(SHELL(1, "textlcd adopt i2cget -y 0 0x62 2"),
		  "cannot reach 0x62: /dev/i2c-0: Permission denied");
	CHECK_HAS(SHELL(126, "textlcd adopt /tmp/privileged"), "set-user-ID");
}

static void test_without_root(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	/* Any program will do for one that is set-user-ID. */
	SHELL(0, "cp /usr/bin/dtc /tmp/privileged; chmod 4755 /tmp/privileged");
	SHELL(0, "chmod 666 /tmp/output; chmod 755 / /tmp");
	SHELL(0, "chgrp %d /dev/lcd; chmod 660 /dev/lcd", VIDEO_GROUP);
	join(spawn(as_a_user, NULL));
	CHECK_GLASS(rig, "u");
}

static void test_refusals(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	lcd_show(rig, "kept");
	/* tests/suites/adopt builds the programs "static" and "with-go-note". */
	CHECK_TEXT(SHELL(126, "textlcd adopt static"),
		   "textlcd: cannot adopt static: it is statically linked, so no library can be preloaded into it\n");
	SHELL(0, "echo '#! /usr/bin/static -x' >/tmp/script; chmod +x /tmp/script");
	CHECK_HAS(SHELL(126, "textlcd adopt /tmp/script"), "/usr/bin/static: it is statically");
	CHECK_HAS(SHELL(126, "textlcd adopt with-go-note"), "written in Go");
	/* Byte 18 of an ELF file names its processor, and 3 is x86. */
	SHELL(0, "cp /bin/dtc /tmp/x86; printf '\\3' | dd of=/tmp/x86 bs=1 seek=18 conv=notrunc");
	CHECK_HAS(SHELL(126, "textlcd adopt /tmp/x86"), "another processor");
	CHECK_HAS(SHELL(126, "textlcd adopt sudo python3"), "sudo textlcd adopt");
	CHECK_HAS(SHELL(126, "textlcd adopt /tmp"), "/tmp: Permission denied");
	CHECK_HAS(SHELL(127, "textlcd adopt nonesuch"), "nonesuch: No such file");

	CHECK_HAS(SHELL(2, "textlcd adopt"), "needs a command");
	CHECK_HAS(SHELL(2, "textlcd adopt --rom utf-16 true"), "latin-1, a00");
	CHECK_HAS(SHELL(2, "textlcd adopt --board x true"), "pcf8574, lcm1602");
	CHECK_HAS(SHELL(2, "textlcd adopt --address 0x80 true"), "0x03 to 0x77");
	CHECK_HAS(SHELL(2, "textlcd adopt --bus -1 true"), "--bus takes");
	CHECK_HAS(SHELL(1, "textlcd adopt -d /dev/lcd7 true"), "textlcd doctor");
	CHECK_HAS(SHELL(1, "textlcd adopt i2cset -y 0 0x3f 8"), "try --address 0x3f");
	/* A copy of the tool, with no library to preload anywhere near it. */
	SHELL(0, "mkdir -p /tmp/a/b; cp /usr/bin/textlcd /tmp/a/b");
	CHECK_HAS(SHELL(1, "/tmp/a/b/textlcd adopt true"), "libtextlcd-adopt.so: No such file");
	CHECK_GLASS(rig, "kept");
}

/* LD_PRELOAD splits at blanks, so it cannot hold this library's path as it is. */
static void test_space_in_path(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	SHELL(0, "mkdir '/tmp/a b'; cp /usr/bin/textlcd /usr/lib/textlcd/* '/tmp/a b'");
	SHELL(0, "PROGRAM=one_letter LETTER=s '/tmp/a b/textlcd' adopt sh -c 'tests; tests'");
	CHECK_GLASS(rig, "ss");
}

REGISTER_TESTS()
{
	slow_test_add(test_status_and_files, NULL, "status-and-files");
	quick_test_add(test_signals, NULL, "signals");
	slow_test_add(test_ctrl_c, NULL, "ctrl-c-comes-once");
	slow_test_add(test_daemon, NULL, "daemon");
	slow_test_add(test_stopping_a_daemon, NULL, "stopping-a-daemon");
	slow_test_add(test_page_and_child, NULL, "page/child-left-behind");
	slow_test_add(test_cleared_environment, NULL, "cleared-environment");
	slow_test_add(test_children_share, NULL, "children-share-the-controller");
	slow_test_add(test_without_root, NULL, "without-root");
	slow_test_add(test_refusals, NULL, "refusals");
	slow_test_add(test_space_in_path, NULL, "space-in-the-path");
}
