// SPDX-License-Identifier: GPL-2.0
/* Helpers for the tests of the textlcd tool. tool.h describes each. */
#include <pty.h>
#include <signal.h>
#include <sys/wait.h>

#include "tool.h"

/* A tap of a finger: longer than the plate's 40 ms between polls, and too short to repeat. */
#define TAP_MS		60
/* What a user would call a slow response to a button, and a slow start. */
#define RESPONSE_MS	200
#define START_MS	400

const struct rig_spec keypad_display = { WITH_KEYPAD };
const struct rig_spec plate_display = { .bus = PLATE };

enum suite { QUICK, SLOW };

/* A test, and the version of libgpiod whose build of the tool it runs. */
struct versioned {
	void (*run)(const void *row);
	const void *row;
	int version;
};

static void run_versioned(const void *argument)
{
	const struct versioned *test = argument;

	setenv("PATH", text_of("/gpiod%d/usr/bin:/usr/bin", test->version), true);
	/* The doctor would find fault with what an earlier test has left there. */
	unlink("/boot/firmware/config.txt");
	unlink("/boot/config.txt");
	test->run(test->row);
}

static void add(void (*run)(const void *row), const void *row, const char *name, int version,
		enum suite suite)
{
	enum suite running = getenv("SLOW") ? SLOW : QUICK;
	struct versioned *test;

	if (suite != running)
		return;
	test = malloc(sizeof(*test));
	CHECK(test);
	*test = (struct versioned){ .run = run, .row = row, .version = version };
	test_add(run_versioned, test, "tool/gpiod%d/%s", version, name);
}

void gpio_test_add(void (*run)(const void *row), const void *row, const char *name)
{
	add(run, row, name, 1, QUICK);
	add(run, row, name, 2, QUICK);
}

void tool_test_add(void (*run)(const void *row), const void *row, const char *name)
{
	add(run, row, name, 1, QUICK);
	add(run, row, name, 2, SLOW);
}

void slow_gpio_test_add(void (*run)(const void *row), const void *row, const char *name)
{
	add(run, row, name, 1, SLOW);
	add(run, row, name, 2, SLOW);
}

void quick_test_add(void (*run)(const void *row), const void *row, const char *name)
{
	add(run, row, name, 1, QUICK);
}

void slow_test_add(void (*run)(const void *row), const void *row, const char *name)
{
	add(run, row, name, 1, SLOW);
}

void run_advice(const char *command)
{
	SHELL(0, "sudo() { \"$@\"; }; %s", command);
}

static void become_shell(void *command)
{
	setpgid(0, 0);
	MUST(execl("/bin/sh", "sh", "-c", command, NULL));
}

pid_t start(const char *command)
{
	return spawn(become_shell, (void *)command);
}

void stop(pid_t pid)
{
	CHECK_EQ(waitpid(pid, NULL, WNOHANG), 0);
	MUST(kill(-pid, SIGKILL));
	MUST(waitpid(pid, NULL, 0));
	/* Its children cannot be waited for. On the guest's one CPU, they die while this sleeps. */
	sleep_ms(50);
}

pid_t start_shown(const char *command)
{
	pid_t pid = start(text_of("exec %s >/tmp/out 2>/tmp/errors", command));

	sleep_ms(START_MS);
	return pid;
}

pid_t start_at_terminal(int *keyboard, const char *command)
{
	pid_t pid = MUST(forkpty(keyboard, NULL, NULL, NULL));

	if (!pid)
		MUST(execlp("sh", "sh", "-c", command, NULL));
	sleep_ms(PATIENCE_MS);
	return pid;
}

int status_of(pid_t pid)
{
	int status;

	MUST(waitpid(pid, &status, 0));
	return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

bool is_running(pid_t pid)
{
	siginfo_t ended = {};

	MUST(waitid(P_PID, pid, &ended, WEXITED | WNOHANG | WNOWAIT));
	return !ended.si_pid;
}

void press_button(const struct rig *rig, enum button button)
{
	sim_do(rig, "press %d", button);
	sleep_ms(TAP_MS);
	sim_do(rig, "release %d", button);
	sleep_ms(RESPONSE_MS);
}

void put_file(const char *path, const char *text)
{
	FILE *file = fopen(path, "w");

	CHECK(file);
	fputs(text, file);
	MUST(fclose(file));
}

void type_keys(int keyboard, const char *keys)
{
	MUST(write(keyboard, keys, strlen(keys)));
	sleep_ms(PATIENCE_MS);
}

struct rig *bare_panel(int columns, int rows, const char *properties)
{
	return rig_bind(&(struct rig_spec){
		.columns = columns, .rows = rows, .panel = properties, .no_display = true });
}

void put_away(struct rig *rig)
{
	close(rig->fd);
	rig->fd = -1;
	rig_remove(rig);
}

void add_pi_header(void)
{
	rig_bind(&(struct rig_spec){
		.no_display = true,
		.root = "pinctrl-bcm2711 { compatible = \"textlcd,simulator\"; gpio-controller;"
			"#gpio-cells = <2>; columns = <16>; rows = <2>; };" });
}

void check_pattern(const struct rig *rig, const char *expected)
{
	struct glass glass;

	sim_look(rig, &glass);
	CHECK_TEXT(glass_describe(&glass), expected);
	CHECK_EQ(glass_value(&glass, "breaches"), 0);
}
