// SPDX-License-Identifier: GPL-2.0
/* The harness's helpers for files, modules, processes, time and random numbers. */
#include <fcntl.h>
#include <grp.h>
#include <linux/perf_event.h>
#include <signal.h>
#include <stdarg.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <time.h>

#include "harness.h"

#define ORDINARY_USER	1000

static unsigned long long random_state;

char *text_of(const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	MUST(vasprintf(&text, format, arguments));
	va_end(arguments);
	return text;
}

char *read_file(const char *path)
{
	int fd = open(path, O_RDONLY);
	size_t length = 0;
	char *text = NULL;
	ssize_t part;

	if (fd < 0)
		FAIL("%s: %m", path);
	do {
		text = realloc(text, length + BUFSIZ + 1);
		CHECK(text);
		part = MUST(read(fd, text + length, BUFSIZ));
		length += part;
	} while (part);
	close(fd);
	text[length] = '\0';
	return realloc(text, length + 1);
}

int write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);
	ssize_t written;
	int error;

	if (fd < 0)
		return -1;

	written = write(fd, text, strlen(text));
	error = errno;
	close(fd);
	errno = error;
	return written < 0 ? -1 : 0;
}

int count_of(const char *text, const char *part)
{
	int count = 0;

	for (; (text = strstr(text, part)); text++)
		count++;
	return count;
}

void module_load(const char *name, const char *parameters)
{
	char *directory = text_of("/sys/module/%s", name);
	int fd;

	/* In /sys/module, a name has underscores for its dashes. */
	for (char *dash; (dash = strchr(directory, '-'));)
		*dash = '_';
	if (!access(directory, F_OK))
		return;

	fd = MUST(open(text_of("/modules/%s.ko", name), O_RDONLY));
	MUST(syscall(SYS_finit_module, fd, parameters, 0));
	close(fd);
}

int module_unload(const char *name)
{
	return syscall(SYS_delete_module, name, O_NONBLOCK);
}

int module_force_out(const char *name)
{
	return syscall(SYS_delete_module, name, O_NONBLOCK | O_TRUNC);
}

long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

void sleep_ms(unsigned int ms)
{
	MUST(usleep(ms * 1000));
}

pid_t spawn(void (*run)(void *argument), void *argument)
{
	pid_t pid = MUST(fork());

	if (pid)
		return pid;

	/* A test that fails must leave no child behind. */
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	run(argument);
	_exit(EXIT_SUCCESS);
}

void join(pid_t pid)
{
	int status;

	MUST(waitpid(pid, &status, 0));
	CHECK_EQ(status, 0);
}

char *shell_at(const char *file, int line, int status, const char *command)
{
	int result = system(text_of("exec </dev/null >/tmp/output 2>&1; %s", command));
	char *output = read_file("/tmp/output");

	if (!WIFEXITED(result) || WEXITSTATUS(result) != status)
		fail_at(file, line, "%s\nended with %#x, not status %d:\n%s", command, result,
			status, output);
	return output;
}

void become_user(bool in_video_group)
{
	gid_t video = VIDEO_GROUP;

	MUST(setgroups(in_video_group ? 1 : 0, &video));
	MUST(setgid(ORDINARY_USER));
	MUST(setuid(ORDINARY_USER));
}

long env_number(const char *variable, long fallback)
{
	const char *value = getenv(variable);

	return value && *value ? (long)strtoul(value, NULL, 10) : fallback;
}

void env_set_number(const char *variable, int value)
{
	MUST(setenv(variable, text_of("%d", value), true));
}

int instruction_counter_open(pid_t pid)
{
	struct perf_event_attr event = {
		.size = sizeof(event),
		.type = PERF_TYPE_HARDWARE,
		.config = PERF_COUNT_HW_INSTRUCTIONS,
		/* The interrupts that fall in a process's time are not its own work. */
		.exclude_kernel = pid != WHOLE_GUEST,
	};

	return MUST(syscall(SYS_perf_event_open, &event, pid, 0, -1, 0));
}

long long instruction_counter_read(int counter)
{
	long long count;

	MUST(read(counter, &count, sizeof(count)));
	return count;
}

void random_seed(unsigned long long seed)
{
	random_state = seed;
}

/* A linear congruential generator with Knuth's constants; only its high bits are good. */
unsigned int random_below(unsigned int limit)
{
	random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;
	return (random_state >> 32) * limit >> 32;
}
