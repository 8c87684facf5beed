// SPDX-License-Identifier: GPL-2.0
/* Helpers for the tests of the textlcd tool. tool.h describes each. */
#include <signal.h>
#include <sys/wait.h>

#include "tool.h"

struct versioned {
	void (*run)(const void *row);
	const void *row;
	int version;
};

static void run_versioned(const void *argument)
{
	const struct versioned *test = argument;

	setenv("PATH", text_of("/gpiod%d/usr/bin:/usr/bin", test->version), true);
	test->run(test->row);
}

static void add(struct versioned versioned, const char *name, bool is_slow)
{
	struct versioned *test = malloc(sizeof(*test));

	CHECK(test);
	*test = versioned;
	if (is_slow == !!getenv("SLOW"))
		test_add(run_versioned, test, "tool/gpiod%d/%s", test->version, name);
}

void versioned_test_add(void (*run)(const void *row), const void *row, const char *name,
			int quick_versions)
{
	for (int version = 1; version <= 2; version++)
		add((struct versioned){ run, row, version }, name, version > quick_versions);
}

void single_test_add(void (*run)(const void *row), const void *row, const char *name, bool is_slow)
{
	add((struct versioned){ run, row, 1 }, name, is_slow);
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
	/* Its children cannot be waited for, so give them time to die. */
	sleep_ms(50);
}

pid_t start_shown(const char *command)
{
	pid_t pid = start(text_of("exec %s >/tmp/out 2>/tmp/errors", command));

	sleep_ms(400);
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
	sleep_ms(60);
	sim_do(rig, "release %d", button);
	sleep_ms(200);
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
	sleep_ms(500);
}

struct rig *bare_panel(int columns, int rows, const char *panel)
{
	return rig_bind(&(struct rig_spec){
		.columns = columns, .rows = rows, .panel = panel, .no_display = true });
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
