// SPDX-License-Identifier: GPL-2.0
/*
 * A part of the benchmark, which scripts/lib/checks/bench-memory runs: the memory of the commands
 * that stay for months, over many keys and redraws. Each prints a row of a table.
 */
#include <fcntl.h>
#include <linux/input.h>
#include <sched.h>

#include "tool.h"

#define FIRST_KEYS	1000
#define ALL_KEYS	100000
#define LONG		"אב and a line that slides"

/*
 * Each key makes one of these show its other text, so that a redraw can be seen. In pages, a
 * command's second run never ends, so its first output is laid out again with no new process.
 */
static const struct command {
	const char *name, *line;
} commands[] = {
	{ "menu", "textlcd menu één '" LONG "'" },
	{ "pages", "textlcd pages -s 0 --timeout 86400 '/tmp/once één' '/tmp/once " LONG "'" },
};

/* Heap and stack, in KiB. The program's own code does not count. */
static long memory_of(pid_t pid)
{
	const char *line = strstr(read_file(text_of("/proc/%d/status", pid)), "RssAnon:");

	CHECK(line);
	return atol(line + strlen("RssAnon:"));
}

/* An input device passes on what is written to it, which is quicker than a simulated button. */
static void press_until_redrawn(const struct rig *rig, int keypad)
{
	static const struct input_event press[] = {
		{ .type = EV_KEY, .code = KEY_DOWN, .value = 1 },
		{ .type = EV_KEY, .code = KEY_DOWN, .value = 0 },
		{ .type = EV_SYN },
	};
	char before, now;

	MUST(pread(rig->fd, &before, 1, 0));
	MUST(write(keypad, press, sizeof(press)));
	do {
		sched_yield();
		MUST(pread(rig->fd, &now, 1, 0));
	} while (now == before);
}

static void measure(const void *row)
{
	const struct command *command = row;
	struct rig *rig = RIG(WITH_KEYPAD, .node = UTF8);
	int keypad = MUST(open("/dev/input/event0", O_WRONLY | O_CLOEXEC));
	long at_first = 0;
	pid_t pid;

	put_file("/tmp/once", "[ -e /tmp/ran$1 ] && sleep 86400; : >/tmp/ran$1; echo $*");
	QUIETLY("chmod +x /tmp/once");
	pid = start_shown(command->line);
	for (int keys = 1; keys <= ALL_KEYS; keys++) {
		press_until_redrawn(rig, keypad);
		if (keys == FIRST_KEYS)
			at_first = memory_of(pid);
	}
	printf("| `%s` | %ld | %ld |\n", command->name, at_first, memory_of(pid));
	stop(pid);
}

REGISTER_TESTS()
{
	for (size_t i = 0; getenv("BENCH") && i < ARRAY_SIZE(commands); i++)
		test_add(measure, &commands[i], "bench/memory-of-%s", commands[i].name);
}
